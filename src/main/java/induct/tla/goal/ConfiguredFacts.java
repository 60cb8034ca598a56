package induct.tla.goal;

import static induct.tla.goal.EnclosingSets.apply;

import com.google.common.collect.Maps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the values of a configuration show, with the sizes of sets and numbers left open. Facts are
 * proposed from the kinds of the values, and one is kept only if it evaluates to TRUE for them.
 */
final class ConfiguredFacts {
  private static final Set<Op> ARITHMETIC =
      EnumSet.of(
          Op.PLUS,
          Op.MINUS,
          Op.TIMES,
          Op.DIV,
          Op.MOD,
          Op.POWER,
          Op.LESS,
          Op.LESS_OR_EQUAL,
          Op.INTERVAL);

  private static final Expr EMPTY = apply(Op.SET);
  private static final Expr ZERO = new Expr.Int(BigInteger.ZERO, Span.NONE);

  private final ConfiguredValues values;
  private final FactWriter writer;
  private final List<Named> facts = new ArrayList<>();

  /** The constants that the claim uses, with their values. */
  private final Map<Expr, Value> named = new LinkedHashMap<>();

  private final Map<Expr, FiniteSet> sets = new LinkedHashMap<>();

  /** The constants that the claim calculates with, and those that it compares or lists. */
  private final Set<Constant> calculated = new HashSet<>();

  private final Set<Constant> compared = new HashSet<>();

  private final Set<String> literals = new LinkedHashSet<>();

  /** The span of each reference to a constant is its line in the configuration. */
  private ConfiguredFacts(
      List<Expr.ConstantRef> constants,
      List<Expr> read,
      ConfiguredValues values,
      FactWriter writer) {
    this.values = values;
    this.writer = writer;
    constants.forEach(ref -> values.of(ref.constant()).ifPresent(value -> named.put(ref, value)));
    named.forEach(
        (name, value) -> {
          if (value instanceof FiniteSet set && set.size() > 0) {
            sets.put(name, set);
          }
        });
    for (Expr expr : read) {
      List<Expr> operands = Exprs.children(expr);
      boolean calculates =
          expr instanceof Expr.Builtin builtin && ARITHMETIC.contains(builtin.op());
      boolean compares = Exprs.is(expr, Op.EQUAL) || Exprs.is(expr, Op.SET);
      for (Expr operand : Exprs.is(expr, Op.APPLY) ? operands.subList(0, 1) : operands) {
        if (calculates && operand instanceof Expr.ConstantRef ref) {
          calculated.add(ref.constant());
        } else if (compares && operand instanceof Expr.ConstantRef ref) {
          compared.add(ref.constant());
        } else if (operand instanceof Expr.Str string) {
          literals.add(string.value());
        }
      }
    }
  }

  /** The facts about these constants, for a claim that is made of the formulas. */
  static List<Named> about(
      List<Expr.ConstantRef> constants,
      List<Expr> formulas,
      ConfiguredValues values,
      FactWriter writer) {
    List<Expr> read =
        Exprs.reachable(new Expr.Builtin(Op.AND, formulas, Span.NONE), definition -> true);
    ConfiguredFacts found = new ConfiguredFacts(constants, read, values, writer);
    found.named.forEach(found::describe);
    found.addModelValues();
    return List.copyOf(found.facts);
  }

  private void describe(Expr constant, Value value) {
    Span line = constant.span();
    if (value instanceof Value.Bool bool) {
      add(constant, apply(Op.EQUAL, constant, new Expr.Bool(bool.value(), line)));
    } else if (value instanceof Value.Str string) {
      add(constant, apply(Op.EQUAL, constant, new Expr.Str(string.value(), line)));
    } else if (value instanceof Value.Int number) {
      describeNumber(constant, number);
    } else if (value instanceof Value.Model) {
      describeName(constant, value, scalars());
    } else if (value instanceof Table table) {
      describeFunction(constant, table);
    } else if (value instanceof FiniteSet set) {
      describeSet(constant, set);
    } else {
      describeUnlisted(constant);
    }
  }

  /** A value that is too large to list. */
  private void describeUnlisted(Expr constant) {
    add(constant, apply(Op.IS_FINITE_SET, constant));
    add(constant, Exprs.not(apply(Op.EQUAL, constant, EMPTY)));
    if (!add(constant, apply(Op.SUBSET_OR_EQUAL, constant, apply(Op.NAT)))) {
      add(constant, apply(Op.SUBSET_OR_EQUAL, constant, apply(Op.INT)));
    }
  }

