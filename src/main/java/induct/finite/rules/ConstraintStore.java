package induct.finite.rules;

import static induct.finite.rules.Sym.Mixed.NOTHING;
import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.spec.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the encoding of one instance accumulates: unknowns, constraints on them, and remembered
 * results. It also collects the requirements of the expression under evaluation, which are the
 * conditions for its symbolic value to be right: it is specified, and it fits the instance.
 */
public final class ConstraintStore {
  private static final int STEPS_BETWEEN_CLOCKS = 512;

  private final int size;
  private final boolean infiniteSubsets;
  private final List<Unknown> unknowns = new ArrayList<>();
  private final List<Term> constraints = new ArrayList<>();
  private final Map<Term, Range> ranges = new HashMap<>();
  private final Set<Term> constants = new HashSet<>();
  private final Set<Term> sizes = new HashSet<>();
  private final Map<Memo, Guarded> memos = new HashMap<>();
  private final Deque<Runnable> undo = new ArrayDeque<>();
  private List<Term> requirements = new ArrayList<>();
  private Optional<Sym> unspecified = Optional.empty();
  private Allowance allowance;
  private long steps;
  private boolean windowed;
  private boolean pastConstants;

  /** What a remembered result depends on. The site is compared by identity. */
  public record Memo(Optional<Expr> site, List<Sym> inputs) {
    @Override
    @SuppressWarnings("ReferenceEquality") // Expressions compare deeply.
    public boolean equals(Object other) {
      return other instanceof Memo memo
          && site.orElse(null) == memo.site.orElse(null)
          && inputs.equals(memo.inputs);
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(site.orElse(null)) + inputs.hashCode();
    }
  }

  public ConstraintStore(int size, boolean infiniteSubsets, Allowance allowance) {
    this.size = size;
    this.infiniteSubsets = infiniteSubsets;
    this.allowance = allowance;
  }

  /** The most elements of a constant set or of a sequence. */
  public int size() {
    return size;
  }

  /** The most members of a set that is drawn from an infinite or huge one. */
  int slots() {
    return Math.max(size() + 1, 2 * size() - 1);
  }

  /** Whether a subset of an infinite set may also be all but a few of its members. */
  public boolean allowsInfiniteSubsets() {
    return infiniteSubsets;
  }

  /** Runs the work and then forgets all that it added, so that the next starts from the same. */
  public <T> T tentatively(Allowance limit, Supplier<T> work) {
    int undoMark = undo.size();
    long stepsBefore = steps;
    boolean windowedBefore = windowed;
    allowance = limit;
    try {
      return work.get();
    } finally {
      while (undo.size() > undoMark) {
        undo.pop().run();
      }
      steps = stepsBefore;
      windowed = windowedBefore;
    }
  }

  /** Adds to a list until the tentative work ends. */
  public <T> void log(List<T> list, T item) {
    list.add(item);
    undo.push(() -> list.remove(list.size() - 1));
  }

  public void step() {
    if (++steps > allowance.steps()) {
      throw new Obstacle("the size of the expanded formulas", Obstacle.Remedy.MORE_WORK);
    } else if (steps % STEPS_BETWEEN_CLOCKS == 0 && allowance.isOver()) {
      throw new Obstacle("the time limit", Obstacle.Remedy.MORE_TIME);
    }
  }

  public long steps() {
    return steps;
  }

  public Term flag(Unknown.Role role) {
    step();
    Term flag = Terms.constant("b" + unknowns.size(), Sort.BOOL);
    log(unknowns, new Unknown(flag, role));
    return flag;
  }

  /** An unbounded integer that is expected in the range. */
  Term number(Range expected) {
    Term number = Terms.constant("n" + unknowns.size(), Sort.INT);
    log(unknowns, new Unknown(number, Unknown.Role.NUMBER));
    expect(number, expected);
    return number;
  }

