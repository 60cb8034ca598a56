package induct.finite.rules;

import static induct.logic.Terms.TRUE;

import induct.eval.DefaultTable;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A TLA+ value that depends on the solver's integer and Boolean constants. Equal objects denote
 * equal values; two ground ones denote equal values only if they are equal.
 */
public sealed interface Sym
    permits Sym.Bool, Sym.Num, Sym.Atom, Sym.Mixed, Sym.Rule, Mapping, SymSet {

  /** Whether the value is written out in full and is the same in every model. */
  default boolean isGround() {
    return false;
  }

  /** The unmixed values that this may be, under guards that exclude each other. */
  default Map<Sym, Term> alternatives() {
    return Map.of(this, TRUE);
  }

  static Sym of(long number) {
    return new Num(Terms.number(number));
  }

  /** Throws an {@link Obstacle} for most infinite values. */
  static Sym of(Value value) {
    if (value instanceof Value.Bool bool) {
      return new Bool(Terms.bool(bool.value()));
    } else if (value instanceof Value.Int number) {
      return new Num(Terms.number(number.value()));
    } else if (value instanceof Value.Str || value instanceof Value.Model) {
      return new Atom(value);
    } else if (value instanceof FiniteSet set) {
      return Listed.of(set.elements().stream().map(Sym::of).toList());
    } else if (value instanceof Table table) {
      Map<Sym, Guarded> entries = new LinkedHashMap<>();
      table.entries().forEach((key, entry) -> entries.put(of(key), Guarded.always(of(entry))));
      return new Mapping(entries, Optional.empty(), table.isSequence());
    } else if (value instanceof DefaultTable table && of(table.domain()) instanceof SymSet domain) {
      Mapping.Rest rest = new Mapping.Rest(domain, of(table.otherwise()));
      return new Mapping(((Mapping) of(table.points())).entries(), Optional.of(rest), false);
    } else if (value.equals(Values.NAT) || value.equals(Values.INT)) {
      return value.equals(Values.NAT) ? Integers.NAT : Integers.INT;
    }
    throw new Obstacle("the value " + value);
  }

  static Sym string(String text) {
    return new Atom(Values.string(text));
  }

  static Sym model(String name) {
    return new Atom(Values.model(name));
  }

  /** A truth value. */
  record Bool(Term term) implements Sym {
    @Override
    public boolean isGround() {
      return Terms.isLiteral(term);
    }
  }

  /** An integer. */
  record Num(Term term) implements Sym {
    @Override
    public boolean isGround() {
      return term instanceof Term.Numeral;
    }
  }

  /** One string or model value. */
  record Atom(Value value) implements Sym {
    @Override
    public boolean isGround() {
      return true;
    }
  }

  /** One of several atoms and numerals, or of at most one other value of each kind. */
  final class Mixed implements Sym {
    /** The result of an operation that is defined nowhere. */
    public static final Sym NOTHING = new Mixed(Map.of());

    private final Map<Sym, Term> alternatives;
    private final int hash;

    Mixed(Map<Sym, Term> alternatives) {
      this.alternatives = alternatives;
      this.hash = alternatives.hashCode();
    }

    @Override
    public Map<Sym, Term> alternatives() {
      return alternatives;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Mixed mixed
          && hash == mixed.hash
          && alternatives.equals(mixed.alternatives);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** A function that is computed where it is applied. It is never part of another value. */
  record Rule(SymSet domain, UnaryOperator<Sym> at) implements Sym {}
}
