/**
 * A step of the build, which is not shipped: it rewrites the compiled classes so that they start
 * sooner.
 */
@NullMarked
package induct.build;

import org.jspecify.annotations.NullMarked;
