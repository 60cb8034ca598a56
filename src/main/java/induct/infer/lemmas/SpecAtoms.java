package induct.infer.lemmas;

import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.spec.Branch;
import induct.spec.Constant;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Substitution;
import induct.spec.Usage;
import induct.spec.Variable;
import induct.types.Type;
import induct.types.VariableTypes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** Mines atoms from the spec's own text: guards, the goal, tests, and assignments as equations. */
final class SpecAtoms {
  /** Larger formulas than this make lemmas that nobody can read. */
  private static final int MAX_SIZE = 60;

  private static final int MAX_STEPS = 50_000;

  private final VariableTypes types;
  private final Domains domains;
  private final AtomSet atoms;
  private final TypeAtoms fromTypes;
  private final Usage.Finder usages = new Usage.Finder();
  private final Map<Local, Optional<Slot>> slots = new HashMap<>();
  private final Set<Definition> opened = new HashSet<>();
  private final Map<BigInteger, Expr> numerals =
      new TreeMap<>(Comparator.comparing(BigInteger::abs).thenComparing(Comparator.naturalOrder()));
  private final Set<Set<Variable>> related = new HashSet<>();
  private final Map<Constant, Expr> sizeBounds = new LinkedHashMap<>();
  private final Set<Domain> chosen = new HashSet<>();
  private int steps;

  SpecAtoms(VariableTypes types, Domains domains, AtomSet atoms, TypeAtoms fromTypes) {
    this.types = types;
    this.domains = domains;
    this.atoms = atoms;
    this.fromTypes = fromTypes;
  }

  /** The integers that the spec compares with or assigns, the smallest first. */
  List<Expr> numerals() {
    return List.copyOf(numerals.values());
  }

  /** The constants that the spec sets against the size of some set. */
  List<Expr> sizeBounds() {
    return List.copyOf(sizeBounds.values());
  }

  /**
   * Whether it is a set of keys that the actions build from other values, and never choose from.
   */
  boolean isOfBuiltKeys(Domain domain) {
    return !chosen.contains(domain)
        && fromTypes.hasEntries()
        && domain.kind() == Domain.Kind.CONSTANT;
  }

  /** Whether the spec compares what the two read, or assigns one to the other. */
  boolean relates(Expr left, Expr right) {
    return !Collections.disjoint(related, pairs(left, right));
  }

  private List<Set<Variable>> pairs(Expr left, Expr right) {
    return Sets.cartesianProduct(roots(left), roots(right)).stream().map(Set::copyOf).toList();
  }

  /** The variables that give the expression its value, and not just a key. */
  private Set<Variable> roots(Expr expr) {
    List<Expr> access = Exprs.operands(expr, Op.APPLY);
    return access.isEmpty() ? usages.of(expr).variables() : roots(access.get(0));
  }

  void add(Branch branch) {
    List<Expr.Bound> bounds = new ArrayList<>();
    for (Local local : branch.locals()) {
      bounds.add(
          new Expr.Bound(
              local,
              branch.conditions().stream()
                  .map(condition -> Exprs.operands(condition, Op.IN))
                  .filter(sides -> !sides.isEmpty() && Exprs.isLocal(sides.get(0), local))
                  .map(sides -> sides.get(1))
                  .findFirst()));
    }
    bounds.forEach(
        bound -> slotFor(bound.local(), bounds).ifPresent(slot -> chosen.add(slot.domain())));
    branch.conditions().forEach(condition -> visit(condition, bounds));
    List<Expr> guards =
        branch.conditions().stream()
            .filter(condition -> usages.of(condition).primed().isEmpty())
            .toList();
    for (Expr.Bound bound : bounds) {
      List<Expr> about =
          guards.stream()
              .filter(
                  guard ->
                      usages.of(guard).locals().contains(bound.local())
                          && !usages.of(guard).variables().isEmpty())
              .toList();
      if (!about.isEmpty() && bound.set().isPresent()) {
        truth(
            Exprs.quantify(Expr.Binding.EXISTS, List.of(bound), Exprs.junction(Op.AND, about)),
            bounds,
            Atom.FAR_FETCHED);
      }
    }
  }

  void add(Expr formula) {
    visit(formula, List.of());
  }

