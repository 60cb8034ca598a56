package induct.tla;

import static tla2sany.st.SyntaxTreeConstants.N_AssertStep;
import static tla2sany.st.SyntaxTreeConstants.N_AssumeProve;
import static tla2sany.st.SyntaxTreeConstants.N_DefStep;
import static tla2sany.st.SyntaxTreeConstants.N_Proof;
import static tla2sany.st.SyntaxTreeConstants.N_ProofStep;
import static tla2sany.st.SyntaxTreeConstants.N_Theorem;

import induct.spec.Expr;
import induct.spec.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tla2sany.semantic.AssumeProveNode;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.TheoremNode;
import tla2sany.st.TreeNode;

/** Reads the theorems that the root module states or inherits, and the outline of their proofs. */
final class TheoremReader {
  /** Below this, steps are about single actions. */
  private static final int OUTLINE_DEPTH = 2;

  private final Modules modules;
  private final Translator translator;
  private final Levels levels;

  TheoremReader(Modules modules, Translator translator, Levels levels) {
    this.modules = modules;
    this.translator = translator;
    this.levels = levels;
  }

  List<Theorem> read() {
    List<Theorem> theorems = new ArrayList<>();
    for (TheoremNode node : new LinkedHashSet<>(List.of(modules.root().node().getTheorems()))) {
      if (node.getTheorem().getLevel() != LevelConstants.ConstantLevel) {
        theorems.add(read(node, modules.home(node).orElseThrow()));
      }
    }
    return theorems;
  }

  private Theorem read(TheoremNode node, ParsedModule module) {
    TreeNode keyword = node.getTreeNode().heirs()[0];
    Optional<TreeNode> proof =
        Syntax.units(module.tree()).stream()
            .filter(unit -> unit.isKind(N_Theorem) && unit.heirs()[0].equals(keyword))
            .map(Syntax::last)
            .filter(Syntax::isProof)
            .findFirst();
    List<Statement> steps = new ArrayList<>();
    if (proof.isPresent() && node.getTheorem().getLevel() == LevelConstants.TemporalLevel) {
      addSteps(proof.get(), module, List.of(), 1, steps);
    }
    String name =
        node.getDef() != null
            ? Nodes.name(node.getDef())
            : Places.label(modules.places().of(node.getTheorem()));
    return new Theorem(name, module.name(), statement(node.getTheorem()), proof.isPresent(), steps);
  }

  private Statement statement(LevelNode formula) {
    if (!(formula instanceof AssumeProveNode sequent)) {
      return Statement.of(List.of(), translator.translate(formula), levels);
    } else if (!Arrays.stream(sequent.getAssumes())
        .allMatch(assumption -> assumption instanceof ExprNode)) {
      return new Statement.Other(
          formula.getLevel() == LevelConstants.TemporalLevel, Optional.empty());
    }
    List<Expr> assumed = Arrays.stream(sequent.getAssumes()).map(translator::translate).toList();
    return Statement.of(assumed, translator.translate(sequent.getProve()), levels);
  }

  private void addSteps(
      TreeNode proof, ParsedModule module, List<TreeNode> outer, int depth, List<Statement> into) {
    List<TreeNode> definitions = new ArrayList<>(outer);
    for (TreeNode step : proof.heirs()) {
      if (!step.isKind(N_ProofStep)) {
        continue;
      }
      TreeNode body = step.heirs()[1];
      if (body.isKind(N_DefStep)) {
        Arrays.stream(body.heirs())
            .filter(each -> each.heirs().length > 0)
            .forEach(definitions::add);
      }
      Optional<Statement> statement =
          body.isKind(N_AssertStep)
              ? step(Syntax.last(body), module, definitions)
              : Optional.empty();
      statement.ifPresent(into::add);
      boolean found = statement.filter(each -> each instanceof Statement.Induction).isPresent();
      if (!found && depth < OUTLINE_DEPTH && Syntax.last(step).isKind(N_Proof)) {
        addSteps(Syntax.last(step), module, definitions, depth + 1, into);
      }
    }
  }

  private Optional<Statement> step(
      TreeNode formula, ParsedModule module, List<TreeNode> definitions) {
    List<String> tokens = Syntax.tokens(formula);
    if (tokens.contains("NEW") || !(tokens.contains("=>") || formula.isKind(N_AssumeProve))) {
      return Optional.empty();
    }
    try {
      return Optional.of(statement(modules.formula(module, needed(tokens, definitions), formula)));
    } catch (InputException e) {
      // The step speaks of names that its proof declares, so it states no invariant of the module.
      return Optional.empty();
    }
  }

  /** The definitions of a proof that these tokens use, directly or not. */
  private static List<TreeNode> needed(List<String> tokens, List<TreeNode> definitions) {
    Set<String> used = new HashSet<>(tokens);
    List<TreeNode> needed = new ArrayList<>();
    for (int i = definitions.size() - 1; i >= 0; i--) {
      List<String> own = Syntax.tokens(definitions.get(i));
      if (used.contains(own.get(0))) {
        needed.add(0, definitions.get(i));
        used.addAll(own);
      }
    }
    return needed;
  }
}
