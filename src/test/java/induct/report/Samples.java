package induct.report;

import induct.eval.Value;
import induct.eval.Values;
import induct.explain.Explanation;
import induct.refute.Counterexample;
import induct.refute.Trace;
import induct.report.model.ObligationText;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Obligation;
import induct.spec.Source;
import induct.spec.Span;
import induct.spec.Variable;
import induct.spec.Warning;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verification;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Results made by hand, for what no small specification yields: great sizes and hostile text. */
final class Samples {
  static final String HOSTILE =
      "</script><img src=x onerror=\"document.title='run'\">]]>&amp;\033[2J\007\u009b\u202e";

  private Samples() {}

  /** Conjuncts {@code Inv0, ...} and actions {@code Step0, ...}, each on a line with a comment. */
  static Matrix matrix(int actions, int conjuncts, String comment) {
    List<String> lines = new ArrayList<>();
    IntStream.range(0, conjuncts)
        .forEach(i -> lines.add("Inv" + i + " == x # " + i + " \\* " + comment));
    IntStream.range(0, actions)
        .forEach(i -> lines.add("Step" + i + "(p) == x' = p \\* " + comment));
    Source source = new Source("specs/Sample.tla", String.join("\n", lines));
    IntFunction<Span> line = index -> new Span(source, index + 1, 1, index + 1, 14);
    Span top = line.apply(0);
    Expr truth = new Expr.Bool(true, top);
    Claim claim =
        new Claim(
            "Sample",
            source,
            "Spec",
            List.of(new Constant("N", 0, top)),
            List.of(new Variable("x", top)),
            List.of(),
            new Named("Init", truth, top),
            new Named("Next", truth, top),
            Optional.empty(),
            List.of(new Named("Inv", truth, top)),
            List.of(),
            Map.of(),
            false,
            List.of(comment),
            List.of());
    List<Expr.Bound> parameters = List.of(new Expr.Bound(new Local("p"), Optional.empty()));
    return new Matrix(
        claim,
        IntStream.range(0, actions)
            .mapToObj(
                i ->
                    new Action(
                        "Step" + i,
                        "Step" + i + "(p)",
                        parameters,
                        truth,
                        line.apply(conjuncts + i)))
            .toList(),
        IntStream.range(0, conjuncts)
            .mapToObj(i -> new Conjunct("Inv" + i, "Inv" + i, truth, line.apply(i)))
            .toList(),
        List.of());
  }

  /** Each obligation is proved from its own conjunct, except those given by their statements. */
  static Checked checked(Matrix matrix, Map<String, Outcome> exceptions) {
    List<Result> results = new ArrayList<>();
    for (Obligation obligation : matrix.obligations()) {
      Outcome outcome =
          exceptions.getOrDefault(
              new ObligationText(matrix.claim(), obligation).statement(),
              proved(obligation.conjunct()));
      results.add(new Result(obligation, outcome, Duration.ofMillis(2)));
    }
    return checked(matrix, results, Optional.empty(), List.of());
  }

  static Checked checked(
      Matrix matrix, List<Result> results, Optional<String> vacuity, List<Warning> warnings) {
    return new Checked(
        new Verification(matrix, results, vacuity, warnings, Duration.ZERO, Duration.ZERO),
        Optional.empty(),
        Times.ZERO,
        Optional.empty());
  }

  static Checked explained(Checked checked, Explanation explanation) {
    return new Checked(
        checked.verification(), Optional.of(explanation), Times.ZERO, Optional.empty());
  }

  static Outcome proved(Conjunct... support) {
    return new Outcome.Proved(Outcome.Method.SOLVER, List.of(support), Outcome.Recheck.NOT_ASKED);
  }

  static Outcome refuted(Value before, Value after) {
    return new Outcome.Refuted(
        new Counterexample(
            Map.of("N", Values.of(2)),
            Map.of("p", Values.of(1)),
            Map.of("x", before),
            Map.of("x", after),
            Map.of(),
            List.of(),
            List.of()));
  }

  /** Thirty actions by forty conjuncts, with two failures, an unknown and a dense support graph. */
  static Checked large() {
    Matrix matrix = matrix(30, 40, "a comment");
    List<Conjunct> conjuncts = matrix.invariant();
    Checked checked =
        checked(
            matrix,
            Map.of(
                "Step3 preserves Inv2", refuted(Values.of(7), Values.of(2)),
                "Step29 preserves Inv39", refuted(Values.of(8), Values.of(39)),
                "Step11 preserves Inv20", new Outcome.Unknown("timeout", List.of("No luck."))));
    Random random = new Random(7);
    Map<Conjunct, List<Conjunct>> support = new LinkedHashMap<>();
    for (Conjunct user : conjuncts) {
      support.put(
          user,
          conjuncts.stream()
              .filter(used -> !used.equals(user))
              .filter(used -> used.name().equals("Inv0") || random.nextInt(14) == 0)
              .toList());
    }
    return explained(
        checked,
        new Explanation(
            Optional.empty(), Map.of(), checked.established(), support, conjuncts, List.of()));
  }

  /** Hostile text in every place that a specification can fill. */
  static Checked hostile() {
    Matrix matrix = matrix(2, 2, HOSTILE);
    Conjunct first = matrix.invariant().get(0);
    Action action = matrix.actions().get(0);
    Value string = Values.string(HOSTILE);
    Map<String, Value> state = Map.of("x", string);
    Obligation failing = new Obligation.Consecution(action, first);
    Counterexample counterexample =
        new Counterexample(
            Map.of("N", string),
            Map.of("p", string),
            state,
            Map.of("x", Values.set(List.of(string))),
            Map.of("q", string),
            List.of(new Counterexample.Unspecified(action.span(), HOSTILE, string)),
            List.of(HOSTILE));
    List<Result> results =
        checked(
                matrix,
                Map.of(
                    "Step0 preserves Inv0", new Outcome.Refuted(counterexample),
                    "Step1 preserves Inv0", new Outcome.Unknown(HOSTILE, List.of(HOSTILE))))
            .verification()
            .results();
    Trace trace =
        new Trace(
            first,
            Map.of("N", string),
            state,
            List.of(new Trace.Step(action, Map.of("p", string), Map.of("x", Values.TRUE))),
            state);
    return explained(
        checked(
            matrix,
            results,
            Optional.empty(),
            List.of(new Warning(Optional.of(first.span()), HOSTILE))),
        new Explanation(
            Optional.of(new Explanation.Violated(trace)),
            Map.of(
                failing,
                new Explanation.Diagnosis(List.of(HOSTILE), HOSTILE, Map.of("x", List.of()))),
            List.of(),
            Map.of(),
            List.of(first),
            List.of()));
  }
}
