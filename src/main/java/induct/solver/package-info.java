/**
 * Z3 and cvc5. Terms come in; answers with their cores, and models, go out. {@link
 * induct.solver.Solver} asks either of them one question, and {@link induct.solver.Session} is an
 * incremental Z3.
 */
@NullMarked
package induct.solver;

import org.jspecify.annotations.NullMarked;
