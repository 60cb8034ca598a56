package induct.encode.core;

/** The parts of the encoding with the most intricate arguments for their soundness. */
public enum Device {
  /** The unfolding of a recursive definition, or the closed form of a fold. */
  RECURSION,
  /** A term that is read as a collection; see {@code Views}. */
  VIEW,
  /** A collection that is named by a term; see {@code Boxes}. */
  BOX,
  /** The size or the finiteness of a set, or a sum over it. */
  COUNTING
}
