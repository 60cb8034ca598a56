/** The solvers behind one small interface. Terms come in; answers, cores and models go out. */
@NullMarked
package induct.solver;

import org.jspecify.annotations.NullMarked;
