package induct.encode.rules;

import induct.encode.core.Env;
import induct.encode.core.Env.Frame;
import induct.encode.core.Sym;
import induct.spec.Binding;
import induct.spec.Expr;
import induct.spec.Target;
import induct.spec.Target.OfConstant;
import induct.spec.Target.OfLocal;
import induct.spec.Target.OfVariable;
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
  /** One thing to do. An index is the position of a condition. */
  public sealed interface Step {}

  /** The condition says that the unknown equals the source, is in it, or is a subset of it. */
  public record Define(int index, Target unknown, Binding.Form form, Expr source) implements Step {}

  public record Free(Target unknown) implements Step {}

  public record Check(int index) implements Step {}

  private final Usage.Finder usages;
  private final List<Expr> conditions;
  private final Set<Target> open;
  private final List<Define> candidates = new ArrayList<>();
  private final List<Integer> pending = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  private Plan(Usage.Finder usages, List<Expr> conditions, Collection<Target> unknowns) {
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
      Collection<Target> unknowns,
      boolean equationsFirst) {
    Plan plan = new Plan(usages, conditions, unknowns);
    for (int i = 0; i < conditions.size(); i++) {
      plan.pending.add(i);
      plan.addCandidates(i);
    }
    plan.candidates.sort(
        Comparator.comparing(
            define ->
                (define.form() == Binding.Form.EQUAL)
                    != (equationsFirst && !(define.unknown() instanceof OfLocal))));
    while (!plan.pending.isEmpty()) {
      if (!plan.sweep()) {
        plan.breakTie();
      }
    }
    plan.open.forEach(unknown -> plan.steps.add(new Free(unknown)));
    return plan.steps;
  }

  public static Env bind(Env env, Target unknown, Sym value) {
    Frame frame = env.frame();
    if (unknown instanceof OfLocal local) {
      return env.with(local.local(), value);
    } else if (unknown instanceof OfConstant) {
      return env.in(
          new Frame(frame.constants().with(unknown.name(), value), frame.current(), frame.next()));
    } else if (unknown instanceof OfVariable target && !target.primed()) {
      return env.in(
          new Frame(frame.constants(), frame.current().with(unknown.name(), value), frame.next()));
    }
    return env.in(
        new Frame(frame.constants(), frame.current(), frame.next().with(unknown.name(), value)));
  }

  private void addCandidates(int index) {
    for (Binding binding : Binding.in(conditions.get(index))) {
      if (binding.form() != Binding.Form.DOMAIN
          && open.contains(binding.target())
          && !missing(binding.source()).contains(binding.target())
          && !usages.of(binding.source()).unsupported()) {
        candidates.add(new Define(index, binding.target(), binding.form(), binding.source()));
      }
    }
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

  private void close(Target unknown) {
    open.remove(unknown);
    candidates.removeIf(define -> define.unknown().equals(unknown));
  }

  /** Frees what nothing defines; else takes a second-best definition; else breaks a cycle. */
  private void breakTie() {
    Set<Target> wanted = new LinkedHashSet<>();
    pending.forEach(index -> wanted.addAll(missing(conditions.get(index))));
    List<Target> undefined =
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
    for (Target unknown : undefined.isEmpty() ? List.of(wanted.iterator().next()) : undefined) {
      close(unknown);
      steps.add(new Free(unknown));
    }
  }

  private List<Target> missing(Expr expr) {
    Usage usage = usages.of(expr);
    List<Target> missing = new ArrayList<>();
    usage.constants().forEach(constant -> missing.add(new OfConstant(constant)));
    usage.variables().forEach(variable -> missing.add(new OfVariable(variable, false)));
    usage.primed().forEach(variable -> missing.add(new OfVariable(variable, true)));
    usage.locals().forEach(local -> missing.add(new OfLocal(local)));
    missing.retainAll(open);
    return missing;
  }
}
