package induct.types;

import com.google.common.collect.Maps;
import induct.spec.Binding;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Target;
import induct.spec.Variable;
import induct.types.Type.Member;
import induct.types.Type.Plain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The least types that hold the initial values and are closed under every action, as far as the
 * text shows. It belongs to one thread.
 */
public final class VariableTypes {
  private static final int MAX_ITERATIONS = 40;

  private final Matrix matrix;
  private final Map<Variable, Type> types = new HashMap<>();
  private final TypeInterpreter interpreter;
  private final Map<Variable, Binding> stated = new HashMap<>();
  private final Map<Place, Type.Closed> ranges = new HashMap<>();
  private final List<Assignments> branches = new ArrayList<>();

  /** The conditions of one branch, and those of them that give values, in order. */
  private record Assignments(Guards guards, List<Binding> bindings) {}

  /** A variable that a conjunct of the matrix's invariant types is taken to have that type. */
  public VariableTypes(Matrix matrix) {
    this.matrix = matrix;
    this.interpreter = new TypeInterpreter(matrix.claim(), types);
    for (Conjunct conjunct : matrix.invariant()) {
      for (Binding binding : Binding.in(Exprs.unfolded(conjunct.formula()))) {
        if (binding.target() instanceof Target.OfVariable target
            && (binding.form() == Binding.Form.MEMBER || binding.form() == Binding.Form.SUBSET)) {
          stated.putIfAbsent(target.variable(), binding);
        }
      }
    }
    Branches.ofInit(matrix.claim().init().formula(), interpreter.usages)
        .forEach(branch -> add(branch, false));
    matrix
        .actions()
        .forEach(
            action -> Branches.of(action, interpreter.usages).forEach(branch -> add(branch, true)));
    close();
    branches.forEach(branch -> visitKeys(branch));
    ranges.putAll(
        Maps.filterKeys(interpreter.keyRanges, place -> !stated.containsKey(place.variable())));
    if (!ranges.isEmpty()) {
      types.clear();
      close();
    }
  }

  /** Guards have no type of their own, but they too show what is used as a key. */
  private void visitKeys(Assignments branch) {
    for (Expr condition : branch.guards().conditions()) {
      for (Expr part : Exprs.reachable(condition, definition -> !definition.recursive())) {
        if (Exprs.is(part, Op.APPLY) && Place.of(Exprs.children(part).get(1)).isPresent()) {
          Type unused = interpreter.of(part, Guards.NONE);
        }
      }
    }
  }

  private void add(Branch branch, boolean primed) {
    Set<Target> open = new HashSet<>(Target.ofBranch(branch, matrix.claim().variables(), primed));
    List<Binding> bindings = new ArrayList<>();
    Guards guards = Guards.NONE;
    for (Expr condition : branch.conditions()) {
      Optional<Binding> binding =
          Binding.in(condition).stream()
              .filter(each -> each.form() != Binding.Form.DOMAIN && open.contains(each.target()))
              .findFirst();
      if (binding.isPresent()) {
        open.remove(binding.get().target());
        bindings.add(binding.get());
      } else if (interpreter.usages.of(condition).primed().isEmpty()) {
        guards = guards.given(condition);
      }
    }
    bindings.sort(Comparator.comparing(binding -> binding.target() instanceof Target.OfVariable));
    branches.add(new Assignments(guards, bindings));
  }

  private void close() {
    Map<Variable, Type> before = Map.of();
    for (int i = 0; i == 0 || !types.equals(before); i++) {
      if (i >= MAX_ITERATIONS) {
        Maps.difference(before, types)
            .entriesDiffering()
            .keySet()
            .forEach(variable -> types.put(variable, Type.ANY));
      }
      before = Map.copyOf(types);
      stated.forEach((variable, binding) -> grow(variable, allowed(binding, Guards.NONE)));
      for (Assignments branch : branches) {
        Guards scope = branch.guards();
        for (Binding binding : branch.bindings()) {
          if (binding.target() instanceof Target.OfLocal witness) {
            scope = scope.with(witness.local(), allowed(binding, scope));
          } else if (binding.target() instanceof Target.OfVariable target
              && !stated.containsKey(target.variable())
              && !Target.of(binding.source())
                  .equals(Optional.of(new Target.OfVariable(target.variable(), false)))) {
            grow(target.variable(), allowed(binding, scope));
          }
        }
      }
    }
  }

  private void grow(Variable variable, Type more) {
    Type joined =
        interpreter
            .constants
            .generalised(types.getOrDefault(variable, Type.NONE).join(more))
            .bounded();
    types.put(
        variable,
        new Place(variable, List.of())
            .rewrite(
                joined,
                (place, type) ->
                    ranges.containsKey(place) && isNumbers(type)
                        ? Type.of(new Member(ranges.get(place)))
                        : type));
  }

