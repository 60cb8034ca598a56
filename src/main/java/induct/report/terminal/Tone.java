package induct.report.terminal;

import induct.verify.Verdict;

/** The colour or weight of a piece of text, as an ANSI SGR code. */
enum Tone {
  PLAIN(""),
  STRONG("1"),
  FAINT("2"),
  GOOD("32"),
  BAD("1;31"),
  DOUBT("1;33"),
  CHANGE("36");

  private final String code;

  Tone(String code) {
    this.code = code;
  }

  static Tone of(Verdict verdict) {
    return switch (verdict) {
      case PROVED -> GOOD;
      case REFUTED -> BAD;
      case UNKNOWN, VACUOUS -> DOUBT;
    };
  }

  String paint(String text) {
    return this == PLAIN || text.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
