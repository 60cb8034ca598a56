package induct.finite;

/** How freely an instance reads what the spec leaves open. The natural reading is tried first. */
public enum Reading {
  /** Constants are distinct, disjoint, non-empty, and numbers if used so; all is specified. */
  NATURAL,
  /** Natural, with the constants of the configuration. */
  HINTED,
  /** Natural constants, but the violation may depend on an unspecified value. */
  UNSPECIFIED,
  /** Constants are anything that the assumptions allow. */
  PERVERSE,
  /** Both of the last two. */
  PERVERSE_UNSPECIFIED,
  /** A constant set, or a subset of an infinite set, is infinite. */
  INFINITE;

  public boolean isPerverse() {
    return this == PERVERSE || this == PERVERSE_UNSPECIFIED;
  }

  boolean allowsUnspecified() {
    return this == UNSPECIFIED || this == PERVERSE_UNSPECIFIED || this == INFINITE;
  }
}
