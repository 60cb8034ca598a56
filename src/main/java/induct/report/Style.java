package induct.report;

/**
 * What a terminal can show.
 *
 * @param unicode whether its encoding reaches beyond ASCII
 * @param width the columns to fill, clamped to between 60 and 140
 */
public record Style(boolean colour, boolean unicode, int width) {
  public static final Style PLAIN = new Style(false, false, 100);

  public Style {
    width = Math.max(60, Math.min(width, 140));
  }
}
