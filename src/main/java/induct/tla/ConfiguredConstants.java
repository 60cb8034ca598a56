package induct.tla;

import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.InputException;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.Configuration.Assignment;
import induct.tla.Configuration.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.SymbolNode;

/**
 * What the CONSTANT section of a configuration adds to a claim: hints for the search, and when the
 * values are fixed, assumptions and replaced definitions.
 */
final class ConfiguredConstants {
  private final Names names;
  private final Translator translator;
  private final boolean fixed;
  private final Map<String, Expr.ConstantRef> modelValues = new LinkedHashMap<>();
  private final List<Constant> added = new ArrayList<>();
  private final List<Named> assumptions = new ArrayList<>();
  private final Map<Constant, Expr> hints = new LinkedHashMap<>();
  private final List<String> replaced = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();

  /** Must run before anything is translated, since it may replace definitions. */
  ConfiguredConstants(
      List<Assignment> assignments, boolean fixed, Names names, Translator translator) {
    this.names = names;
    this.translator = translator;
    this.fixed = fixed;
    assignments.forEach(this::noteOwnModelValue);
    assignments.stream().filter(each -> constant(each).isEmpty()).forEach(this::replace);
    assignments.forEach(each -> constant(each).ifPresent(constant -> assign(constant, each)));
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

  /** What became of the configuration's entries. */
  List<String> notes(Configuration config) {
    String file = config.source().fileName();
    List<String> notes = new ArrayList<>();
    if (fixed) {
      notes.add("Constants are fixed to the values in " + file + ".");
    } else if (!hints.isEmpty()) {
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
    unused.addAll(ignored);
    if (!unused.isEmpty()) {
      notes.add("Ignored in " + file + ": " + String.join(", ", unused) + ".");
    }
    return notes;
  }

  /** After {@code c = c}, the constant c is the model value c. */
  private void noteOwnModelValue(Assignment assignment) {
    if (assignment instanceof Assignment.Equals equals
        && equals.value() instanceof Value.ModelValue value
        && value.name().equals(equals.name().text())) {
      constant(assignment)
          .ifPresent(
              constant ->
                  modelValues.put(
                      value.name(), new Expr.ConstantRef(constant, List.of(), value.span())));
    }
  }

  /** The constant that the line gives a value, unless it is about an operator. */
  private Optional<Constant> constant(Assignment assignment) {
    return target(assignment)
        .map(name -> translator.constants().get(name.text()))
        .filter(constant -> constant.arity() == 0);
  }

  private static Optional<Names.Mention> target(Assignment assignment) {
    if (assignment instanceof Assignment.Equals equals) {
      return Optional.of(equals.name());
    }
    return assignment instanceof Assignment.Replaces replaces
        ? Optional.of(replaces.name())
        : Optional.empty();
  }

  private void assign(Constant constant, Assignment assignment) {
    Span span = assignment.span();
    Expr value;
    if (assignment instanceof Assignment.Equals equals) {
      hints.put(constant, value(equals.value(), model -> new Expr.Str(model.name(), model.span())));
      value = value(equals.value(), this::modelValue);
    } else {
      value =
          names
              .formula(
                  ((Assignment.Replaces) assignment).definition(), LevelConstants.ConstantLevel)
              .formula();
      hints.put(constant, value);
    }
    if (fixed && !(value instanceof Expr.ConstantRef same && same.constant().equals(constant))) {
      Expr equation =
          Exprs.of(Op.EQUAL, span, new Expr.ConstantRef(constant, List.of(), span), value);
      assumptions.add(new Named(Places.label(span).replace("<-", "="), equation, span));
    }
  }

  /** Bounds such as {@code Nat <- 0..3} exist for TLC's sake, so the standard operators stay. */
  private void replace(Assignment assignment) {
    Optional<SymbolNode> symbol =
        target(assignment)
            .filter(name -> names.exists(name.text()) || !isOwnName(assignment))
            .map(names::symbol);
    String label = Places.label(assignment.span());
    if (!fixed || symbol.isEmpty() || translator.isBuiltIn(symbol.get())) {
      ignored.add(label);
      return;
    }
    int arity = symbol.get().getArity();
    if (symbol.get().getKind() == ASTConstants.VariableDeclKind) {
      throw misfit(assignment, "a variable cannot be given a value here");
    } else if (assignment instanceof Assignment.Replaces replaces) {
      SymbolNode definition = names.symbol(replaces.definition());
      if (definition.getArity() != arity || !Nodes.isDefined(definition)) {
        throw misfit(
            assignment, "the right side must be a definition with " + arity + " parameters");
      }
      translator.override(symbol.get(), definition);
    } else if (assignment instanceof Assignment.Equals equals) {
      translator.override(symbol.get(), value(equals.value(), this::modelValue));
    }
    replaced.add(label);
  }

  /** TLC accepts {@code m = m} for a model value that the module never mentions. */
  private static boolean isOwnName(Assignment assignment) {
    return assignment instanceof Assignment.Equals equals
        && equals.value() instanceof Value.ModelValue value
        && value.name().equals(equals.name().text());
  }

  private static InputException misfit(Assignment assignment, String problem) {
    return new InputException(
        Optional.of(assignment.span()), problem, "Correct or remove this line.");
  }

  private static Expr value(Value value, Function<Value.ModelValue, Expr> modelValue) {
    if (value instanceof Value.SetOf set) {
      return new Expr.Builtin(
          Op.SET,
          set.members().stream().map(member -> value(member, modelValue)).toList(),
          set.span());
    }
    return value instanceof Value.ModelValue model
        ? modelValue.apply(model)
        : ((Value.Literal) value).expr();
  }

  private Expr modelValue(Value.ModelValue value) {
    return modelValues.computeIfAbsent(
        value.name(),
        name -> {
          String unused = name;
          while (translator.isDeclared(unused)) {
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
      for (Op kind : List.of(Op.INT, Op.STRING, Op.BOOLEAN)) {
        facts.add(Exprs.not(Exprs.of(Op.IN, span, values.get(i), Exprs.of(kind, span))));
      }
    }
    String name =
        String.join(", ", modelValues.keySet())
            + (values.size() == 1 ? " is a model value" : " are model values");
    Span sentence = new Span(new Source("--fixed", name), 1, 1, 1, name.length());
    assumptions.add(new Named(name, Formulas.conjunction(facts, span), sentence));
  }
}
