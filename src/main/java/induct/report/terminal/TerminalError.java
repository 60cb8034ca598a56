package induct.report.terminal;

import induct.report.Style;
import induct.spec.InputException;

/** A mistake in the input on a terminal. */
public final class TerminalError {
  private TerminalError() {}

  public static String render(InputException error, Style style) {
    Screen screen = Screen.withLongLines(style);
    error
        .place()
        .map(span -> span.line() > 0 ? span.toString() : span.source().fileName())
        .filter(place -> !place.isEmpty())
        .ifPresent(place -> screen.add(place + ": ", Tone.STRONG));
    screen.add("error: ", Tone.BAD);
    // Unwrapped, so that an editor or a script finds the whole cause on the line of its place.
    for (String line : error.problem().split("\n", -1)) {
      screen.at(2).add(line).end();
    }
    error.place().ifPresent(span -> Excerpt.pointed(screen, span, Tone.BAD));
    for (String line : error.advice().lines().toList()) {
      if (line.startsWith(" ")) {
        // A command, which could not be pasted if it were wrapped.
        screen.at(4).add(line.strip()).end();
      } else {
        screen.at(2).prose(line);
      }
    }
    return screen.toString();
  }
}
