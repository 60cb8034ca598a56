package induct.verify;

import com.google.common.collect.Iterables;
import induct.host.AtomicFile;
import induct.logic.SmtLib;
import induct.logic.Term;
import induct.logic.Terms;
import induct.prove.Certificate;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.spec.Claim;
import induct.spec.InputException;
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
  private static final List<Map<String, String>> CVC5_OPTIONS =
      List.of(
          Map.of("enum-inst", "true"),
          Map.of("enum-inst-interleave", "true", "multi-trigger-linear", "false"),
          Map.of("mbqi", "true"));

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
    for (Cell cell : all) {
      String title = claim.module() + " " + cell.sequent.name();
      Certificate certificate = cell.certificate();
      List<List<Term>> cases = certificate.cases();
      StringBuilder text =
          new StringBuilder("; Written by induct\n; ")
              .append(title.replaceAll("[^ -~]", "?"))
              .append("\n; It holds if every answer is unsat.\n");
      String name =
          String.format(Locale.ROOT, "%s-%04d-%s", claim.module(), ++number, cell.sequent.name())
              .replaceAll("[^\\w.-]+", "_");
      try {
        text.append(
            Stream.concat(
                    (cases.isEmpty() ? List.of(List.of(Terms.FALSE)) : cases)
                        .stream().map(problem -> script("A case of the obligation.", problem)),
                    certificate.sideConditions().stream()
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

  /**
   * Notes whether cvc5 confirms the proof.
   *
   * @throws IllegalStateException if cvc5 finds a model of a problem that was called unsatisfiable
   */
  void recheck(Cell cell) {
    if (run.cvc5.obstacle().isPresent()) {
      cell.noteRecheck(Outcome.Recheck.UNAVAILABLE);
      return;
    }
    cell.noteRecheck(Outcome.Recheck.UNDECIDED);
    Certificate certificate = cell.certificate();
    List<List<Term>> cases =
        certificate.cases().stream().filter(problem -> !Terms.and(problem).isFalse()).toList();
    for (List<Term> problem : Iterables.concat(certificate.sideConditions(), cases)) {
      Answer answer = answers.get(problem);
      if (answer == null) {
        answer = ask(problem);
        answers.put(problem, answer);
      }
      if (answer instanceof Answer.Satisfiable) {
        throw new IllegalStateException("Z3 and cvc5 disagree on " + cell.sequent.name());
      } else if (answer instanceof Answer.Undecided) {
        return;
      }
    }
    if (cases.isEmpty()) {
      cell.noteRecheck(Outcome.Recheck.TRIVIAL);
    } else {
      cell.noteRecheck(
          certificate.byCvc5() ? Outcome.Recheck.FOUND_BY_CVC5 : Outcome.Recheck.CONFIRMED);
    }
  }

  private Answer ask(List<Term> problem) {
    Duration share = run.options.timeout().dividedBy(CVC5_OPTIONS.size() + 1L);
    Duration time = Collections.min(List.of(share, FIRST_TRY));
    Answer answer = Answer.STOPPED;
    for (int i = 0; i <= CVC5_OPTIONS.size() && answer instanceof Answer.Undecided; i++) {
      Map<String, String> options = CVC5_OPTIONS.get(i % CVC5_OPTIONS.size());
      Duration limit = i == CVC5_OPTIONS.size() ? share : time;
      answer =
          run.solving(
              limit,
              () -> run.cvc5.check(problem, List.of(), options, new Budget(Long.MAX_VALUE, limit)));
    }
    return answer;
  }
}
