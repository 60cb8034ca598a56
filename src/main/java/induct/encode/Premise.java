package induct.encode;

import induct.logic.Term;
import java.util.Optional;

/**
 * One hypothesis as a term.
 *
 * @param shapes the variable whose structure comes from it; terms that read the variable rely on it
 * @param omitted why it has no encoding, in which case the formula is TRUE
 */
public record Premise(Term formula, Optional<String> shapes, Optional<String> omitted) {}
