/**
 * The search of small instances for counterexamples. Obligations come in; counterexamples that the
 * evaluator has confirmed go out.
 */
@NullMarked
package induct.refute;

import org.jspecify.annotations.NullMarked;
