package induct.encode.rules;

import induct.encode.core.Env;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import java.util.List;
import java.util.Optional;

/**
 * Does away with an existential quantifier one of whose conjuncts leaves only one value for its
 * variable.
 */
final class Witnesses {
  private final Rules rules;
  private final Expr.Binder binder;
  private final Local local;
  private final SymSet range;
  private final Env env;

  Witnesses(Rules rules, Expr.Binder binder, SymSet range, Env env) {
    this.rules = rules;
    this.binder = binder;
    this.local = binder.bounds().get(0).local();
    this.range = range;
    this.env = env;
  }

  /** The formula, by way of the only possible witness. */
  Optional<Term> only() {
    if (binder.binding() != Expr.Binding.EXISTS || binder.bounds().size() != 1) {
      return Optional.empty();
    }
    List<Expr> conjuncts =
        Exprs.is(binder.body(), Op.AND) ? Exprs.children(binder.body()) : List.of(binder.body());
    return conjuncts.stream()
        .flatMap(
            conjunct ->
                rules
                    .hazards
                    .ignoring(() -> domain(conjunct).or(() -> remainder(conjunct)))
                    .stream())
        .findFirst()
        .map(
            witness -> {
              Term inRange = rules.sets.contains(range, witness);
              return Terms.and(
                  inRange,
                  rules.path.under(
                      inRange,
                      () -> rules.interpreter.formula(binder.body(), env.with(local, witness))));
            });
  }

  /** In {@code f \in [D -> T]}, D is the domain of f. */
  private Optional<Sym> domain(Expr conjunct) {
    List<Expr> sides = Exprs.operands(conjunct, Op.IN);
    return !sides.isEmpty()
            && Exprs.is(sides.get(1), Op.FUNCTION_SET)
            && Exprs.isLocal(Exprs.children(sides.get(1)).get(0), local)
            && isKnown(sides.get(0))
        ? Optional.of(rules.functions.domain(rules.interpreter.value(sides.get(0), env)))
        : Optional.empty();
  }

  /**
   * In {@code whole = part \o x} or {@code whole = x \o part}, between sequences, x is the rest of
   * the whole.
   */
  private Optional<Sym> remainder(Expr conjunct) {
    List<Expr> sides = Exprs.operands(conjunct, Op.EQUAL);
    for (int side = 0; side < sides.size() && range instanceof SymSet.SequenceSet; side++) {
      List<Expr> joined = Exprs.operands(sides.get(side), Op.CONCAT);
      for (int position = 0; position < joined.size(); position++) {
        if (Exprs.isLocal(joined.get(position), local)
            && isKnown(joined.get(1 - position))
            && isKnown(sides.get(1 - side))) {
          return rest(
              rules.interpreter.value(sides.get(1 - side), env),
              rules.interpreter.value(joined.get(1 - position), env),
              position == 0);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Sym> rest(Sym whole, Sym part, boolean inFront) {
    Sequences.Extent all = rules.sequences.extent(whole);
    Sequences.Extent some = rules.sequences.extent(part);
    if (!rules.path.establish(Terms.and(all.isSequence(), some.isSequence())).isTrue()) {
      return Optional.empty();
    }
    Term skipped = inFront ? Terms.ZERO : some.length();
    return Optional.of(
        rules.functions.of(
            new SymSet.Interval(Terms.ONE, Terms.minus(all.length(), some.length()), false),
            index ->
                rules.functions.at(
                    whole,
                    Sym.of(Terms.plus(rules.layouts.fit(Sort.INT, index).leaf(), skipped)))));
  }

  private boolean isKnown(Expr expr) {
    return !rules.usages.of(expr).locals().contains(local);
  }
}
