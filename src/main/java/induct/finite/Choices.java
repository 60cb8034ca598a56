package induct.finite;

import static induct.finite.rules.Sym.Mixed.NOTHING;
import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Equality;
import induct.finite.rules.Guarded;
import induct.finite.rules.Listed;
import induct.finite.rules.Mapping;
import induct.finite.rules.Merging;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.finite.rules.Union;
import induct.finite.rules.Unknown;
import induct.logic.Term;
import induct.spec.Constant;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Span;
import induct.spec.Target;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What TLA+ leaves to the model: CHOOSE, overlapping arms of a CASE, and operator constants. */
final class Choices {
  /** A new choice is tied to at most this many earlier ones; the evaluator catches the rest. */
  private static final int MAX_TIES = 60;

  private final FiniteEncoder encoder;
  private final Reading reading;
  private final IdentityHashMap<Expr, String> names = new IdentityHashMap<>();
  private final List<Chosen> chosen = new ArrayList<>();
  private final List<Application> applications = new ArrayList<>();

  /** The value of a CHOOSE, with its witnesses if they could be listed. */
  public record Chosen(Span span, Optional<Listed> witnesses, Sym value) {}

  /** The value of an operator constant for a tuple of arguments. */
  public record Application(Constant operator, Sym arguments, Sym value) {}

  Choices(FiniteEncoder encoder, Reading reading) {
    this.encoder = encoder;
    this.reading = reading;
  }

  List<Chosen> chosen() {
    return List.copyOf(chosen);
  }

  List<Application> applications() {
    return List.copyOf(applications);
  }

  /** Lets a value that the definition chooses bear its name. */
  void name(Definition definition) {
    if (definition.body() instanceof Expr.Binder && definition.parameters().isEmpty()) {
      names.put(definition.body(), definition.name().replace('!', '_'));
    }
  }

  Sym choose(Expr.Binder binder, Env env) {
    ConstraintStore store = encoder.store;
    Expr.Bound bound = binder.bounds().get(0);
    Optional<Expr> excluded =
        Exprs.excludedBy(binder)
            .filter(set -> !encoder.usages.of(set).locals().contains(bound.local()));
    if (excluded.isPresent()) {
      SymSet set = encoder.set(excluded.get(), env);
      return store.remember(
          new ConstraintStore.Memo(Optional.empty(), List.of(set, NOTHING)),
          () -> outside(binder, set));
    }
    SymSet range = encoder.formulas.range(bound, env);
    Function<Sym, Term> test =
        member -> encoder.test(binder.body(), env.with(bound.local(), member));
    if (bound.set().isEmpty() || range.count(store) > SymSet.FEW) {
      return encoder.calls.remember(binder, env, Listed.EMPTY, () -> drawn(binder, range, test));
    }
    List<Guarded> members = new ArrayList<>();
    for (Guarded member : range.members(store)) {
      members.add(member.when(store.testUnder(member.guard(), () -> test.apply(member.value()))));
    }
    Listed witnesses = new Listed(members);
    return store.remember(
        new ConstraintStore.Memo(Optional.empty(), List.of(witnesses)),
        () -> among(binder, witnesses));
  }

  private Sym outside(Expr.Binder binder, SymSet set) {
    ConstraintStore store = encoder.store;
    Local local = binder.bounds().get(0).local();
    Sym value = Sym.model(names.getOrDefault(binder, local.name() + "_" + (chosen.size() + 1)));
    if (reading.isPerverse()) {
      value =
          Union.ofAll(List.of(Listed.of(List.of(value)), encoder.universes.ofScalars(local)))
              .draw(store);
    }
    store.require(not(set.contains(store, value)));
    store.log(chosen, new Chosen(binder.span(), Optional.empty(), value));
    return value;
  }

  private Sym drawn(Expr.Binder binder, SymSet range, Function<Sym, Term> test) {
    ConstraintStore store = encoder.store;
    Guarded witness =
        store.capture(
            () -> {
              Sym value = range.draw(store);
              store.require(test.apply(value));
              return value;
            });
    if (store.unspecified().isPresent()) {
      for (Guarded member : range.members(store)) {
        store.require(
            implies(
                and(
                    member.guard(),
                    store.testUnder(member.guard(), () -> test.apply(member.value()))),
                witness.guard()));
      }
    }
    store.log(chosen, new Chosen(binder.span(), Optional.empty(), witness.value()));
    return store.partial(witness.guard(), witness.value());
  }

  private Sym among(Expr.Binder binder, Listed witnesses) {
    ConstraintStore store = encoder.store;
    Term some = Guarded.any(witnesses.members());
    Guarded witness = store.capture(() -> witnesses.draw(store));
    store.constrain(implies(some, witness.guard()));
    for (Chosen earlier : chosen.subList(Math.max(0, chosen.size() - MAX_TIES), chosen.size())) {
      Term same =
          earlier.witnesses().map(others -> Equality.of(store, others, witnesses)).orElse(FALSE);
      if (!same.isFalse()) {
        store.constrain(
            implies(and(some, same), Equality.of(store, earlier.value(), witness.value())));
      }
    }
    store.log(chosen, new Chosen(binder.span(), Optional.of(witnesses), witness.value()));
    return store.partial(some, witness.value());
  }

  /** A later arm whose guard also holds is taken only where unspecified values are allowed. */
  Sym arm(Expr.Case cases, Env env) {
    ConstraintStore store = encoder.store;
    List<Term> guards = cases.arms().stream().map(arm -> encoder.test(arm.guard(), env)).toList();
    List<Guarded> results = new ArrayList<>();
    for (int i = 0; i < guards.size(); i++) {
      Expr value = cases.arms().get(i).value();
      Term overlap = and(guards.get(i), or(guards.subList(i + 1, guards.size())));
      Term passed =
          store.unspecified().isEmpty() || overlap.isFalse()
              ? FALSE
              : and(overlap, store.flag(Unknown.Role.FLAG));
      Term taken = and(guards.get(i), not(passed), not(Guarded.any(results)));
      results.add(new Guarded(taken, encoder.calls.arm(taken, () -> encoder.value(value, env))));
    }
    Term some = or(guards);
    if (cases.other().isEmpty()) {
      return store.partial(some, Merging.merge(results));
    }
    results.add(
        new Guarded(
            not(some),
            encoder.calls.arm(not(some), () -> encoder.value(cases.other().get(), env))));
    return Merging.merge(results);
  }

  Sym operator(Constant operator, List<Sym> arguments) {
    ConstraintStore store = encoder.store;
    Sym tuple = Mapping.tuple(arguments);
    return store.remember(
        new ConstraintStore.Memo(Optional.empty(), List.of(Sym.string(operator.name()), tuple)),
        () -> {
          Sym value = encoder.universes.of(new Target.OfConstant(operator)).draw(store);
          for (Application earlier : applications) {
            Term same =
                earlier.operator().equals(operator)
                    ? Equality.of(store, earlier.arguments(), tuple)
                    : FALSE;
            if (!same.isFalse()) {
              store.constrain(implies(same, Equality.of(store, earlier.value(), value)));
            }
          }
          store.log(applications, new Application(operator, tuple, value));
          return value;
        });
  }
}
