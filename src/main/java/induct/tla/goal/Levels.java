package induct.tla.goal;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.tla.translate.Temporal;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;

/** Level checking on the IR: tells constant, state, action and temporal formulas apart. */
final class Levels {
  enum Level {
    CONSTANT,
    STATE,
    ACTION,
    TEMPORAL;

    /** The level that SANY gives the node. */
    static Level of(LevelNode node) {
      return switch (node.getLevel()) {
        case LevelConstants.ConstantLevel -> CONSTANT;
        case LevelConstants.VariableLevel -> STATE;
        case LevelConstants.ActionLevel -> ACTION;
        default -> TEMPORAL;
      };
    }

    Level max(Level other) {
      return compareTo(other) >= 0 ? this : other;
    }

    boolean isPredicate() {
      return this == CONSTANT || this == STATE;
    }
  }

  /** A call may have a lower level than its arguments: {@code Can(A) == ENABLED A}. */
  private record Use(Definition definition, List<Level> arguments) {}

  /** The level of a body in a fixed-point iteration, and the uses to revise when it rises. */
  private static final class Estimate {
    private Level level = Level.CONSTANT;
    private final Set<Use> readers = new LinkedHashSet<>();
  }

  private final Map<Use, Estimate> ofUses;
  private final Optional<Use> within;
  private final Map<Local, Level> parameters = new HashMap<>();
  private final IdentityHashMap<Expr, Level> ofShared = new IdentityHashMap<>();

  Levels() {
    this(new HashMap<>(), Optional.empty());
  }

  private Levels(Map<Use, Estimate> ofUses, Optional<Use> within) {
    this.within = within;
    this.ofUses = ofUses;
  }

  Level of(Expr expr) {
    Level level = ofShared.get(expr);
    if (level == null) {
      level = find(expr);
      ofShared.put(expr, level);
    }
    return level;
  }

  private Level find(Expr expr) {
    if (Exprs.is(expr, Op.ENABLED)
        || expr instanceof Expr.VariableRef
        || expr instanceof Expr.Unsupported) {
      return Level.STATE;
    } else if (Exprs.is(expr, Op.PRIME) || Exprs.is(expr, Op.UNCHANGED)) {
      return Level.ACTION;
    }
    List<Level> operands = Exprs.children(expr).stream().map(this::of).toList();
    Level highest = operands.stream().reduce(Level.CONSTANT, Level::max);
    if (expr instanceof Expr.Call call) {
      return ofCall(call.definition(), operands, highest);
    }
    return expr instanceof Expr.LocalRef ref
        ? highest.max(parameters.getOrDefault(ref.local(), Level.CONSTANT))
        : highest;
  }

  private Level ofCall(Definition definition, List<Level> arguments, Level highest) {
    if (Temporal.isOperator(definition)) {
      return Level.TEMPORAL;
    }
    // Only ENABLED lowers a level, and only that of an action. So for other arguments one
    // analysis of the body, with constant parameters, does for all calls.
    return highest == Level.ACTION && !definition.recursive()
        ? ofBody(new Use(definition, arguments))
        : highest.max(
            ofBody(new Use(definition, Collections.nCopies(arguments.size(), Level.CONSTANT))));
  }

  private Level ofBody(Use use) {
    Estimate estimate = ofUses.get(use);
    if (estimate == null) {
      estimate = new Estimate();
      ofUses.put(use, estimate);
      revise(use);
    }
    within.ifPresent(estimate.readers::add);
    return estimate.level;
  }

  private void revise(Use use) {
    Levels inside = new Levels(ofUses, Optional.of(use));
    for (int i = 0; i < use.arguments().size(); i++) {
      inside.parameters.put(use.definition().parameters().get(i), use.arguments().get(i));
    }
    Level level = inside.of(use.definition().body());
    Estimate estimate = Objects.requireNonNull(ofUses.get(use));
    if (level.compareTo(estimate.level) > 0) {
      estimate.level = level;
      List.copyOf(estimate.readers).forEach(this::revise);
    }
  }
}
