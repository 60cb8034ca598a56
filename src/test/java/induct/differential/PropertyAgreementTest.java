package induct.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Preconditions;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.TreeMultiset;
import induct.host.Cancellation;
import induct.spec.AllowedSteps;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.testing.Tlc;
import induct.tla.Frontend;
import induct.tla.Request;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sets each obligation of refinements, action properties and assertions against TLC, which takes
 * every step from every state of the invariant. {@code -Dmachines=N} says how many random machines
 * there are.
 */
class PropertyAgreementTest {
  private static final int BATCH = 20;

  private final Multiset<String> outcomes = TreeMultiset.create();

  @Test
  void eachObligationHoldsJustIfTlcFindsNoStepAgainstIt(@TempDir Path folder) throws IOException {
    Random random = new Random(Integer.getInteger("seed", 15));
    int count = Integer.getInteger("machines", BATCH);
    for (int done = 0; done < count; done += BATCH) {
      List<Machine> machines = Stream.generate(() -> Machine.random(random)).limit(BATCH).toList();
      List<Path> modules = new ArrayList<>();
      for (Machine machine : machines) {
        modules.add(machine.write(folder, "_" + modules.size()));
      }
      SetMultimap<String, String> seen = seenByTlc(machines, folder);
      for (int i = 0; i < BATCH; i++) {
        Request request = Request.DEFAULT.withInvariants(List.of("Types", "Inv_" + i));
        List<String> properties =
            List.of("A_" + i + "!Spec", "Prop0_" + i, "Prop1_" + i, "Prop2_" + i);
        compare(modules.get(i), i, request.withProperties(properties), seen);
        compare(modules.get(i), i, request.withSpec("Asserting").withAll(true), seen);
      }
    }
    System.out.println(outcomes);
    for (String kind : List.of("Start", "Step", "Assertion")) {
      assertThat(outcomes.count(kind + " Proved")).isGreaterThan(count / 5);
      assertThat(outcomes.count(kind + " Refuted")).isGreaterThan(count / 5);
      assertThat(outcomes.count(kind + " Unknown")).isLessThan(count / 5);
    }
  }

  private void compare(Path module, int machine, Request request, SetMultimap<String, String> seen)
      throws IOException {
    Matrix matrix = Matrix.of(Frontend.load(module, request).get(0));
    Options options = Options.defaults().selecting(each -> each.property().isPresent());
    for (Result result :
        Verifier.of(matrix, options)
            .withoutWarnings()
            .run(any -> {}, new Cancellation())
            .results()) {
      Obligation obligation = result.obligation();
      String subject =
          obligation instanceof Obligation.Assertion
              ? "assert"
              : obligation.property().orElseThrow().replaceAll("_.*", "");
      String action =
          obligation
              .taken()
              .map(each -> each.name().replaceAll("\\D+(\\d).*", "$1"))
              .orElse("init");
      Set<String> steps = seen.get(machine + " " + subject + " " + action);
      String context = Files.readString(module) + obligation.sequent(matrix).name();
      if (result.outcome() instanceof Outcome.Proved proof) {
        assertThat(steps).as(context).doesNotContain("");
        List<String> named =
            Lists.transform(proof.implemented(), name -> name.replaceAll(".*!", ""));
        if (obligation instanceof Obligation.Step && subject.equals("A")) {
          assertThat(steps).as(context).allMatch(step -> named.stream().anyMatch(step::contains));
        }
      } else if (result.outcome() instanceof Outcome.Refuted refuted) {
        assertThat(steps).as(context).contains("");
        assertThat(refuted.counterexample().mismatch().isPresent())
            .as(context)
            .isEqualTo(!subject.equals("assert"));
      }

      outcomes.add(
          obligation.getClass().getSimpleName()
              + " "
              + result.outcome().getClass().getSimpleName());
    }
  }

  /**
   * For each machine, property and action, what TLC has seen: for the refinement, the abstract
   * actions of each step, and otherwise just the empty text for a violation.
   */
  private static SetMultimap<String, String> seenByTlc(List<Machine> machines, Path folder)
      throws IOException {
    StringBuilder definitions = new StringBuilder();
    List<String> starts = new ArrayList<>();
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < machines.size(); i++) {
      Machine machine = machines.get(i);
      String text =
          machine
                  .definitions()
                  .replaceAll("(?m)^Prop.*", "")
                  .replace("Assert(", "Passes(" + i + ", ")
              + "Judged$(n) == Inv$' /\\ Note(%d, \"A\", n, %s)".formatted(i, abstractActions())
              + IntStream.range(0, machine.formulas().size())
                  .mapToObj(
                      p ->
                          " /\\ Holds(which, \"Prop%d\", n, %s)"
                              .formatted(p, machine.formulas().get(p)))
                  .collect(Collectors.joining());
      definitions.append(text.replace("$", "_" + i)).append("\n");
      starts.add(
          "(which = %d /\\ Inv_%<d /\\ Holds(which, \"A\", \"init\", Init_%<d => A_%<d!Init))"
              .formatted(i));
      for (int n = 0; n < Machine.ACTIONS; n++) {
        steps.add(
            "(which = %d /\\ ((Act%d_%1$d(i) /\\ Judged_%1$d(%2$d)) \\/ (Try%2$d_%1$d(i) /\\ FALSE)))"
                .formatted(i, n));
      }
    }
    String text =
        """
        ---- MODULE Machines ----
        EXTENDS Integers, FiniteSets, Sequences, TLC
        VARIABLES which, x, y, s, f
        ASSUME TLCSet(0, {})
        Note(m, p, n, what) ==
          LET line == "seen " \\o ToString(m) \\o " " \\o p \\o " " \\o ToString(n) \\o ":" \\o what
          IN IF line \\in TLCGet(0) THEN TRUE ELSE TLCSet(0, TLCGet(0) \\cup {line}) /\\ PrintT(line)
        Holds(m, p, n, formula) == IF formula THEN TRUE ELSE Note(m, p, n, "")
        Passes(m, formula, n) == Holds(m, "assert", n, formula)
        %s
        Init == %s /\\ which \\in 0..%d /\\ (%s)
        Next == UNCHANGED which /\\ \\E i \\in 1..2 : %s
        ====
        """
            .formatted(
                definitions,
                Machine.TYPES,
                machines.size() - 1,
                String.join(" \\/ ", starts),
                String.join(" \\/ ", steps));
    Tlc.Run run =
        Tlc.check(
            Files.writeString(folder.resolve("Machines.tla"), text),
            "INIT Init NEXT Next CHECK_DEADLOCK FALSE",
            List.of());
    Preconditions.checkState(run.passed(), run.output());
    SetMultimap<String, String> seen = HashMultimap.create();
    Pattern.compile("\"seen (.*):(.*)\"")
        .matcher(run.output())
        .results()
        .forEach(match -> seen.put(match.group(1).replaceAll("[\\\\\"]", ""), match.group(2)));
    return seen;
  }

  private static String abstractActions() {
    String named = "(IF %s THEN \"%s\" ELSE \"\")";
    return Stream.concat(
            Machine.ABSTRACT_ACTIONS.stream()
                .map(name -> named.formatted("\\E k \\in 1..2 : A$!" + name + "(k)", name)),
            Stream.of(named.formatted("A$!vars' = A$!vars", AllowedSteps.STUTTERING)))
        .collect(Collectors.joining(" \\o "));
  }
}
