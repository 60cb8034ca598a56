package induct.api;

import induct.report.Checked;
import induct.spec.Matrix;
import induct.tla.RootModule;
import induct.verify.Result;
import java.nio.file.Path;

/** Follows a check while it runs. Calls come from the check's own threads, several at a time. */
public interface Listener {
  /** The result depends on this file, which is about to be opened and may not exist. */
  default void reading(Path file) {}

  /** The module has been read without an error. */
  default void opened(RootModule module) {}

  /** Work on a claim begins, and this many of its obligations are to be settled. */
  default void started(Matrix matrix, int obligations) {}

  default void settled(Result result) {}

  default void explaining(Matrix matrix) {}

  /** Called once for each of {@link Findings#claims}, in order. */
  default void finished(Checked claim) {}
}
