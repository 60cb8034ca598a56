package induct.tla.translate;

import induct.spec.Assertions;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import induct.tla.parse.ModuleFinder;
import induct.tla.parse.ModuleFinder.Provenance;
import induct.tla.parse.ModuleText;
import induct.tla.parse.Modules;
import induct.tla.parse.Nodes;
import induct.tla.parse.ParsedModule;
import induct.tla.parse.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;
import tla2sany.st.TreeNode;

/**
 * Gives the operators of the standard modules their built-in meaning. An operator is known by its
 * module and name, and in a user's module of a standard name only if it has the standard text.
 */
final class StandardModules {
  /** How a use of an operator is translated. */
  public interface Rule {
    Expr apply(List<Expr> arguments, Span span);
  }

  /** These modules hold dummy definitions, so their text never says what an operator means. */
  private static final Set<String> NUMBERS = Set.of("Naturals", "Integers", "Reals");

  private final Modules modules;
  private final Dependencies dependencies;
  private final Map<SymbolNode, Optional<Rule>> rules = new HashMap<>();

  StandardModules(Modules modules, Dependencies dependencies) {
    this.modules = modules;
    this.dependencies = dependencies;
  }

  Optional<Rule> rule(SymbolNode definition) {
    return rules.computeIfAbsent(
        definition, key -> modules.home(definition).flatMap(module -> rule(module, definition)));
  }

  private Optional<Rule> rule(ParsedModule module, SymbolNode definition) {
    String name = Nodes.name(definition);
    return PlaceholderOperators.contains(module.name(), name)
        ? unsupported(name)
        : rule(module.name(), name).filter(rule -> isStandard(definition));
  }

  private boolean isStandard(SemanticNode definition) {
    ParsedModule module = modules.home(definition).orElseThrow();
    if (module.origin() != Provenance.USER) {
      return true;
    }
    Optional<TreeNode> unit =
        Syntax.units(module.tree()).stream()
            .filter(each -> each.equals(definition.getTreeNode()))
            .findFirst();
    if (unit.isEmpty() || NUMBERS.contains(module.name())) {
      return unit.isPresent();
    }
    List<String> tokens = Syntax.tokens(unit.get());
    return ModuleFinder.official(module.name()).stream()
            .flatMap(source -> Syntax.units(Syntax.parse(ModuleText.of(source))).stream())
            .anyMatch(official -> Syntax.tokens(official).equals(tokens))
        && dependencies.free(definition).isEmpty()
        && dependencies.callees(definition).stream()
            .map(callee -> Nodes.original((SymbolNode) callee))
            .allMatch(
                callee ->
                    definition.getLocation().includes(callee.getLocation()) || isStandard(callee));
  }

  private static Optional<Rule> rule(String module, String name) {
    return switch (module) {
      case "Naturals", "Integers", "Reals" -> numbers(name);
      case "Sequences", "FiniteSets" -> collections(name);
      case "TLC" -> tlc(name);
      case "Apalache" -> name.equals(":=") ? builtin(Op.EQUAL) : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static Optional<Rule> numbers(String name) {
    return switch (name) {
      case "Nat" -> builtin(Op.NAT);
      case "Int" -> builtin(Op.INT);
      case "+" -> builtin(Op.PLUS);
      case "-" -> builtin(Op.MINUS);
      case "*" -> builtin(Op.TIMES);
      case "^" -> builtin(Op.POWER);
      case "\\div" -> builtin(Op.DIV);
      case "%" -> builtin(Op.MOD);
      case ".." -> builtin(Op.INTERVAL);
      case "<" -> builtin(Op.LESS);
      case "\\leq" -> builtin(Op.LESS_OR_EQUAL);
      case ">" -> swapped(Op.LESS);
      case "\\geq" -> swapped(Op.LESS_OR_EQUAL);
      case "-." ->
          Optional.of(
              (arguments, span) ->
                  arguments.get(0) instanceof Expr.Int literal
                      ? new Expr.Int(literal.value().negate(), span)
                      : new Expr.Builtin(Op.NEGATE, arguments, span));
      case "Real", "/", "Infinity" -> unsupported("real numbers");
      default -> Optional.empty();
    };
  }

  private static Optional<Rule> collections(String name) {
    return switch (name) {
      case "Seq" -> builtin(Op.SEQ);
      case "Len" -> builtin(Op.LEN);
      case "Append" -> builtin(Op.APPEND);
      case "Head" -> builtin(Op.HEAD);
      case "Tail" -> builtin(Op.TAIL);
      case "SubSeq" -> builtin(Op.SUB_SEQ);
      case "\\o" -> builtin(Op.CONCAT);
      case "SelectSeq" -> builtin(Op.SELECT_SEQ);
      case "Cardinality" -> builtin(Op.CARDINALITY);
      case "IsFiniteSet" -> builtin(Op.IS_FINITE_SET);
      default -> Optional.empty();
    };
  }

  private static Optional<Rule> tlc(String name) {
    return switch (name) {
      case ":>" -> builtin(Op.SINGLETON_FUNCTION);
      case "@@" -> builtin(Op.MERGE_FUNCTIONS);
      case "Print", "TLCEval" ->
          Optional.of(
              (arguments, span) ->
                  Assertions.after(
                      arguments.subList(0, arguments.size() - 1),
                      arguments.get(arguments.size() - 1)));
      case "PrintT", "TLCSet" ->
          Optional.of((arguments, span) -> Assertions.after(arguments, new Expr.Bool(true, span)));
      case "Assert" -> Optional.of((arguments, span) -> Assertions.of(arguments.get(0), span));
      default -> Optional.empty();
    };
  }

  private static Optional<Rule> builtin(Op op) {
    return Optional.of((arguments, span) -> new Expr.Builtin(op, arguments, span));
  }

  private static Optional<Rule> swapped(Op op) {
    return Optional.of((arguments, span) -> Exprs.of(op, span, arguments.get(1), arguments.get(0)));
  }

  private static Optional<Rule> unsupported(String construct) {
    return Optional.of((arguments, span) -> new Expr.Unsupported(construct, span));
  }
}
