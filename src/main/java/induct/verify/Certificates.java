package induct.verify;

import com.google.common.collect.Iterables;
import induct.host.AtomicFile;
import induct.logic.SmtLib;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Answer;
import induct.spec.Claim;
import induct.spec.InputException;
import induct.spec.Obligation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the problems of obligations as SMT-LIB files, and has cvc5 check those of proofs. */
final class Certificates {
  private static final Duration FIRST_TRY = Duration.ofSeconds(2);
  private static final List<List<String>> CVC5_OPTIONS =
      List.of(
          List.of("enum-inst true"),
          List.of("enum-inst-interleave true", "multi-trigger-linear false"),
          List.of("mbqi true"));

  private final Run run;

  /** The obligations of a column share their side conditions. */
  private final Map<List<Term>, Answer> answers = new ConcurrentHashMap<>();

  Certificates(Run run) {
    this.run = run;
  }

  /**
   * Writes one file for each obligation, with one {@code check-sat} for each of its cases and side
   * conditions.
   */
  static void export(Path folder, Claim claim, List<Cell> all) {
    int number = 0;
    for (Cell progress : all) {
      String title = claim.module() + " " + describe(progress.obligation);
      Evidence evidence = progress.evidence;
      List<List<Term>> cases = progress.proof().isPresent() ? evidence.proof() : evidence.open();
      StringBuilder text =
          new StringBuilder("; Written by induct\n; ")
              .append(title.replaceAll("[^ -~]", "?"))
              .append("\n; It holds if every answer is unsat.\n");
      String name =
          String.format(
                  Locale.ROOT,
                  "%s-%04d-%s",
                  claim.module(),
                  ++number,
                  describe(progress.obligation))
              .replaceAll("[^\\w.-]+", "_");
      try {
        text.append(
            Stream.concat(
                    (cases.isEmpty() ? List.of(List.of(Terms.FALSE)) : cases)
                        .stream().map(problem -> script("A case of the obligation.", problem)),
                    evidence.sideConditions().stream()
                        .map(problem -> script("A side condition of the encoding.", problem)))
                .collect(Collectors.joining("(reset)\n")));
        Files.createDirectories(folder);
        AtomicFile.write(
            folder.resolve(name.substring(0, Math.min(name.length(), 150)) + ".smt2"),
            text.toString().getBytes(StandardCharsets.UTF_8));
      } catch (IOException | SmtLib.TooLarge e) {
        throw new InputException(
            Optional.empty(),
            "cannot write SMT-LIB files to " + folder + ": " + e.getMessage(),
            "Give --smt a folder that you can write to.");
      }
    }
  }

  private static String script(String comment, List<Term> problem) {
    return "; " + comment + "\n(set-logic ALL)\n" + SmtLib.problem(problem) + "(check-sat)\n";
  }

  static String describe(Obligation obligation) {
    String column = obligation instanceof Obligation.Initiation ? "initiation" : "implication";
    return (obligation instanceof Obligation.Consecution step ? step.action().name() : column)
        + " "
        + obligation.conjunct().name();
  }

  /**
   * Notes whether cvc5 confirms the proof.
   *
   * @throws IllegalStateException if cvc5 finds a model of a problem that was called unsatisfiable
   */
  void recheck(Cell progress) {
    if (!run.cvc5.isAvailable()) {
      progress.noteRecheck(Outcome.Recheck.UNAVAILABLE);
      return;
    }
    progress.noteRecheck(Outcome.Recheck.UNDECIDED);
    Evidence evidence = progress.evidence;
    List<List<Term>> cases =
        evidence.proof().stream().filter(problem -> !Terms.and(problem).isFalse()).toList();
    for (List<Term> problem : Iterables.concat(evidence.sideConditions(), cases)) {
      Answer answer = answers.get(problem);
      if (answer == null) {
        answer = ask(SmtLib.problem(problem));
        answers.put(problem, answer);
      }
      if (answer instanceof Answer.Satisfiable) {
        throw new IllegalStateException("Z3 and cvc5 disagree on " + describe(progress.obligation));
      } else if (answer instanceof Answer.Undecided) {
        return;
      }
    }
    if (cases.isEmpty()) {
      progress.noteRecheck(Outcome.Recheck.TRIVIAL);
    } else {
      progress.noteRecheck(
          evidence.isByCvc5() ? Outcome.Recheck.FOUND_BY_CVC5 : Outcome.Recheck.CONFIRMED);
    }
  }

  private Answer ask(String problem) {
    Duration share = run.options.timeout().dividedBy(CVC5_OPTIONS.size() + 1L);
    Duration time = Collections.min(List.of(share, FIRST_TRY));
    Answer answer = new Answer.Undecided("not asked");
    for (int i = 0; i <= CVC5_OPTIONS.size() && answer instanceof Answer.Undecided; i++) {
      List<String> options = CVC5_OPTIONS.get(i % CVC5_OPTIONS.size());
      Duration limit = i == CVC5_OPTIONS.size() ? share : time;
      answer = run.solving(limit, () -> run.cvc5.check(problem, options, limit));
    }
    return answer;
  }
}
