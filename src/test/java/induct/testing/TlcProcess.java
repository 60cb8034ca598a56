package induct.testing;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.rmi.server.RMISocketFactory;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import tlc2.TLC;

/** The process that {@link Tlc} starts. */
public final class TlcProcess {
  private TlcProcess() {}

  public static void main(String[] arguments) throws Exception {
    RMISocketFactory.setSocketFactory(new NoSockets());
    if (arguments[0].equals("check")) {
      TLC.main(Arrays.copyOfRange(arguments, 1, arguments.length));
    } else {
      new TlcExplorer().answer(Path.of("queries"), Path.of("answers"));
      System.exit(0);
    }
  }

  /** TLC exports its fingerprint set for remote workers even when it runs alone. */
  private static final class NoSockets extends RMISocketFactory {
    @Override
    public Socket createSocket(String host, int port) throws IOException {
      throw new IOException("tests stay off the network");
    }

    @Override
    public ServerSocket createServerSocket(int port) throws IOException {
      return new ServerSocket() {
        @Override
        public Socket accept() throws IOException {
          Uninterruptibles.awaitUninterruptibly(new CountDownLatch(1));
          throw new IOException("never bound");
        }
      };
    }
  }
}
