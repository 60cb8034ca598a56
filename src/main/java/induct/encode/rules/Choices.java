package induct.encode.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.encode.core.Axiom;
import induct.encode.core.Construct.Kind;
import induct.encode.core.PathCondition;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.Sym.Guarded;
import induct.encode.core.SymSet;
import induct.encode.core.SymbolStem;
import induct.encode.core.Templates;
import induct.encode.core.ValueSort;
import induct.encode.rules.Families.Described;
import induct.encode.shape.Layout;
import induct.encode.shape.Shape;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Term.Operator;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** CHOOSE and CASE. A choice depends on nothing but the candidates. */
public final class Choices {
  private final Rules rules;

  Choices(Rules rules) {
    this.rules = rules;
  }

  Sym choose(SymSet candidates, Span span) {
    Described set = rules.families.describe(Kind.CHOICE.named("choose"), candidates);
    Term found = isInhabited(set);

    if (rules.families.register(found, set)) {
      rules.axioms.define(Schema.CHOICE, found, any -> isWitness(set.with(any.operands())));
    }
    rules.hazards.expect(found, span, "no value may satisfy the condition");
    return rules.cases.ite(found, witness(set), Sym.of(ValueSort.NOTHING));
  }

  public static Term isInhabited(Described set) {
    return set.symbol("found", Sort.BOOL);
  }

  private Sym witness(Described set) {
    Shape shape = set.family().shape();
    boolean hasFields = shape.layouts().stream().anyMatch(Layout.Fields.class::isInstance);
    SymbolStem stem =
        (hasFields ? Kind.CHOSEN_FIELD : Kind.CHOICE)
            .named("choose")
            .stem()
            .part(set.family().template().id());
    return rules.layouts.fromSymbols(shape, stem.part("witness").at(set.arguments()));
  }

  /** The axiom of CHOOSE: if there is a candidate, the chosen value is one. */
  private Term isWitness(Described set) {
    Term found = isInhabited(set);
    return and(
        Terms.equal(found, rules.sets.contains(set.asSet(), witness(set))),
        rules.members.forall(set.asSet(), candidate -> found));
  }

  /** The same candidates give the same choice. */
  public Axiom extensionality(Described first, Described second) {
    return Schema.CHOICE_EXTENSIONALITY.instance(
        implies(
            and(isInhabited(first), rules.sets.equal(first.asSet(), second.asSet())),
            rules.equality.equal(witness(first), witness(second))));
  }

  /** {@code CHOOSE x : x \notin excluded}. No set holds every value, so there is such an x. */
  Sym chooseOutside(SymSet excluded) {
    Templates.Lifted lifted = rules.boxes.liftSet(Kind.CHOICE_OUTSIDE.named("outside"), excluded);
    Term value = lifted.value();
    if (lifted.isFirst()) {
      rules.axioms.define(
          Schema.CHOICE_OUTSIDE, value, chosen -> not(lifted.body(0, chosen, chosen)));
    }
    return Sym.of(value);
  }

  /**
   * Notes that among finitely many members, if there are any, one has the least integer key and one
   * the greatest; and that the least exists also when no key is negative.
   */
  void noteExtremes(SymSet set, UnaryOperator<Sym> key, Sym choice) {
    PathCondition.Tracked<Term> lemma =
        rules.path.track(
            () -> {
              Members members = rules.members;
              Function<Sym, Layouts.Fit> number = x -> rules.layouts.fit(Sort.INT, key.apply(x));
              BiFunction<Sym, Sym, Term> precedes =
                  (x, y) -> Terms.atMost(number.apply(x).leaf(), number.apply(y).leaf());
              Term finite = rules.finiteness.finite(set);
              Term natural =
                  members.forall(set, x -> Terms.atMost(Terms.ZERO, number.apply(x).leaf()));
              return implies(
                  members.exists(set, x -> Terms.TRUE),
                  and(
                      implies(
                          or(finite, natural),
                          members.exists(set, x -> members.forall(set, y -> precedes.apply(x, y)))),
                      implies(
                          finite,
                          members.exists(
                              set, x -> members.forall(set, y -> precedes.apply(y, x))))));
            });
    for (Term term : Traversal.subterms(List.of(rules.boxes.token(choice)))) {
      if (rules.families.describedBy(Kind.CHOICE, term).isPresent()) {
        rules.axioms.note(Schema.EXTREMES, term, lemma);
      }
    }
  }

  /** Notes that there is a candidate under the {@linkplain Sorting#premise premise}. */
  void noteSortable(SymSet candidates, Supplier<Term> premise) {
    PathCondition.Tracked<List<Term>> sides =
        rules.path.track(
            () ->
                List.of(
                    premise.get(),
                    isInhabited(rules.families.describe(Kind.CHOICE.named("choose"), candidates))));
    Term found = sides.result().get(1);
    rules.axioms.note(
        Schema.SORTING,
        found,
        new PathCondition.Tracked<>(implies(sides.result().get(0), found), sides.used()));
  }

  /** The value of some arm whose guard holds, or the fallback. */
  Sym caseOf(List<Guarded> arms, Supplier<Sym> fallback) {
    Term none = not(or(arms.stream().map(Guarded::guard).toList()));
    int next = arms.size() - 1;
    Sym result = none.isFalse() ? arms.get(next--).value() : rules.path.under(none, fallback);
    SymbolStem whole = null;
    for (int i = next; i >= 0; i--) {
      Term guard = arms.get(i).guard();
      Term contested =
          or(
              arms.subList(i + 1, arms.size()).stream()
                  .map(Guarded::guard)
                  .filter(later -> !excludes(guard, later))
                  .toList());
      if (!contested.isFalse() && whole == null) {
        whole = describe(arms);
      }
      Term wins =
          whole == null ? Terms.TRUE : implies(contested, whole.part("arm" + i).symbol(Sort.BOOL));
      result = rules.cases.ite(and(guard, wins), arms.get(i).value(), result);
    }
    return result;
  }

  /** Which arm wins is a function of the guards and the values. */
  private SymbolStem describe(List<Guarded> arms) {
    List<Term> parts = new ArrayList<>();
    for (Guarded arm : arms) {
      parts.add(arm.guard());
      parts.add(
          arm.value() instanceof Sym.Scalar scalar
              ? scalar.term()
              : rules.boxes.token(arm.value()));
    }
    return rules.templates.lift(Kind.OTHER.named("case"), "", List.of(), parts).stem();
  }

  private static boolean excludes(Term first, Term second) {
    boolean differentLiterals =
        first.is(Operator.EQUAL)
            && second.is(Operator.EQUAL)
            && first.operand(0).equals(second.operand(0))
            && Terms.equal(first.operand(1), second.operand(1)).isFalse();
    return differentLiterals || and(first, second).isFalse();
  }
}
