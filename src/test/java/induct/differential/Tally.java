package induct.differential;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import induct.verify.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The counts of one run. */
final class Tally {
  final Multiset<Verdict> verdicts = HashMultiset.create();
  final List<String> disagreements = new ArrayList<>();
  private final Multiset<String> reasons = HashMultiset.create();
  private final Map<String, String> examples = new HashMap<>();
  private int inductive;
  private int compared;

  void add(Case expected, Comparison comparison) {
    verdicts.add(comparison.verdict());
    inductive += expected.valid().containsValue(false) ? 0 : 1;
    compared += comparison.compared();
    for (String disagreement : comparison.disagreements()) {
      disagreements.add(
          expected.name() + ": " + disagreement.lines().limit(2).collect(Collectors.joining()));
    }
    for (String reason : comparison.unknowns().values()) {
      String kind = reason.replaceAll(" at \\S+:\\d+:\\d+.*", "");
      reasons.add(kind);
      examples.putIfAbsent(kind, expected.name());
    }
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    lines.add("%d specs, %d with no violation found by TLC".formatted(verdicts.size(), inductive));
    lines.add(
        "%d proved, %d refuted, %d unknown"
            .formatted(
                verdicts.count(Verdict.PROVED),
                verdicts.count(Verdict.REFUTED),
                verdicts.count(Verdict.UNKNOWN)));
    lines.add("%d obligations compared, %d unknown".formatted(compared, reasons.size()));
    for (Multiset.Entry<String> reason : Multisets.copyHighestCountFirst(reasons).entrySet()) {
      lines.add(
          "%6d %s (first in %s)"
              .formatted(
                  reason.getCount(), reason.getElement(), examples.get(reason.getElement())));
    }
    lines.add(disagreements.size() + " disagreements");
    disagreements.forEach(line -> lines.add("  " + line));
    return String.join("\n", lines);
  }
}
