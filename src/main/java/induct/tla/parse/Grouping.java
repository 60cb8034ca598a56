package induct.tla.parse;

import java.util.ArrayList;
import java.util.List;
import tla2sany.st.SyntaxTreeConstants;
import tla2sany.st.TreeNode;

/**
 * The tokens of a syntax tree and how they are grouped, whether by parentheses, precedence or
 * bullets. A list of bullets and a chain of infix operators are alike.
 *
 * @param label a token, or the operator of a junction; empty for any other group
 */
record Grouping(String label, List<Grouping> parts) {
  static Grouping of(TreeNode node) {
    TreeNode[] heirs = node.heirs();
    if (heirs.length == 0) {
      // An absent part, such as the prefix of a plain name, has the name of its kind for an image.
      boolean absent =
          node.getKind() > SyntaxTreeConstants.NULL_ID && node.getImage().startsWith("N_");
      return token(absent ? "" : node.getImage());
    } else if (node.isKind(SyntaxTreeConstants.N_ParenExpr)) {
      return of(heirs[1]);
    }
    String junction = junction(node);
    boolean infix = node.isKind(SyntaxTreeConstants.N_InfixExpr);
    List<Grouping> parts = new ArrayList<>();
    for (int i = 0; i < heirs.length; i++) {
      if (junction.isEmpty()) {
        parts.add(of(heirs[i]));
      } else if (!infix || i != 1) {
        Grouping operand = of(infix ? heirs[i] : Syntax.last(heirs[i]));
        parts.addAll(operand.label.equals(junction) ? operand.parts : List.of(operand));
      }
    }
    parts.removeIf(token("")::equals);
    return group(junction, parts);
  }

  static Grouping token(String image) {
    return new Grouping(image, List.of());
  }

  /** A group of one part is that part. */
  static Grouping group(String label, List<Grouping> parts) {
    return parts.size() == 1 ? parts.get(0) : new Grouping(label, List.copyOf(parts));
  }

  List<String> tokens() {
    return parts.isEmpty()
        ? List.of(label)
        : parts.stream().flatMap(part -> part.tokens().stream()).toList();
  }

  private static String junction(TreeNode node) {
    String operator =
        switch (node.getKind()) {
          case SyntaxTreeConstants.N_ConjList -> "/\\";
          case SyntaxTreeConstants.N_DisjList -> "\\/";
          case SyntaxTreeConstants.N_InfixExpr -> Syntax.last(node.heirs()[1]).getImage();
          default -> "";
        };
    return operator.equals("/\\") || operator.equals("\\/") ? operator : "";
  }
}
