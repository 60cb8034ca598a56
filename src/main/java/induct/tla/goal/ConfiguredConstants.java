package induct.tla.goal;

import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.InputException;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.Request;
import induct.tla.goal.Levels.Level;
import induct.tla.parse.Configuration;
import induct.tla.parse.Configuration.Assignment;
import induct.tla.parse.Configuration.LeftSide;
import induct.tla.parse.Configuration.RightSide;
import induct.tla.parse.Mention;
import induct.tla.parse.Nodes;
import induct.tla.translate.Translator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;

/**
 * What the CONSTANT section of a configuration adds to a claim: hints for the search, and when the
 * values are fixed, assumptions and replaced definitions.
 */
final class ConfiguredConstants {
  /** Sets that a configuration bounds only because TLC cannot list them. */
  private static final Set<String> INFINITE = Set.of("Nat", "Int", "Real", "Seq");

  private final NameResolver names;
  private final Translator translator;
  private final boolean fixed;
  private final Map<String, Expr.ConstantRef> modelValues = new LinkedHashMap<>();
  private final List<Constant> added = new ArrayList<>();
  private final List<Named> assumptions = new ArrayList<>();
  private final Map<Constant, Expr> hints = new LinkedHashMap<>();
  private final Map<Constant, Assignment> assigned = new LinkedHashMap<>();
  private final Set<String> redefined = new HashSet<>();
  private final Map<SemanticNode, List<Row>> tables = new HashMap<>();
  private final List<String> replaced = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();

  /** The names of model values, as they are written and as they are renamed. */
  private final Set<String> taken = new HashSet<>();

