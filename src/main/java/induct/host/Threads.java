package induct.host;

/** Makes the threads on which specs are processed. */
public final class Threads {
  /** Address space only: a page takes memory once a deep recursion has touched it. */
  private static final long STACK_BYTES = 512L << 20;

  private Threads() {}

  /** Starts a thread with a large stack, which does not keep the process alive. */
  public static Thread start(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
