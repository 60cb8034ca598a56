package induct.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import induct.command.Exit;
import induct.command.Invocation;
import induct.command.StartUp;
import induct.command.Terminal;
import induct.host.Cancellation;
import induct.report.Style;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One command, run in this process. */
public record Run(Exit exit, String out, String err) {
  public static Run of(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = plain(stream(out), stream(err));
    Exit exit =
        Commands.run(
            new Invocation(terminal, new Cancellation(), new StartUp()), List.of(arguments));
    return new Run(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static Run check(Path path, String... options) {
    return of(
        Stream.concat(Stream.of("check", path.toString(), "--no-cache"), Stream.of(options))
            .toArray(String[]::new));
  }

  /** Streams that are no terminal. */
  static Terminal plain(PrintStream out, PrintStream err) {
    return new Terminal(out, Style.PLAIN, err, Style.PLAIN, false, false);
  }

  static PrintStream stream(ByteArrayOutputStream bytes) {
    return new PrintStream(bytes, true, StandardCharsets.UTF_8);
  }

  static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  static String verdict(Path file) throws IOException {
    return json(file).get("verdict").getAsString();
  }
}
