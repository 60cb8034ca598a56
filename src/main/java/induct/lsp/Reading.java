package induct.lsp;

import com.google.common.collect.Lists;
import induct.report.Checked;
import induct.spec.Claim;
import induct.spec.Named;
import induct.spec.Span;
import induct.tla.RootModule;
import induct.tla.parse.Buffers;
import induct.tla.parse.Outline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A module as one check has read it.
 *
 * @param flags with the buffers as they were then
 */
record Reading(Path module, Flags flags, Outline outline, List<Goal> goals) {
  /**
   * A claim, and the place in the module that stands for it.
   *
   * @param stated whether that place is a theorem which the claim proves
   */
  record Goal(Claim claim, Place place, boolean stated) {}

  /** A goal stands at its theorem, or else at its last invariant, or else at the header. */
  static Reading of(Path module, Flags flags, RootModule root) {
    Buffers buffers = flags.buffers();
    Function<Stream<Span>, Optional<Place>> firstOwn =
        spans ->
            spans
                .flatMap(span -> Place.of(span, buffers).stream())
                .filter(place -> place.file().equals(module))
                .findFirst();
    List<Claim> claims = root.input().claims();
    List<Goal> goals = new ArrayList<>();
    for (Claim claim : claims) {
      Optional<Place> theorem =
          firstOwn.apply(
              root.theorems().stream().skip(goals.size()).limit(1).flatMap(List::stream));
      Place place =
          theorem
              .or(() -> firstOwn.apply(Lists.reverse(claim.invariants()).stream().map(Named::span)))
              .orElseGet(() -> Place.top(module, buffers));
      goals.add(new Goal(claim, place, theorem.isPresent()));
    }
    return new Reading(module, flags, root.outline(), List.copyOf(goals));
  }

  String text() {
    return flags.buffers().text(module).orElseThrow();
  }

  /** The goal that each result belongs to. A false lemma follows the goal that it came with. */
  static int goalOf(int result, List<Checked> all) {
    return (int)
            all.stream().limit(result + 1L).filter(each -> each.claim().lemma().isEmpty()).count()
        - 1;
  }

  /** Where a result is shown: at its goal, or at the theorem if that is a false lemma. */
  Place placeOf(int result, List<Checked> all) {
    return all.get(result)
        .claim()
        .lemma()
        .flatMap(lemma -> Place.of(lemma.span(), flags.buffers()))
        .filter(place -> place.file().equals(module))
        .orElse(goals.get(goalOf(result, all)).place());
  }
}
