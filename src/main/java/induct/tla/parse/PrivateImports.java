package induct.tla.parse;

import induct.spec.Source;
import induct.tla.parse.ModuleFinder.Found;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lets a built-in module import the built-in copy of a module whose name the user has taken. That
 * copy goes by another name, since SANY knows one module for each.
 */
final class PrivateImports {
  private static final String SUFFIX = "_builtIn";
  private static final Pattern NAMING =
      Pattern.compile("(?:EXTENDS|LOCAL INSTANCE|---- MODULE) .*");
  private static final Pattern WORD = Pattern.compile("\\w+");

  private PrivateImports() {}

  /** The built-in module, with other names for those of the stand-ins in it that are taken. */
  static Found of(Found module, Predicate<String> isTaken) {
    UnaryOperator<String> rename =
        name ->
            !ModuleFinder.isStandard(name)
                    && ModuleFinder.ours(name).isPresent()
                    && isTaken.test(name)
                ? name + SUFFIX
                : name;
    String text =
        module.text().lines().stream()
            .map(
                line ->
                    NAMING.matcher(line).matches()
                        ? WORD.matcher(line).replaceAll(word -> rename.apply(word.group()))
                        : line)
            .collect(Collectors.joining("\n"));
    return new Found(
        ModuleText.of(new Source(module.text().source().path(), text)), module.origin());
  }

  /** The built-in copy that has been given this other name, if it is one. */
  static Optional<Found> named(String name) {
    if (!name.endsWith(SUFFIX)) {
      return Optional.empty();
    }
    String usual = name.substring(0, name.length() - SUFFIX.length());
    return ModuleFinder.ours(usual).map(module -> of(module, usual::equals));
  }
}
