package induct.lsp;

import induct.api.Check;
import induct.api.Infer;
import induct.tla.Request;
import induct.tla.parse.Buffers;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** What the flags of {@code induct check} ask for, and how they set up a check and a search. */
public record Flags(Request request, Consumer<Check> check, Consumer<Infer> infer) {
  /** Reads a command line. */
  public interface Parser {
    /**
     * The flags that the words give.
     *
     * @param folder where relative paths start
     * @throws InputException if the words are not such flags
     */
    Flags parse(List<String> words, Path folder);
  }

  Flags reading(Buffers buffers) {
    return new Flags(request.withUnsaved(buffers.unsaved()), check, infer);
  }

  Buffers buffers() {
    return new Buffers(request.unsaved());
  }
}
