package induct.encode.rules;

import induct.encode.core.Env;
import induct.encode.core.Env.Frame;
import induct.encode.core.Sym;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Orders a list of conditions so that each unknown gets its value before it is read: from an
 * equation, from a membership, or failing those as any value at all.
 */
public final class Plan {
  /** A constant, a variable in one of the two states, or a local. */
  public sealed interface Unknown {
    String name();
  }

  public record OfConstant(String name) implements Unknown {}

  public record OfCurrent(String name) implements Unknown {}

  public record OfNext(String name) implements Unknown {}

  public record OfLocal(Local local) implements Unknown {
    @Override
    public String name() {
      return local.name();
    }
  }

  /** One thing to do. An index is the position of a condition. */
  public sealed interface Step {}

  /** The condition says that the unknown equals the source, is in it, or is a subset of it. */
  public record Define(int index, Unknown unknown, Op relation, Expr source) implements Step {}

  public record Free(Unknown unknown) implements Step {}

  public record Check(int index) implements Step {}

  private final Usage.Finder usages;
  private final List<Expr> conditions;
  private final Set<Unknown> open;
  private final List<Define> candidates = new ArrayList<>();
  private final List<Integer> pending = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  private Plan(Usage.Finder usages, List<Expr> conditions, Collection<Unknown> unknowns) {
    this.usages = usages;
    this.conditions = conditions;
    this.open = new LinkedHashSet<>(unknowns);
  }

  /**
   * Steps that give every unknown a value and use every condition once.
   *
   * @param equationsFirst whether an equation defines a constant or a variable better than a
   *     membership
   */
  public static List<Step> of(
      Usage.Finder usages,
      List<Expr> conditions,
      Collection<Unknown> unknowns,
      boolean equationsFirst) {
    Plan plan = new Plan(usages, conditions, unknowns);
    for (int i = 0; i < conditions.size(); i++) {
      plan.pending.add(i);
      plan.addCandidates(i);
    }
    plan.candidates.sort(
        Comparator.comparing(
            define ->
                (define.relation() == Op.EQUAL)
                    != (equationsFirst && !(define.unknown() instanceof OfLocal))));
    while (!plan.pending.isEmpty()) {
      if (!plan.sweep()) {
        plan.breakTie();
      }
    }
    plan.open.forEach(unknown -> plan.steps.add(new Free(unknown)));
    return plan.steps;
  }

  public static Env bind(Env env, Unknown unknown, Sym value) {
    Frame frame = env.frame();
    if (unknown instanceof OfLocal local) {
      return env.with(local.local(), value);
    } else if (unknown instanceof OfConstant) {
      return env.in(
          new Frame(frame.constants().with(unknown.name(), value), frame.current(), frame.next()));
    } else if (unknown instanceof OfCurrent) {
      return env.in(
          new Frame(frame.constants(), frame.current().with(unknown.name(), value), frame.next()));
    }
    return env.in(
        new Frame(frame.constants(), frame.current(), frame.next().with(unknown.name(), value)));
  }

  private void addCandidates(int index) {
    if (conditions.get(index) instanceof Expr.Builtin atom
        && (atom.op() == Op.EQUAL || atom.op() == Op.IN || atom.op() == Op.SUBSET_OR_EQUAL)) {
      for (int side = 0; side < (atom.op() == Op.EQUAL ? 2 : 1); side++) {
        Expr source = atom.argument(1 - side);
        asUnknown(atom.argument(side), false)
            .filter(
                unknown ->
                    open.contains(unknown)
                        && !missing(source).contains(unknown)
                        && !usages.of(source).unsupported())
            .ifPresent(unknown -> candidates.add(new Define(index, unknown, atom.op(), source)));
      }
    }
  }

  private static Optional<Unknown> asUnknown(Expr expr, boolean primed) {
    if (expr instanceof Expr.VariableRef ref) {
      return Optional.of(
          primed ? new OfNext(ref.variable().name()) : new OfCurrent(ref.variable().name()));
    } else if (expr instanceof Expr.ConstantRef ref && ref.arguments().isEmpty()) {
      return Optional.of(new OfConstant(ref.constant().name()));
    } else if (expr instanceof Expr.LocalRef ref && ref.arguments().isEmpty()) {
      return Optional.of(new OfLocal(ref.local()));
    } else if (expr instanceof Expr.Call call
        && call.arguments().isEmpty()
        && !call.definition().recursive()) {
      return asUnknown(call.definition().body(), primed);
    }
    return Exprs.is(expr, Op.PRIME) && !primed
        ? asUnknown(Exprs.children(expr).get(0), true)
        : Optional.empty();
  }

  /** Takes, in order, each condition that is ready and each best definition that is. */
  private boolean sweep() {
    int before = pending.size();
    for (int index : List.copyOf(pending)) {
      if (missing(conditions.get(index)).isEmpty()) {
        pending.remove(Integer.valueOf(index));
        steps.add(new Check(index));
      } else {
        candidates.stream()
            .filter(define -> define.index() == index && isReady(define) && isBest(define))
            .findFirst()
            .ifPresent(this::take);
      }
    }
    return pending.size() < before;
  }

  private boolean isReady(Define define) {
    return missing(define.source()).isEmpty();
  }

  private boolean isBest(Define define) {
    return candidates.stream()
            .filter(other -> other.unknown().equals(define.unknown()))
            .findFirst()
            .orElseThrow()
            .index()
        == define.index();
  }

  private void take(Define define) {
    pending.remove(Integer.valueOf(define.index()));
    close(define.unknown());
    candidates.removeIf(other -> other.index() == define.index());
    steps.add(define);
  }

  private void close(Unknown unknown) {
    open.remove(unknown);
    candidates.removeIf(define -> define.unknown().equals(unknown));
  }

  /** Frees what nothing defines; else takes a second-best definition; else breaks a cycle. */
  private void breakTie() {
    Set<Unknown> wanted = new LinkedHashSet<>();
    pending.forEach(index -> wanted.addAll(missing(conditions.get(index))));
    List<Unknown> undefined =
        wanted.stream()
            .filter(
                unknown ->
                    candidates.stream().noneMatch(define -> define.unknown().equals(unknown)))
            .toList();
    Optional<Define> secondBest = candidates.stream().filter(this::isReady).findFirst();
    if (undefined.isEmpty() && secondBest.isPresent()) {
      take(secondBest.get());
      return;
    }
    for (Unknown unknown : undefined.isEmpty() ? List.of(wanted.iterator().next()) : undefined) {
      close(unknown);
      steps.add(new Free(unknown));
    }
  }

  private List<Unknown> missing(Expr expr) {
    Usage usage = usages.of(expr);
    List<Unknown> missing = new ArrayList<>();
    usage.constants().forEach(constant -> missing.add(new OfConstant(constant.name())));
    usage.variables().forEach(variable -> missing.add(new OfCurrent(variable.name())));
    usage.primed().forEach(variable -> missing.add(new OfNext(variable.name())));
    usage.locals().forEach(local -> missing.add(new OfLocal(local)));
    missing.retainAll(open);
    return missing;
  }
}
