package induct.infer.lemmas;

import induct.eval.Value;

/**
 * Where code runs: an instance, a state, the next one so far, and the values of the bound names.
 */
final class Frame {
  static final int MAX_LOCALS = 64;

  final SmallInstance instance;
  final Value[] variables;
  final Value[] next;
  final Value[] locals = new Value[MAX_LOCALS];

  /** Variables are in the order of their declarations. */
  Frame(SmallInstance instance, Value[] variables) {
    this.instance = instance;
    this.variables = variables;
    this.next = new Value[variables.length];
  }
}
