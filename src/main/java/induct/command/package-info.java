/**
 * What every command is given and returns: the terminal, the user's interruption and the exit
 * codes. It lets a command live in a package of its own, below the entry point in {@code cli}.
 */
@NullMarked
package induct.command;

import org.jspecify.annotations.NullMarked;