  /** Formulas of which exactly one holds. */
  public List<Term> options(int count) {
    if (count <= 1) {
      return Collections.nCopies(count, TRUE);
    }
    Term first = flag(Unknown.Role.FIRST);
    if (count == 2) {
      return List.of(first, not(first));
    }
    List<Term> options = new ArrayList<>(List.of(first));
    Term earlier = first;
    while (options.size() < count) {
      Term option = flag(Unknown.Role.OTHER);
      constrain(not(and(option, earlier)));
      earlier = or(earlier, option);
      options.add(option);
    }
    constrain(earlier);
    return options;
  }

  public List<Unknown> unknowns() {
    return List.copyOf(unknowns);
  }

  public void expect(Term number, Range expected) {
    ranges.put(number, expected);
    undo.push(() -> ranges.remove(number));
  }

  public Range range(Term term) {
    Range range = ranges.get(term);
    if (range == null) {
      range = Range.of(term, this::range);
      expect(term, range);
    }
    return range;
  }

  /** Declares that the unknowns so far belong to the constants. */
  public void markConstants() {
    unknowns.forEach(unknown -> constants.add(unknown.term()));
    pastConstants = true;
  }

  boolean isConstant(Term term) {
    return !pastConstants || leaves(term).allMatch(constants::contains);
  }

  /** Declares that a constant term sizes the instance, and so stays in its range. */
  void markSize(Term term) {
    for (Term leaf : leaves(term).filter(leaf -> leaf.sort() == Sort.INT).toList()) {
      if (sizes.add(leaf)) {
        undo.push(() -> sizes.remove(leaf));
        constrain(range(leaf).contains(leaf));
      }
    }
  }

  boolean isSize(Term term) {
    return pastConstants && leaves(term).allMatch(sizes::contains);
  }

  private static Stream<Term> leaves(Term term) {
    return Traversal.subterms(List.of(term)).stream().filter(Term.Application.class::isInstance);
  }

  /** Notes that an infinite set was cut short, which is right only while integers stay small. */
  public void markWindowed() {
    windowed = true;
  }

  public boolean isWindowed() {
    return windowed;
  }

  /** Adds a formula that every model must satisfy. */
  public void constrain(Term formula) {
    if (!formula.isTrue()) {
      log(constraints, formula);
    }
  }

  public List<Term> constraints() {
    return List.copyOf(constraints);
  }

  public void require(Term condition) {
    if (!condition.isTrue()) {
      requirements.add(condition);
    }
  }

  /** The value, guarded by its requirements, which the caller takes over. */
  public Guarded capture(Supplier<Sym> evaluation) {
    List<Term> outer = requirements;
    requirements = new ArrayList<>();
    try {
      Sym value = evaluation.get();
      return new Guarded(requirements.isEmpty() ? TRUE : and(requirements), value);
    } finally {
      requirements = outer;
    }
  }

  /** Evaluates something that matters only where the guard holds. */
  public Sym under(Term guard, Supplier<Sym> evaluation) {
    if (guard.isFalse()) {
      return NOTHING;
    }
    Guarded result = capture(evaluation);
    if (!result.guard().isTrue()) {
      require(implies(guard, result.guard()));
    }
    return result.value();
  }

  public Term testUnder(Term guard, Supplier<Term> test) {
    return under(guard, () -> new Sym.Bool(test.get())) instanceof Sym.Bool result
        ? result.term()
        : FALSE;
  }

  public Sym remember(Memo memo, Supplier<Sym> evaluation) {
    Guarded result = memos.get(memo);
    if (result == null) {
      result = capture(evaluation);
      memos.put(memo, result);
      undo.push(() -> memos.remove(memo));
    }
    require(result.guard());
    return result.value();
  }

  /** From now on every unspecified expression has this value, where before none could be used. */
  public void allowUnspecified(Sym value) {
    unspecified = Optional.of(value);
  }

  public Optional<Sym> unspecified() {
    return unspecified;
  }

  /** The result of an operation that is specified only under a condition. */
  public Sym partial(Term specified, Sym value) {
    if (unspecified.isEmpty()) {
      require(specified);
      return value;
    }
    return Merging.choice(specified, value, unspecified.get());
  }
}
