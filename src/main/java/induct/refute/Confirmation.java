package induct.refute;

import induct.eval.CannotEvaluate;
import induct.eval.Choice;
import induct.eval.Oracle;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.OracleSearch;
import induct.eval.run.OracleSearch.Check;
import induct.eval.run.Scene;
import induct.spec.Action;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Has the evaluator check a candidate. This is the only way to a {@link Counterexample}. */
final class Confirmation {
  private static final int ATTEMPTS = 60;
  private static final int MAX_EXAMINED_CHOICES = 20;

  private static final List<Value> OTHER_ANSWERS =
      List.of(
          Values.of(0),
          Values.of(1),
          Values.TRUE,
          Values.FALSE,
          Values.EMPTY_SET,
          Values.tuple(List.of()),
          Values.model("other"));

  private final Matrix matrix;
  private final Candidate candidate;
  private Optional<CannotEvaluate> obstacle = Optional.empty();

  Confirmation(Matrix matrix, Candidate candidate) {
    this.matrix = matrix;
    this.candidate = candidate;
  }

  /** What the evaluator could not evaluate, if anything. */
  Optional<CannotEvaluate> obstacle() {
    return obstacle;
  }

  Optional<Counterexample> run(List<String> missingAssumptions) {
    List<Check> checks = checks(false);
    Optional<Evaluator> evaluator = passing(checks, candidate.oracle());
    if (evaluator.isEmpty() && obstacle.isPresent() && candidate.branch().isPresent()) {
      obstacle = Optional.empty();
      checks = checks(true);
      evaluator = passing(checks, candidate.oracle());
    }
    if (evaluator.isEmpty() && obstacle.isEmpty()) {
      evaluator =
          OracleSearch.find(
                  candidate.constants(), checks, candidate.oracle().suggestions(), ATTEMPTS)
              .evaluator();
    }
    if (evaluator.isEmpty()) {
      return Optional.empty();
    }
    List<Counterexample.Unspecified> unspecified = needed(evaluator.get().choices(), checks);
    return Optional.of(
        new Counterexample(
            Candidate.named(candidate.constants(), Constant::name),
            Candidate.named(
                candidate.obligation() instanceof Obligation.Consecution
                    ? candidate.locals()
                    : Map.of(),
                Local::name),
            Candidate.named(candidate.before(), Variable::name),
            Candidate.named(candidate.after(), Variable::name),
            Candidate.named(
                evaluator
                    .get()
                    .falseFor(candidate.obligation().conjunct().formula(), candidate.violating()),
                Local::name),
            unspecified,
            missingAssumptions));
  }

  /** With {@code byBranch}, the evaluator is handed the witnesses that it could not find. */
  private List<Check> checks(boolean byBranch) {
    List<Check> checks = new ArrayList<>();
    Obligation obligation = candidate.obligation();
    Scene before = Scene.state(candidate.before());
    Scene step = Scene.step(candidate.before(), candidate.after()).with(candidate.locals());
    matrix
        .claim()
        .assumptions()
        .forEach(assumption -> checks.add(new Check(assumption.formula(), Scene.NONE, true)));
    if (!(obligation instanceof Obligation.Initiation)) {
      matrix
          .invariant()
          .forEach(conjunct -> checks.add(new Check(conjunct.formula(), before, true)));
    }
    if (byBranch) {
      candidate
          .branch()
          .orElseThrow()
          .conditions()
          .forEach(condition -> checks.add(new Check(condition, step, true)));
    } else if (obligation instanceof Obligation.Initiation) {
      checks.add(new Check(matrix.claim().init().formula(), before, true));
    } else if (obligation instanceof Obligation.Consecution consecution) {
      conditions(consecution.action())
          .forEach(condition -> checks.add(new Check(condition, step, true)));
    }
    checks.add(new Check(obligation.conjunct().formula(), candidate.violating(), false));
    return checks;
  }

  /** What must hold of a step of the action, whose parameters are free here. */
  static List<Expr> conditions(Action action) {
    List<Expr> conditions = new ArrayList<>();
    for (Expr.Bound parameter : action.parameters()) {
      parameter
          .set()
          .ifPresent(
              set ->
                  conditions.add(
                      Exprs.of(Op.IN, set.span(), Exprs.ref(parameter.local(), set.span()), set)));
    }
    conditions.add(action.body());
    return conditions;
  }

  private Optional<Evaluator> passing(List<Check> checks, Oracle oracle) {
    Evaluator evaluator = new Evaluator(candidate.constants(), oracle);
    try {
      boolean passes =
          checks.stream()
              .allMatch(check -> evaluator.holds(check.formula(), check.scene()) == check.wanted());
      return passes ? Optional.of(evaluator) : Optional.empty();
    } catch (CannotEvaluate failure) {
      obstacle = obstacle.or(() -> Optional.of(failure));
      return Optional.empty();
    }
  }

  /** The choices that the violation depends on: one for each place, since places are reported. */
  private List<Counterexample.Unspecified> needed(List<Choice> choices, List<Check> checks) {
    Map<Span, Choice> byPlace = new LinkedHashMap<>();
    choices.stream()
        .filter(choice -> !isPlainOutsider(choice))
        .forEach(choice -> byPlace.putIfAbsent(choice.span(), choice));
    Oracle confirmed =
        question ->
            choices.stream()
                .filter(
                    choice ->
                        choice.span().equals(question.span())
                            && choice.reason().equals(question.reason()))
                .map(Choice::value)
                .filter(question.admits())
                .findFirst()
                .orElseGet(() -> candidate.oracle().answer(question));
    Oracle usual = passing(checks, candidate.oracle()).isPresent() ? candidate.oracle() : confirmed;
    List<Choice> needed =
        byPlace.values().stream()
            .limit(MAX_EXAMINED_CHOICES)
            .filter(choice -> matters(choice, usual, checks))
            .toList();
    if (needed.isEmpty() && candidate.oracle().unspecified().isPresent()) {
      needed = byPlace.values().stream().filter(Choice::unspecified).toList();
    }
    return needed.stream()
        .map(
            choice ->
                new Counterexample.Unspecified(choice.span(), choice.reason(), choice.value()))
        .toList();
  }

  /** A value like {@code None}, which is just what its definition suggests. */
  private boolean isPlainOutsider(Choice choice) {
    return !choice.unspecified()
        && choice.value() instanceof Value.Model
        && candidate.oracle().witnesses().stream()
            .anyMatch(
                witness -> witness.among().isEmpty() && witness.value().equals(choice.value()));
  }

  /** Whether some other answer at the place of the choice makes the candidate no violation. */
  private boolean matters(Choice choice, Oracle usual, List<Check> checks) {
    for (Value other : choice.unspecified() ? OTHER_ANSWERS : List.of(choice.value())) {
      Oracle changed =
          question -> {
            if (!question.span().equals(choice.span())) {
              return usual.answer(question);
            }
            return choice.unspecified()
                ? other
                : question.candidates().stream()
                    .filter(value -> !value.equals(other))
                    .findFirst()
                    .orElse(other);
          };
      if (passing(checks, changed).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
