package induct.eval;

import java.util.List;

/**
 * How to cut an infinite or huge choice down to a few values.
 *
 * @param low the least integer
 * @param high the greatest integer
 * @param size the most elements of a sequence, or of a subset of an infinite set
 * @param limit the most values taken from any one set
 * @param others what to try, besides integers and Booleans, for a value that nothing bounds
 */
public record Window(int low, int high, int size, int limit, List<Value> others) {
  public static final Window DEFAULT = new Window(-1, 3, 2, 10_000, List.of());
}
