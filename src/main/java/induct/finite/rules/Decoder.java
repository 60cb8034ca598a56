package induct.finite.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.not;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import induct.eval.FiniteSet;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads concrete values from a solver's model. */
public class Decoder {
  protected final Map<Constant, Value> constants = new LinkedHashMap<>();
  private final UnaryOperator<Term> model;
  private final Set<Term> consulted = new LinkedHashSet<>();

  protected Decoder(UnaryOperator<Term> model) {
    this.model = model;
  }

  /** The value of something that is the same in every model. */
  public static Value ground(Sym value) {
    return new Decoder(UnaryOperator.identity()).value(value);
  }

  /** In the order of their declaration. */
  public Map<Constant, Value> constants() {
    return constants;
  }

  /** A formula that holds in the models that agree with this one on all that was read so far. */
  public Term agreement() {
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
}
