package induct.encode.core;

import induct.logic.Quantifiers;
import induct.logic.Term;
import java.util.List;

/** An instance of a schema: true whatever the values of its free variables. */
public record Axiom(Schema schema, Term formula) {
  /** The axiom for all values of the variables, instantiated where the trigger matches. */
  public Axiom forall(List<Term.Var> variables, List<Term> trigger) {
    return new Axiom(schema, Quantifiers.forall(variables, formula, trigger));
  }
}
