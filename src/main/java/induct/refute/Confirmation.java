package induct.refute;

import com.google.common.base.Suppliers;
import induct.eval.CannotEvaluate;
import induct.eval.Choice;
import induct.eval.Oracle;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.OracleSearch;
import induct.eval.run.OracleSearch.Check;
import induct.eval.run.Scene;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Goal;
import induct.spec.Local;
import induct.spec.Premises;
import induct.spec.Span;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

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

  private final Claim claim;
  private final Candidate candidate;
  private Optional<CannotEvaluate> obstacle = Optional.empty();

  Confirmation(Claim claim, Candidate candidate) {
    this.claim = claim;
    this.candidate = candidate;
  }

  /** What the evaluator could not evaluate, if anything. */
  Optional<CannotEvaluate> obstacle() {
    return obstacle;
  }

  Optional<Counterexample> run(Supplier<List<String>> missingAssumptions) {
    Supplier<ConfigurationFit> fit =
        Suppliers.memoize(() -> new ConfigurationFit(claim, missingAssumptions.get()));
    Optional<Counterexample> found = confirm(fit);
    if (found.isEmpty()) {
      return found;
    }
    Candidate nearest =
        fit.get().nearest(candidate, other -> new Confirmation(claim, other).passesAsItIs());
    return nearest.constants().equals(candidate.constants())
        ? found
        : new Confirmation(claim, nearest).confirm(fit).or(() -> found);
  }

  private boolean passesAsItIs() {
    return passing(checks(false), candidate.oracle()).isPresent();
  }

  private Optional<Counterexample> confirm(Supplier<ConfigurationFit> fit) {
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
    Goal goal = candidate.sequent().goal();
    Map<Local, Value> falseFor = evaluator.get().falseFor(goal.formula(), candidate.scene());
    return Optional.of(
        new Counterexample(
            Candidate.named(candidate.constants(), Constant::name),
            Candidate.named(
                candidate.sequent().premises().action().isPresent() ? candidate.locals() : Map.of(),
                Local::name),
            Candidate.named(candidate.before(), Variable::name),
            Candidate.named(candidate.after(), Variable::name),
            Candidate.named(falseFor, Local::name),
            unspecified,
            fit.get().missing(candidate.constants()),
            Mismatch.of(goal, evaluator.get(), candidate.scene().with(falseFor))));
  }

  /** With {@code byBranch}, the evaluator is handed the witnesses that it could not find. */
  private List<Check> checks(boolean byBranch) {
    List<Check> checks = new ArrayList<>();
    Premises premises = candidate.sequent().premises();
    Scene before = Scene.state(candidate.before());
    Scene step = Scene.step(candidate.before(), candidate.after()).with(candidate.locals());
    claim.assumptions().forEach(each -> checks.add(new Check(each.formula(), Scene.NONE, true)));
    premises.invariant().forEach(each -> checks.add(new Check(each.formula(), before, true)));
    List<Expr> conditions =
        byBranch
            ? candidate.branch().orElseThrow().conditions()
            : premises.step().map(present -> present.action().conditions()).orElse(List.of());
    conditions.forEach(condition -> checks.add(new Check(condition, step, true)));
    Goal goal = candidate.sequent().goal();
    checks.add(new Check(goal.implication(), candidate.scene(), false));
    return checks;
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
