package induct.lsp;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import induct.prove.Reason;
import induct.refute.Counterexample;
import induct.report.Checked;
import induct.report.model.Failure;
import induct.report.model.ObligationText;
import induct.report.model.Omission;
import induct.report.model.Wording;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.InputException;
import induct.spec.Lemma;
import induct.spec.NotChecked;
import induct.spec.Span;
import induct.spec.Warning;
import induct.tla.parse.Buffers;
import induct.types.MissingType;
import induct.verify.Outcome;
import induct.verify.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Words the results of one claim, or the errors of an input, as problems at their places. */
final class Problems {
  private static final int MOST_ACTIONS = 4;

  private final Buffers buffers;

  /** The place in the checked module for what has none there. */
  private final Place home;

  private final List<Problem> found = new ArrayList<>();

  private Problems(Buffers buffers, Place home) {
    this.buffers = buffers;
    this.home = home;
  }

  static List<Problem> ofErrors(List<InputException> errors, Path module, Buffers buffers) {
    Problems problems = new Problems(buffers, Place.top(module, buffers));
    for (InputException error : errors) {
      problems.add(
          error.place().orElse(Span.NONE),
          DiagnosticSeverity.Error,
          (error.problem() + "\n" + error.advice()).strip());
    }
    return problems.found;
  }

  static List<Problem> ofClaims(List<Checked> claims, Reading reading) {
    Set<Problem> all = new LinkedHashSet<>();
    for (int i = 0; i < claims.size(); i++) {
      Checked checked = claims.get(i);
      Problems problems = new Problems(reading.flags().buffers(), reading.placeOf(i, claims));
      int goal = Reading.goalOf(i, claims);
      Multimaps.index(Failure.all(checked), Failure::conjunct)
          .asMap()
          .values()
          .forEach(failures -> problems.refuted(List.copyOf(failures), goal));
      problems.unknowns(checked, goal);
      problems.remarks(checked);
      all.addAll(problems.found);
    }
    return List.copyOf(all);
  }

  /** One error for all the failures of a conjunct. */
  private void refuted(List<Failure> failures, int goal) {
    Failure first = failures.get(0);
    List<String> lines = new ArrayList<>();
    Optional<Lemma> lemma = first.text().claim().lemma();
    lemma.map(Wording::falseAsStated).ifPresent(lines::add);
    failures.stream().limit(MOST_ACTIONS).map(Failure::title).forEach(lines::add);
    if (failures.size() > MOST_ACTIONS) {
      lines.add("and " + (failures.size() - MOST_ACTIONS) + " more");
    }
    List<Problem.Related> related = new ArrayList<>();
    Set<Fix> fixes = new LinkedHashSet<>();
    Set<String> advice = new LinkedHashSet<>();
    for (Failure failure : failures) {
      failure.text().premise().ifPresent(step -> relate(step.span(), premise(failure), related));
      failure.nearest().ifPresent(part -> relate(part.conjunct(), failure.lead(part), related));
      Counterexample counterexample = failure.counterexample();
      counterexample
          .unspecified()
          .forEach(open -> relate(open.span(), Failure.consequence(open), related));
      if (!counterexample.missingAssumptions().isEmpty()) {
        Fix.Assume assume = new Fix.Assume(counterexample.missingAssumptions());
        advice.add("An assumption may be missing: " + String.join(", ", assume.formulas()));
        fixes.add(assume);
      }
      if (!failure.missingTypes().isEmpty() && lemma.isEmpty()) {
        advice.add(MissingType.complaint(failure.missingTypes()));
        fixes.add(new Fix.Search(Verb.INFER_TYPES, goal));
      }
      if (failure.mayBeUnreachable() && !failure.text().obligation().isAssertion()) {
        fixes.add(new Fix.Search(Verb.INFER_LEMMAS, goal));
      }
    }
    lines.addAll(advice);
    add(
        lemma.map(Lemma::span).orElse(first.conjunct().span()),
        new Problem(
            home,
            DiagnosticSeverity.Error,
            String.join("\n", lines),
            related,
            failures,
            List.copyOf(fixes)));
  }

  private static String premise(Failure failure) {
    return failure
        .text()
        .action()
        .map(action -> "the action " + Wording.step(action, failure.counterexample().parameters()))
        .orElse("the initial predicate " + failure.text().subject());
  }