  private void visit(Expr expr, List<Expr.Bound> bounds) {
    if (++steps > MAX_STEPS) {
      return;
    } else if (expr instanceof Expr.Call call) {
      if (isFormula(call, bounds)) {
        truth(
            call,
            bounds,
            call.definition().body() instanceof Expr.Binder && !usages.of(call).isConstant()
                ? 2
                : 1);
      }
      if (!call.definition().recursive()
          && (!call.arguments().isEmpty() || opened.add(call.definition()))) {
        visit(Substitution.rewrite(Substitution.inline(call), SpecAtoms::component), bounds);
      }
      return;
    } else if (expr instanceof Expr.Binder binder) {
      if (isFormula(binder, bounds)) {
        truth(binder, bounds, usages.of(binder).isConstant() ? 1 : 2);
      }
      binder.bounds().forEach(bound -> bound.set().ifPresent(set -> visit(set, bounds)));
      visit(binder.body(), Stream.concat(bounds.stream(), binder.bounds().stream()).toList());
      return;
    } else if (expr instanceof Expr.Except except) {
      Expr entry = of(Op.APPLY, except.function(), except.index());
      Expr value = Substitution.apply(except.value(), Map.of(except.at(), entry));
      equation(entry, value, bounds, true);
      List.of(except.function(), except.index(), value).forEach(part -> visit(part, bounds));
      return;
    } else if (expr instanceof Expr.Builtin builtin) {
      builtin(builtin, bounds);
    }
    Exprs.children(expr).forEach(part -> visit(part, bounds));
  }

  /** The component, if the expression picks one out of a tuple that is written out. */
  private static Optional<Expr> component(Expr expr) {
    List<Expr> access = Exprs.operands(expr, Op.APPLY);
    if (access.isEmpty()
        || !(access.get(1) instanceof Expr.Int index)
        || index.value().signum() <= 0) {
      return Optional.empty();
    }
    return Exprs.operands(access.get(0), Op.TUPLE).stream()
        .skip(index.value().longValue() - 1)
        .findFirst();
  }

  private void builtin(Expr.Builtin expr, List<Expr.Bound> bounds) {
    switch (expr.op()) {
      case EQUAL -> {
        Expr left = expr.argument(0);
        equation(
            Exprs.is(left, Op.PRIME) ? Exprs.children(left).get(0) : left,
            expr.argument(1),
            bounds,
            Exprs.is(left, Op.PRIME));
      }
      case LESS, LESS_OR_EQUAL -> order(expr.argument(0), expr.argument(1), bounds, 1);
      case IN, SUBSET_OR_EQUAL -> {
        if (!Exprs.is(Exprs.unfolded(expr.argument(1)), Op.SET) && !isTypeOfLocal(expr, bounds)) {
          truth(expr, bounds, 1);
        }
      }
      case APPLY -> {
        addScalar(expr, bounds);
        if (!(expr.argument(1) instanceof Expr.Str)
            && types.of(expr.argument(0), bounds).all(Type.Sequence.class).findAny().isPresent()) {
          index(expr.argument(0), expr.argument(1), bounds);
        } else if (!isPath(expr) && isFormula(expr, bounds)) {
          truth(expr, bounds, 1);
        }
      }
      case SUB_SEQ ->
          expr.arguments().stream().skip(1).forEach(end -> index(expr.argument(0), end, bounds));
      default -> {}
    }
  }

  private boolean isTypeOfLocal(Expr.Builtin membership, List<Expr.Bound> bounds) {
    return membership.argument(0) instanceof Expr.LocalRef ref
        && slotFor(ref.local(), bounds)
            .filter(
                slot ->
                    Exprs.same(
                        Exprs.unfolded(slot.domain().set()),
                        Exprs.unfolded(membership.argument(1))))
            .isPresent();
  }

  /** Whether the index is in range decides whether what is read has a type. */
  private void index(Expr sequence, Expr index, List<Expr.Bound> bounds) {
    order(index, of(Op.LEN, sequence), bounds, 1);
    order(index, Exprs.number(1), bounds, 1);
  }

