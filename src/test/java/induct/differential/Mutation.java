package induct.differential;

import induct.verify.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that sets the prover against the confirmed search on mutants of real specs. */
@Command(
    name = "mutation",
    description = "Sets the prover against the search for counterexamples on mutants of specs.")
public final class Mutation implements Callable<Integer> {
  @Mixin final Trials trials = new Trials();

  @Parameters(arity = "1..*", description = "Modules, folders of modules, or manifests.")
  List<Path> places = new ArrayList<>();

  @Option(names = "-I", description = "A folder or jar in which to look for modules.")
  List<Path> includes = new ArrayList<>();

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Mutation()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Originals originals = originals();
    originals.skipped.forEach(reason -> System.out.println("skipped " + reason));
    if (originals.mutators.isEmpty()) {
      System.err.println("There is no claim to mutate.");
      return 2;
    }
    Map<Mutant, Challenge> challenges = run(originals);
    List<Outcome> outcomes =
        challenges.values().stream().flatMap(one -> one.outcomes().stream()).toList();
    System.out.printf(
        "%d mutants of %d claims, %d with a counterexample%n",
        challenges.size(),
        challenges.keySet().stream().map(Mutant::original).distinct().count(),
        challenges.values().stream()
            .filter(one -> count(one.outcomes(), Outcome.Refuted.class) > 0)
            .count());
    System.out.printf(
        "%d obligations proved and challenged, %d refuted, %d unknown%n",
        count(outcomes, Outcome.Proved.class),
        count(outcomes, Outcome.Refuted.class),
        count(outcomes, Outcome.Unknown.class));
    List<String> disagreements = disagreements(challenges);
    System.out.println(disagreements.size() + " disagreements");
    disagreements.forEach(text -> System.out.print(text.indent(2)));
    return disagreements.isEmpty() ? 0 : 1;
  }

  Originals originals() throws IOException {
    Originals originals = new Originals(includes);
    for (Path place : places) {
      originals.add(place);
    }
    return originals;
  }

  /** The claims take turns. A mutant depends on its number and the seed, but not on the count. */
  Map<Mutant, Challenge> run(Originals originals) {
    Random random = new Random(trials.seed);
    List<Mutant> mutants = new ArrayList<>();
    for (int i = 0; i < trials.count; i++) {
      Mutator original = originals.mutators.get(i % originals.mutators.size());
      mutants.add(new Mutant("Mutant" + i, original, original.choose(random), random.nextLong()));
    }
    Map<Mutant, Challenge> challenges = new LinkedHashMap<>();
    trials.run(
        mutants.stream().filter(mutant -> trials.includes(mutant.name())).toList(),
        mutant -> Challenge.of(mutant, trials.timeout()),
        (mutant, challenge) -> {
          challenges.put(mutant, challenge);
          return challenge.disagreements().isEmpty();
        });
    return challenges;
  }

  static List<String> disagreements(Map<Mutant, Challenge> challenges) {
    List<String> all = new ArrayList<>();
    challenges.forEach(
        (mutant, challenge) ->
            challenge.disagreements().forEach(text -> all.add(mutant + ": " + text)));
    return all;
  }

  static long count(List<Outcome> outcomes, Class<? extends Outcome> kind) {
    return outcomes.stream().filter(kind::isInstance).count();
  }
}
