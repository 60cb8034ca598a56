package induct.tla;

import induct.spec.Claim;
import induct.spec.ExprPrinter;
import induct.spec.Named;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.goal.ClaimReader;
import induct.tla.parse.Modules;
import induct.tla.parse.Outline;
import java.util.List;
import java.util.Set;

/**
 * A module that has been read, and in whose scope more can be read. All the formulas that come of
 * it share their constants, variables and definitions. Call it on a thread with a large stack.
 */
public final class RootModule {
  private final Modules modules;
  private final ClaimReader reader;
  private final Input input;

  RootModule(Modules modules, ClaimReader reader) {
    this.modules = modules;
    this.reader = reader;
    this.input = reader.read();
  }

  public Input input() {
    return input;
  }

  public Outline outline() {
    return modules.outline();
  }

  /** For each of the input's claims, the theorems that a proof of it proves. */
  public List<List<Span>> theorems() {
    return reader.theoremsOfClaims();
  }

  /** The module's behaviours, with nothing to prove of them. */
  public Claim withoutGoal() {
    return Frontend.alone(reader::withoutGoal);
  }

  /** Whether the name of the claim's behaviour formula has that meaning here; a LET's may not. */
  public boolean namesBehaviourOf(Claim claim) {
    return Frontend.alone(() -> reader.namesBehaviourOf(claim));
  }

  /** Reads the text of a module that extends this one, and gives the definitions that are named. */
  public List<Named> definitionsOf(Source extension, List<String> names) {
    return Frontend.alone(() -> reader.definitionsOf(extension, names));
  }

  /**
   * A state predicate, given by its name or as text.
   *
   * @param flag where it comes from, for an error
   */
  public Named predicate(String flag, String text) {
    return Frontend.alone(() -> reader.predicate(flag, text));
  }

  /** The claim's assumptions that no ASSUME makes: those of its theorem, and those of flags. */
  public List<Named> premisesOf(Claim claim) {
    Set<Span> own = Frontend.alone(reader::assumed);
    return claim.assumptions().stream().filter(each -> !own.contains(each.span())).toList();
  }

  /** The user's state predicates, other than the parts of the behaviour formula. */
  public List<Named> predicates() {
    return Frontend.alone(reader::predicates).stream()
        .map(name -> predicate("--hint", name))
        .toList();
  }

  /** A printer that knows every definition read so far. */
  public ExprPrinter printer() {
    return Frontend.alone(reader::printer);
  }
}
