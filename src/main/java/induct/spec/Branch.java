package induct.spec;

import java.util.List;

/**
 * One way to satisfy a formula: there are values of the locals for which all the conditions hold.
 * The set that a local ranges over appears among the conditions, as {@code local \in set}.
 */
public record Branch(List<Local> locals, List<Expr> conditions) {}
