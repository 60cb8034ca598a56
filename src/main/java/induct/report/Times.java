package induct.report;

import java.time.Duration;

/**
 * Wall-clock times of one check.
 *
 * @param startUp from the start of the process until the work began
 */
public record Times(Duration startUp, Duration parse, Duration total) {
  public static final Times ZERO = new Times(Duration.ZERO, Duration.ZERO, Duration.ZERO);
}
