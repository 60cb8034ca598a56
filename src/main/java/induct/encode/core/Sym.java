package induct.encode.core;

import com.google.common.base.Equivalence;
import induct.encode.shape.Keys;
import induct.logic.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A symbolic value: a TLA+ value in terms of first-order symbols. Off the path on which it was
 * evaluated it need not be the intended value, but it is still some value, so a lemma about all
 * values holds of it there too.
 */
public sealed interface Sym permits Sym.Scalar, Sym.Struct, Sym.Fun, Sym.Mixed, SymSet {

  /** A quick test that implies equality. It never looks into a value that may be large. */
  Equivalence<Sym> SAME =
      new Equivalence<>() {
        @Override
        protected boolean doEquivalent(Sym a, Sym b) {
          if (a instanceof Struct x && b instanceof Struct y && x.isFlat()) {
            return x.equals(y);
          }
          return isSmall(a) && a.equals(b);
        }

        @Override
        protected int doHash(Sym value) {
          return isSmall(value) || (value instanceof Struct struct && struct.isFlat())
              ? value.hashCode()
              : System.identityHashCode(value);
        }
      };

  private static boolean isSmall(Sym value) {
    return value instanceof Scalar
        || value instanceof SymSet.Interval
        || value instanceof SymSet.Opaque
        || value instanceof SymSet.Whole;
  }

  static Sym of(Term term) {
    return new Scalar(term);
  }

  static Sym tuple(List<Sym> elements) {
    return new Struct(Keys.ofTuple(elements.size()), elements);
  }

  /** Present if this value is a {@linkplain Views view} of a term. */
  default Optional<Handle> viewOf() {
    return Optional.empty();
  }

  /**
   * The term that a view was made of. Wherever the guard holds, on any path, the view and the term
   * are the same value.
   */
  record Handle(Term term, Term guard) {}

  /** A Boolean, an integer, a string or, with the sort of all values, anything at all. */
  record Scalar(Term term) implements Sym {
    @Override
    public boolean equals(Object other) {
      return other instanceof Scalar scalar && term.equals(scalar.term);
    }

    @Override
    public int hashCode() {
      return term.hashCode();
    }
  }

  /** A tuple or a record. */
  record Struct(Keys keys, List<Sym> fields, Optional<Handle> viewOf) implements Sym {
    public Struct(Keys keys, List<Sym> fields) {
      this(keys, fields, Optional.empty());
    }

    boolean isFlat() {
      for (Sym field : fields) {
        if (!(field instanceof Scalar)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Struct struct
          && keys.terms().equals(struct.keys.terms())
          && fields.equals(struct.fields)
          && viewOf.equals(struct.viewOf);
    }

    @Override
    public int hashCode() {
      return fields.hashCode();
    }
  }

  /**
   * A function.
   *
   * @param mapping means something only inside the domain
   * @param token see {@code Boxes#token}
   */
  record Fun(
      SymSet domain, UnaryOperator<Sym> mapping, Supplier<Term> token, Optional<Handle> viewOf)
      implements Sym {
    public Fun(SymSet domain, UnaryOperator<Sym> mapping, Supplier<Term> token) {
      this(domain, mapping, token, Optional.empty());
    }
  }

  /** A value of one of several kinds. Exactly one guard holds, and no value is itself mixed. */
  record Mixed(List<Guarded> cases) implements Sym {}

  /** A value and the condition under which it counts. */
  record Guarded(Term guard, Sym value) {}
}
