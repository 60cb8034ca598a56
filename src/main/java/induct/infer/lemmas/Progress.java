package induct.infer.lemmas;

/**
 * How far a search has come.
 *
 * @param samples the reachable states that were seen
 * @param lemmas those that the goal needs so far
 * @param open how many of them, or of the goal's conjuncts, are not yet preserved on small
 *     instances
 */
public record Progress(int samples, int lemmas, int open) {}
