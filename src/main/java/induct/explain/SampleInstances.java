package induct.explain;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.atMost;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import induct.eval.CannotEvaluate;
import induct.eval.DefaultTable;
import induct.eval.FiniteSet;
import induct.eval.OperatorTable;
import induct.eval.Table;
import induct.eval.Value;
import induct.finite.Constraints;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Instances;
import induct.finite.Minimiser;
import induct.finite.Reading;
import induct.finite.Stage;
import induct.finite.rules.Allowance;
import induct.finite.rules.Obstacle;
import induct.finite.rules.Sym;
import induct.finite.rules.Unknown;
import induct.host.Cancellation;
import induct.logic.Term;
import induct.logic.Terms;
import induct.refute.Counterexample;
import induct.solver.Answer;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Matrix;
import induct.spec.Premises;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values of the constants that satisfy the assumptions, for searches that need them fixed. */
public final class SampleInstances {
  private SampleInstances() {}

  /** The constants of a counterexample. */
  public static Map<Constant, Value> of(Claim claim, Counterexample counterexample) {
    Map<Constant, Value> constants = new LinkedHashMap<>();
    claim
        .constants()
        .forEach(
            constant ->
                constants.put(
                    constant,
                    Objects.requireNonNull(counterexample.constants().get(constant.name()))));
    return constants;
  }

  /** The natural instance whose sets and integers come closest to the size, if there is one. */
  public static Optional<Map<Constant, Value>> ofSize(Matrix matrix, int size, Cancellation limit) {
    return granting(matrix, size, 1, unknowns -> wishes(unknowns, size), limit).stream()
        .findFirst();
  }

  /** Natural instances up to the size, in which a coin decides what the assumptions leave open. */
  public static List<Map<Constant, Value>> random(
      Matrix matrix, int size, int count, Random random, Cancellation limit) {
    return granting(matrix, size, count, unknowns -> tosses(unknowns, size, random), limit);
  }

  /**
   * Whether one size leaves much open: there are several numbers, a function, or a set that shares
   * or holds what another one has.
   */
  public static boolean hasStructure(Map<Constant, Value> constants) {
    Set<Value> seen = new HashSet<>();
    return constants.values().stream().filter(Value.Int.class::isInstance).count() > 1
        || constants.values().stream()
            .anyMatch(
                value ->
                    value instanceof Table
                        || value instanceof OperatorTable
                        || (value instanceof FiniteSet set
                            && set.elements().stream()
                                .anyMatch(
                                    member ->
                                        member instanceof FiniteSet
                                            || member instanceof Table
                                            || !seen.add(member))));
  }

  private static List<Map<Constant, Value>> granting(
      Matrix matrix,
      int size,
      int count,
      Function<List<Unknown>, List<Term>> wishes,
      Cancellation limit) {
    Allowance allowance = Allowance.ofRound(0, limit);
    List<Map<Constant, Value>> found = new ArrayList<>();
    try {
      Instance instance =
          new Instances(matrix)
              .get(
                  new Stage(Reading.NATURAL, size),
                  Premises.ofInit(matrix.claim().init()),
                  allowance);
      Constraints constraints = instance.encode(allowance, encoder -> TRUE).constraints();
      for (int i = 0; i < count; i++) {
        try (FiniteSession session = new FiniteSession(Allowance.ofRound(0, limit))) {
          session.push(constraints);
          new Minimiser(session).grantInOrder(wishes.apply(constraints.sizing()));
          if (session.check(List.of()) instanceof Answer.Satisfiable) {
            found.add(session.model().constants());
          }
        }
      }
    } catch (Obstacle | CannotEvaluate unsupported) {
      // Those found so far have to do.
    }
    return found;
  }

  private static List<Term> tosses(List<Unknown> unknowns, int size, Random random) {
    double heads = 0.3 + 0.5 * random.nextDouble();
    List<Term> wishes = new ArrayList<>();
    for (Unknown unknown : unknowns) {
      if (unknown.role() == Unknown.Role.NUMBER) {
        wishes.add(Terms.equal(unknown.term(), Terms.number(random.nextInt(size + 1))));
      } else if (unknown.role() != Unknown.Role.TYPED) {
        wishes.add(random.nextDouble() < heads ? unknown.term() : Terms.not(unknown.term()));
      }
    }
    Collections.shuffle(wishes, random);
    return wishes;
  }

  private static List<Term> wishes(List<Unknown> unknowns, int size) {
    List<Term> wishes = new ArrayList<>();
    for (Unknown unknown : unknowns) {
      if (unknown.role() == Unknown.Role.NUMBER) {
        wishes.add(atMost(unknown.term(), Terms.number(size)));
        IntStream.rangeClosed(0, size)
            .forEach(least -> wishes.add(atMost(Terms.number(least), unknown.term())));
      } else if (unknown.role() == Unknown.Role.PRESENCE) {
        wishes.add(unknown.term());
      }
    }
    return wishes;
  }

  /** The constants of a counterexample, with room for its states. */
  static Stage around(Claim claim, Counterexample counterexample) {
    Map<Constant, Sym> given =
        ImmutableMap.copyOf(
            Maps.transformValues(
                Maps.filterKeys(of(claim, counterexample), constant -> constant.arity() == 0),
                Sym::of));
    int size =
        Stream.concat(
                counterexample.before().values().stream(),
                counterexample.parameters().values().stream())
            .mapToInt(SampleInstances::room)
            .reduce(2, Math::max);
    Optional<Sym> unspecified =
        counterexample.unspecified().stream().findFirst().map(open -> Sym.of(open.value()));
    return new Stage(
        unspecified.isPresent() ? Reading.UNSPECIFIED : Reading.NATURAL,
        size,
        0,
        given,
        unspecified);
  }

  /** The size that holds the value's sets and sequences, and its integers if they are small. */
  private static int room(Value value) {
    if (value instanceof FiniteSet set) {
      return set.elements().stream()
          .mapToInt(SampleInstances::room)
          .reduce(set.size() / 2 + 1, Math::max);
    } else if (value instanceof Table table) {
      return table.values().stream()
          .mapToInt(SampleInstances::room)
          .reduce(table.isSequence() ? table.values().size() : 0, Math::max);
    } else if (value instanceof DefaultTable table) {
      return Math.max(room(table.points().domain()), room(table.points()));
    }
    return value instanceof Value.Int number && number.value().bitLength() <= 3
        ? Math.abs(number.value().intValue()) - 1
        : 0;
  }
}
