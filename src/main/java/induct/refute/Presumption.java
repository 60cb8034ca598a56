package induct.refute;

import induct.logic.Term;

/** What a reader takes for granted about the constants although no ASSUME says it. */
record Presumption(String formula, Term holds) {}
