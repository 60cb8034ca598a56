package induct.tla;

import induct.spec.InputException;
import induct.spec.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tla2sany.st.SyntaxTreeConstants;
import tla2sany.st.TreeNode;

/** Notices when tabs make a module mean one thing to the TLA+ tools and show another. */
final class Tabs {
  private static final List<Integer> EDITOR_WIDTHS = List.of(4, 2);

  private Tabs() {}

  static Optional<Warning> check(ModuleText text, TreeNode tree) {
    if (text.source().lines().stream().noneMatch(Tabs::hasTabBeforeBullet)) {
      return Optional.empty();
    }
    List<TreeNode> units = Syntax.units(Syntax.withoutProofs(tree));
    for (int width : EDITOR_WIDTHS) {
      List<TreeNode> others = unitsWithTabsOf(text, width);
      for (int i = 0; i < Math.min(units.size(), others.size()); i++) {
        if (!shape(units.get(i)).equals(shape(others.get(i)))) {
          return Optional.of(
              new Warning(
                  Optional.of(text.span(units.get(i).getLocation())),
                  "Tabs decide how the /\\ and \\/ bullets here are grouped. They were read as the"
                      + " TLA+ tools do, with stops "
                      + ModuleText.TAB
                      + " columns apart; with "
                      + width
                      + " the meaning may differ. Use spaces."));
        }
      }
    }
    return Optional.empty();
  }

  private static List<TreeNode> unitsWithTabsOf(ModuleText text, int width) {
    try {
      return Syntax.units(Syntax.withoutProofs(Syntax.parse(text, width)));
    } catch (InputException e) {
      return List.of();
    }
  }

  private static boolean hasTabBeforeBullet(String line) {
    int tab = line.indexOf('\t');
    return tab >= 0
        && Stream.of("/\\", "\\/", "∧", "∨").anyMatch(bullet -> line.indexOf(bullet, tab) >= 0);
  }

  /** The tree's structure, in which a list of bullets and a chain of infix operators are alike. */
  private static String shape(TreeNode node) {
    String junction = junction(node);
    List<String> parts = new ArrayList<>();
    collect(node, junction, parts);
    return parts.size() == 1 ? parts.get(0) : junction + parts;
  }

  private static void collect(TreeNode node, String junction, List<String> parts) {
    TreeNode[] heirs = node.heirs();
    for (int i = 0; i < heirs.length; i++) {
      if (junction.isEmpty()) {
        parts.add(shape(heirs[i]));
      } else if (!node.isKind(SyntaxTreeConstants.N_InfixExpr) || i != 1) {
        TreeNode operand =
            node.isKind(SyntaxTreeConstants.N_InfixExpr) ? heirs[i] : Syntax.last(heirs[i]);
        if (junction(operand).equals(junction)) {
          collect(operand, junction, parts);
        } else {
          parts.add(shape(operand));
        }
      }
    }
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
