package induct.encode.rules;

import static induct.logic.Terms.not;

import induct.encode.core.Env;
import induct.encode.core.Env.Binding;
import induct.encode.core.Env.Deferred;
import induct.encode.core.Env.Frame;
import induct.encode.core.Env.Known;
import induct.encode.core.Env.Locals;
import induct.encode.core.Env.State;
import induct.encode.core.Memo;
import induct.encode.core.PathCondition;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.Unencodable;
import induct.encode.core.ValueSort;
import induct.encode.shape.Keys;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Evaluates names, calls and the structure of expressions; operators go to their families. */
public final class Interpreter {
  private record Call(Definition definition, List<Binding> arguments, Frame frame) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Call call
          && definition.equals(call.definition)
          && arguments.equals(call.arguments)
          && frame.equals(call.frame);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * definition.hashCode() + arguments.hashCode()) + frame.hashCode();
    }
  }

  private record ArgumentRead(Deferred argument, Frame frame) {}

  private final Rules rules;
  private final Binders binders;
  private final Builtins builtins;
  private final Recursion recursion;
  private final Memo<Call, Sym> calls;
  private final Memo<ArgumentRead, Sym> readings;

  Interpreter(Rules rules) {
    this.rules = rules;
    this.binders = new Binders(rules);
    this.builtins = new Builtins(rules);
    this.recursion = new Recursion(rules);
    this.calls = new Memo<>(rules.path);
    this.readings = new Memo<>(rules.path);
  }

  public Term formula(Expr expr, Env env) {
    return truth(value(expr, env));
  }

  /** A value that is not a Boolean counts as some unspecified Boolean. */
  public Term truth(Sym value) {
    return rules.layouts.fit(Sort.BOOL, value).leaf();
  }

  SymSet set(Expr expr, Env env) {
    return rules.sets.of(value(expr, env));
  }

  public Sym value(Expr expr, Env env) {
    rules.step();
    if (expr instanceof Expr.Builtin builtin) {
      return builtins.apply(builtin, env);
    } else if (expr instanceof Expr.LocalRef ref) {
      return local(ref, env);
    } else if (expr instanceof Expr.VariableRef ref) {
      return env.frame().current().get(ref.variable().name(), ref.span());
    } else if (expr instanceof Expr.Call call) {
      return call(call, env);
    } else if (expr instanceof Expr.Str text) {
      return Sym.of(Terms.text(text.value()));
    } else if (expr instanceof Expr.Int number) {
      return Sym.of(Terms.number(number.value()));
    } else if (expr instanceof Expr.Bool bool) {
      return Sym.of(Terms.bool(bool.value()));
    } else if (expr instanceof Expr.ConstantRef ref) {
      return constant(ref, env);
    } else if (expr instanceof Expr.Binder binder) {
      return binders.apply(binder, env);
    } else if (expr instanceof Expr.Except except) {
      return except(except, env);
    } else if (expr instanceof Expr.RecordOf record) {
      return new Sym.Struct(
          keys(record.fields()), sorted(record.fields()).map(field -> value(field, env)).toList());
    } else if (expr instanceof Expr.RecordSet records) {
      return new SymSet.Product(
          keys(records.fields()), sorted(records.fields()).map(field -> set(field, env)).toList());
    } else if (expr instanceof Expr.Case cases) {
      return caseOf(cases, env);
    } else if (expr instanceof Expr.RecursiveFunction function) {
      return recursion.function(function, env);
    }
    throw new Unencodable(
        expr instanceof Expr.Unsupported unsupported
            ? unsupported.construct()
            : "an operator used as a value",
        expr.span());
  }

  /** An @ abbreviates the application, so under a prime it is read in the next state. */
  private Sym except(Expr.Except except, Env env) {
    Binding written =
        new Deferred(
            Exprs.of(Op.APPLY, Span.NONE, except.function(), except.index()), env.locals());
    boolean primed = rules.usages.of(except.value()).primedLocals().contains(except.at());
    return rules.functions.except(
        value(except.function(), env),
        value(except.index(), env),
        old ->
            value(
                except.value(),
                new Env(
                    env.locals().with(except.at(), primed ? written : new Known(old)),
                    env.frame())));
  }

  private static Keys keys(List<Expr.Field> fields) {
    return Keys.ofRecord(fields.stream().map(Expr.Field::name).toList());
  }

  private static Stream<Expr> sorted(List<Expr.Field> fields) {
    return fields.stream().sorted(Comparator.comparing(Expr.Field::name)).map(Expr.Field::value);
  }

  private Sym constant(Expr.ConstantRef ref, Env env) {
    if (ref.arguments().isEmpty()) {
      return env.frame().constants().get(ref.constant().name(), ref.span());
    }
    List<Term> arguments =
        ref.arguments().stream().map(argument -> rules.boxes.box(value(argument, env))).toList();
    return Sym.of(Symbol.applied(ref.constant().name() + "()", Sort.VALUE, arguments));
  }

  private Sym local(Expr.LocalRef ref, Env env) {
    Binding binding = env.locals().get(ref.local());
    if (binding instanceof Known known) {
      return known.value();
    } else if (binding instanceof Env.Native self) {
      return self.operator()
          .apply(ref.arguments().stream().map(argument -> value(argument, env)).toList());
    }
    Deferred deferred = (Deferred) binding;
    if (deferred.expr instanceof Expr.Lambda lambda) {
      return enter(
          lambda.parameters(),
          bind(lambda.parameters(), lambda.body(), ref.arguments(), env),
          lambda.body(),
          deferred.locals,
          env.frame());
    }
    return readings.get(
        new ArgumentRead(deferred, env.frame()),
        () -> value(deferred.expr, new Env(deferred.locals, env.frame())));
  }

  /** Applies an operator that was written as an argument. */
  Sym invoke(Expr operator, List<Sym> arguments, Env env) {
    Expr.Lambda lambda = (Expr.Lambda) operator;
    return enter(
        lambda.parameters(),
        arguments.stream().<Binding>map(Known::new).toList(),
        lambda.body(),
        env.locals(),
        env.frame());
  }

  private Sym call(Expr.Call call, Env env) {
    Definition definition = call.definition();
    if (definition.recursive()) {
      return recursion.call(call, env);
    }
    return expand(
        definition,
        bind(definition.parameters(), definition.body(), call.arguments(), env),
        env.frame());
  }

  /** The value of the definition's body. */
  public Sym expand(Definition definition, List<Binding> arguments, Frame frame) {
    // Quorums(IF c THEN A ELSE B) becomes IF c THEN Quorums(A) ELSE Quorums(B), so that triggers
    // in hypotheses about Quorums(A) match.
    for (int i = 0; i < arguments.size() && picksSubsets(definition.body()); i++) {
      if (arguments.get(i) instanceof Known known
          && known.value() instanceof SymSet.Conditional choice) {
        int position = i;
        Function<SymSet, Sym> with =
            side -> {
              List<Binding> split = new ArrayList<>(arguments);
              split.set(position, new Known(side));
              return expand(definition, split, frame);
            };
        return rules.cases.branch(
            choice.test(), () -> with.apply(choice.then()), () -> with.apply(choice.otherwise()));
      }
    }
    Frame relevant =
        rules.usages.of(definition.body()).isConstant()
                && arguments.stream().allMatch(Known.class::isInstance)
            ? new Frame(frame.constants(), State.EMPTY, State.EMPTY)
            : frame;
    return calls.get(
        new Call(definition, arguments, relevant),
        () -> enter(definition.parameters(), arguments, definition.body(), Locals.NONE, relevant));
  }

  private static boolean picksSubsets(Expr body) {
    return body instanceof Expr.Binder filter
        && filter.binding() == Expr.Binding.FILTER
        && filter.bounds().get(0).set().filter(set -> Exprs.is(set, Op.POWERSET)).isPresent();
  }

  private Sym enter(
      List<Local> parameters, List<Binding> arguments, Expr body, Locals outer, Frame frame) {
    Locals locals = outer;
    for (int i = 0; i < parameters.size(); i++) {
      locals = locals.with(parameters.get(i), arguments.get(i));
    }
    return value(body, new Env(locals, frame));
  }

  /** Passes by value each argument that the body can only read in the present frame. */
  List<Binding> bind(List<Local> parameters, Expr body, List<Expr> arguments, Env env) {
    List<Binding> bindings = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      if (argument instanceof Expr.LocalRef ref && ref.arguments().isEmpty()) {
        bindings.add(env.locals().get(ref.local()));
      } else if (isPlain(argument, env)
          && (rules.usages.of(argument).isConstant()
              || !rules.usages.of(body).primedLocals().contains(parameters.get(i)))) {
        bindings.add(new Known(value(argument, env)));
      } else {
        bindings.add(new Deferred(argument, env.locals()));
      }
    }
    return bindings;
  }

  private boolean isPlain(Expr argument, Env env) {
    Usage usage = rules.usages.of(argument);
    return !(argument instanceof Expr.Lambda)
        && usage.primed().isEmpty()
        && !usage.unsupported()
        && allKnown(usage.locals(), env);
  }

  static boolean allKnown(Set<Local> locals, Env env) {
    for (Local local : locals) {
      if (!(env.locals().get(local) instanceof Known)) {
        return false;
      }
    }
    return true;
  }

  private Sym caseOf(Expr.Case cases, Env env) {
    List<Sym.Guarded> arms = new ArrayList<>();
    for (Expr.Arm arm : cases.arms()) {
      Term guard = formula(arm.guard(), env);
      if (!guard.isFalse()) {
        arms.add(new Sym.Guarded(guard, rules.path.under(guard, () -> value(arm.value(), env))));
      }
    }
    if (cases.other().isPresent()) {
      return rules.choices.caseOf(arms, () -> value(cases.other().get(), env));
    }
    Term covered = Terms.or(arms.stream().map(Sym.Guarded::guard).toList());
    if (rules.hazards.require(covered, cases.span(), "no arm of the CASE may apply").isTrue()
        && !arms.isEmpty()) {
      return rules.choices.caseOf(arms, () -> arms.get(arms.size() - 1).value());
    }
    return rules.choices.caseOf(arms, () -> Sym.of(ValueSort.NOTHING));
  }

  /** A conjunction, each operand being evaluated knowing that those before it hold. */
  Term conjunction(List<Expr> operands, boolean negated, Env env) {
    List<Term> terms = new ArrayList<>();
    PathCondition path = rules.path;
    PathCondition.Scope scope = path.scope();
    for (Expr operand : operands) {
      Term term = path.within(scope, () -> formula(operand, env));
      Term literal = negated ? not(term) : term;
      terms.add(term);
      if (literal.isFalse()) {
        break;
      }
      scope = path.within(scope, () -> path.under(literal, path::scope));
    }
    return negated ? Terms.or(terms) : Terms.and(terms);
  }
}
