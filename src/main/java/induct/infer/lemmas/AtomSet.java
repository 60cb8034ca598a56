package induct.infer.lemmas;

import induct.spec.Expr;
import induct.spec.Fingerprints;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Collects atoms, each once at its least cost, in the order in which they come. */
final class AtomSet {
  /** An atom with more slots than this has too many instances in each state. */
  static final int MAX_SLOTS = 4;

  private final Fingerprints fingerprints = new Fingerprints();
  private final Usage.Finder usages = new Usage.Finder();
  private final Map<List<?>, Atom> atoms = new LinkedHashMap<>();

  List<Atom> all() {
    return List.copyOf(atoms.values());
  }

  /** Makes these atoms far-fetched. */
  void raiseCost(Predicate<Atom> wanted) {
    atoms.replaceAll(
        (key, atom) ->
            wanted.test(atom)
                ? new Atom(atom.kind(), atom.operands(), atom.slots(), Atom.FAR_FETCHED)
                : atom);
  }

  void truth(Expr formula, List<Slot> scope, int cost) {
    add(Atom.Kind.TRUTH, List.of(formula), scope, cost);
  }

  void order(Expr left, Expr right, List<Slot> scope, int cost) {
    boolean mirrored = atoms.containsKey(key(Atom.Kind.ORDER, List.of(right, left), scope));
    add(Atom.Kind.ORDER, mirrored ? List.of(right, left) : List.of(left, right), scope, cost);
  }

  /** Leaves out an atom with a free local that is none of the slots in scope. */
  void add(Atom.Kind kind, List<Expr> operands, List<Slot> scope, int cost) {
    Usage usage = usages.of(together(operands));
    List<Slot> slots = slots(operands, scope);
    boolean asks =
        !usage.variables().isEmpty() || !slots.isEmpty() || operands.get(0) instanceof Expr.Binder;
    if (asks
        && slots.size() == usage.locals().size()
        && slots.size() <= MAX_SLOTS
        && usage.primed().isEmpty()
        && !usage.unsupported()) {
      atoms.merge(
          key(kind, operands, scope),
          new Atom(kind, operands, slots, cost),
          (old, added) -> added.cost() < old.cost() ? added : old);
    }
  }

  private List<?> key(Atom.Kind kind, List<Expr> operands, List<Slot> scope) {
    return List.of(
        kind,
        fingerprints.of(together(operands)),
        slots(operands, scope).stream().map(Slot::domain).toList());
  }

  private List<Slot> slots(List<Expr> operands, List<Slot> scope) {
    return usages.of(together(operands)).locals().stream()
        .flatMap(local -> scope.stream().filter(slot -> slot.local().equals(local)).limit(1))
        .toList();
  }

  private static Expr together(List<Expr> operands) {
    return new Expr.Builtin(Op.TUPLE, operands, Span.NONE);
  }
}
