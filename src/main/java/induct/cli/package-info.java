/**
 * The entry point, the grammar of the command line, and the commands {@code check} and {@code
 * merge}. Arguments come in; reports and an exit code go out. Only this package ends the process.
 */
@NullMarked
package induct.cli;

import org.jspecify.annotations.NullMarked;
