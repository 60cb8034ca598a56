package induct.spec;

/**
 * The operators of TLA+ and of its standard modules that have no definition in the IR. Operands are
 * in source order. {@code a # b}, {@code a \notin b}, {@code a > b} and {@code a >= b} are written
 * with NOT, LESS and LESS_OR_EQUAL.
 */
public enum Op {
  /** Any number of operands. */
  AND,
  /** Any number of operands. */
  OR,
  NOT,
  IMPLIES,
  EQUIVALENT,
  EQUAL,
  /** Condition, then, else. */
  IF,

  BOOLEAN,
  STRING,
  /** {@code {a, b, c}}. */
  SET,
  IN,
  SUBSET_OR_EQUAL,
  CUP,
  CAP,
  SET_MINUS,
  /** {@code SUBSET S}. */
  POWERSET,
  /** {@code UNION S}. */
  UNION,
  /** {@code A \X B \X C}, with two or more operands. */
  PRODUCT,
  CARDINALITY,
  IS_FINITE_SET,

  NAT,
  INT,
  PLUS,
  MINUS,
  NEGATE,
  TIMES,
  DIV,
  MOD,
  POWER,
  LESS,
  LESS_OR_EQUAL,
  /** {@code a..b}. */
  INTERVAL,

  /** {@code f[x]}, {@code r.field} and, with a tuple as the argument, {@code f[x, y]}. */
  APPLY,
  DOMAIN,
  /** {@code [S -> T]}. */
  FUNCTION_SET,
  TUPLE,
  /** {@code key :> value}. */
  SINGLETON_FUNCTION,
  /** {@code f @@ g}. */
  MERGE_FUNCTIONS,

  SEQ,
  LEN,
  APPEND,
  HEAD,
  TAIL,
  SUB_SEQ,
  CONCAT,
  /** A sequence and an {@link Expr.Lambda}. */
  SELECT_SEQ,

  PRIME,
  UNCHANGED,
  ENABLED,

  /**
   * Whether the operand is a model value of a configuration: no number, string, Boolean or
   * function, and no set that can be written without taking a model value apart. It occurs only as
   * an assumption.
   */
  IS_MODEL_VALUE
}
