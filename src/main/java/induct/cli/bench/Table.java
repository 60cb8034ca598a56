package induct.cli.bench;

import com.google.common.base.Strings;
import java.io.PrintStream;

/** Prints figures as they come, under headings. */
record Table(PrintStream out) {
  void heading(String text) {
    out.println("\n" + text);
  }

  void row(String name, String figure) {
    out.println("  " + Strings.padEnd(name, 34, ' ') + figure);
  }
}
