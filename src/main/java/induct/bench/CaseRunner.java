package induct.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import induct.bench.Case.Command;
import induct.bench.Case.Expected;
import induct.bench.CaseResult.Grade;
import induct.command.Exit;
import induct.report.json.ObligationJson;
import induct.report.json.ReportJson;
import induct.report.model.Status;
import induct.report.model.Wording;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Runs cases as processes without the cache, and grades them.
 *
 * @param cap the time after which one process is killed
 */
record CaseRunner(ProcessRunner processes, Checkouts checkouts, Duration cap) {
  /** A process that ended without a report. */
  private static final class NoReport extends Exception {
    private static final long serialVersionUID = 1;

    private final transient CaseResult result;

    NoReport(Grade grade, String remark) {
      result = new CaseResult(grade, remark);
    }
  }

  CaseResult run(Case task) throws IOException {
    try {
      return task.command() == Command.CHECK ? check(task) : infer(task);
    } catch (NoReport ended) {
      return ended.result;
    }
  }

  private CaseResult check(Case task) throws IOException, NoReport {
    ReportJson report = check(arguments(task, checkouts.resolve(task.module()), task.flags()));
    if (task.expected() != Expected.SETTLED) {
      return CaseResult.of(task.expected(), report.verdict());
    }
    List<Status> statuses =
        report.modules().stream()
            .flatMap(claim -> claim.obligations().stream())
            .map(ObligationJson::status)
            .toList();
    long settled = statuses.stream().filter(status -> status != Status.UNKNOWN).count();
    return CaseResult.ofShare(report.verdict(), settled, statuses.size());
  }

  private ReportJson check(List<String> arguments) throws IOException, NoReport {
    return ReportJson.parse(report(Command.CHECK, arguments)).orElseThrow();
  }

  /** An inferred proof counts only once {@code induct check} has proved the module that has it. */
  private CaseResult infer(Case task) throws IOException, NoReport {
    Path module = checkouts.resolve(task.module());
    Path proof = processes.scratch().resolve("InferredProof.tla");
    Files.deleteIfExists(proof);
    List<String> arguments = arguments(task, module, task.flags());
    if (task.expected() != Expected.TYPED) {
      arguments.addAll(List.of("--out", proof.toString()));
    }
    JsonObject report = JsonParser.parseString(report(Command.INFER, arguments)).getAsJsonObject();
    Verdict verdict = Verdict.valueOf(report.get("verdict").getAsString().toUpperCase(Locale.ROOT));
    if (task.expected() == Expected.TYPED) {
      List<JsonElement> untyped = report.getAsJsonArray("untyped").asList();
      return CaseResult.ofTypes(verdict, untyped.stream().map(JsonElement::getAsString).toList());
    } else if (verdict != Verdict.PROVED || task.expected() != Expected.PROVED) {
      return CaseResult.of(task.expected(), verdict);
    }
    List<String> beside = List.of("-I", module.resolveSibling(".").toString());
    CaseResult again =
        CaseResult.of(task.expected(), check(arguments(task, proof, beside)).verdict());
    String lemmas = Wording.count(report.getAsJsonArray("lemmas").size(), "lemma");
    return new CaseResult(again.grade(), lemmas + ", checked again: " + again.remark());
  }

  private List<String> arguments(Case task, Path module, List<String> flags) {
    List<String> arguments = new ArrayList<>(List.of(module.toString()));
    arguments.addAll(flags);
    for (Case.Location library : task.libraries()) {
      arguments.addAll(List.of("-I", checkouts.resolve(library).toString()));
    }
    return arguments;
  }

  /** The text of the JSON report of one process. */
  private String report(Command command, List<String> arguments) throws IOException, NoReport {
    Path file = processes.scratch().resolve("report.json");
    Files.deleteIfExists(file);
    List<String> words = ProcessRunner.check(arguments, "--json", file.toString());
    words.set(words.indexOf("check"), Wording.word(command));
    Process process = processes.start(words);
    CompletableFuture<Boolean> capped =
        process
            .onExit()
            .thenApply(ended -> false)
            .completeOnTimeout(true, cap.toNanos(), TimeUnit.NANOSECONDS)
            .whenComplete((late, failure) -> kill(process.toHandle()));
    String output;
    try {
      output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } finally { // Ctrl-C closes the stream, and is no failure to read it.
      process.onExit().join();
      processes.stopIfAsked();
    }
    int exit = process.exitValue();
    String cause = output.strip().lines().findFirst().orElse("no output");
    if (capped.join()) {
      throw new NoReport(Grade.OPEN, "stopped at the cap");
    } else if (exit == Exit.BAD_INPUT.code()) {
      throw new NoReport(Grade.OPEN, "refused: " + cause);
    } else if (exit > Exit.UNDECIDED.code() || !Files.exists(file)) {
      throw new NoReport(Grade.WRONG, "crashed with exit " + exit + ": " + cause);
    }
    return Files.readString(file);
  }

  /** By force, since a process that is asked to stop takes its time to report. */
  private static void kill(ProcessHandle process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
