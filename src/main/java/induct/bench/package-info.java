/**
 * The benchmark command. It times whole processes, as a user starts them: against a bare JVM with
 * Z3, on generated specs of growing size, and from a save to the verdict of {@code --watch}.
 */
@NullMarked
package induct.bench;

import org.jspecify.annotations.NullMarked;
