package induct.spec;

import com.google.common.collect.Lists;
import induct.spec.Expr.Bound;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Builds and takes apart expressions. */
public final class Exprs {
  private Exprs() {}

  public static Expr of(Op op, Span span, Expr... arguments) {
    return new Expr.Builtin(op, List.of(arguments), span);
  }

  public static Expr number(long value) {
    return new Expr.Int(BigInteger.valueOf(value), Span.NONE);
  }

  /** The conjunction or disjunction; of one operand, just that. */
  public static Expr junction(Op op, List<Expr> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : new Expr.Builtin(op, List.copyOf(operands), Span.NONE);
  }

  public static Expr not(Expr formula) {
    return of(Op.NOT, formula.span(), formula);
  }

  public static Expr prime(Expr expr) {
    return of(Op.PRIME, expr.span(), expr);
  }

  public static Expr ref(Local local, Span span) {
    return new Expr.LocalRef(local, List.of(), span);
  }

  /** One quantifier for each bound, the first outermost. */
  public static Expr quantify(Expr.Binding binding, List<Bound> bounds, Expr body) {
    Expr result = body;
    for (int i = bounds.size() - 1; i >= 0; i--) {
      result = new Expr.Binder(binding, List.of(bounds.get(i)), result, body.span());
    }
    return result;
  }

  /** The operands, if the expression applies this operator; else none. */
  public static List<Expr> operands(Expr expr, Op op) {
    return expr instanceof Expr.Builtin builtin && builtin.op() == op
        ? builtin.arguments()
        : List.of();
  }

  public static boolean is(Expr expr, Op op) {
    return expr instanceof Expr.Builtin builtin && builtin.op() == op;
  }

  public static boolean isLocal(Expr expr, Local local) {
    return expr instanceof Expr.LocalRef ref && ref.local().equals(local);
  }

  /** What the expression stands for, if it is a name that is defined without parameters. */
  public static Expr unfolded(Expr expr) {
    return expr instanceof Expr.Call call
            && call.arguments().isEmpty()
            && !call.definition().recursive()
        ? unfolded(call.definition().body())
        : expr;
  }

  /** The conjuncts of formulas, seen through definitions. Each is opened at most once. */
  public static List<Expr> conjuncts(List<Expr> formulas) {
    List<Expr> conjuncts = new ArrayList<>();
    Set<Definition> opened = new HashSet<>();
    Deque<Expr> pending = new ArrayDeque<>(formulas);
    while (!pending.isEmpty()) {
      Expr formula = pending.pop();
      if (is(formula, Op.AND)) {
        Lists.reverse(children(formula)).forEach(pending::push);
      } else if (formula instanceof Expr.Call call
          && !call.definition().recursive()
          && opened.add(call.definition())) {
        pending.push(Substitution.inline(call));
      } else {
        conjuncts.add(formula);
      }
    }
    return conjuncts;
  }

  /** Whether two expressions are written alike. Those that bind names must be one object. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean same(Expr first, Expr second) {
    if (first == second) {
      return true;
    } else if (head(first).isEmpty() || !head(first).equals(head(second))) {
      return false;
    }
    List<Expr> left = children(first);
    List<Expr> right = children(second);
    return left.size() == right.size()
        && IntStream.range(0, left.size()).allMatch(i -> same(left.get(i), right.get(i)));
  }

  /** What tells the node from others with the same children. */
  private static Optional<?> head(Expr expr) {
    if (expr instanceof Expr.Builtin builtin) {
      return Optional.of(builtin.op());
    } else if (expr instanceof Expr.Call call) {
      return Optional.of(call.definition());
    } else if (expr instanceof Expr.LocalRef ref) {
      return Optional.of(ref.local());
    } else if (expr instanceof Expr.VariableRef ref) {
      return Optional.of(ref.variable());
    } else if (expr instanceof Expr.ConstantRef ref) {
      return Optional.of(ref.constant());
    } else if (expr instanceof Expr.Str string) {
      return Optional.of(string.value());
    } else if (expr instanceof Expr.Int number) {
      return Optional.of(number.value());
    }
    return expr instanceof Expr.Bool bool ? Optional.of(bool.value()) : Optional.empty();
  }

  /** The name, with the least number after it that makes it free. */
  public static String freshName(String wanted, Predicate<String> isTaken) {
    String name = wanted;
    for (int copy = 2; isTaken.test(name); copy++) {
      name = wanted + copy;
    }
    return name;
  }

  /** The set in {@code CHOOSE v : v \notin S}. */
  public static Optional<Expr> excludedBy(Expr.Binder choose) {
    Bound bound = choose.bounds().get(0);
    return operands(choose.body(), Op.NOT).stream()
        .map(test -> operands(test, Op.IN))
        .filter(in -> bound.set().isEmpty() && !in.isEmpty() && isLocal(in.get(0), bound.local()))
        .map(in -> in.get(1))
        .findFirst();
  }

  /** The direct subexpressions. The body of a called definition is not among them. */
  public static List<Expr> children(Expr expr) {
    if (expr instanceof Expr.Builtin builtin) {
      return builtin.arguments();
    } else if (expr instanceof Expr.Call call) {
      return call.arguments();
    } else if (expr instanceof Expr.LocalRef ref) {
      return ref.arguments();
    } else if (expr instanceof Expr.ConstantRef ref) {
      return ref.arguments();
    } else if (expr instanceof Expr.Lambda lambda) {
      return List.of(lambda.body());
    } else if (expr instanceof Expr.RecursiveFunction function) {
      return List.of(function.domain(), function.body());
    } else if (expr instanceof Expr.Except except) {
      return List.of(except.function(), except.index(), except.value());
    }
    List<Expr> children = new ArrayList<>();
    if (expr instanceof Expr.Binder binder) {
      binder.bounds().forEach(bound -> bound.set().ifPresent(children::add));
      children.add(binder.body());
    } else if (expr instanceof Expr.RecordOf record) {
      record.fields().forEach(field -> children.add(field.value()));
    } else if (expr instanceof Expr.RecordSet records) {
      records.fields().forEach(field -> children.add(field.value()));
    } else if (expr instanceof Expr.Case cases) {
      cases.arms().forEach(arm -> children.addAll(List.of(arm.guard(), arm.value())));
      cases.other().ifPresent(children::add);
    }
    return children;
  }

  /** The expression and all within it, each once, also within the called definitions that pass. */
  public static List<Expr> reachable(Expr root, Predicate<Definition> isOpened) {
    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Expr> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < all.size(); i++) {
      children(all.get(i)).stream().filter(seen::add).forEach(all::add);
      if (all.get(i) instanceof Expr.Call call
          && isOpened.test(call.definition())
          && seen.add(call.definition().body())) {
        all.add(call.definition().body());
      }
    }
    return all;
  }

  /** The locals that this very node binds. */
  public static List<Local> bound(Expr expr) {
    if (expr instanceof Expr.Binder binder) {
      return binder.bounds().stream().map(Bound::local).toList();
    } else if (expr instanceof Expr.Lambda lambda) {
      return lambda.parameters();
    } else if (expr instanceof Expr.RecursiveFunction function) {
      return List.of(function.self(), function.parameter());
    } else if (expr instanceof Expr.Except except) {
      return List.of(except.at());
    }
    return List.of();
  }
}
