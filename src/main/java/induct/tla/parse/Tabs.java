package induct.tla.parse;

import induct.spec.InputException;
import induct.spec.Span;
import induct.spec.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tla2sany.st.TreeNode;

/** Notices when tabs make a module mean one thing to the TLA+ tools and show another. */
final class Tabs {
  private static final List<Integer> EDITOR_WIDTHS = List.of(4, 2);

  private Tabs() {}

  static Optional<Warning> check(ModuleText text, TreeNode tree) {
    return check(text.source().lines(), width -> regrouped(text, tree, width));
  }

  /** Asks for each usual width of a tab where, if anywhere, it groups these lines otherwise. */
  static Optional<Warning> check(List<String> lines, IntFunction<Optional<Span>> regrouped) {
    if (lines.stream().noneMatch(Tabs::hasTabBeforeBullet)) {
      return Optional.empty();
    }
    for (int width : EDITOR_WIDTHS) {
      try {
        Optional<Span> place = regrouped.apply(width);
        if (place.isPresent()) {
          return Optional.of(
              new Warning(
                  place,
                  "Tabs decide how the /\\ and \\/ bullets here are grouped. They were read as the"
                      + " TLA+ tools do, with stops "
                      + ModuleText.TAB
                      + " columns apart; with "
                      + width
                      + " the meaning may differ. Use spaces."));
        }
      } catch (InputException unreadable) {
        // With this width the text has no meaning, so its author did not use it.
      }
    }
    return Optional.empty();
  }

  /** How many columns a character covers, after so many others, with stops so far apart. */
  static int advance(int point, int columns, int width) {
    return point == '\t' ? width - columns % width : 1;
  }

  /** The line with spaces for its tabs, which stop so many columns apart. */
  static String expanded(String line, int width) {
    StringBuilder text = new StringBuilder(line);
    for (int i = text.indexOf("\t"); i >= 0; i = text.indexOf("\t", i)) {
      text.replace(i, i + 1, " ".repeat(advance('\t', text.codePointCount(0, i), width)));
    }
    return text.toString();
  }

  private static Optional<Span> regrouped(ModuleText text, TreeNode tree, int width) {
    List<TreeNode> units = Syntax.units(Syntax.withoutProofs(tree));
    List<TreeNode> others = Syntax.units(Syntax.withoutProofs(Syntax.parse(text, width)));
    return IntStream.range(0, Math.min(units.size(), others.size()))
        .filter(i -> !Grouping.of(units.get(i)).equals(Grouping.of(others.get(i))))
        .mapToObj(i -> text.span(units.get(i).getLocation()))
        .findFirst();
  }

  private static boolean hasTabBeforeBullet(String line) {
    int tab = line.indexOf('\t');
    return tab >= 0
        && Stream.of("/\\", "\\/", "∧", "∨").anyMatch(bullet -> line.indexOf(bullet, tab) >= 0);
  }
}