  private void describeNumber(Expr constant, Value.Int number) {
    Expr natural = apply(Op.IN, constant, apply(Op.NAT));
    int sign = number.value().signum();
    if (sign == 0) {
      add(constant, natural);
    } else {
      Expr within = apply(sign > 0 ? Op.NAT : Op.INT);
      Expr outside = sign > 0 ? apply(Op.SET, ZERO) : apply(Op.NAT);
      add(
          constant,
          apply(Op.IN, constant, apply(Op.SET_MINUS, within, outside)),
          List.of(
              apply(Op.IN, constant, within),
              Exprs.not(sign > 0 ? apply(Op.EQUAL, constant, ZERO) : natural)));
    }
    if (!isQuantity(constant)) {
      describeName(constant, number, List.of());
    }
  }

  /** What a value that only names something is equal to or among, and what it is not. */
  private void describeName(Expr constant, Value value, List<Expr> kinds) {
    List<Expr> peers =
        earlier(constant, named).stream()
            .filter(other -> value.getClass().isInstance(named.get(other)) && !isQuantity(other))
            .toList();
    if (value instanceof Value.Model
        && peers.stream().anyMatch(other -> add(constant, apply(Op.EQUAL, constant, other)))) {
      return;
    }
    List<Expr> outside = new ArrayList<>(kinds);
    sets.forEach(
        (name, set) -> {
          if (!add(constant, apply(Op.IN, constant, name)) && hasKind(set, value.getClass())) {
            outside.add(name);
          }
        });
    List<Expr> parts =
        new ArrayList<>(
            outside.stream().map(set -> Exprs.not(apply(Op.IN, constant, set))).toList());
    List<Expr> others = peers.stream().filter(other -> !value.equals(named.get(other))).toList();
    others.forEach(other -> parts.add(Exprs.not(apply(Op.EQUAL, other, constant))));
    if (!others.isEmpty()) {
      outside.add(new Expr.Builtin(Op.SET, others, Span.NONE));
    }
    union(outside).ifPresent(all -> add(constant, Exprs.not(apply(Op.IN, constant, all)), parts));
  }

  private void describeFunction(Expr constant, Table table) {
    EnclosingSets enclosing = without(constant);
    enclosing
        .byKind(List.of(table))
        .map(set -> apply(Op.IN, constant, set))
        .or(
            () ->
                enclosing
                    .nameOf(table.domain())
                    .map(set -> apply(Op.EQUAL, apply(Op.DOMAIN, constant), set)))
        .ifPresent(fact -> add(constant, fact));
    if (table.isSequence() && enclosing.nameOf(table.domain()).isEmpty()) {
      add(constant, Exprs.not(apply(Op.EQUAL, constant, apply(Op.TUPLE))));
    }
  }

  private void describeSet(Expr constant, FiniteSet set) {
    add(constant, apply(Op.IS_FINITE_SET, constant));
    if (!add(constant, Exprs.not(apply(Op.EQUAL, constant, EMPTY)))) {
      return;
    }
    List<Value> members = set.elements();
    boolean models = EnclosingSets.all(members, Value.Model.class);
    if (!models) {
      EnclosingSets enclosing = without(constant);
      enclosing
          .byKind(members)
          .or(() -> enclosing.of(members))
          .ifPresent(all -> add(constant, apply(Op.SUBSET_OR_EQUAL, constant, all)));
    }
    List<Expr> apart = new ArrayList<>(models ? scalars() : List.of());
    for (Expr other : earlier(constant, sets)) {
      boolean related =
          add(constant, apply(Op.EQUAL, constant, other))
              || add(constant, apply(Op.SUBSET_OR_EQUAL, constant, other))
              || add(constant, apply(Op.SUBSET_OR_EQUAL, other, constant));
      FiniteSet theirs = Objects.requireNonNull(sets.get(other));
      if (!related
          && members.stream()
              .anyMatch(member -> isScalar(member) && hasKind(theirs, member.getClass()))
          && members.stream().noneMatch(theirs::contains)) {
        apart.add(other);
      }
    }
    union(apart)
        .ifPresent(
            all ->
                add(
                    constant,
                    disjoint(constant, all),
                    apart.stream().map(each -> disjoint(constant, each)).toList()));
    describeLiterals(constant, set);
    if (models) {
      describePartition(constant, set);
    } else if (QuorumFacts.isFamily(set)) {
      new QuorumFacts(constant, values, fact -> add(constant, fact)).propose(sets);
    }
  }