  private void equation(Expr left, Expr right, List<Expr.Bound> bounds, boolean assigns) {
    Type type = types.of(left, bounds);
    related.addAll(pairs(left, right));
    addDomains(left, right, bounds);
    // That a computed value has just been assigned is rarely what matters.
    int cost = assigns && !isPath(right) && !Exprs.children(right).isEmpty() ? 2 : 1;
    if (right instanceof Expr.Except
        || (right instanceof Expr.Binder binder && binder.binding() == Expr.Binding.FUNCTION)
        || Exprs.same(left, right)
        || Exprs.reachable(right, none -> false).stream()
            .anyMatch(part -> Exprs.same(part, left))) {
      return;
    } else if (domains.isNumbers(type)
        && (right instanceof Expr.Int || domains.isNumbers(types.of(right, bounds)))) {
      order(left, right, bounds, cost);
    } else if (!isLiteral(right, bounds)
        || domains.holding(type).filter(Domains::isOrdered).isPresent()) {
      truth(of(Op.EQUAL, left, right), bounds, cost);
    } else if (!isPath(left) && !addScalar(left, bounds)) {
      truth(of(Op.EQUAL, left, right), bounds, cost);
    }
  }

  /** A type cannot say that each entry of a function has a domain of its own. */
  private void addDomains(Expr left, Expr right, List<Expr.Bound> bounds) {
    if (right instanceof Expr.Binder function && function.binding() == Expr.Binding.FUNCTION) {
      Expr.Bound key = function.bounds().get(0);
      Usage domain = usages.of(key.set().orElseThrow());
      if (domain.isConstant() && !domain.locals().isEmpty()) {
        truth(of(Op.EQUAL, of(Op.DOMAIN, left), key.set().orElseThrow()), bounds, 0);
      }
      addDomains(
          of(Op.APPLY, left, Exprs.ref(key.local(), Span.NONE)),
          function.body(),
          Stream.concat(bounds.stream(), Stream.of(key)).toList());
    }
  }

  private boolean isLiteral(Expr expr, List<Expr.Bound> bounds) {
    return types.of(expr, bounds).alternatives().stream()
            .allMatch(each -> each instanceof Type.Literal || each == Type.Plain.BOOLEAN)
        && usages.of(expr).isConstant()
        && usages.of(expr).locals().isEmpty();
  }

  /**
   * Takes an entry under a key that the spec builds, such as {@code pc[i, j]}, as a part of the
   * state.
   */
  @CanIgnoreReturnValue
  private boolean addScalar(Expr entry, List<Expr.Bound> bounds) {
    List<Expr> access = Exprs.operands(entry, Op.APPLY);
    boolean built =
        !access.isEmpty()
            && isPath(access.get(0))
            && Exprs.is(access.get(1), Op.TUPLE)
            && usages.of(access.get(1)).isConstant()
            && usages.of(entry).primed().isEmpty()
            && slotsOf(entry, bounds).size() == usages.of(entry).locals().size();
    if (built) {
      fromTypes.addEntry(new TypeAtoms.Part(entry, slotsOf(entry, bounds)));
    }
    return built;
  }

  private void order(Expr left, Expr right, List<Expr.Bound> bounds, int cost) {
    related.addAll(pairs(left, right));
    if (Exprs.is(left, Op.CARDINALITY) != Exprs.is(right, Op.CARDINALITY)) {
      List<Expr> bound =
          Exprs.reachable(Exprs.is(left, Op.CARDINALITY) ? right : left, none -> false);
      for (Expr part : bound) {
        if (part instanceof Expr.ConstantRef ref
            && bound.stream().noneMatch(each -> Exprs.is(each, Op.CARDINALITY))) {
          sizeBounds.putIfAbsent(ref.constant(), ref);
        }
      }
    }

    for (Expr side : List.of(left, right)) {
      if (Exprs.unfolded(side) instanceof Expr.Int number) {
        numerals.putIfAbsent(number.value(), side);
      } else if (Exprs.is(side, Op.CARDINALITY)
          && slotsOf(side, bounds).size() == usages.of(side).locals().size()
          && usages.of(side).primed().isEmpty()) {
        fromTypes.addNumber(new TypeAtoms.Part(side, slotsOf(side, bounds)));
      }
    }
    generalise(
        of(Op.TUPLE, left, right),
        bounds,
        cost,
        (both, own) ->
            atoms.order(
                Exprs.children(both).get(0),
                Exprs.children(both).get(1),
                slotsOf(both, bounds),
                own));
  }

