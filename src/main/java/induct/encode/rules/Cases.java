package induct.encode.rules;

import induct.encode.core.Sym;
import induct.encode.core.Sym.Fun;
import induct.encode.core.Sym.Guarded;
import induct.encode.core.Sym.Mixed;
import induct.encode.core.Sym.Scalar;
import induct.encode.core.Sym.Struct;
import induct.encode.core.SymSet;
import induct.encode.core.SymSet.Interval;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * IF over symbolic values: merges what has one kind, and splits operations over what has several.
 */
final class Cases {
  private final Rules rules;

  Cases(Rules rules) {
    this.rules = rules;
  }

  /** Evaluates each side only if it can be taken, and knowing that it is. */
  Sym branch(Term test, Supplier<Sym> then, Supplier<Sym> otherwise) {
    if (test.isTrue() || test.isFalse()) {
      return test.isTrue() ? then.get() : otherwise.get();
    }
    return ite(test, rules.path.under(test, then), rules.path.under(Terms.not(test), otherwise));
  }

  Sym ite(Term test, Sym then, Sym otherwise) {
    if (test.isTrue() || Sym.SAME.equivalent(then, otherwise)) {
      return then;
    } else if (test.isFalse()) {
      return otherwise;
    } else if (isSameKind(then, otherwise)) {
      return merge(test, then, otherwise);
    }
    List<Guarded> unmatched = new ArrayList<>(all(otherwise));
    List<Guarded> cases = new ArrayList<>();
    for (Guarded first : all(then)) {
      Optional<Guarded> match =
          unmatched.stream().filter(other -> isSameKind(first.value(), other.value())).findFirst();
      match.ifPresent(
          second -> unmatched.removeIf(other -> isSameKind(other.value(), second.value())));
      cases.add(
          new Guarded(
              Terms.ite(test, first.guard(), match.map(Guarded::guard).orElse(Terms.FALSE)),
              match.map(second -> ite(test, first.value(), second.value())).orElse(first.value())));
    }
    unmatched.forEach(
        second ->
            cases.add(new Guarded(Terms.and(Terms.not(test), second.guard()), second.value())));
    cases.removeIf(guarded -> guarded.guard().isFalse());
    return cases.size() == 1 ? cases.get(0).value() : new Mixed(cases);
  }

  private static List<Guarded> all(Sym value) {
    return value instanceof Mixed mixed ? mixed.cases() : List.of(new Guarded(Terms.TRUE, value));
  }

  /** The condition under which the value is this one of its cases. */
  static Term guardOf(Sym single, Sym value) {
    return all(value).stream()
        .filter(guarded -> isSameKind(guarded.value(), single))
        .findFirst()
        .orElseThrow()
        .guard();
  }

  /** An equivalence; a mixed value has at most one case of each kind. */
  private static boolean isSameKind(Sym a, Sym b) {
    if (a instanceof Scalar x && b instanceof Scalar y) {
      return x.term().sort() == y.term().sort();
    } else if (a instanceof Struct x && b instanceof Struct y) {
      return x.keys().terms().equals(y.keys().terms());
    } else if (a instanceof Fun f && b instanceof Fun g) {
      return (f.domain() instanceof Interval) == (g.domain() instanceof Interval);
    }
    return a instanceof SymSet && b instanceof SymSet;
  }

  /** The result is no view, since each side is the same as its handle only on its own side. */
  private Sym merge(Term test, Sym then, Sym otherwise) {
    rules.step();
    if (then instanceof Scalar a && otherwise instanceof Scalar b) {
      return Sym.of(Terms.ite(test, a.term(), b.term()));
    } else if (then instanceof Struct a && otherwise instanceof Struct b) {
      List<Sym> fields = new ArrayList<>();
      for (int i = 0; i < a.fields().size(); i++) {
        fields.add(ite(test, a.fields().get(i), b.fields().get(i)));
      }
      return new Struct(a.keys(), fields);
    } else if (then instanceof Fun f && otherwise instanceof Fun g) {
      return new Fun(
          ite(test, f.domain(), g.domain()),
          x -> branch(test, () -> rules.functions.at(f, x), () -> rules.functions.at(g, x)),
          () -> Terms.ite(test, f.token().get(), g.token().get()));
    }
    return ite(test, (SymSet) then, (SymSet) otherwise);
  }

  SymSet ite(Term test, SymSet then, SymSet otherwise) {
    if (Sym.SAME.equivalent(then, otherwise)) {
      return then;
    } else if (then instanceof Interval a && otherwise instanceof Interval b) {
      return new Interval(
          Terms.ite(test, a.low(), b.low()),
          Terms.ite(test, a.high(), b.high()),
          a.tight() && b.tight());
    }
    return new SymSet.Conditional(test, then, otherwise);
  }

  /** The cases that the path condition leaves possible. There is at least one. */
  List<Guarded> of(Sym value) {
    if (!(value instanceof Mixed mixed)) {
      return all(value);
    }
    List<Guarded> possible = new ArrayList<>();
    for (Guarded guarded : mixed.cases()) {
      Term guard = rules.path.settle(guarded.guard());
      if (guard.isTrue()) {
        return all(guarded.value());
      } else if (!guard.isFalse()) {
        possible.add(guarded);
      }
    }
    return possible.isEmpty() ? mixed.cases() : possible;
  }

  /** Applies an operation to each case, and joins the results. */
  <T> T fold(Sym value, Function<Sym, T> operation, Joiner<T> joiner) {
    if (!(value instanceof Mixed)) {
      return operation.apply(value);
    }
    List<Guarded> cases = of(value);
    Guarded last = cases.get(cases.size() - 1);
    T result = rules.path.under(last.guard(), () -> operation.apply(last.value()));
    for (int i = cases.size() - 2; i >= 0; i--) {
      Guarded guarded = cases.get(i);
      result =
          joiner.ite(
              guarded.guard(),
              rules.path.under(guarded.guard(), () -> operation.apply(guarded.value())),
              result);
    }
    return result;
  }

  Sym map(Sym value, UnaryOperator<Sym> operation) {
    return fold(value, operation, this::ite);
  }

  Term term(Sym value, Function<Sym, Term> operation) {
    return fold(value, operation, Terms::ite);
  }

  /** IF over results of some type. */
  interface Joiner<T> {
    T ite(Term test, T then, T otherwise);
  }
}
