/**
 * What a failure or a proof tells: whether a violation is reachable, which facts make a step fail,
 * what is established and what each proof uses. A verification comes in; an explanation goes out.
 */
@NullMarked
package induct.explain;

import org.jspecify.annotations.NullMarked;
