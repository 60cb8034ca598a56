package induct.finite.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.not;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.finite.Choices;
import induct.finite.Constraints;
import induct.finite.ModelOracle;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Session;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads concrete values from the model of a session's last check. */
public final class Decoder {
  private final UnaryOperator<Term> model;
  private final Constraints.Meaning meaning;
  private final Map<Constant, Value> constants = new LinkedHashMap<>();
  private final Set<Term> consulted = new LinkedHashSet<>();

  public Decoder(Session session, Claim claim, Constraints.Meaning meaning) {
    this(session::value, claim.constants(), meaning);
  }

  private Decoder(UnaryOperator<Term> model, List<Constant> declared, Constraints.Meaning meaning) {
    this.model = model;
    this.meaning = meaning;
    meaning.constants().forEach((constant, value) -> constants.put(constant, value(value)));
    for (Constant constant : declared) {
      Value value = constants.remove(constant);
      constants.put(constant, value == null ? operator(constant) : value);
    }
  }

  /** The value of something that is the same in every model. */
  public static Value ground(Sym value) {
    return new Decoder(
            UnaryOperator.identity(),
            List.of(),
            new Constraints.Meaning(Map.of(), List.of(), List.of(), Optional.empty()))
        .value(value);
  }

  /** In the order of their declaration. */
  public Map<Constant, Value> constants() {
    return constants;
  }

  /** A formula that holds in the models that would be read in the same way. */
  public Term reading() {
    return and(consulted);
  }

  public boolean holds(Term formula) {
    boolean holds = model.apply(formula).isTrue();
    consulted.add(holds ? formula : not(formula));
    return holds;
  }

  Value number(Term term) {
    Term.Numeral numeral = (Term.Numeral) model.apply(term);
    consulted.add(Terms.equal(term, numeral));
    return Values.of(numeral.value());
  }

  public <K> Map<K, Value> values(Map<K, Sym> symbolic) {
    Map<K, Value> values = new LinkedHashMap<>();
    symbolic.forEach((key, value) -> values.put(key, value(value)));
    return values;
  }

  public Value value(Sym value) {
    if (value instanceof Sym.Atom atom) {
      return atom.value();
    } else if (value instanceof Sym.Num number) {
      return number(number.term());
    } else if (value instanceof Sym.Bool bool) {
      return Values.of(holds(bool.term()));
    } else if (value instanceof Mapping mapping) {
      return function(mapping);
    } else if (value instanceof Listed set) {
      return Values.set(
          set.members().stream()
              .filter(member -> holds(member.guard()))
              .map(member -> value(member.value()))
              .toList());
    } else if (value instanceof SymSet set) {
      return set.describe(this);
    } else if (value instanceof Sym.Mixed) {
      for (Map.Entry<Sym, Term> alternative : value.alternatives().entrySet()) {
        if (holds(alternative.getValue())) {
          return value(alternative.getKey());
        }
      }
    }
    return Values.model("undefined");
  }

  private Value function(Mapping mapping) {
    Map<Value, Value> points = new LinkedHashMap<>();
    mapping
        .entries()
        .forEach(
            (key, entry) -> {
              if (holds(entry.guard())) {
                points.put(value(key), value(entry.value()));
              }
            });
    if (mapping.rest().isEmpty()) {
      return Values.function(points);
    }
    Value domain = value(mapping.rest().get().domain());
    if (domain instanceof FiniteSet keys) {
      domain = Values.set(Sets.union(Set.copyOf(keys.elements()), points.keySet()));
    }
    return Values.function(domain, points, value(mapping.rest().get().value()));
  }

  private Value operator(Constant operator) {
    Map<List<Value>, Value> points = new LinkedHashMap<>();
    for (Choices.Application application : meaning.applications()) {
      if (application.operator().equals(operator)
          && value(application.arguments()) instanceof Table arguments) {
        points.put(arguments.values(), value(application.value()));
      }
    }
    return Values.operator(
        operator.arity(),
        points,
        points.values().stream().reduce(Values.FALSE, (earlier, later) -> later));
  }

  /** A set that is too large to write out, from its operator and operands. */
  public Value apply(Op op, List<Value> operands) {
    Map<Local, Value> locals = new LinkedHashMap<>();
    operands.forEach(operand -> locals.put(new Local("operand"), operand));
    List<Expr> arguments =
        locals.keySet().stream().map(local -> Exprs.ref(local, Span.NONE)).toList();
    return new Evaluator(Map.of())
        .evaluate(new Expr.Builtin(op, arguments, Span.NONE), Scene.NONE.with(locals));
  }

  /** A set that is too large to write out, from its expression. */
  public Value evaluate(Expr expr, Env env) {
    Usage usage = new Usage.Finder().of(expr);
    Map<Local, Value> locals = new HashMap<>();
    for (Local local : usage.locals()) {
      if (!(env.locals().get(local) instanceof Env.Evaluated binding)) {
        throw new Obstacle("the infinite set at " + expr.span());
      }
      locals.put(local, value(binding.result().value()));
    }
    Map<Variable, Value> before = values(Maps.filterKeys(env.state(), usage.variables()::contains));
    Map<Variable, Value> after = values(Maps.filterKeys(env.next(), usage.primed()::contains));
    return new Evaluator(constants).evaluate(expr, new Scene(before, after, locals));
  }

  /** What the model says of the questions that TLA+ leaves open. */
  public ModelOracle oracle() {
    List<ModelOracle.Witness> witnesses = new ArrayList<>();
    for (Choices.Chosen chosen : meaning.chosen()) {
      witnesses.add(
          new ModelOracle.Witness(
              chosen.span(), chosen.witnesses().map(this::value), value(chosen.value())));
    }
    return new ModelOracle(witnesses, meaning.unspecified().map(this::value));
  }
}
