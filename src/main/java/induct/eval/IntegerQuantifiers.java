package induct.eval;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Decides quantifiers over all integers, by evaluating the body on generic integers.
 *
 * <p>The anchors are zero and the generic integers of the enclosing quantifiers, in ascending order
 * and taken to be as far apart as needed. A new quantifier puts a generic integer into each gap
 * between them and beyond them. Each comparison is answered by the order of the anchors, and notes
 * the distance from which that answer is right. So one evaluation stands for the whole inside of a
 * gap, and only finitely many points around each anchor are left to try one by one.
 */
public final class IntegerQuantifiers {
  private static final BigInteger MAX_POINTS = BigInteger.valueOf(20_000);

  private static final int MAX_RESIDUES = 64;

  /** How far to look for a witness when the generic evaluation failed. */
  private static final BigInteger MARGIN = BigInteger.valueOf(12);

  private final Anchor zero = new Anchor(0, 0, false);
  private final List<Anchor> anchors = new ArrayList<>(List.of(zero));
  private int depth;
  private long serials;

  /**
   * The result for the inside of a gap, which begins at an offset from the anchor below it and ends
   * at an offset from the one above.
   */
  private record Gap(boolean passes, BigInteger first, BigInteger last, BigInteger modulus) {}

  /** Zero or a generic integer. */
  static final class Anchor {
    final int depth;
    final long serial;

    /** Whether it stands for infinitely many integers. */
    final boolean unbounded;

    /** For a lower anchor a, {@code this >= a + bounds[a]}; for a higher one, {@code <=}. */
    private final Map<Anchor, BigInteger> bounds = new LinkedHashMap<>();

    /** The evaluation would get further if it knew the integer's residue modulo this. */
    private BigInteger modulus = BigInteger.ONE;

    void askForResidues(BigInteger divisor) {
      modulus = divisor;
    }

    private Anchor(int depth, long serial, boolean unbounded) {
      this.depth = depth;
      this.serial = serial;
      this.unbounded = unbounded;
    }
  }

  /** The number of generic elements in scope. */
  public int depth() {
    return depth;
  }

  public void reset() {
    depth = 0;
    anchors.clear();
    anchors.add(zero);
  }

  /** Runs a test in the scope of one more generic element. */
  public boolean deeper(BooleanSupplier test) {
    depth++;
    try {
      return test.getAsBoolean();
    } finally {
      depth--;
    }
  }

  /** Compares two symbolic or concrete integers, and records the bounds that the answer needs. */
  int compare(Value left, Value right) {
    if (left instanceof Value.Int a && right instanceof Value.Int b) {
      return a.value().compareTo(b.value());
    } else if (left instanceof FarInteger a
        && right instanceof FarInteger b
        && !a.anchor.equals(b.anchor)) {
      if (!a.factor.equals(BigInteger.ONE) || !b.factor.equals(BigInteger.ONE)) {
        throw FarInteger.beyond();
      }
      return separate(a.anchor, b.anchor, b.offset.subtract(a.offset));
    }
    Value difference = FarInteger.difference(left, right);
    if (!(difference instanceof FarInteger far)) {
      return ((Value.Int) difference).value().signum();
    }
    BigInteger sign = BigInteger.valueOf(far.factor.signum());
    // With a larger factor, the sign is settled once the anchor outweighs the offset.
    BigInteger threshold =
        far.factor.equals(sign)
            ? far.offset.multiply(sign).negate()
            : far.offset.abs().multiply(BigInteger.valueOf(side(far.anchor, zero)));
    return far.factor.signum() * separate(far.anchor, zero, threshold);
  }

  private int side(Anchor anchor, Anchor other) {
    return Integer.compare(anchors.indexOf(anchor), anchors.indexOf(other));
  }

  /**
   * The sign of {@code anchor - (other + distance)}. Records, on the inner anchor, the bound that
   * makes it so.
   */
  @CanIgnoreReturnValue
  private int separate(Anchor anchor, Anchor other, BigInteger distance) {
    if (anchor.depth < other.depth) {
      return -separate(other, anchor, distance.negate());
    }
    int side = side(anchor, other);
    anchor.bounds.merge(
        other,
        distance.add(BigInteger.valueOf(side)),
        side > 0 ? BigInteger::max : BigInteger::min);
    return side;
  }

  /** Whether some integer passes. The test is handed symbolic integers as well as concrete ones. */
  boolean anyInteger(Predicate<Value> test) {
    return anyInteger(test, MAX_RESIDUES);
  }

