package induct.encode;

import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.Recurrence.Measure;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Span;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** What may be said about one recursive definition on one domain of its measured parameter. */
final class Unfolding {
  /** How many calls with literal arguments are unfolded below one that was written. */
  private static final int MAX_LITERAL_CALLS = 40;

  private static final int MAX_OTHER_CALLS = 3;

  private final Context context;
  private final Recurrence recurrence;
  private final Env env;
  private final Origin origin;
  private final SymSet domain;
  private final RecursiveCalls calls;

  /** The facts under which the arguments of the origin are the values that the body reads. */
  private final Set<Term> inputs;

  Unfolding(
      Context context,
      Recurrence recurrence,
      Env env,
      Facts.Reliant<Origin> origin,
      SymSet domain) {
    this.inputs = origin.used();
    this.context = context;
    this.recurrence = recurrence;
    this.env = env;
    this.origin = origin.result();
    this.domain = domain;
    this.calls = new RecursiveCalls(context, recurrence.self());
  }

  static Sym result(Context context, Origin origin, List<Sym> arguments) {
    return Sym.of(
        origin.at(arguments.stream().map(context.boxes::box).toList()).symbol(Sort.VALUE));
  }

  private Sym result(List<Sym> arguments) {
    return result(context, origin, arguments);
  }

  /** The other definition with the variables of this one, if their states differ. */
  Optional<Unfolding> inOtherState(Unfolding other) {
    Env moved = other.env.in(env.frame());
    int locals =
        context
            .usages
            .of(
                new Expr.Lambda(
                    ImmutableList.<Local>builder()
                        .add(other.recurrence.self())
                        .addAll(other.recurrence.parameters())
                        .build(),
                    other.recurrence.body(),
                    Span.NONE))
            .locals()
            .size();
    List<Term> arguments = new ArrayList<>(other.origin.arguments().subList(0, locals));
    arguments.addAll(origin.arguments().subList(locals, origin.arguments().size()));
    boolean comparable =
        inputs.isEmpty()
            && !arguments.equals(other.origin.arguments())
            && Sym.SAME.equivalent(domain, other.domain)
            && origin.arguments().stream().skip(locals).allMatch(Term::isGround);
    return comparable
        ? Optional.of(
            new Unfolding(
                context,
                other.recurrence,
                moved,
                new Facts.Reliant<>(Origin.named(origin.name()).at(arguments), Set.of()),
                domain))
        : Optional.empty();
  }

  /**
   * The result for these arguments, with notes that give its equation and what induction shows of
   * it.
   *
   * @param defined implies that the equation holds throughout the domain
   * @param twin the same definition in an earlier state
   */
  Sym at(List<Sym> arguments, Supplier<Term> defined, Optional<Unfolding> twin) {
    Sym result = result(arguments);
    Deque<List<Sym>> pending = new ArrayDeque<>(List.of(arguments));
    Set<Sym> unfolded = new HashSet<>(Set.of(result));
    if (arguments.size() == 1) {
      context.members.listing(domain, MAX_LITERAL_CALLS).orElse(List.of()).stream()
          .map(part -> List.of(part.value()))
          .filter(point -> isLiteral(point.get(0)) && unfolded.add(result(point)))
          .forEach(pending::add);
    }
    while (!pending.isEmpty()) {
      List<Sym> next = pending.poll();
      note(
          next,
          defined,
          () ->
              context.equality.equal(
                  result(next),
                  body(
                      next,
                      inner -> {
                        int limit =
                            isLiteral(inner.get(recurrence.measured()))
                                ? MAX_LITERAL_CALLS
                                : MAX_OTHER_CALLS;
                        if (unfolded.size() < limit
                            && result(inner) instanceof Sym.Scalar call
                            && call.term().isGround()
                            && unfolded.add(call)) {
                          pending.add(inner);
                        }
                      })));
    }
    for (BiFunction<Sym, Sym, Term> conjecture : Conjectures.about(context, recurrence, env)) {
      note(
          arguments,
          this::ends,
          () ->
              byInduction(
                  arguments,
                  inner -> conjecture.apply(inner.get(recurrence.measured()), result(inner)),
                  inner ->
                      conjecture.apply(
                          inner.get(recurrence.measured()), body(inner, unused -> {}))));
    }
    twin.filter(unused -> Conjectures.isFormula(recurrence.body()))
        .ifPresent(
            earlier ->
                note(
                    arguments,
                    () -> and(ends(), earlier.ends()),
                    () ->
                        byInduction(
                            arguments,
                            inner -> implies(truth(earlier.result(inner)), truth(result(inner))),
                            inner ->
                                implies(
                                    truth(earlier.body(inner, unused -> {})),
                                    truth(body(inner, unused -> {}))),
                            earlier)));
    return result;
  }

