package induct.finite.rules;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.or;

import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Views a value as the kind that an operator needs. */
public final class Kinds {
  private Kinds() {}

  /** Whether the value is of the kind and passes the test. */
  public static <T extends Sym> Term test(
      ConstraintStore store, Sym value, Class<T> kind, Function<T, Term> test) {
    List<Term> ways = new ArrayList<>();
    value
        .alternatives()
        .forEach(
            (alternative, guard) -> {
              if (kind.isInstance(alternative)) {
                ways.add(
                    and(guard, store.testUnder(guard, () -> test.apply(kind.cast(alternative)))));
              }
            });
    return or(ways);
  }

  /** The alternatives of the kind. */
  public static List<Guarded> select(Sym value, Class<? extends Sym> kind) {
    List<Guarded> selected = new ArrayList<>();
    value
        .alternatives()
        .forEach(
            (alternative, guard) -> {
              if (kind.isInstance(alternative)) {
                selected.add(new Guarded(guard, alternative));
              }
            });
    return selected;
  }

  /** When the value is of the kind. */
  public static Term is(Sym value, Class<? extends Sym> kind) {
    List<Guarded> selected = select(value, kind);
    return !selected.isEmpty() && selected.size() == value.alternatives().size()
        ? TRUE
        : Guarded.any(selected);
  }

  /** The result of the operation where the value is of the kind, and unspecified elsewhere. */
  public static <T extends Sym> Sym apply(
      ConstraintStore store, Sym value, Class<T> kind, Function<T, Sym> operation) {
    if (kind.isInstance(value)) {
      return operation.apply(kind.cast(value));
    }
    List<Guarded> results = new ArrayList<>();
    for (Guarded option : select(value, kind)) {
      results.add(
          new Guarded(
              option.guard(),
              store.under(option.guard(), () -> operation.apply(kind.cast(option.value())))));
    }
    return store.partial(is(value, kind), Merging.merge(results));
  }

  /** The value as an integer, where it is one. */
  public static Term number(Sym value) {
    List<Guarded> numbers = select(value, Sym.Num.class);
    return numbers.isEmpty()
        ? Terms.ZERO
        : Merging.select(numbers, number -> ((Sym.Num) number).term());
  }

  /** Where unspecified values are allowed, what is no truth value counts as false. */
  public static Term truth(ConstraintStore store, Sym value) {
    if (value instanceof Sym.Bool bool) {
      return bool.term();
    } else if (store.unspecified().isEmpty()) {
      store.require(is(value, Sym.Bool.class));
    }
    return test(store, value, Sym.Bool.class, Sym.Bool::term);
  }

  /** Where unspecified values are allowed, what is no set has no members. */
  public static SymSet set(ConstraintStore store, Sym value) {
    if (value instanceof SymSet set) {
      return set;
    } else if (store.unspecified().isEmpty()) {
      store.require(is(value, SymSet.class));
    }
    return Union.of(select(value, SymSet.class));
  }
}
