/**
 * What all formats share: the wording of claims and obligations, and results arranged for display
 * as a grid, failures and rows of states. It knows no format.
 */
@NullMarked
package induct.report.model;

import org.jspecify.annotations.NullMarked;
