package induct.command;

import induct.report.ErrorReport;
import induct.report.Style;
import induct.spec.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/**
 * The two output streams, and what each can show.
 *
 * @param showsProgress whether {@code err} is a terminal that can rewrite a line
 * @param clearsScreen whether {@code out} is one
 */
public record Terminal(
    PrintStream out,
    Style outStyle,
    PrintStream err,
    Style errStyle,
    boolean showsProgress,
    boolean clearsScreen) {

  /**
   * This process's streams. The launcher passes the locale, and which are terminals, as properties.
   */
  public static Terminal ofProcess() {
    String locale = System.getProperty("induct.locale", System.getProperty("native.encoding", ""));
    boolean unicode = locale.toUpperCase(Locale.ROOT).replace("-", "").contains("UTF8");
    boolean outIsTerminal = isTerminal(1);
    boolean errIsTerminal = isTerminal(2);
    return new Terminal(
        stream(FileDescriptor.out, outIsTerminal),
        style(System.getenv(), outIsTerminal, unicode),
        stream(FileDescriptor.err, errIsTerminal),
        style(System.getenv(), errIsTerminal, unicode),
        errIsTerminal,
        outIsTerminal);
  }

  public static Style style(Map<String, String> environment, boolean terminal, boolean unicode) {
    boolean forced = !environment.getOrDefault("FORCE_COLOR", "").matches("0?");
    boolean colour = environment.getOrDefault("NO_COLOR", "").isEmpty() && (terminal || forced);
    String columns = environment.getOrDefault("COLUMNS", "");
    int width =
        columns.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(columns) : Style.PLAIN.width();
    return new Style(colour, terminal && unicode, width);
  }

  public void report(InputException error) {
    err.print(ErrorReport.render(error, errStyle));
  }

  /**
   * Throws if a write to {@code out} has failed, which {@code PrintStream} does not report itself.
   */
  public void checkOutput() {
    if (out.checkError()) {
      throw Misuse.misuse(
          "cannot write to standard output",
          "Check that its disk has room, or that the program at the end of its pipe reads it all.");
    }
  }

  /** Files and pipes get UTF-8 under any locale; a terminal gets its own encoding if it has one. */
  private static PrintStream stream(FileDescriptor descriptor, boolean terminal) {
    Charset charset = StandardCharsets.UTF_8;
    String own = System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding"));
    if (terminal
        && Charset.isSupported(own)
        && !Charset.forName(own).equals(StandardCharsets.US_ASCII)) {
      charset = Charset.forName(own);
    }
    return new PrintStream(new FileOutputStream(descriptor), /* autoFlush= */ true, charset);
  }

  private static boolean isTerminal(int descriptor) {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    String told = System.getProperty("induct.terminals");
    if (told != null) {
      return told.contains(String.valueOf(descriptor));
    }
    try {
      Path device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor));
      return device.startsWith("/dev/pts") || device.toString().startsWith("/dev/tty");
    } catch (IOException notLinux) {
      boolean escapesWork = System.getenv("TERM") != null || System.getenv("WT_SESSION") != null;
      return escapesWork && hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
