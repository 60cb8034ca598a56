package induct.logic;

import java.util.List;

/**
 * A model's meaning for every symbol. Elements are literals: TRUE and FALSE, and numerals for the
 * integers and, as mere labels, for the members of the other sorts.
 */
public interface Interpretation {
  /** The symbol's value at elements that this interpretation has given, or at any integers. */
  Term apply(Symbol symbol, List<Term> elements);
}
