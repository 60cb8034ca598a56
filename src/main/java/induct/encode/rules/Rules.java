package induct.encode.rules;

import induct.encode.core.Axioms;
import induct.encode.core.Device;
import induct.encode.core.Entailments;
import induct.encode.core.Hazards;
import induct.encode.core.PathCondition;
import induct.encode.core.Templates;
import induct.encode.core.Unencodable;
import induct.encode.core.ValueSort;
import induct.host.Cancellation;
import induct.spec.Span;
import induct.spec.Usage;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The rules of one encoding, by family of operators, and the state that they share. The families
 * call each other through it. It belongs to one thread at a time.
 */
public final class Rules {
  /** Steps allowed for one formula; the largest real ones take some thousands. */
  private static final int MAX_STEPS = 3_000_000;

  /** From here on a formula gets no more of the lemmas that cost most. */
  private static final int MANY_STEPS = 20_000;

  private static final int STEPS_BETWEEN_CLOCKS = 256;

  public final Usage.Finder usages = new Usage.Finder();
  public final PathCondition path;
  public final Axioms axioms;
  public final Hazards hazards;
  final ValueSort valueSort;
  public final Templates templates = new Templates();
  final Cases cases;
  final Boxes boxes;
  final Layouts layouts;
  final Equality equality;
  final Arithmetic arithmetic;
  public final Members members;
  public final Sets sets;
  final Functions functions;
  final Sequences sequences;
  public final Families families;
  public final Cardinalities cardinalities;
  final Finiteness finiteness;
  final Reindexing reindexing = new Reindexing(this);
  public final Sums sums;
  final Views views;
  public final SetsInSight setsInSight;

  public final Choices choices;
  public final FreshMembers freshMembers;

  public final Interpreter interpreter;
  public final Unrolling unrolling;

  private final Set<String> names = new HashSet<>();
  private final Set<Device> devices = ConcurrentHashMap.newKeySet();
  private final Duration timeLimit;
  private final Cancellation cancellation;
  private Cancellation deadline;
  private int steps;

  /**
   * @param timeLimit for each formula
   */
  public Rules(
      Entailments entailments, Duration timeLimit, boolean unrolled, Cancellation cancellation) {
    unrolling = new Unrolling(unrolled);
    this.cancellation = cancellation;
    this.timeLimit = timeLimit;
    deadline = cancellation.within(timeLimit);
    path = new PathCondition(entailments, () -> deadline);
    axioms = new Axioms(path);
    valueSort = new ValueSort(axioms);
    hazards = new Hazards(path);
    cases = new Cases(this);
    boxes = new Boxes(this);
    layouts = new Layouts(this);
    equality = new Equality(this);
    arithmetic = new Arithmetic(this);
    members = new Members(this);
    sets = new Sets(this);
    functions = new Functions(this);
    sequences = new Sequences(this);
    families = new Families(this);
    cardinalities = new Cardinalities(this);
    finiteness = new Finiteness(this);
    sums = new Sums(this);
    views = new Views(this);
    setsInSight = new SetsInSight(this);

    choices = new Choices(this);
    freshMembers = new FreshMembers(this);

    interpreter = new Interpreter(this);
  }

  /** A name for symbols that no other call has returned. */
  public String freshName(String wanted) {
    String name = wanted;
    for (int copy = 2; !names.add(name); copy++) {
      name = wanted + "!" + copy;
    }
    return name;
  }

  void use(Device device) {
    devices.add(device);
  }

  /** The devices that any formula has used so far. Any thread may read this. */
  public Set<Device> devices() {
    return Collections.unmodifiableSet(devices);
  }

  public void beginFormula() {
    steps = 0;
    deadline = cancellation.within(timeLimit);
  }

  /** Whether the formula at hand has grown so large that it had better do without some lemmas. */
  boolean isStrained() {
    return steps > MANY_STEPS;
  }

  void step() {
    if (++steps > MAX_STEPS) {
      throw new Unencodable(
          "a formula that grows too large when its definitions are expanded", Span.NONE);
    } else if (steps % STEPS_BETWEEN_CLOCKS == 0 && deadline.isCancelled()) {
      throw new Unencodable("a formula that is not encoded within the time limit", Span.NONE);
    }
  }
}
