package induct.types;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import induct.spec.Binding;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Matrix;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Target;
import induct.spec.Usage;
import induct.spec.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Says which frames are on a call stack at each label, as in the translation of PlusCal procedures.
 * Without that, nothing shows that a return finds a frame, and what it reads has no type.
 *
 * <p>A stack is known by its use: a step sets the control variable to a field of the stack's head.
 */
public final class CallStacks {
  /** The procedure of the labels that run with nothing on the stack. */
  private static final String MAIN = "";

  private final Variable control;
  private final Variable stack;
  private final Expr returnField;
  private final boolean indexed;
  private final SetMultimap<String, String> procedures = LinkedHashMultimap.create();
  private final SetMultimap<String, String> successors = LinkedHashMultimap.create();
  private final Set<String> returnLabels = new HashSet<>();
  private Optional<String> tagField = Optional.empty();

  private CallStacks(Variable control, Variable stack, Expr returnField, boolean indexed) {
    this.control = control;
    this.stack = stack;
    this.returnField = returnField;
    this.indexed = indexed;
  }

  /** The conjuncts for the first stack that the actions use, if they use one. */
  public static List<Expr> invariant(Matrix matrix, VariableTypes types) {
    Usage.Finder usages = new Usage.Finder();
    List<Branch> branches =
        matrix.actions().stream().flatMap(action -> Branches.of(action, usages).stream()).toList();
    for (Branch branch : branches) {
      for (Variable control : matrix.claim().variables()) {
        List<Expr> read =
            assigned(branch, control)
                .map(value -> Exprs.operands(value, Op.APPLY))
                .orElse(List.of());
        List<Expr> head = read.isEmpty() ? List.of() : Exprs.operands(read.get(0), Op.HEAD);
        Optional<Variable> stack = head.stream().findFirst().flatMap(CallStacks::variable);
        if (stack.isPresent() && read.get(1) instanceof Expr.Str) {
          CallStacks stacks =
              new CallStacks(control, stack.get(), read.get(1), Exprs.is(head.get(0), Op.APPLY));
          branches.forEach(stacks::addStep);
          stacks.addInit(matrix.claim().init().formula(), usages);
          return stacks.conjuncts(types);
        }
      }
    }
    return List.of();
  }

  /** The variable in {@code x} or {@code x[self]}. */
  private static Optional<Variable> variable(Expr expr) {
    return (Exprs.is(expr, Op.APPLY) ? Exprs.children(expr).get(0) : expr)
            instanceof Expr.VariableRef ref
        ? Optional.of(ref.variable())
        : Optional.empty();
  }

  /** The new value of {@code x} or of {@code x[self]}. */
  private static Optional<Expr> assigned(Branch branch, Variable variable) {
    return branch.conditions().stream()
        .flatMap(condition -> Binding.in(condition).stream())
        .filter(
            binding ->
                binding.form() == Binding.Form.EQUAL
                    && binding.target().equals(new Target.OfVariable(variable, true)))
        .map(
            binding ->
                binding.source() instanceof Expr.Except except ? except.value() : binding.source())
        .findFirst();
  }

  private static Optional<String> text(Expr expr) {
    return expr instanceof Expr.Str string ? Optional.of(string.value()) : Optional.empty();
  }

  private void addStep(Branch branch) {
    Optional<String> from =
        branch.conditions().stream()
            .map(condition -> Exprs.operands(condition, Op.EQUAL))
            .filter(
                sides -> !sides.isEmpty() && variable(sides.get(0)).equals(Optional.of(control)))
            .flatMap(sides -> text(sides.get(1)).stream())
            .findFirst();
    Optional<String> to = assigned(branch, control).flatMap(CallStacks::text);
    if (from.isEmpty() || to.isEmpty()) {
      return;
    }
    List<Expr.Field> frame =
        assigned(branch, stack).stream()
            .flatMap(value -> Exprs.operands(value, Op.CONCAT).stream().limit(1))
            .flatMap(pushed -> Exprs.operands(pushed, Op.TUPLE).stream())
            .flatMap(
                pushed ->
                    pushed instanceof Expr.RecordOf record
                        ? record.fields().stream()
                        : Stream.empty())
            .filter(field -> text(field.value()).isPresent())
            .toList();
    if (frame.isEmpty()) {
      successors.put(from.get(), to.get());
    }
    for (Expr.Field field : frame) {
      String value = text(field.value()).orElseThrow();
      if (text(returnField).equals(Optional.of(field.name()))) {
        successors.put(from.get(), value);
        returnLabels.add(value);
      } else if (tagField.orElse(field.name()).equals(field.name())) {
        tagField = Optional.of(field.name());
        procedures.put(to.get(), value);
      }
    }
  }

