package induct.infer.lemmas;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.eval.FiniteSet;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.Window;
import induct.spec.Action;
import induct.spec.Branch;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Predicate;

/** One branch of an action, compiled to take a random step. Any thread may run it. */
final class Stepper {
  static final Window WINDOW = new Window(0, 3, 3, 400, List.of());
  private static final int LARGEST_CHOICE = 10;

  /** A step is given up after so many choices have led nowhere. */
  private static final int MAX_TRIES = 400;

  final Action action;
  private final List<Instruction> program = new ArrayList<>();

  private enum Kind {
    /** The value must be TRUE. */
    TEST,
    /** It is stored. */
    ASSIGN,
    /** One of its members is stored. */
    CHOOSE
  }

  /**
   * @param target the place of a next value, or after those, of a local
   */
  private record Instruction(Kind kind, Code code, int target) {}

  private Stepper(Action action) {
    this.action = action;
  }

  /** Empty unless each local and each next value is given by an equation or a membership. */
  static Optional<Stepper> of(
      Action action, Branch branch, List<Variable> variables, Usage.Finder usages) {
    Stepper stepper = new Stepper(action);
    ExprCompiler compiler = new ExprCompiler(variables);
    List<Object> places = ImmutableList.builder().addAll(variables).addAll(branch.locals()).build();
    Set<Object> unset = new HashSet<>(places);
    Predicate<Expr> isReady =
        expr ->
            Collections.disjoint(usages.of(expr).primed(), unset)
                && Collections.disjoint(usages.of(expr).locals(), unset);
    List<Expr> left = new ArrayList<>();
    branch.conditions().forEach(each -> left.addAll(ExprCompiler.unfiltered(each)));
    while (!left.isEmpty() && branch.locals().size() < Frame.MAX_LOCALS) {
      int test = Iterables.indexOf(left, isReady::test);
      int giver =
          Iterables.indexOf(
              left,
              each ->
                  subject(each).filter(unset::contains).isPresent()
                      && isReady.test(Exprs.children(each).get(1)));
      if (test >= 0) {
        stepper.program.add(
            new Instruction(Kind.TEST, compiler.compile(left.remove(test), branch.locals()), -1));
      } else if (giver >= 0) {
        Expr condition = left.remove(giver);
        Object subject = subject(condition).orElseThrow();
        unset.remove(subject);
        stepper.program.add(
            new Instruction(
                Exprs.is(condition, Op.IN) ? Kind.CHOOSE : Kind.ASSIGN,
                compiler.compile(Exprs.children(condition).get(1), branch.locals()),
                places.indexOf(subject)));
      } else {
        break;
      }
    }
    return Optional.of(stepper).filter(whole -> left.isEmpty() && unset.isEmpty());
  }

  /** The variable of {@code x' = e} or {@code x' \in S}, and likewise a local. */
  private static Optional<Object> subject(Expr condition) {
    if (!Exprs.is(condition, Op.EQUAL) && !Exprs.is(condition, Op.IN)) {
      return Optional.empty();
    }
    Expr left = Exprs.children(condition).get(0);
    if (left instanceof Expr.LocalRef ref) {
      return Optional.of(ref.local());
    }
    return Exprs.is(left, Op.PRIME) && Exprs.children(left).get(0) instanceof Expr.VariableRef ref
        ? Optional.of(ref.variable())
        : Optional.empty();
  }

  /**
   * Whether a step that changes the state was found. The frame then has the next state, and the
   * action's parameters as its first locals.
   */
  boolean step(Frame frame, SplittableRandom random) {
    return run(0, frame, random, new int[] {MAX_TRIES});
  }

  private boolean run(int from, Frame frame, SplittableRandom random, int[] tries) {
    for (int at = from; at < program.size(); at++) {
      Instruction instruction = program.get(at);
      Value value = instruction.code().run(frame);
      frame.instance.work++;
      if (value == null || (instruction.kind() == Kind.TEST && !value.equals(Values.TRUE))) {
        return false;
      } else if (instruction.kind() == Kind.ASSIGN) {
        store(frame, instruction.target(), value);
      } else if (instruction.kind() == Kind.CHOOSE) {
        List<Value> members =
            value instanceof FiniteSet finite
                ? finite.elements()
                : frame.instance.members(value, window(frame, random));
        int first = members.isEmpty() ? 0 : random.nextInt(members.size());
        for (int i = 0; i < members.size() && tries[0]-- > 0; i++) {
          store(frame, instruction.target(), members.get((first + i) % members.size()));
          if (run(at + 1, frame, random, tries)) {
            return true;
          }
        }
        return false;
      }
    }
    return !Arrays.equals(frame.next, frame.variables);
  }

  private static void store(Frame frame, int target, Value value) {
    if (target < frame.next.length) {
      frame.next[target] = value;
    } else {
      frame.locals[target - frame.next.length] = value;
    }
  }

  /** Half of the time, one in which a choice among the integers can pass all those of the state. */
  static Window window(Frame frame, SplittableRandom random) {
    NavigableSet<Value> numbers = new TreeSet<>();
    if (random.nextBoolean()) {
      Arrays.stream(frame.variables).forEach(value -> Diagram.Drawer.addNumbers(value, numbers));
    }
    int high =
        numbers.floor(Values.of(LARGEST_CHOICE)) instanceof Value.Int largest
            ? largest.value().intValue() + 1
            : 0;
    return new Window(
        WINDOW.low(), Math.max(high, WINDOW.high()), WINDOW.size(), WINDOW.limit(), List.of());
  }
}
