/**
 * The schema of the JSON report, as records that Gson both writes and reads, and the merging of
 * shards' reports. The names and the order of the components are the released format.
 */
@NullMarked
package induct.report.json;

import org.jspecify.annotations.NullMarked;