  private void addInit(Expr init, Usage.Finder usages) {
    Branches.ofInit(init, usages).stream()
        .flatMap(branch -> branch.conditions().stream())
        .filter(condition -> usages.of(condition).variables().contains(control))
        .flatMap(condition -> Exprs.reachable(condition, none -> false).stream())
        .flatMap(part -> text(part).stream())
        .forEach(label -> procedures.put(label, MAIN));
  }

  private List<Expr> conjuncts(VariableTypes types) {
    SetMultimap<String, String> owners = LinkedHashMultimap.create();
    procedures.forEach(
        (entry, procedure) ->
            Traverser.forGraph(successors::get)
                .breadthFirst(entry)
                .forEach(label -> owners.put(label, procedure)));
    Optional<Expr> processes =
        types
            .of(control)
            .flatMap(type -> type.all(Type.Total.class).findFirst())
            .map(total -> total.domain().expr());
    List<Expr> conjuncts = new ArrayList<>();
    if (tagField.isPresent() && processes.isPresent() == indexed) {
      for (String procedure : Sets.difference(new LinkedHashSet<>(owners.values()), Set.of(MAIN))) {
        List<String> labels =
            owners.keySet().stream()
                .filter(label -> owners.get(label).equals(Set.of(procedure)))
                .toList();
        conjuncts.add(running(procedure, labels, processes, false));
        List<String> waiting = labels.stream().filter(returnLabels::contains).toList();
        if (!waiting.isEmpty()) {
          conjuncts.add(running(procedure, waiting, processes, true));
        }
      }
    }
    return conjuncts;
  }

  /**
   * At one of its labels, the procedure's frame is on top. Likewise it is next below a frame that
   * returns to one.
   */
  private Expr running(
      String procedure, List<String> labels, Optional<Expr> processes, boolean below) {
    Local self = new Local("self");
    Local depth = new Local("k");
    UnaryOperator<Expr> own =
        whole -> indexed ? of(Op.APPLY, whole, Exprs.ref(self, Span.NONE)) : whole;
    Expr frames = own.apply(new Expr.VariableRef(stack, Span.NONE));
    Expr k = Exprs.ref(depth, Span.NONE);
    Expr one = new Expr.Int(BigInteger.ONE, Span.NONE);
    Expr label =
        below
            ? of(Op.APPLY, of(Op.APPLY, frames, k), returnField)
            : own.apply(new Expr.VariableRef(control, Span.NONE));
    Expr there =
        below ? of(Op.LESS, k, of(Op.LEN, frames)) : Exprs.not(of(Op.EQUAL, frames, of(Op.TUPLE)));
    Expr frame = below ? of(Op.APPLY, frames, of(Op.PLUS, k, one)) : of(Op.HEAD, frames);
    Expr formula =
        of(
            Op.IMPLIES,
            of(
                Op.IN,
                label,
                of(Op.SET, labels.stream().map(CallStacks::string).toArray(Expr[]::new))),
            of(
                Op.AND,
                there,
                of(
                    Op.EQUAL,
                    of(Op.APPLY, frame, string(tagField.orElseThrow())),
                    string(procedure))));
    List<Expr.Bound> bounds = new ArrayList<>();
    processes.ifPresent(set -> bounds.add(new Expr.Bound(self, Optional.of(set))));
    if (below) {
      bounds.add(new Expr.Bound(depth, Optional.of(of(Op.DOMAIN, frames))));
    }
    return Exprs.quantify(Expr.Binding.FORALL, bounds, formula);
  }

  private static Expr string(String text) {
    return new Expr.Str(text, Span.NONE);
  }

  private static Expr of(Op op, Expr... operands) {
    return Exprs.of(op, Span.NONE, operands);
  }
}