  private Type allowed(Binding binding, Guards scope) {
    return switch (binding.form()) {
      case MEMBER -> interpreter.members(binding.source(), scope);
      case SUBSET -> Projections.subset(interpreter.members(binding.source(), scope));
      default -> interpreter.of(binding.source(), scope);
    };
  }

  /** The conjuncts of the invariant that give types. */
  public List<Conjunct> stated() {
    return matrix.invariant().stream()
        .filter(
            conjunct ->
                Binding.in(Exprs.unfolded(conjunct.formula())).stream()
                    .anyMatch(
                        binding ->
                            stated.values().stream()
                                .anyMatch(
                                    each ->
                                        Exprs.same(each.source(), binding.source())
                                            && each.target().equals(binding.target()))))
        .toList();
  }

  /** The variables that the invariant gives no type, in the order of their declaration. */
  public List<Variable> lacking() {
    return matrix.claim().variables().stream()
        .filter(variable -> !stated.containsKey(variable))
        .toList();
  }

  /** The type, if the text shows all of it. */
  public Optional<Type> of(Variable variable) {
    return Optional.ofNullable(types.get(variable))
        .filter(type -> type.isWhole() && !type.equals(Type.NONE));
  }

  /** The type, which may allow any value in some places. */
  public Type partly(Variable variable) {
    return types.getOrDefault(variable, Type.ANY);
  }

  /**
   * Gives up the hope that these expressions are defined, and lets that flow on.
   *
   * @return whether that changed a type
   */
  public boolean distrust(Collection<Span> expressions) {
    Map<Variable, Type> before = Map.copyOf(types);
    interpreter.undefined.addAll(expressions);
    interpreter.undefined.remove(Span.NONE);
    close();
    return !types.equals(before);
  }

  /** Lets the variable have any value, and lets that flow on. */
  public void forget(Variable variable) {
    types.put(variable, Type.ANY);
    close();
  }

  /** The type of a closed expression, or of one whose free locals are members of these sets. */
  public Type of(Expr expr, List<Expr.Bound> bounds) {
    Guards scope = Guards.NONE;
    for (Expr.Bound bound : bounds) {
      Guards outer = scope;
      scope =
          scope.with(
              bound.local(),
              bound.set().map(set -> interpreter.members(set, outer)).orElse(Type.ANY));
    }
    return interpreter.of(expr, scope);
  }

  /** The type with the structure of its constants spelt out, where that is known. */
  public Optional<Type> open(Type.Alternative alternative) {
    return interpreter.constants.open(alternative);
  }

  /** The members of a constant set, under that name. */
  public Member memberOf(Expr closed) {
    return new Member(interpreter.constants.of(closed));
  }

  /** Whether the constant is used as a number, and no assumption gives it a type. */
  boolean isUntypedNumber(Expr constant) {
    return interpreter.constants.isUntypedNumber(constant);
  }

  /** Whether {@link #widen} has anything to take back. */
  public boolean isHopeful(Variable variable) {
    Type type = types.getOrDefault(variable, Type.NONE);
    return ranges.keySet().stream().anyMatch(place -> place.variable().equals(variable))
        || !widened(variable, place -> true).equals(type);
  }

  /**
   * Takes back the hopeful guesses about a variable, and lets that flow on: first that a key stays
   * in its function's domain, and else that subtractions give natural numbers.
   *
   * @param mayBeNegative the places that are to hold any integer
   * @return whether that changed anything
   */
  public boolean widen(Variable variable, Predicate<Place> mayBeNegative) {
    Type before = types.getOrDefault(variable, Type.NONE);
    boolean hadRange = ranges.keySet().removeIf(place -> place.variable().equals(variable));
    if (!hadRange) {
      types.put(variable, widened(variable, mayBeNegative));
    }
    close();
    return hadRange || !before.equals(types.get(variable));
  }

  private Type widened(Variable variable, Predicate<Place> mayBeNegative) {
    return new Place(variable, List.of())
        .rewrite(
            types.getOrDefault(variable, Type.NONE),
            (place, type) ->
                type.alternatives().contains(Plain.PROBABLY_NAT) && mayBeNegative.test(place)
                    ? type.join(Type.of(Plain.INT))
                    : type);
  }

  private static boolean isNumbers(Type type) {
    return !type.equals(Type.NONE)
        && type.alternatives().stream()
            .allMatch(
                each ->
                    each instanceof Plain plain
                        ? plain.isNumbers()
                        : Merging.least(each).filter(least -> least.signum() >= 0).isPresent());
  }
}
