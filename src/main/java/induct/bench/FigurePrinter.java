package induct.bench;

import com.google.common.base.Strings;
import induct.report.model.Wording;
import induct.verify.Verdict;
import java.io.PrintStream;
import java.util.stream.Stream;

/** Prints figures as they come, under headings. */
record FigurePrinter(PrintStream out) {
  void heading(String text) {
    out.println("\n" + text);
  }

  void row(String name, String figure) {
    out.println("  " + Strings.padEnd(name, 34, ' ') + figure);
  }

  /** The row of the verdicts that the runs came to, which should all be the same. */
  void verdicts(Stream<Verdict> verdicts) {
    row("verdict", String.join(", ", verdicts.distinct().map(Wording::word).toList()));
  }
}