  private Term truth(Sym value) {
    return context.interpreter.truth(value);
  }

  private static boolean isLiteral(Sym value) {
    return value instanceof Sym.Struct
        || (value instanceof Sym.Scalar scalar && Terms.isLiteral(scalar.term()));
  }

  private void note(List<Sym> arguments, Supplier<Term> premise, Supplier<Term> claim) {
    Facts.Reliant<Term> lemma =
        context.facts.track(
            () -> {
              Term inDomain = context.sets.contains(domain, arguments.get(recurrence.measured()));
              return implies(and(inDomain, premise.get()), context.facts.under(inDomain, claim));
            });
    context.axioms.note(
        ((Sym.Scalar) result(arguments)).term(),
        ImmutableList.copyOf(Iterables.concat(inputs, lemma.used())),
        lemma.result());
  }

  private Term byInduction(
      List<Sym> arguments, Function<List<Sym>, Term> ofResult, Function<List<Sym>, Term> ofBody) {
    return byInduction(arguments, ofResult, ofBody, this);
  }

  /**
   * Well-founded induction: what holds of each body, given that it holds of its calls, holds of
   * all.
   */
  private Term byInduction(
      List<Sym> arguments,
      Function<List<Sym>, Term> ofResult,
      Function<List<Sym>, Term> ofBody,
      Unfolding caller) {
    Term step =
        forAllArguments(
            new ArrayList<>(),
            any ->
                implies(
                    calls.atCalls(
                        recurrence.body(), caller.bind(any, unused -> {}), ofResult, Terms.TRUE),
                    ofBody.apply(any)));
    return implies(step, ofResult.apply(arguments));
  }

  /** Every call stays in the domain and lowers a measure that is a natural number. */
  Term ends() {
    return context.facts.establish(descends());
  }

  private Term descends() {
    Term measurable =
        recurrence.measure() == Measure.SET && domain instanceof SymSet.Powerset subsets
            ? context.finiteness.finite(subsets.base())
            : context.members.forall(domain, this::isMeasurable);
    return and(
        measurable,
        forAllArguments(
            new ArrayList<>(),
            any -> {
              Sym outer = any.get(recurrence.measured());
              return calls.atCalls(
                  recurrence.body(),
                  bind(any, unused -> {}),
                  inner -> isBelow(inner.get(recurrence.measured()), outer),
                  Terms.FALSE);
            }));
  }

  private Term isMeasurable(Sym value) {
    return switch (recurrence.measure()) {
      case NUMBER -> context.sets.contains(Arithmetic.INT, value);
      case SET -> context.finiteness.finite(context.sets.of(value));
      case SEQUENCE -> context.sequences.view(value).isSequence();
    };
  }

  private Term isBelow(Sym inner, Sym outer) {
    Sets sets = context.sets;
    Term smaller =
        switch (recurrence.measure()) {
          case NUMBER -> {
            Term from = context.layouts.fit(Sort.INT, outer).leaf();
            BigInteger floor =
                recurrence
                    .thresholds()
                    .reduce(BigInteger.ZERO, BigInteger::min)
                    .subtract(BigInteger.ONE);
            yield and(
                Terms.less(context.layouts.fit(Sort.INT, inner).leaf(), from),
                Terms.atMost(Terms.number(floor), from));
          }
          case SET ->
              and(
                  sets.isSubset(sets.of(inner), sets.of(outer)),
                  not(sets.isSubset(sets.of(outer), sets.of(inner))));
          case SEQUENCE ->
              Terms.less(
                  context.sequences.view(inner).length(), context.sequences.view(outer).length());
        };
    return and(sets.contains(domain, inner), smaller);
  }

  private Term forAllArguments(List<Sym> chosen, Function<List<Sym>, Term> claim) {
    if (chosen.size() == recurrence.parameters().size()) {
      return claim.apply(chosen);
    }
    return context.members.forall(
        chosen.size() == recurrence.measured() ? domain : SymSet.EVERYTHING,
        next ->
            forAllArguments(ImmutableList.<Sym>builder().addAll(chosen).add(next).build(), claim));
  }

  private Sym body(List<Sym> arguments, Consumer<List<Sym>> onCall) {
    return context.interpreter.value(recurrence.body(), bind(arguments, onCall));
  }

  private Env bind(List<Sym> arguments, Consumer<List<Sym>> onCall) {
    Env.Native self =
        new Env.Native(
            inner -> {
              onCall.accept(inner);
              return result(inner);
            });
    Env inner = new Env(env.locals().with(recurrence.self(), self), env.frame());
    for (int i = 0; i < arguments.size(); i++) {
      inner = inner.with(recurrence.parameters().get(i), arguments.get(i));
    }
    return inner;
  }
}
