package induct.encode.core;

/** How many lemmas to give a solver. More can prove more, and make each attempt slower. */
public enum Strength {
  /** Only what boxed values are; sizes, sums and choices stay unexplained. */
  BARE,
  /** Definitions, and the cheapest lemmas about the sets of the query. */
  BASIC,
  /** Also lemmas about each two sets or choices. */
  PAIRWISE,
  /** Also Venn diagrams, extensionality for every value, and nonlinear definitions. */
  FULL;

  public boolean includes(Strength other) {
    return compareTo(other) >= 0;
  }
}
