package induct.report.terminal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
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
    IdentityHashMap<Part, Block> blocks = new IdentityHashMap<>();
    parts.forEach(part -> blocks.put(part, draft(screen, part, lines)));
    if (blocks.values().stream().mapToInt(Page::cost).sum() - 1 > lines) {
      shrink(screen, blocks, lines);
    }
    for (Part part : parts) {
      Block block = requireNonNull(blocks.get(part));
      if (block.height() > 0) {
        screen.gap().print(block);
      }
    }
  }

  /**
   * A part may shrink by more than it must. The heaviest go first, and leave the rest to others.
   */
  private void shrink(Screen screen, IdentityHashMap<Part, Block> blocks, int lines) {
    List<Part> waiting = new ArrayList<>(parts);
    waiting.sort(Comparator.comparingInt(Part::weight).reversed());
    int left = lines + 1;
    while (!waiting.isEmpty()) {
      List<Block> wanted = waiting.stream().map(part -> requireNonNull(blocks.get(part))).toList();
      int share = firstShare(waiting, wanted, left);
      Part part = waiting.remove(0);
      Block block = cost(wanted.get(0)) > share ? draft(screen, part, share - 1) : wanted.get(0);
      blocks.put(part, block);
      left -= cost(block);
    }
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
