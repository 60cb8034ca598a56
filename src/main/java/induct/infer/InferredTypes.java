package induct.infer;

import java.util.Map;

/**
 * The types that were added to a claim.
 *
 * @param definitions as TLA+; empty if no variable got a type
 * @param untyped the variables that still have none, each with a sentence on why
 */
public record InferredTypes(String definitions, Map<String, String> untyped) {}
