package induct.solver;

import java.time.Duration;

/**
 * What one check may spend.
 *
 * @param effort Z3's resource units, which do not depend on the load of the machine; a few million
 *     take a second
 */
public record Budget(long effort, Duration time) {}
