package induct.cli;

import induct.command.Terminal;
import induct.infer.lemmas.Progress;
import induct.spec.Matrix;
import induct.verify.Outcome;
import induct.verify.Result;
import java.util.Optional;

/** One line on a terminal that says how far the work has come. Elsewhere it prints nothing. */
final class ProgressLine {
  private static final String ERASE = "\r\u001b[K";
  private static final long INTERVAL_NANOS = 50_000_000;

  private final Terminal terminal;
  private Optional<String> module = Optional.empty();
  private int total;
  private int settled;
  private int failed;
  private long lastDrawn;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  static void erase(Terminal terminal) {
    if (terminal.showsProgress()) {
      terminal.err().print(ERASE);
    }
  }

  synchronized void start(Matrix matrix, int obligations) {
    module = Optional.of(matrix.claim().module());
    total = obligations;
    settled = 0;
    failed = 0;
    drawCount();
  }

  synchronized void count(Result result) {
    settled++;
    boolean refuted = result.outcome() instanceof Outcome.Refuted;
    failed += refuted ? 1 : 0;
    // The last few are always drawn, since they are the ones that the user waits for.
    if (refuted || total - settled < 100 || System.nanoTime() - lastDrawn > INTERVAL_NANOS) {
      drawCount();
    }
  }

  synchronized void search(String file, Progress state) {
    module = Optional.of(file);
    if (System.nanoTime() - lastDrawn > INTERVAL_NANOS) {
      draw(state.samples() + " samples, " + state.lemmas() + " lemmas, " + state.open() + " open");
    }
  }

  synchronized void explaining() {
    draw("explaining");
  }

  synchronized void finish() {
    module = Optional.empty();
    erase(terminal);
  }

  private void drawCount() {
    draw(
        settled + " of " + total + " obligations" + (failed == 0 ? "" : ", " + failed + " failed"));
  }

  private void draw(String state) {
    if (terminal.showsProgress() && module.isPresent()) {
      String line = module.get() + ": " + state;
      // A line that wraps cannot be erased.
      int excess = Math.max(0, line.length() - terminal.errStyle().width() + 1);
      terminal.err().print(ERASE + line.substring(excess));
      lastDrawn = System.nanoTime();
    }
  }
}
