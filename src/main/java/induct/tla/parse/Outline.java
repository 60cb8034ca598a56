package induct.tla.parse;

import static tla2sany.st.SyntaxTreeConstants.N_Assumption;
import static tla2sany.st.SyntaxTreeConstants.N_OperatorDefinition;
import static tla2sany.st.SyntaxTreeConstants.N_ParamDeclaration;
import static tla2sany.st.SyntaxTreeConstants.N_VariableDeclaration;

import induct.spec.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tla2sany.st.TreeNode;

/**
 * Where the parts of a module stand in its file, for one who is to add to it.
 *
 * @param name the module's name in its header
 * @param lastExtended the last name after EXTENDS
 * @param units the header with the EXTENDS, and then the module's own
 * @param scope the names that the module declares, defines or imports
 */
public record Outline(Span name, Optional<Span> lastExtended, List<Unit> units, Set<String> scope) {
  private static final Pattern WORD = Pattern.compile("\\w+");

  /**
   * A declaration, a definition, an assumption or a theorem.
   *
   * @param names those that it declares or defines
   * @param aboutConstants whether it declares constants or assumes something
   * @param body of an operator's definition, unless the PlusCal translator wrote it
   * @param nextLine the first later line before which a new unit can stand: outside all units,
   *     comments and translations. If there is no such line, it is the module's last.
   */
  public record Unit(
      List<String> names, boolean aboutConstants, Optional<Span> body, int nextLine) {}

  static Outline of(ParsedModule module, ModuleText text) {
    TreeNode header = Syntax.header(module.tree());
    TreeNode[] extended = module.tree().heirs()[1].heirs();
    Optional<TreeNode> last = Stream.of(extended).reduce((earlier, later) -> later);
    List<TreeNode> trees = new ArrayList<>(List.of(last.orElse(header)));
    trees.addAll(Syntax.units(module.tree()));
    List<String> lines = text.lines();
    IntPredicate isTranslation = PlusCal.translationLines(lines);
    BitSet unfit = unfitLines(trees, lines, isTranslation);
    int end = Syntax.last(module.tree()).getLocation().beginLine();
    List<Unit> units = new ArrayList<>();
    for (TreeNode tree : trees) {
      int next = Math.min(end, tree.getLocation().endLine() + 1);
      // A translation that was made in memory has lines that the file lacks.
      while (next < end && (unfit.get(next) || !isWritten(text, next))) {
        next++;
      }
      units.add(
          new Unit(
              names(tree),
              tree.isKind(N_ParamDeclaration) || tree.isKind(N_Assumption),
              body(tree, text, isTranslation),
              text.span(next, 1, next, 1).line()));
    }
    return new Outline(
        text.span(Syntax.name(module.tree()).getLocation()),
        last.map(node -> text.span(node.getLocation())),
        List.copyOf(units),
        Set.copyOf(SemanticErrors.names(List.of(module.node().getContext()))));
  }

  /** The line before which to assume the formula: after what it names, and the ASSUMEs there. */
  public int lineToAssume(String formula) {
    Set<String> words = words(formula);
    int at = units.size() - 1;
    while (at > 0 && Collections.disjoint(units.get(at).names(), words)) {
      at--;
    }
    while (at + 1 < units.size() && units.get(at + 1).aboutConstants()) {
      at++;
    }
    return units.get(at).nextLine();
  }

  /** The standard modules that the formula needs, and that are not in scope. */
  public List<String> modulesLackingFor(String formula) {
    Set<String> words = words(formula);
    return SemanticErrors.STANDARD_NAMES.entrySet().stream()
        .filter(
            module ->
                module.getValue().stream()
                    .anyMatch(
                        each ->
                            WORD.matcher(each).matches()
                                ? words.contains(each) && !scope.contains(each)
                                : formula.contains(" " + each + " ")
                                    && !scope.contains(module.getValue().get(0))))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private static Set<String> words(String formula) {
    return WORD.matcher(formula).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  /** The lines that begin within a unit, a comment or a translation. */
  private static BitSet unfitLines(
      List<TreeNode> units, List<String> lines, IntPredicate isTranslation) {
    BitSet unfit = new BitSet();
    units.forEach(
        unit -> unfit.set(unit.getLocation().beginLine() + 1, unit.getLocation().endLine() + 1));
    BitSet comments = Comments.ofModule(String.join("\n", lines));
    int lineEnd = -1;
    for (int line = 2; line <= lines.size(); line++) {
      lineEnd += lines.get(line - 2).length() + 1;
      if (comments.get(lineEnd) || isTranslation.test(line)) {
        unfit.set(line);
      }
    }
    return unfit;
  }

  private static boolean isWritten(ModuleText text, int line) {
    return text.span(line, 1, line, 1).source().equals(text.source());
  }

  private static List<String> names(TreeNode unit) {
    boolean declares = unit.isKind(N_ParamDeclaration) || unit.isKind(N_VariableDeclaration);
    return Syntax.introduced(unit).stream()
        .limit(declares ? Long.MAX_VALUE : 1)
        .map(TreeNode::getImage)
        .toList();
  }

  private static Optional<Span> body(TreeNode unit, ModuleText text, IntPredicate isTranslation) {
    int line = unit.getLocation().beginLine();
    return unit.isKind(N_OperatorDefinition) && isWritten(text, line) && !isTranslation.test(line)
        ? Optional.of(text.span(Syntax.last(unit).getLocation()))
        : Optional.empty();
  }
}
