package induct.tla.goal;

import static tla2sany.st.SyntaxTreeConstants.N_AssertStep;
import static tla2sany.st.SyntaxTreeConstants.N_AssumeProve;
import static tla2sany.st.SyntaxTreeConstants.N_DefStep;
import static tla2sany.st.SyntaxTreeConstants.N_Proof;
import static tla2sany.st.SyntaxTreeConstants.N_ProofStep;
import static tla2sany.st.SyntaxTreeConstants.N_Theorem;

import com.google.common.base.Suppliers;
import induct.spec.Expr;
import induct.spec.Expr.Bound;
import induct.spec.Exprs;
import induct.spec.InputException;
import induct.spec.Local;
import induct.spec.NotChecked;
import induct.spec.Span;
import induct.tla.goal.Levels.Level;
import induct.tla.parse.Modules;
import induct.tla.parse.Nodes;
import induct.tla.parse.ParsedModule;
import induct.tla.parse.Syntax;
import induct.tla.translate.Translator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tla2sany.semantic.AssumeProveNode;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.NewSymbNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.TheoremNode;
import tla2sany.st.TreeNode;

/** Reads the theorems that the root module states or inherits, and the outline of their proofs. */
final class TheoremReader {
  /** How many levels of a proof are read. Deeper steps are about single actions. */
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
    return nodes().stream().map(node -> read(node, modules.home(node).orElseThrow())).toList();
  }

  /** The theorems by name alone, for when {@link #read} fails. */
  List<NotChecked> unread() {
    return nodes().stream()
        .map(node -> new NotChecked(name(node), span(node), NotChecked.Reason.UNREADABLE))
        .toList();
  }

  /** The theorems in the text of inner modules, which no goal comes from. */
  List<NotChecked> inInnerModules() {
    ModuleNode root = modules.root().node();
    Set<ModuleNode> extended = root.getExtendedModuleSet();
    return modules.all().stream()
        .map(ParsedModule::node)
        .filter(module -> module.equals(root) || extended.contains(module))
        .flatMap(TheoremReader::innerModules)
        .flatMap(
            inner ->
                Arrays.stream(inner.getTheorems())
                    .filter(node -> modules.home(node).equals(modules.home(inner))))
        .distinct()
        .map(node -> new NotChecked(name(node), span(node), NotChecked.Reason.INNER_MODULE))
        .toList();
  }

  private static Stream<ModuleNode> innerModules(ModuleNode module) {
    return Arrays.stream(module.getInnerModules())
        .flatMap(inner -> Stream.concat(Stream.of(inner), innerModules(inner)));
  }

  private List<TheoremNode> nodes() {
    return Arrays.stream(modules.root().node().getTheorems()).distinct().toList();
  }

  private Theorem read(TheoremNode node, ParsedModule module) {
    TreeNode keyword = node.getTreeNode().heirs()[0];
    Optional<TreeNode> proof =
        Syntax.units(module.tree()).stream()
            .filter(unit -> unit.isKind(N_Theorem) && unit.heirs()[0].equals(keyword))
            .map(Syntax::last)
            .filter(Syntax::isProof)
            .findFirst();
    Supplier<List<Statement>> outline =
        Suppliers.memoize(
            () -> {
              List<Statement> steps = new ArrayList<>();
              if (proof.isPresent() && Level.of(node.getTheorem()) == Level.TEMPORAL) {
                addSteps(proof.get(), module, List.of(), 1, steps);
              }
              return steps;
            });
    return new Theorem(
        name(node),
        span(node),
        module.name(),
        statement(node.getTheorem()),
        proof.isPresent(),
        outline);
  }

  private String name(TheoremNode node) {
    return node.getDef() != null ? Nodes.name(node.getDef()) : span(node).label();
  }

  private Span span(TheoremNode node) {
    return modules.places().of(node.getTheorem());
  }

  private Statement statement(LevelNode formula) {
    Statement other = new Statement.Other(Level.of(formula));
    if (Level.of(formula) == Level.CONSTANT) {
      return other;
    }
    if (!(formula instanceof AssumeProveNode sequent)) {
      return Statement.of(List.of(), List.of(), translator.translate(formula), levels);
    }
    List<Bound> declared = new ArrayList<>();
    List<Expr> assumed = new ArrayList<>();
    Map<SemanticNode, Expr> names = new HashMap<>();
    for (SemanticNode assumption : sequent.getAssumes()) {
      if (assumption instanceof ExprNode) {
        assumed.add(translator.translate(assumption, names));
      } else if (assumption instanceof NewSymbNode symbol
          && Nodes.isNewConstant(symbol.getOpDeclNode())
          && Level.of(formula) == Level.TEMPORAL) {
        Local local = new Local(Nodes.name(symbol.getOpDeclNode()));
        Optional<Expr> set =
            Optional.ofNullable(symbol.getSet()).map(node -> translator.translate(node, names));
        declared.add(new Bound(local, set));
        names.put(symbol.getOpDeclNode(), Exprs.ref(local, Span.NONE));
      } else {
        return other;
      }
    }
    return Statement.of(declared, assumed, translator.translate(sequent.getProve(), names), levels);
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
