package induct.encode;

import induct.spec.Span;
import induct.spec.Usage;
import java.util.HashSet;
import java.util.Set;

/**
 * The operator families of one encoding, which call each other. It belongs to one thread at a time.
 */
final class Context {
  /** Steps allowed for one formula; the largest real ones take some thousands. */
  private static final int MAX_STEPS = 3_000_000;

  final Usage.Finder usages = new Usage.Finder();
  final Facts facts = new Facts();
  final Axioms axioms = new Axioms();
  final Hazards hazards = new Hazards(facts);
  final Universe universe = new Universe(axioms);
  final Templates templates = new Templates();
  final Cases cases = new Cases(this);
  final Boxes boxes = new Boxes(this);
  final Layouts layouts = new Layouts(this);
  final Equality equality = new Equality(this);
  final Arithmetic arithmetic = new Arithmetic(this);
  final Members members = new Members(this);
  final Sets sets = new Sets(this);
  final Functions functions = new Functions(this);
  final Sequences sequences = new Sequences(this);
  final Families families = new Families(this);
  final Cardinalities cardinalities = new Cardinalities(this);
  final Sums sums = new Sums(this);
  final Choices choices = new Choices(this);
  final Generics generics = new Generics(this);
  final Builtins builtins = new Builtins(this);
  final Interpreter interpreter = new Interpreter(this);
  final Recursion recursion = new Recursion(this);

  private final Set<String> names = new HashSet<>();
  private int steps;

  /** A name for symbols that no other call has returned. */
  String freshName(String wanted) {
    String name = wanted;
    for (int copy = 2; !names.add(name); copy++) {
      name = wanted + "!" + copy;
    }
    return name;
  }

  void beginFormula() {
    steps = 0;
  }

  void step() {
    if (++steps > MAX_STEPS) {
      throw new Unencodable(
          "a formula that grows too large when its definitions are expanded", Span.NONE);
    }
  }
}
