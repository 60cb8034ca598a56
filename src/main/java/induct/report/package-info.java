/**
 * Turns results into text: the terminal report, JSON, JUnit XML, ITF traces and an HTML page.
 * {@link induct.report.Checked} claims come in and strings go out; nothing here prints or writes.
 */
@NullMarked
package induct.report;

import org.jspecify.annotations.NullMarked;
