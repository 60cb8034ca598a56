package induct.types;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import induct.spec.Binding;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Target;
import induct.spec.Variable;
import induct.types.Type.Fields;
import induct.types.Type.Plain;
import java.util.ArrayList;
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
    types.put(
        variable,
        interpreter
            .constants
            .generalised(types.getOrDefault(variable, Type.NONE).join(more))
            .bounded());
  }

  private Type allowed(Binding binding, Guards scope) {
    return switch (binding.form()) {
      case MEMBER -> interpreter.members(binding.source(), scope);
      case SUBSET -> Projections.subset(interpreter.members(binding.source(), scope));
      default -> interpreter.of(binding.source(), scope);
    };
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

  /**
   * Takes the results of subtractions in the variable to be any integers, and lets that flow on.
   *
   * @param isNegative says, of the fields that lead to such a place, whether to widen it
   * @return whether that changed anything
   */
  public boolean widen(Variable variable, Predicate<List<String>> isNegative) {
    Type before = types.getOrDefault(variable, Type.NONE);
    Type after = widen(before, List.of(), isNegative);
    types.put(variable, after);
    close();
    return !after.equals(before);
  }

  private static Type widen(Type type, List<String> path, Predicate<List<String>> isNegative) {
    return type.flatMap(
        each -> {
          if (each instanceof Fields record) {
            return Type.of(
                new Fields(
                    ImmutableMap.copyOf(
                        Maps.transformEntries(
                            record.fields(),
                            (name, part) ->
                                widen(
                                    part,
                                    ImmutableList.<String>builder().addAll(path).add(name).build(),
                                    isNegative)))));
          }
          return Type.of(
              each == Plain.PROBABLY_NAT && isNegative.test(path)
                  ? Plain.INT
                  : Type.mapParts(each, part -> widen(part, path, isNegative)));
        });
  }
}