  private void truth(Expr formula, List<Expr.Bound> bounds, int cost) {
    generalise(formula, bounds, cost, (each, own) -> atoms.truth(each, slotsOf(each, bounds), own));
  }

  /** A formula that has a generalisation is more far-fetched than that. */
  private void generalise(
      Expr formula, List<Expr.Bound> bounds, int cost, ObjIntConsumer<Expr> adder) {
    List<Expr> all = generalisations(formula, bounds);
    for (int i = 0; i < all.size(); i++) {
      adder.accept(
          all.get(i),
          i + 1 < all.size() || isAboutAChosenNumber(all.get(i), bounds)
              ? Math.max(cost, 2)
              : cost);
    }
  }

  private boolean isAboutAChosenNumber(Expr formula, List<Expr.Bound> bounds) {
    return slotsOf(formula, bounds).stream()
        .anyMatch(
            slot ->
                slot.domain().kind() == Domain.Kind.NUMBER && !fromTypes.isInTypes(slot.domain()));
  }

  /**
   * The formula, and the same with a bound name in place of a part of the state that is used as a
   * key: {@code num[next[p]] > 0} also gives {@code num[q] > 0}.
   */
  private List<Expr> generalisations(Expr formula, List<Expr.Bound> bounds) {
    List<Expr> parts = Exprs.reachable(formula, none -> false);
    if (parts.size() > MAX_SIZE
        || parts.stream().anyMatch(Expr.Except.class::isInstance)
        || !usages.of(formula).primed().isEmpty()) {
      return List.of();
    }
    for (Expr part : parts) {
      Expr key = Exprs.is(part, Op.APPLY) ? Exprs.children(part).get(1) : formula;
      if (Exprs.is(part, Op.APPLY) && isPath(key) && !usages.of(key).variables().isEmpty()) {
        Optional<Domain> domain = domains.holding(types.of(key, bounds));
        if (domain.isPresent()) {
          Slot name = fromTypes.slot(domain.get());
          slots.put(name.local(), Optional.of(name));
          return List.of(
              formula,
              Substitution.rewrite(
                  formula,
                  each -> Exprs.same(each, key) ? Optional.of(name.ref()) : Optional.empty()));
        }
      }
    }
    return List.of(formula);
  }

  private List<Slot> slotsOf(Expr expr, List<Expr.Bound> bounds) {
    return usages.of(expr).locals().stream()
        .flatMap(local -> slotFor(local, bounds).stream())
        .toList();
  }

  private Optional<Slot> slotFor(Local local, List<Expr.Bound> bounds) {
    return slots.computeIfAbsent(
        local,
        key -> {
          Optional<Expr> set =
              bounds.stream()
                  .filter(bound -> bound.local().equals(local))
                  .findFirst()
                  .flatMap(Expr.Bound::set);
          return fromTypes.used().stream()
              .filter(
                  domain ->
                      set.filter(
                              own -> Exprs.same(Exprs.unfolded(own), Exprs.unfolded(domain.set())))
                          .isPresent())
              .findFirst()
              .or(() -> domains.holding(types.of(Exprs.ref(local, Span.NONE), bounds)))
              .map(domain -> new Slot(local, fromTypes.slot(domain).domain()));
        });
  }

  private boolean isFormula(Expr expr, List<Expr.Bound> bounds) {
    return types.of(expr, bounds).alternatives().equals(List.of(Type.Plain.BOOLEAN));
  }

  /** Whether it is a variable or a bound name, under keys that are bound names or fields. */
  private static boolean isPath(Expr expr) {
    List<Expr> access = Exprs.operands(expr, Op.APPLY);
    return access.isEmpty()
        ? expr instanceof Expr.VariableRef || expr instanceof Expr.LocalRef
        : isPath(access.get(0))
            && (access.get(1) instanceof Expr.LocalRef || access.get(1) instanceof Expr.Str);
  }

  private static Expr of(Op op, Expr... operands) {
    return Exprs.of(op, Span.NONE, operands);
  }
}
