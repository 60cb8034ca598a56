package induct.report.terminal;

import induct.report.model.Wording;
import java.util.ArrayList;
import java.util.List;

/** Finished lines of terminal text. */
record Block(List<String> lines) {
  int height() {
    return lines.size();
  }

  /**
   * The block within a height of at least one. A line stands for those that are left out.
   *
   * @param tail how many of the last lines to keep
   */
  Block cut(Screen screen, int height, int tail) {
    if (height() <= height) {
      return this;
    }
    int last = Math.min(tail, height - 1);
    int first = height - 1 - last;
    String note = "... " + Wording.count(height() - first - last, "more line") + " with --full";
    List<String> kept = new ArrayList<>(lines.subList(0, first));
    kept.addAll(screen.draft(draft -> draft.at(2).add(note, Tone.FAINT).end()).lines());
    kept.addAll(lines.subList(height() - last, height()));
    return new Block(kept);
  }
}
