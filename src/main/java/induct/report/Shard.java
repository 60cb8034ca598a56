package induct.report;

/**
 * The share of the obligations that one run took.
 *
 * @param index from 1 to {@code count}
 * @param input a digest of all that decides the obligations; shards merge only when it is the same
 */
public record Shard(int index, int count, String input) {}
