package induct.refute;

/**
 * One family of instances: all whose sets, sequences and sizing constants are within a size.
 *
 * @param variant for {@link Reading#INFINITE}, which of the constant sets is infinite
 */
record Stage(Reading reading, int size, int variant) {
  Stage(Reading reading, int size) {
    this(reading, size, 0);
  }
}
