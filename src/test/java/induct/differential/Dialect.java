package induct.differential;

/**
 * The generator writes one text for two readers. TLC needs a list of values where TLA+ needs none,
 * cannot compare a string with a number, and reads many specs from one module, so that their
 * definitions, whose names end in {@code $}, need a suffix.
 */
final class Dialect {
  private Dialect() {}

  static String onlyTlc(String text) {
    return "‹" + text + "›";
  }

  static String onlyInduct(String text) {
    return "«" + text + "»";
  }

  static String forInduct(String text) {
    return without(text, "‹[^‹›]*›").replaceAll("[«»$]", "").replaceAll("\\bNil\\b", "\"nil\"");
  }

  static String forTlc(String text, int number) {
    return without(text, "«[^«»]*»").replaceAll("[‹›]", "").replace("$", "_" + number);
  }

  /** Marked stretches nest, so the innermost go first. */
  private static String without(String text, String innermost) {
    String shorter = text.replaceAll(innermost, "");
    return shorter.equals(text) ? text : without(shorter, innermost);
  }
}
