package induct.locks;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A mistake to put into a lock. A {@code .bugs} file has one paragraph for each:
 *
 * <pre>
 * bug at ACTION: what is wrong
 * in DEFINITION
 * - text that occurs once in that definition
 * + its replacement
 * </pre>
 *
 * @param action the action at which the bug is to be refuted
 */
record Bug(Lock lock, String action, String description, List<Edit> edits) {
  private static final Pattern HEADER = Pattern.compile("bug at (\\w+): (.+)");

  record Edit(String definition, String original, String replacement) {
    String apply(String module) {
      Matcher body = Pattern.compile("(?ms)^" + definition + "\\(.*?\\R\\R").matcher(module);
      checkState(body.find(), "no definition of %s", definition);
      List<String> around = Splitter.on(original).splitToList(body.group());
      checkState(around.size() == 2, "%s must contain '%s' once", definition, original);
      return module.substring(0, body.start())
          + String.join(replacement, around)
          + module.substring(body.end());
    }
  }

  static List<Bug> of(Lock lock) throws IOException {
    return Splitter.onPattern("(\\r?\\n){2}")
        .splitToStream(Files.readString(lock.bugs()))
        .map(paragraph -> parse(lock, paragraph.lines().toList()))
        .toList();
  }

  private static Bug parse(Lock lock, List<String> lines) {
    Matcher header = HEADER.matcher(lines.get(0));
    checkArgument(header.matches(), "not the start of a bug: %s", lines.get(0));
    List<Edit> edits = new ArrayList<>();
    String definition = "";
    String original = "";
    for (String line : lines.subList(1, lines.size())) {
      List<String> parts = Splitter.on(' ').limit(2).splitToList(line);
      switch (parts.get(0)) {
        case "in" -> definition = parts.get(1);
        case "-" -> original = parts.get(1);
        case "+" -> edits.add(new Edit(definition, original, parts.get(1)));
        default -> throw new IllegalArgumentException("not part of an edit: " + line);
      }
    }
    return new Bug(lock, header.group(1), header.group(2), edits);
  }

  /** Writes the lock's encoding, with the bug in it, into the folder. */
  void writeInto(Path folder) throws IOException {
    String module = Files.readString(lock.encoding());
    for (Edit edit : edits) {
      module = edit.apply(module);
    }
    Files.writeString(folder.resolve(lock.encoding().getFileName()), module);
  }

  @Override
  public String toString() {
    return lock + ", " + action + ": " + description;
  }
}
