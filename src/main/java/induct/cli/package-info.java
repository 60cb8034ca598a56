/**
 * The command line: the only place that prints or exits. Arguments come in; reports and an exit
 * code go out.
 */
@NullMarked
package induct.cli;

import org.jspecify.annotations.NullMarked;
