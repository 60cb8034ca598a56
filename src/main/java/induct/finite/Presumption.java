package induct.finite;

import induct.logic.Term;

/** What a reader takes for granted about the constants although no ASSUME says it. */
public record Presumption(String formula, Term holds) {}
