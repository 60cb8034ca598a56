package induct.refute;

import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;
import static induct.refute.Sym.Mixed.NOTHING;

import induct.logic.Term;
import induct.spec.Constant;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What TLA+ leaves to the model: CHOOSE, overlapping arms of a CASE, and operator constants. */
final class Choices {
  /** A new choice is tied to at most this many earlier ones; the evaluator catches the rest. */
  private static final int MAX_TIES = 60;

  private final Translator translator;
  private final Reading reading;
  private final IdentityHashMap<Expr, String> names = new IdentityHashMap<>();
  private final List<Chosen> chosen = new ArrayList<>();
  private final List<Application> applications = new ArrayList<>();

  /** The value of a CHOOSE, with its witnesses if they could be listed. */
  record Chosen(Span span, Optional<Listed> witnesses, Sym value) {}

  /** The value of an operator constant for a tuple of arguments. */
  record Application(Constant operator, Sym arguments, Sym value) {}

  Choices(Translator translator, Reading reading) {
    this.translator = translator;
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

  /** The set in {@code CHOOSE v : v \notin S}. */
  static Optional<Expr> excluded(Expr.Binder choose) {
    Expr.Bound bound = choose.bounds().get(0);
    List<Expr> membership =
        Exprs.operands(choose.body(), Op.NOT).stream()
            .flatMap(test -> Exprs.operands(test, Op.IN).stream())
            .toList();
    return bound.set().isEmpty()
            && !membership.isEmpty()
            && Exprs.isLocal(membership.get(0), bound.local())
        ? Optional.of(membership.get(1))
        : Optional.empty();
  }

  Sym choose(Expr.Binder binder, Env env) {
    Context context = translator.context;
    Expr.Bound bound = binder.bounds().get(0);
    Optional<Expr> excluded =
        excluded(binder).filter(set -> !translator.usages.of(set).locals().contains(bound.local()));
    if (excluded.isPresent()) {
      SymSet set = translator.set(excluded.get(), env);
      return context.remember(
          new Context.Memo(Optional.empty(), List.of(set, NOTHING)), () -> outside(binder, set));
    }
    SymSet range = translator.formulas.range(bound, env);
    Function<Sym, Term> test =
        member -> translator.test(binder.body(), env.with(bound.local(), member));
    if (bound.set().isEmpty() || range.count(context) > SymSet.FEW) {
      return translator.calls.remember(binder, env, Listed.EMPTY, () -> drawn(binder, range, test));
    }
    List<Guarded> members = new ArrayList<>();
    for (Guarded member : range.members(context)) {
      members.add(member.when(context.testUnder(member.guard(), () -> test.apply(member.value()))));
    }
    Listed witnesses = new Listed(members);
    return context.remember(
        new Context.Memo(Optional.empty(), List.of(witnesses)), () -> among(binder, witnesses));
  }

  private Sym outside(Expr.Binder binder, SymSet set) {
    Context context = translator.context;
    Local local = binder.bounds().get(0).local();
    Sym value = Sym.model(names.getOrDefault(binder, local.name() + "_" + (chosen.size() + 1)));
    if (reading.isPerverse()) {
      value =
          Union.ofAll(List.of(Listed.of(List.of(value)), translator.universes.ofScalars(local)))
              .draw(context);
    }
    context.require(not(set.contains(context, value)));
    context.log(chosen, new Chosen(binder.span(), Optional.empty(), value));
    return value;
  }

  private Sym drawn(Expr.Binder binder, SymSet range, Function<Sym, Term> test) {
    Context context = translator.context;
    Guarded witness =
        context.capture(
            () -> {
              Sym value = range.draw(context);
              context.require(test.apply(value));
              return value;
            });
    if (context.unspecified().isPresent()) {
      for (Guarded member : range.members(context)) {
        context.require(
            implies(
                and(
                    member.guard(),
                    context.testUnder(member.guard(), () -> test.apply(member.value()))),
                witness.guard()));
      }
    }
    context.log(chosen, new Chosen(binder.span(), Optional.empty(), witness.value()));
    return context.partial(witness.guard(), witness.value());
  }

  private Sym among(Expr.Binder binder, Listed witnesses) {
    Context context = translator.context;
    Term some = Guarded.any(witnesses.members());
    Guarded witness = context.capture(() -> witnesses.draw(context));
    context.constrain(implies(some, witness.guard()));
    for (Chosen earlier : chosen.subList(Math.max(0, chosen.size() - MAX_TIES), chosen.size())) {
      Term same =
          earlier.witnesses().map(others -> Equality.of(context, others, witnesses)).orElse(FALSE);
      if (!same.isFalse()) {
        context.constrain(
            implies(and(some, same), Equality.of(context, earlier.value(), witness.value())));
      }
    }
    context.log(chosen, new Chosen(binder.span(), Optional.of(witnesses), witness.value()));
    return context.partial(some, witness.value());
  }

  /** A later arm whose guard also holds is taken only where unspecified values are allowed. */
  Sym arm(Expr.Case cases, Env env) {
    Context context = translator.context;
    List<Term> guards =
        cases.arms().stream().map(arm -> translator.test(arm.guard(), env)).toList();
    List<Guarded> results = new ArrayList<>();
    for (int i = 0; i < guards.size(); i++) {
      Expr value = cases.arms().get(i).value();
      Term overlap = and(guards.get(i), or(guards.subList(i + 1, guards.size())));
      Term passed =
          context.unspecified().isEmpty() || overlap.isFalse()
              ? FALSE
              : and(overlap, context.flag(Unknown.Role.FLAG));
      Term taken = and(guards.get(i), not(passed), not(Guarded.any(results)));
      results.add(
          new Guarded(taken, translator.calls.arm(taken, () -> translator.value(value, env))));
    }
    Term some = or(guards);
    if (cases.other().isEmpty()) {
      return context.partial(some, Merging.merge(results));
    }
    results.add(
        new Guarded(
            not(some),
            translator.calls.arm(not(some), () -> translator.value(cases.other().get(), env))));
    return Merging.merge(results);
  }

  Sym operator(Constant operator, List<Sym> arguments) {
    Context context = translator.context;
    Sym tuple = Mapping.tuple(arguments);
    return context.remember(
        new Context.Memo(Optional.empty(), List.of(Sym.string(operator.name()), tuple)),
        () -> {
          Sym value = translator.universes.of(new Target.OfConstant(operator)).draw(context);
          for (Application earlier : applications) {
            Term same =
                earlier.operator().equals(operator)
                    ? Equality.of(context, earlier.arguments(), tuple)
                    : FALSE;
            if (!same.isFalse()) {
              context.constrain(implies(same, Equality.of(context, earlier.value(), value)));
            }
          }
          context.log(applications, new Application(operator, tuple, value));
          return value;
        });
  }
}
