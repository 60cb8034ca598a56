package induct.spec;

import java.util.List;

/**
 * The obligations of a property or an assertion: at most one for Init and for each action, and at
 * least one in all.
 */
public record PropertyRow(String name, List<Obligation> obligations) {}
