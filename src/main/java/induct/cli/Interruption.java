package induct.cli;

/** The user's wish to stop, passed on to whatever is running at the time. */
public final class Interruption {
  private boolean requested;
  private Runnable stop = () -> {};

  synchronized void request() {
    requested = true;
    stop.run();
  }

  public synchronized boolean isRequested() {
    return requested;
  }

  /** Says how to stop the work that begins now. It must return at once. */
  public synchronized void stopWith(Runnable stop) {
    this.stop = stop;
    if (requested) {
      stop.run();
    }
  }
}