  private boolean anyInteger(Predicate<Value> test, int maxResidues) {
    Disjunction search = new Disjunction();
    Deque<Gap> gaps = new ArrayDeque<>();
    for (int index = anchors.size(); index >= 0; index--) {
      Gap gap = tryGap(index, test, search);
      if (gap.passes()) {
        return true;
      } else if (!gap.modulus().equals(BigInteger.ONE)
          && gap.modulus().compareTo(BigInteger.valueOf(maxResidues)) <= 0) {
        return anyInResidueClasses(gap.modulus().intValue(), test, maxResidues);
      }
      gaps.addFirst(gap);
    }
    BigInteger margin = search.isComplete() ? BigInteger.ZERO : MARGIN;
    for (Anchor anchor : List.copyOf(anchors)) {
      BigInteger below = gaps.removeFirst().last();
      BigInteger above = gaps.getFirst().first();
      BigInteger extra = anchor.equals(zero) ? margin : BigInteger.ONE.negate();
      List<BigInteger> offsets =
          offsets(below.min(above).subtract(extra), above.max(below).add(extra), search);
      if (search.finds(offsets, k -> test.test(FarInteger.of(anchor, BigInteger.ONE, k)))) {
        return true;
      }
    }
    return search.nothingFound();
  }

  private Gap tryGap(int index, Predicate<Value> test, Disjunction search) {
    Anchor generic = new Anchor(depth + 1, ++serials, index == 0 || index == anchors.size());
    Value integer = FarInteger.of(generic, BigInteger.ONE, BigInteger.ZERO);
    anchors.add(index, generic);
    boolean passes;
    BigInteger first;
    BigInteger last;
    try {
      passes = search.finds(() -> deeper(() -> test.test(integer)));
    } finally {
      // Values cached on the way rest on these bounds even when the test is abandoned.
      anchors.remove(index);
      first = handOver(generic, index - 1, -1);
      last = handOver(generic, index, 1);
      if (!generic.unbounded) {
        // The inside of the gap must not be empty.
        separate(anchors.get(index), anchors.get(index - 1), first.subtract(last));
      }
    }
    return new Gap(passes, first, last, generic.modulus);
  }

  /** Every integer is {@code modulus * n + residue}. */
  private boolean anyInResidueClasses(int modulus, Predicate<Value> test, int maxResidues) {
    BigInteger factor = BigInteger.valueOf(modulus);
    return Disjunction.any(
        IntStream.range(0, modulus).mapToObj(Values::of).toList(),
        residue ->
            anyInteger(
                n -> test.test(FarInteger.sum(FarInteger.times(n, factor), residue)),
                maxResidues / modulus));
  }

  /**
   * The bound of a finished generic integer against its neighbour. Its bounds against the anchors
   * further in that direction follow from it, once the neighbour is kept far enough from those.
   */
  private BigInteger handOver(Anchor finished, int neighbourIndex, int direction) {
    if (neighbourIndex < 0 || neighbourIndex == anchors.size()) {
      return BigInteger.ZERO;
    }
    Anchor neighbour = anchors.get(neighbourIndex);
    BigInteger bound = finished.bounds.getOrDefault(neighbour, BigInteger.ZERO);
    finished.bounds.forEach(
        (other, distance) -> {
          if (side(other, neighbour) == direction) {
            separate(neighbour, other, distance.subtract(bound));
          }
        });
    return bound;
  }

  /** From low to high, small magnitudes first; of too many, only those near the ends and zero. */
  private static List<BigInteger> offsets(BigInteger low, BigInteger high, Disjunction search) {
    List<BigInteger> offsets = new ArrayList<>();
    if (high.subtract(low).compareTo(MAX_POINTS) <= 0) {
      addRange(low, high, offsets);
    } else {
      search.note(new CannotEvaluate("a quantifier over integers that lie so far apart"));
      BigInteger reach = MARGIN.shiftLeft(1);
      for (BigInteger centre : List.of(low, BigInteger.ZERO, high)) {
        addRange(centre.subtract(reach), centre.add(reach), offsets);
      }
    }
    offsets.sort(Comparator.comparing(BigInteger::abs));
    return offsets;
  }

  private static void addRange(BigInteger low, BigInteger high, List<BigInteger> into) {
    for (BigInteger k = low; k.compareTo(high) <= 0; k = k.add(BigInteger.ONE)) {
      into.add(k);
    }
  }
}
