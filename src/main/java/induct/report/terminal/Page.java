package induct.report.terminal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Shares a number of lines among the parts of a report. Whatever the parts print, the page is no
 * longer than that.
 */
final class Page {
  /** The room of a part that is to leave nothing out. */
  static final int UNLIMITED = Integer.MAX_VALUE;

  /**
   * One part, which an empty line sets off from the one before.
   *
   * @param weight its claim to the lines, where the parts want more than there are
   * @param tail how many of its last lines to keep if it is cut
   * @param printing is given the lines that it may take, and is cut if it takes more
   */
  private record Part(int weight, int tail, ObjIntConsumer<Screen> printing) {}

  private final List<Part> parts = new ArrayList<>();

  /** Adds a part that chooses what to show in the room that it gets. */
  void addFitting(int weight, ObjIntConsumer<Screen> printing) {
    parts.add(new Part(weight, 0, printing));
  }

  /** Adds a part that is simply cut, before so many last lines. */
  void add(int weight, int tail, Consumer<Screen> printing) {
    parts.add(new Part(weight, tail, (screen, room) -> printing.accept(screen)));
  }

  /** The lines must be unlimited, or at least two for each part. */
  void print(Screen screen, int lines) {
    List<Block> blocks =
        new ArrayList<>(parts.stream().map(part -> draft(screen, part, lines)).toList());
    // A part that has to shrink may end up shorter than it must, and the later ones get the rest.
    int left = lines + 1;
    for (int i = 0; i < parts.size() && lines != UNLIMITED; i++) {
      int room =
          firstShare(parts.subList(i, parts.size()), blocks.subList(i, parts.size()), left) - 1;
      if (blocks.get(i).height() > Math.max(0, room)) {
        blocks.set(i, draft(screen, parts.get(i), room));
      }
      left -= cost(blocks.get(i));
    }
    blocks.stream().filter(block -> block.height() > 0).forEach(block -> screen.gap().print(block));
  }

  private static Block draft(Screen screen, Part part, int room) {
    return screen
        .draft(draft -> part.printing().accept(draft, room))
        .cut(screen, room, part.tail());
  }

  /** With its empty line. */
  private static int cost(Block block) {
    return block.height() == 0 ? 0 : block.height() + 1;
  }

  /** Deals out the lines one by one, each to the part that has the fewest for its weight. */
  private static int firstShare(List<Part> parts, List<Block> wanted, int lines) {
    int[] shares = wanted.stream().mapToInt(block -> Math.min(cost(block), 2)).toArray();
    for (int left = lines - IntStream.of(shares).sum(); left > 0; left--) {
      IntStream.range(0, shares.length)
          .filter(i -> shares[i] < cost(wanted.get(i)))
          .boxed()
          .min(Comparator.comparingDouble(i -> (double) shares[i] / parts.get(i).weight()))
          .ifPresent(i -> shares[i]++);
    }
    return shares[0];
  }
}
