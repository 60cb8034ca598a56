package induct.command;

/** Forwards Ctrl-C or a termination signal to whatever work is running at the time. */
public final class Interruption {
  private boolean requested;
  private Runnable stop = () -> {};

  public synchronized void request() {
    requested = true;
    stop.run();
  }

  public synchronized boolean isRequested() {
    return requested;
  }

  /**
   * Registers how to cancel the current work, which must not block. Runs it at once if a stop was
   * already requested.
   */
  public synchronized void stopWith(Runnable stop) {
    this.stop = stop;
    if (requested) {
      stop.run();
    }
  }
}
