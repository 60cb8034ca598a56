package induct.lsp;

import com.google.common.collect.Lists;
import induct.infer.Inference;
import induct.report.model.Wording;
import induct.spec.Claim;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Fingerprints;
import induct.spec.InputException;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Op;
import induct.tla.Frontend;
import induct.tla.Input;
import induct.tla.Request;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextEdit;

/**
 * Makes inferred definitions a part of a goal's inductive invariant. How that is done depends on
 * where the goal comes from, so each way is tried on a copy of the module, which is read back.
 */
final class Strengthening {
  private static final Pattern EXTENDS = Pattern.compile("(?m)^EXTENDS \\w+, (.*)$");
  private static final Pattern THEOREM =
      Pattern.compile("THEOREM (?:Assumptions\\w* /\\\\ )?((?s:.*)) => \\[\\]");
  private static final Pattern HEAD = Pattern.compile("(?m)^(\\w+)(?:\\(.*\\))? ==");

  private final Reading reading;
  private final int goal;
  private final Inference inference;
  private final String proof;
  private final Insertions insertions;

  /** The inference must have a module. */
  Strengthening(Reading reading, int goal, Inference inference) {
    this.reading = reading;
    this.goal = goal;
    this.inference = inference;
    this.proof = inference.module().orElseThrow();
    this.insertions = new Insertions(reading);
  }

  /** The names of the new types and lemmas. */
  List<String> names() {
    return Wording.names(inference.verification().matrix().claim().invariants()).stream()
        .filter(name -> !reading.outline().scope().contains(name) && !name.startsWith("Goal"))
        .toList();
  }

  /** What the proof takes of the constants beyond what the goal does. */
  List<String> assumptions() {
    int added =
        inference.verification().matrix().claim().assumptions().size()
            - inference.claim().assumptions().size();
    List<String> all = inference.assumptions();
    return all.subList(all.size() - added, all.size());
  }

  /** Edits after which the goal has the new conjuncts, and all that it had. */
  Optional<List<TextEdit>> joiningTheGoal() {
    Stream<List<TextEdit>> conjoined =
        Lists.reverse(Wording.names(claim().invariants())).stream()
            .flatMap(name -> insertions.conjoining(name, definitions(false), names()).stream());
    Optional<Input> before = readBack(List.of());
    return Stream.concat(theorems(), conjoined)
        .map(this::withPremises)
        .filter(
            edits ->
                before
                    .flatMap(old -> readBack(edits).filter(now -> isStrengthened(old, now)))
                    .isPresent())
        .findFirst();
  }

  /** Edits that only define them, and that leave the module readable. */
  Optional<List<TextEdit>> definingOnly() {
    return Optional.of(withPremises(List.of(insertions.atEnd(definitions(false)))))
        .filter(edits -> readBack(edits).isPresent());
  }

  /** A theorem displaces the goal of a configuration, so it may have to name that too. */
  private Stream<List<TextEdit>> theorems() {
    Matcher behaviour = THEOREM.matcher(proof);
    if (!behaviour.find(proof.lastIndexOf("THEOREM "))) {
      return Stream.empty();
    }
    Stream<List<String>> conclusions =
        inference.hasGoal()
            ? Stream.of(List.of(inference.invariant().orElseThrow()))
            : Stream.of(
                names(),
                Stream.concat(names().stream(), Wording.names(claim().invariants()).stream())
                    .toList());
    return conclusions
        .map(parts -> parts.size() == 1 ? parts.get(0) : "(" + String.join(" /\\ ", parts) + ")")
        .map(invariant -> "THEOREM " + behaviour.group(1) + " => []" + invariant)
        .map(
            theorem ->
                List.of(insertions.atEnd(definitions(inference.hasGoal()) + "\n\n" + theorem)));
  }

  /** The types and lemmas with their helpers, and perhaps their conjunction with the goal. */
  private String definitions(boolean whole) {
    List<String> kept = new ArrayList<>();
    for (String definition : inference.definitions().split("\n\n", -1)) {
      Matcher head = HEAD.matcher(definition);
      String name = head.find() ? head.group(1) : "";
      boolean aboutGoal =
          name.startsWith("Goal") || inference.invariant().equals(Optional.of(name));
      if (!name.startsWith("Assumptions") && (whole || !aboutGoal)) {
        kept.add(definition);
      }
    }
    return String.join("\n\n", kept);
  }

  private List<TextEdit> withPremises(List<TextEdit> edits) {
    return Stream.concat(insertions.assuming(assumptions(), extended()).stream(), edits.stream())
        .toList();
  }

  /** The standard modules that the definitions need, and that the module lacks. */
  private List<String> extended() {
    Matcher line = EXTENDS.matcher(proof);
    return line.find() ? List.of(line.group(1).split(", ", -1)) : List.of();
  }

  private Optional<Input> readBack(List<TextEdit> edits) {
    Request request = reading.flags().request();
    Map<Path, String> texts = new HashMap<>(request.unsaved());
    texts.put(reading.module(), Edits.applied(reading.text(), edits));
    try {
      return Optional.of(Frontend.read(reading.module(), request.withUnsaved(texts)));
    } catch (InputException unfit) {
      return Optional.empty();
    }
  }

  /** A new lemma would be a theorem of the user's that the stronger goal no longer proves. */
  private boolean isStrengthened(Input before, Input after) {
    if (after.claims().size() != reading.goals().size()
        || after.lemmas().size() > before.lemmas().size()) {
      return false;
    }
    Claim stronger = after.claims().get(goal);
    return conjoined(stronger.invariants()).containsAll(names())
        && IntStream.range(0, after.claims().size())
            .allMatch(i -> keeps(after.claims().get(i), reading.goals().get(i).claim()));
  }

  /**
   * An invariant that is edited may stand in a behaviour formula too, or in the premise of a
   * conjunct.
   */
  private static boolean keeps(Claim now, Claim old) {
    return behavioursAndProperties(now).equals(behavioursAndProperties(old))
        && conjuncts(now).containsAll(conjuncts(old));
  }

  private static List<String> behavioursAndProperties(Claim claim) {
    List<Expr> formulas = new ArrayList<>(List.of(claim.init().formula(), claim.next().formula()));
    claim.subscript().ifPresent(formulas::add);
    claim
        .properties()
        .forEach(property -> property.parts().forEach(part -> formulas.add(part.formula())));
    return formulas.stream().map(new Fingerprints()::of).toList();
  }

  private static Set<String> conjuncts(Claim claim) {
    Fingerprints fingerprints = new Fingerprints();
    return Matrix.of(claim).conjuncts().stream()
        .map(each -> fingerprints.of(each.formula()))
        .collect(Collectors.toSet());
  }

  /** The definitions of which the predicates are conjunctions. */
  private static Set<String> conjoined(List<Named> predicates) {
    Set<String> names = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>();
    predicates.forEach(each -> open.add(each.formula()));
    while (!open.isEmpty()) {
      Expr next = open.pop();
      if (next instanceof Expr.Call call && call.arguments().isEmpty()) {
        if (names.add(call.definition().name())) {
          open.add(call.definition().body());
        }
      } else {
        open.addAll(Exprs.operands(next, Op.AND));
      }
    }
    return names;
  }

  private Claim claim() {
    return reading.goals().get(goal).claim();
  }
}
