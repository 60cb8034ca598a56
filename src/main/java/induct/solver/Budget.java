package induct.solver;

import com.google.common.collect.Comparators;
import java.time.Duration;

/**
 * What one check may spend.
 *
 * @param effort Z3's resource units, which do not depend on the load of the machine; a few million
 *     take a second
 */
public record Budget(long effort, Duration time) {
  /** A time for each unit of effort, which only a solver that does not count its work takes. */
  private static final long NANOS_PER_EFFORT = 10_000;

  /** This much effort, and the time that it cannot need, up to the limit. */
  public static Budget of(long effort, Duration limit) {
    return new Budget(effort, Comparators.min(limit, Duration.ofNanos(effort * NANOS_PER_EFFORT)));
  }
}
