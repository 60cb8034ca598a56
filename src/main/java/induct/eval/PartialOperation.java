package induct.eval;

/**
 * The operations that TLA+ leaves unspecified or undetermined for some operands. Each is still a
 * function of its operands, so equal operands must get equal results.
 */
enum PartialOperation {
  /** Of the set of witnesses. */
  CHOOSE,
  /** Of the set of values that are no witnesses. */
  CHOOSE_OUTSIDE,
  /** Of a value that is used as a formula. */
  TRUTH,
  /** Of a value that is used as a set. */
  ELEMENTS,
  CARDINALITY,
  DOMAIN,
  APPLY,
  PLUS,
  MINUS,
  TIMES,
  DIV,
  MOD,
  POWER,
  LESS_OR_EQUAL
}
