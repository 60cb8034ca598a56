/**
 * Instantiation that models guide. Quantified formulas come in, and a {@link
 * induct.logic.ground.GroundProblem} without quantifiers goes out. Given a model of that, {@link
 * induct.logic.ground.InstanceChooser} finds the instances to add. Only the former is trusted.
 */
@NullMarked
package induct.logic.ground;

import org.jspecify.annotations.NullMarked;
