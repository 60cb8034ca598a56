package induct.command;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The sleep of a polling loop. It may end early, and throws no {@code InterruptedException}. */
public final class Pause {
  private Pause() {}

  public static void forMillis(long millis) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
  }
}
