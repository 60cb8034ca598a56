package induct.finite.types;

import com.google.common.collect.Iterables;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Local;
import induct.spec.Matrix;
import induct.spec.Op;
import induct.spec.Target;
import java.math.BigInteger;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** How a claim uses its constants and variables. Once built, it may be read from any thread. */
public final class Types {
  final Map<Local, Type> bound = new HashMap<>();

  /** By name, since splitting an action into branches renews its locals. */
  final Map<String, Type> unbounded = new LinkedHashMap<>();

  final Map<Constant, Set<Use>> uses = new HashMap<>();
  final Set<String> strings = new LinkedHashSet<>();
  final Set<BigInteger> numerals = new TreeSet<>(List.of(BigInteger.ZERO));
  final Set<Op> operators = EnumSet.noneOf(Op.class);
  public final ModelNames names;
  private final Map<Target, Type> targets = new LinkedHashMap<>();

  /** A place where a constant itself stands, which says more than what its type has met. */
  public enum Use {
    /** Where a number, a set or a function is needed. */
    OPERAND,
    /** As the argument of a function. */
    KEY,
    /** Listed beside other values, as in {@code Nat \cup {Null}}. */
    EXTRA
  }

  private Types(Claim claim) {
    this.names = new ModelNames(claim);
    claim.constants().forEach(constant -> targets.put(new Target.OfConstant(constant), new Type()));
    claim
        .variables()
        .forEach(variable -> targets.put(new Target.OfVariable(variable, false), new Type()));
  }

  public static Types infer(Matrix matrix) {
    Types types = new Types(matrix.claim());
    new TypeInference(types).visit(matrix);
    for (int pass = 0; pass < 2; pass++) {
      Set<Type> done = new HashSet<>();
      Iterables.concat(types.targets.values(), types.unbounded.values())
          .forEach(type -> type.reconcile(done));
    }
    return types;
  }

  /** For an operator constant, the type of its results. */
  public Type of(Target target) {
    Type type;
    if (target instanceof Target.OfLocal witness) {
      type = bound.getOrDefault(witness.local(), unbounded.get(witness.local().name()));
    } else {
      type =
          targets.get(
              target instanceof Target.OfVariable declared
                  ? new Target.OfVariable(declared.variable(), false)
                  : target);
    }
    return type == null ? new Type() : type.root();
  }

  public Type of(Constant constant) {
    return of(new Target.OfConstant(constant));
  }

  public boolean isUsedAs(Constant constant, Use use) {
    return uses.getOrDefault(constant, Set.of()).contains(use);
  }

  public Set<String> strings() {
    return strings;
  }

  /** Zero and the integers that the spec mentions. */
  public Set<BigInteger> numerals() {
    return numerals;
  }

  public boolean drawsSubsetsOfIntegers() {
    return !Collections.disjoint(operators, List.of(Op.NAT, Op.INT))
        && !Collections.disjoint(operators, List.of(Op.POWERSET, Op.SUBSET_OR_EQUAL));
  }

  public boolean countsSets() {
    return operators.contains(Op.CARDINALITY) || operators.contains(Op.IS_FINITE_SET);
  }

  public boolean hasUnboundedNames() {
    return !unbounded.isEmpty();
  }
}