  /** Which of the claim's own strings are members, and whether 0, the usual sentinel, is. */
  private void describeLiterals(Expr constant, FiniteSet set) {
    if (hasKind(set, Value.Int.class)) {
      add(constant, Exprs.not(apply(Op.IN, ZERO, constant)));
    }
    for (boolean inside :
        hasKind(set, Value.Str.class) ? List.of(true, false) : List.<Boolean>of()) {
      List<Expr> strings =
          literals.stream()
              .filter(text -> set.contains(Values.string(text)) == inside)
              .<Expr>map(text -> new Expr.Str(text, Span.NONE))
              .toList();
      Expr all = new Expr.Builtin(Op.SET, strings, Span.NONE);
      add(
          constant,
          inside ? apply(Op.SUBSET_OR_EQUAL, all, constant) : disjoint(constant, all),
          strings.stream()
              .map(string -> apply(Op.IN, string, constant))
              .map(in -> inside ? in : Exprs.not(in))
              .toList());
    }
  }

  /** That the set is made of other sets. */
  private void describePartition(Expr constant, FiniteSet set) {
    List<Expr> parts =
        sets.entrySet().stream()
            .filter(
                other ->
                    other.getValue().size() < set.size()
                        && other.getValue().elements().stream().allMatch(set::contains))
            .map(Map.Entry::getKey)
            .toList();
    union(parts).ifPresent(all -> add(constant, apply(Op.SUBSET_OR_EQUAL, constant, all)));
  }

  /** TLA+ cannot say that a value differs from every record, tuple and set. */
  private void addModelValues() {
    Map<Expr, Expr> parts = new LinkedHashMap<>();
    Set<Value> covered = new HashSet<>();
    sets.forEach(
        (name, set) -> {
          if (EnclosingSets.all(set.elements(), Value.Model.class)) {
            Local member = new Local("x");
            Expr test = apply(Op.IS_MODEL_VALUE, Exprs.ref(member, Span.NONE));
            parts.put(
                name,
                Exprs.quantify(
                    Expr.Binding.FORALL, List.of(new Expr.Bound(member, Optional.of(name))), test));
          }
          covered.addAll(set.elements());
        });
    named.forEach(
        (name, value) -> {
          if (value instanceof Value.Model && covered.add(value)) {
            parts.put(name, apply(Op.IS_MODEL_VALUE, name));
          }
        });
    if (!parts.isEmpty()) {
      String text =
          parts.keySet().stream()
              .map(
                  name -> (sets.containsKey(name) ? "the members of " : "") + constant(name).name())
              .collect(Collectors.joining(", ", "model values: ", ""));
      facts.add(
          FactWriter.fact(
              text, List.copyOf(parts.values()), parts.keySet().iterator().next().span()));
    }
  }

  @CanIgnoreReturnValue
  private boolean add(Expr subject, Expr fact) {
    return add(subject, fact, List.of(fact));
  }

  /** Adds the conjunction of the parts, written as the whole, and says whether it holds. */
  @CanIgnoreReturnValue
  private boolean add(Expr subject, Expr whole, List<Expr> parts) {
    boolean holds = !parts.isEmpty() && parts.stream().allMatch(values::satisfy);
    if (holds) {
      facts.add(writer.fact(whole, parts, subject.span()));
    }
    return holds;
  }

  private List<Expr> scalars() {
    Optional<Op> numbers = Stream.of(Op.INT, Op.NAT).filter(writer::has).findFirst();
    return Stream.concat(numbers.stream(), Stream.of(Op.STRING, Op.BOOLEAN))
        .map(op -> apply(op))
        .toList();
  }

  private EnclosingSets without(Expr constant) {
    return new EnclosingSets(Maps.filterKeys(named, other -> !other.equals(constant)));
  }

  private static List<Expr> earlier(Expr constant, Map<Expr, ? extends Value> among) {
    return among.keySet().stream().takeWhile(other -> !other.equals(constant)).toList();
  }

  /** Whether the constant is a size or a limit. Any other number serves as a name. */
  private boolean isQuantity(Expr ref) {
    return named.get(ref) instanceof Value.Int
        && (calculated.contains(constant(ref)) || !compared.contains(constant(ref)));
  }

  private static Constant constant(Expr ref) {
    return ((Expr.ConstantRef) ref).constant();
  }

  private static boolean isScalar(Value value) {
    return !(value instanceof FiniteSet || value instanceof Table);
  }

  private static boolean hasKind(FiniteSet set, Class<? extends Value> kind) {
    return set.elements().stream().anyMatch(kind::isInstance);
  }

  private static Expr disjoint(Expr first, Expr second) {
    return apply(Op.EQUAL, apply(Op.CAP, first, second), EMPTY);
  }

  private static Optional<Expr> union(List<Expr> sets) {
    return sets.stream().reduce((left, right) -> apply(Op.CUP, left, right));
  }
}
