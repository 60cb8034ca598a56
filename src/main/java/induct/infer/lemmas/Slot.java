package induct.infer.lemmas;

import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Span;
import java.util.Optional;

/** A parameter of an atom, or a bound name of a lemma. */
record Slot(Local local, Domain domain) {
  static Slot of(Domain domain) {
    return new Slot(new Local(domain.name()), domain);
  }

  Expr ref() {
    return Exprs.ref(local, Span.NONE);
  }

  Expr.Bound bound() {
    return new Expr.Bound(local, Optional.of(domain.set()));
  }
}
