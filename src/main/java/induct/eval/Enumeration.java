package induct.eval;

import java.util.List;

/**
 * Distinct results in a fixed order.
 *
 * @param cut whether some may be missing, because a choice was cut to a {@link Window}
 */
public record Enumeration<T>(List<T> items, boolean cut) {}
