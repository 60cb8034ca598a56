package induct.report.terminal;

import induct.infer.InferredTypes;
import java.util.Map;

/** Inferred types on a terminal, as text to paste. */
final class TerminalTypes {
  private TerminalTypes() {}

  static void inferred(Screen screen, InferredTypes types) {
    if (!types.definitions().isEmpty()) {
      screen.gap().add("Inferred types", Tone.STRONG).end();
      definitions(screen, types.definitions());
    }
  }

  /** A line that is too long goes on further right, which keeps it inside its bullet. */
  static void definitions(Screen screen, String text) {
    text.lines()
        .filter(line -> !line.isEmpty())
        .forEach(
            line -> {
              String margin = line.replaceFirst("^( *(/\\\\ |\\\\/ )?).*", "$1");
              screen.at(2).add(margin).formula(line.substring(margin.length()));
            });
  }

  static void untyped(Screen screen, Map<String, String> untyped) {
    if (!untyped.isEmpty()) {
      screen.gap().add("Without a type", Tone.DOUBT).end();
    }
    untyped.forEach((variable, why) -> screen.at(2).add(variable + ": ").prose(why));
  }
}