  /** One warning for each conjunct and cause. What was cancelled is the lens's to tell. */
  private void unknowns(Checked checked, int goal) {
    record Doubt(Conjunct conjunct, String reason) {}
    Map<Doubt, List<Result>> groups = new LinkedHashMap<>();
    int interrupted = 0;
    for (Result result : checked.verification().results()) {
      if (result.outcome() instanceof Outcome.Unknown unknown) {
        if (unknown.cause() == Reason.Plain.INTERRUPTED) {
          interrupted++;
        } else {
          Doubt doubt = new Doubt(result.obligation().conjunct(), unknown.reason());
          groups.computeIfAbsent(doubt, key -> new ArrayList<>()).add(result);
        }
      }
    }
    groups.values().forEach(results -> unknown(checked.claim(), results, goal));
    if (interrupted > 0) {
      String message =
          "unknown: the check was cancelled with "
              + Wording.count(interrupted, "obligation")
              + " open";
      add(Span.NONE, DiagnosticSeverity.Warning, message);
    }
  }

  private void unknown(Claim claim, List<Result> results, int goal) {
    List<ObligationText> texts =
        results.stream().map(result -> new ObligationText(claim, result.obligation())).toList();
    Outcome.Unknown first = (Outcome.Unknown) results.get(0).outcome();
    List<String> lines = new ArrayList<>();
    lines.add(
        "unknown: whether "
            + Wording.some(Lists.transform(texts, ObligationText::statement), 2)
            + ": "
            + first.reason());
    lines.addAll(first.details());
    List<Problem.Related> related = new ArrayList<>();
    texts.forEach(
        text ->
            text.premise()
                .ifPresent(step -> relate(step.span(), "whether " + text.statement(), related)));
    List<Fix> fixes =
        first.cause() instanceof Reason.Untyped
            ? List.of(new Fix.Search(Verb.INFER_TYPES, goal))
            : List.of();
    add(
        results.get(0).obligation().conjunct().span(),
        new Problem(
            home, DiagnosticSeverity.Warning, String.join("\n", lines), related, List.of(), fixes));
  }

  /**
   * A warning about the input, such as a stale translation, says that something else was checked.
   */
  private void remarks(Checked checked) {
    checked
        .verification()
        .vacuity()
        .ifPresent(
            why ->
                add(
                    Span.NONE,
                    DiagnosticSeverity.Warning,
                    "vacuous, so nothing is proved: " + why));
    for (Warning warning : checked.verification().warnings()) {
      add(
          warning.place().orElse(Span.NONE),
          checked.claim().warnings().contains(warning)
              ? DiagnosticSeverity.Warning
              : DiagnosticSeverity.Information,
          warning.message());
    }
    for (NotChecked claim : checked.notChecked()) {
      String message = claim.claim() + " is not checked: " + Omission.of(claim).explanation();
      Place.of(claim.place(), buffers)
          .filter(
              place ->
                  place.file().equals(home.file()) || !place.file().toString().endsWith(".tla"))
          .filter(place -> claim.reason() != NotChecked.Reason.GOAL_REFUTED)
          .ifPresent(place -> found.add(new Problem(place, DiagnosticSeverity.Hint, message)));
    }
  }

  private void relate(Span span, String message, List<Problem.Related> into) {
    Place.of(span, buffers).ifPresent(place -> into.add(new Problem.Related(place, message)));
  }

  private void add(Span span, DiagnosticSeverity severity, String message) {
    add(span, new Problem(home, severity, message));
  }

  /** An error or a warning in another file is also shown in the module that was checked. */
  private void add(Span span, Problem atHome) {
    Optional<Place> own = Place.of(span, buffers);
    if (own.isEmpty()) {
      found.add(span.line() > 0 ? atHome.at(home, "(at " + span + ")") : atHome);
      return;
    }
    Place place = own.get();
    Problem problem =
        new Problem(
            place,
            atHome.severity(),
            atHome.message(),
            atHome.related(),
            atHome.failures(),
            atHome.fixes());
    if (place.file().equals(home.file())) {
      found.add(problem);
      return;
    }
    found.add(problem.at(place, "(when checking " + home.file().getFileName() + ")"));
    if (problem.severity() != DiagnosticSeverity.Information) {
      found.add(problem.at(home, "(at " + place + ")"));
    }
  }
}
