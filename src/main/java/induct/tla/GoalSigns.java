package induct.tla;

import com.google.common.io.MoreFiles;
import induct.spec.InputException;
import induct.spec.Source;
import induct.tla.parse.Buffers;
import induct.tla.parse.Comments;
import induct.tla.parse.Configuration;
import induct.tla.parse.ConfigurationParser;
import induct.tla.parse.ModuleFinder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from the words of a module, without parsing it, that it cannot state a goal. */
final class GoalSigns {
  private static final Pattern STATEMENT =
      Pattern.compile("\\b(?:THEOREM|LEMMA|PROPOSITION|COROLLARY|INVARIANTS?)\\b");
  private static final Pattern EXTENDS =
      Pattern.compile("\\bEXTENDS\\s+(\\w++(?:\\s*,\\s*\\w+)*+)");

  private final ModuleFinder finder;
  private final Source root;
  private final Set<String> seen = new HashSet<>();

  private GoalSigns(ModuleFinder finder, Source root) {
    this.finder = finder;
    this.root = root;
  }

  /** False only if no flag, configuration or theorem, its own or inherited, could give a goal. */
  static boolean areIn(Path file, Request request, Consumer<Path> onFile) {
    if (!request.invariants().isEmpty()
        || !request.properties().isEmpty()
        || request.config().isPresent()
        || request.all()) {
      return true;
    }
    Buffers buffers = new Buffers(request.unsaved());
    Path beside = file.resolveSibling(MoreFiles.getNameWithoutExtension(file) + ".cfg");
    onFile.accept(file);
    onFile.accept(beside);
    if (buffers.exists(beside) && mayNameInvariant(buffers.read(beside))) {
      return true;
    }
    Source root = buffers.read(file);
    return new GoalSigns(new ModuleFinder(file, request.includes(), buffers, onFile), root)
        .areIn(root);
  }

  private static boolean mayNameInvariant(Source configuration) {
    try {
      return !ConfigurationParser.parse(configuration)
          .all(Configuration.Keyword.INVARIANT)
          .isEmpty();
    } catch (InputException misspelt) {
      return true;
    }
  }

  private boolean areIn(Source module) {
    String code = Comments.blanked(module);
    return STATEMENT.matcher(code).find()
        || EXTENDS
            .matcher(code)
            .results()
            .flatMap(names -> Stream.of(names.group(1).split("\\s*,\\s*", -1)))
            .filter(seen::add)
            .flatMap(name -> finder.usersSource(name, root).stream())
            .anyMatch(this::areIn);
  }
}
