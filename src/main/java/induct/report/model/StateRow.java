package induct.report.model;

import java.util.Optional;

/**
 * One line of a before-and-after table: a variable, or a part of one such as {@code pc[2]}.
 *
 * @param after empty when the value does not change
 */
public record StateRow(String name, String before, Optional<String> after, Relevance relevance) {
  /** The variable that the row shows, or shows a part of. */
  public String variable() {
    return name.replaceFirst("(?s)[\\[.].*", "");
  }

  /** What a diagnosis says of the value. */
  public enum Relevance {
    UNDIAGNOSED,
    MATTERS,
    IRRELEVANT
  }
}
