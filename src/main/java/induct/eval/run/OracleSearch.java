package induct.eval.run;

import induct.eval.CannotEvaluate;
import induct.eval.Disjunction;
import induct.eval.Oracle;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.WorkLimit;
import induct.spec.Constant;
import induct.spec.Expr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Looks for an interpretation of what TLA+ leaves open under which some formulas all come out as
 * wanted. It starts from the default answers, and varies first those that got furthest.
 */
public final class OracleSearch {
  private static final long MAX_WORK = 2L * WorkLimit.MAX_STEPS;

  private static final List<Value> USUAL =
      List.of(
          Values.of(0),
          Values.of(1),
          Values.of(-1),
          Values.of(2),
          Values.TRUE,
          Values.FALSE,
          Values.EMPTY_SET,
          Values.tuple(List.of()));

  private static final Comparator<Interpretation> MOST_PROMISING =
      Comparator.comparingInt((Interpretation plan) -> -plan.progress())
          .thenComparingInt(plan -> plan.departures().size())
          .thenComparingInt(Interpretation::order);

  /** A formula, where to evaluate it, and the truth value that it should have. */
  public record Check(Expr formula, Scene scene, boolean wanted) {}

  /**
   * The end of a search.
   *
   * @param evaluator present when all checks came out as wanted; it holds the choices made
   * @param obstacle the first thing that could not be evaluated
   */
  public record Result(Optional<Evaluator> evaluator, Optional<CannotEvaluate> obstacle) {}

  /** The answers that differ from the default, by the number of the question. */
  private record Interpretation(Map<Integer, Value> departures, int progress, int order) {}

  private final List<Value> suggestions;
  private final Queue<Interpretation> plans = new PriorityQueue<>(MOST_PROMISING);
  private Optional<CannotEvaluate> obstacle = Optional.empty();
  private int planned;

  private OracleSearch(List<Value> suggestions) {
    this.suggestions = suggestions;
  }

  /**
   * Tries at most so many interpretations, and fewer if they are costly. A failure shows nothing
   * about the others.
   *
   * @param suggestions values to try for open expressions, besides a few usual ones
   */
  public static Result find(
      Map<Constant, Value> constants, List<Check> checks, List<Value> suggestions, int attempts) {
    return new OracleSearch(suggestions).run(constants, checks, attempts);
  }

  private Result run(Map<Constant, Value> constants, List<Check> checks, int attempts) {
    plans.add(new Interpretation(Map.of(), 0, 0));
    long work = 0;
    for (int i = 0; i < attempts && work < MAX_WORK && !plans.isEmpty(); i++) {
      Interpretation plan = plans.remove();
      List<List<Value>> alternatives = new ArrayList<>();
      Evaluator evaluator =
          new Evaluator(
              constants,
              question -> {
                alternatives.add(alternatives(question));
                return plan.departures()
                    .getOrDefault(alternatives.size() - 1, question.candidates().get(0));
              });
      int progress = 0;
      try {
        while (progress < checks.size() && passes(evaluator, checks.get(progress))) {
          progress++;
        }
      } catch (CannotEvaluate failure) {
        obstacle = obstacle.or(() -> Optional.of(failure));
        if (failure instanceof WorkLimit.Exhausted) {
          break;
        }
      }
      if (progress == checks.size()) {
        return new Result(Optional.of(evaluator), Optional.empty());
      }
      extend(plan, alternatives, progress);
      work += evaluator.work();
    }
    return new Result(Optional.empty(), obstacle);
  }

  private static boolean passes(Evaluator evaluator, Check check) {
    return evaluator.holds(check.formula(), check.scene()) == check.wanted();
  }

  private List<Value> alternatives(Oracle.Question question) {
    Stream<Value> others =
        Stream.concat(suggestions.stream(), USUAL.stream())
            .filter(
                value ->
                    Disjunction.attempt(() -> Optional.of(question.admits().test(value)))
                        .orElse(false));
    return Stream.concat(question.candidates().stream(), others).distinct().skip(1).toList();
  }

  /**
   * Queues the interpretations that change one more answer, after the last one changed; latest
   * first.
   */
  private void extend(Interpretation plan, List<List<Value>> alternatives, int progress) {
    int last = plan.departures().keySet().stream().max(Integer::compare).orElse(-1);
    for (int question = alternatives.size() - 1; question > last; question--) {
      for (Value answer : alternatives.get(question)) {
        Map<Integer, Value> departures = new HashMap<>(plan.departures());
        departures.put(question, answer);
        plans.add(new Interpretation(departures, progress, ++planned));
      }
    }
  }
}
