package induct.infer.lemmas;

import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Span;
import java.util.Optional;

/** A parameter of an atom, or a bound name of a lemma. */
record Slot(Local local, Domain domain) {
  static Slot of(Domain domain) {
    return of(domain, 0);
  }

  /** With the name that follows those of the earlier slots, as q follows p. */
  static Slot of(Domain domain, int earlier) {
    String letters = "abcdefghijknmpqrstuvwxyz";
    int first = domain.name().length() == 1 ? letters.indexOf(domain.name()) : -1;
    boolean fits = first >= 0 && first + earlier < letters.length();
    return new Slot(
        new Local(fits ? letters.substring(first + earlier, first + earlier + 1) : domain.name()),
        domain);
  }

  Expr ref() {
    return Exprs.ref(local, Span.NONE);
  }

  Expr.Bound bound() {
    return new Expr.Bound(local, Optional.of(domain.set()));
  }
}
