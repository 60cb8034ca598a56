package induct.encode.core;

import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.List;
import java.util.Optional;

/**
 * The construct of TLA+ that one of the encoder's own symbols stands for. Only such symbols have
 * axioms. Their names begin with {@code tla.}, which keeps them apart from those of the spec.
 *
 * @param name that of the operator or, for a recursion, of the definition
 */
public record Construct(Kind kind, String name) implements Symbol.Role {
  /** The groups of constructs that lemmas, triggers or the diagnosis of a failure tell apart. */
  public enum Kind {
    /** A power, or a remainder whose divisor is no literal. */
    NONLINEAR,
    /** The size or the finiteness of a set, or the list of its members in order. */
    COUNT,
    SUM,
    CHOICE,
    /** A part of a chosen record or tuple. */
    CHOSEN_FIELD,
    /** {@code CHOOSE x : x \notin S}. */
    CHOICE_OUTSIDE,
    RECURSION,
    /** A Boolean, an integer or a string as a term of the sort of all values. */
    BOXED_SCALAR,
    /** A set, a function or a sequence as such a term. */
    BOXED_COLLECTION,
    /** An application, a sum, a difference or a comparison of values of no known type. */
    UNTYPED,
    OTHER;

    public Construct named(String name) {
      return new Construct(this, name);
    }

    /** Whether the term applies a symbol of this kind. */
    public boolean isAppliedIn(Term term) {
      return of(term).filter(construct -> construct.kind == this).isPresent();
    }
  }

  /** The construct behind the term's head symbol, if that is one of the encoder's own. */
  public static Optional<Construct> of(Term term) {
    return term instanceof Term.Application application
            && application.symbol().role() instanceof Construct construct
        ? Optional.of(construct)
        : Optional.empty();
  }

  /** The stem of this construct's symbols. */
  public SymbolStem stem() {
    String prefix = kind == Kind.RECURSION ? "tla.recursive." : "tla.";
    return new SymbolStem(prefix + name, this, List.of(), Terms.TRUE);
  }

  public Symbol symbol(Sort result, Sort... parameters) {
    return new Symbol(stem().name(), List.of(parameters), result, this);
  }

  public Term applied(Sort result, List<Term> arguments) {
    return stem().at(arguments).symbol(result);
  }

  @Override
  public boolean isSkolem() {
    return kind == Kind.CHOSEN_FIELD;
  }
}
