package induct.finite.rules;

import induct.logic.Term;

/** A constant that the solver is to find, with what a small counterexample wants of it. */
public record Unknown(Term term, Role role) {
  /** What an unknown stands for. */
  public enum Role {
    /** An integer, wanted near zero. */
    NUMBER,
    /** Whether a free value is of the kind that its uses suggest; wanted before all else. */
    TYPED,
    /** Whether a member or an entry is there; wanted false. */
    PRESENCE,
    /** Any other truth value that reads best when false. */
    FLAG,
    /** Whether the first of several options is taken; wanted true. */
    FIRST,
    /** Whether a later option is taken. */
    OTHER
  }
}
