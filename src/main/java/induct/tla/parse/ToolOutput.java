package induct.tla.parse;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import util.ToolIO;

/** Catches what the TLA+ tools print while it is open. */
final class ToolOutput implements AutoCloseable {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final PrintStream out = ToolIO.out;
  private final PrintStream err = ToolIO.err;

  private ToolOutput() {}

  static ToolOutput open() {
    ToolOutput output = new ToolOutput();
    ToolIO.out = new PrintStream(output.bytes, true, StandardCharsets.UTF_8);
    ToolIO.err = ToolIO.out;
    return output;
  }

  String text() {
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    ToolIO.out = out;
    ToolIO.err = err;
  }
}