  /** The line {@code name(arguments) = value}. */
  private record Row(List<Expr> arguments, Expr value) {
    Expr.Arm arm(List<Expr> actual, Span span) {
      List<Expr> equations = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        equations.add(Exprs.of(Op.EQUAL, span, actual.get(i), arguments.get(i)));
      }
      return new Expr.Arm(GoalFormulas.conjunction(equations, span), value);
    }
  }

  /** Must run before anything is translated, since it may replace definitions. */
  ConfiguredConstants(
      List<Assignment> assignments, boolean fixed, NameResolver names, Translator translator) {
    this.names = names;
    this.translator = translator;
    this.fixed = fixed;
    List<Assignment> lines = inForce(assignments);
    for (Assignment line : lines) {
      line.target().arguments().forEach(this::reserveNames);
      if (line instanceof Assignment.Equals equals) {
        reserveNames(equals.value());
      }
    }
    lines.forEach(this::noteOwnModelValue);
    lines.stream().filter(each -> constant(each).isEmpty()).forEach(this::replace);
    lines.forEach(each -> constant(each).ifPresent(constant -> assign(constant, each)));
    if (fixed) {
      assumeModelValuesApart();
    }
  }

  /** Model values, which are constants of their own once values are fixed. */
  List<Constant> constants() {
    return added;
  }

  List<Named> assumptions() {
    return assumptions;
  }

  Map<Constant, Expr> hints() {
    return hints;
  }

  /** The line that gives each constant its value. */
  Map<Constant, Assignment> assigned() {
    return assigned;
  }

  /** Whether the expression may have another value once definitions are replaced. */
  boolean isRedefined(Expr expr) {
    return Exprs.reachable(expr, definition -> true).stream()
        .anyMatch(
            each ->
                each instanceof Expr.Call call
                    && redefined.contains(call.definition().name().replaceFirst(".*!", "")));
  }

  /** Whether some line, once values are fixed, changes what a definition or an operator means. */
  boolean redefines() {
    return !redefined.isEmpty();
  }

  /** What became of the configuration's entries. */
  List<String> notes(Configuration config, Request request) {
    String file = config.source().fileName();
    List<String> notes = new ArrayList<>();
    if (fixed) {
      notes.add("Constants are fixed to the values in " + file + ".");
    } else if (!hints.isEmpty() && !request.assumeConfig()) {
      notes.add(
          "Constants stay symbolic: the values in "
              + file
              + " only guide the search for a counterexample. With --fixed the proof is for those"
              + " values alone.");
    }
    if (!replaced.isEmpty()) {
      notes.add("Replaced as " + file + " says: " + String.join(", ", replaced) + ".");
    }
    List<String> unused = new ArrayList<>(config.ignored());
    unused.removeIf(entry -> request.all() && entry.startsWith("PROPERT"));
    unused.addAll(ignored);
    if (!unused.isEmpty()) {
      notes.add("Ignored in " + file + ": " + String.join(", ", unused) + ".");
    }
    return notes;
  }

  /** As in TLC, of two lines for one name the later counts, but {@code <-} beats {@code =}. */
  private List<Assignment> inForce(List<Assignment> assignments) {
    Map<List<String>, Assignment> winners = new HashMap<>();
    for (Assignment line : assignments) {
      if (line instanceof Assignment.Replaces
          || !(winners.get(key(line.target(), line.target().name()))
              instanceof Assignment.Replaces)) {
        winners.put(key(line.target(), line.target().name()), line);
      }
    }
    List<Assignment> lines = new ArrayList<>();
    for (Assignment line : assignments) {
      Assignment winner = winners.getOrDefault(key(line.target(), line.target().name()), line);
      if (line.equals(winner) || !winner.target().arguments().isEmpty()) {
        lines.add(line);
      } else {
        ignored.add(line.span().label());
      }
      if (fixed
          && line instanceof Assignment.Replaces replaces
          && winners.get(key(line.target(), replaces.definition()))
              instanceof Assignment.Replaces) {
        throw misfit(line, replaces.definition().text() + " is itself replaced");
      }
    }
    return lines;
  }

  private static List<String> key(LeftSide scope, Mention name) {
    return List.of(scope.module().map(Mention::text).orElse(""), name.text());
  }

  private void reserveNames(RightSide value) {
    if (value instanceof RightSide.SetOf set) {
      set.members().forEach(this::reserveNames);
    } else if (value instanceof RightSide.ModelValue model) {
      taken.add(model.name());
    }
  }

  /** After {@code c = c}, the constant c is the model value c. */
  private void noteOwnModelValue(Assignment assignment) {
    Optional<Constant> constant = constant(assignment).filter(unused -> isOwnName(assignment));
    if (constant.isPresent()
        && assignment instanceof Assignment.Equals equals
        && equals.value() instanceof RightSide.ModelValue value) {
      modelValues.put(value.name(), new Expr.ConstantRef(constant.get(), List.of(), value.span()));
    }
  }

  /** The constant that the line gives a value, unless it is about an operator. */
  private Optional<Constant> constant(Assignment assignment) {
    return Optional.of(assignment.target())
        .filter(target -> target.module().isEmpty() && target.arguments().isEmpty())
        .map(target -> translator.constants().get(target.name().text()))
        .filter(constant -> constant.arity() == 0);
  }

  private void assign(Constant constant, Assignment assignment) {
    assigned.put(constant, assignment);
    Span span = assignment.span();
    Expr value;
    if (assignment instanceof Assignment.Equals equals) {
      hints.put(constant, value(equals.value(), model -> new Expr.Str(model.name(), model.span())));
      value = value(equals.value(), this::modelValue);
    } else {
      Mention definition = ((Assignment.Replaces) assignment).definition();
      value = names.formula(definition, Level.CONSTANT).formula();
      hints.put(constant, value);
    }
    if (fixed && !(value instanceof Expr.ConstantRef same && same.constant().equals(constant))) {
      Expr equation =
          Exprs.of(Op.EQUAL, span, new Expr.ConstantRef(constant, List.of(), span), value);
      assumptions.add(new Named(span.label().replace("<-", "="), equation, span));
    }
  }

  private void replace(Assignment assignment) {
    Optional<SymbolNode> target = symbol(assignment).filter(found -> !keepsItsMeaning(found));
    target.ifPresent(found -> redefined.add(Nodes.name(Nodes.original(found))));
    Optional<SymbolNode> symbol = target.filter(found -> fixed);
    (symbol.isPresent() ? replaced : ignored).add(assignment.span().label());
    symbol.ifPresent(found -> replace(found, assignment));
  }

  /** What the line replaces, unless TLC passes over it. */
  private Optional<SymbolNode> symbol(Assignment assignment) {
    LeftSide target = assignment.target();
    if (target.module().isEmpty()) {
      boolean optional = !fixed || assignment instanceof Assignment.Equals;
      return Optional.of(target.name())
          .filter(name -> names.exists(name.text()) || !optional)
          .map(names::symbol);
    }
    String module = target.module().get().text();
    Optional<SymbolNode> definition = names.definitionIn(module, target.name().text());
    if (definition.isEmpty() && fixed && assignment instanceof Assignment.Replaces) {
      throw misfit(
          assignment,
          "the specification has no module " + module + " that defines " + target.name().text());
    }
    return definition;
  }

  private boolean keepsItsMeaning(SymbolNode symbol) {
    return symbol.getKind() == ASTConstants.BuiltInKind
        || (INFINITE.contains(Nodes.name(symbol)) && translator.isBuiltIn(symbol));
  }

  private void replace(SymbolNode symbol, Assignment assignment) {
    LeftSide target = assignment.target();
    // For a module's definition TLC replaces the body, which all instances of it share.
    SemanticNode place = target.module().isPresent() ? Nodes.body(symbol) : symbol;
    int arity = symbol.getArity();
    if (symbol.getKind() == ASTConstants.VariableDeclKind) {
      throw misfit(assignment, "a variable cannot be given a value here");
    } else if (assignment instanceof Assignment.Replaces replaces) {
      SymbolNode definition = names.symbol(replaces.definition());
      if (definition.getArity() != arity || !Nodes.isDefined(definition)) {
        throw misfit(
            assignment, "the right side must be a definition with " + arity + " parameters");
      }
      translator.override(place, definition);
      return;
    }
    Expr value = value(((Assignment.Equals) assignment).value(), this::modelValue);
    if (target.arguments().isEmpty()) {
      translator.override(place, (arguments, span) -> value);
    } else if (target.arguments().size() == arity) {
      List<Expr> arguments =
          target.arguments().stream().map(each -> value(each, this::modelValue)).toList();
      addRow(place, new Row(arguments, value));
    } else {
      throw misfit(assignment, Nodes.name(symbol) + " has " + arity + " parameters");
    }
  }

  /** The rows are the whole operator: for other arguments it has no value. */
  private void addRow(SemanticNode place, Row added) {
    List<Row> rows = tables.computeIfAbsent(place, key -> new ArrayList<>());
    rows.add(added);
    translator.override(
        place,
        (arguments, span) ->
            new Expr.Case(
                rows.stream().map(row -> row.arm(arguments, span)).toList(),
                Optional.empty(),
                span));
  }

  private static boolean isOwnName(Assignment assignment) {
    return assignment instanceof Assignment.Equals equals
        && equals.value() instanceof RightSide.ModelValue value
        && value.name().equals(equals.target().name().text());
  }

  private static InputException misfit(Assignment assignment, String problem) {
    return new InputException(
        Optional.of(assignment.span()), problem, "Correct or remove this line.");
  }

  private static Expr value(RightSide value, Function<RightSide.ModelValue, Expr> modelValue) {
    if (value instanceof RightSide.SetOf set) {
      return new Expr.Builtin(
          Op.SET,
          set.members().stream().map(member -> value(member, modelValue)).toList(),
          set.span());
    }
    return value instanceof RightSide.ModelValue model
        ? modelValue.apply(model)
        : ((RightSide.Literal) value).expr();
  }

  private Expr modelValue(RightSide.ModelValue value) {
    return modelValues.computeIfAbsent(
        value.name(),
        name -> {
          String unused = name;
          while (translator.isDeclared(unused) || (!unused.equals(name) && !taken.add(unused))) {
            unused += "_";
          }
          Constant constant = new Constant(unused, 0, value.span());
          if (fixed) {
            added.add(constant);
          }
          return new Expr.ConstantRef(constant, List.of(), value.span());
        });
  }

  private void assumeModelValuesApart() {
    List<Expr.ConstantRef> values = List.copyOf(modelValues.values());
    if (values.isEmpty()) {
      return;
    }
    Span span = values.get(0).span();
    List<Expr> facts = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      for (Expr other : values.subList(0, i)) {
        facts.add(Exprs.not(Exprs.of(Op.EQUAL, span, other, values.get(i))));
      }
      facts.add(Exprs.of(Op.IS_MODEL_VALUE, span, values.get(i)));
    }
    String name =
        String.join(", ", modelValues.keySet())
            + (values.size() == 1 ? " is a model value" : " are model values");
    Span sentence = new Span(new Source("--fixed", name), 1, 1, 1, name.length());
    assumptions.add(new Named(name, new Expr.Builtin(Op.AND, facts, sentence), sentence));
  }
}
