package induct.infer.lemmas;

import com.google.common.collect.Lists;
import induct.spec.Branches;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Obligation;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import induct.types.VariableTypes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lists the atoms of which lemmas are made. */
final class AtomMiner {
  private static final int MAX_NUMERALS = 3;
  private static final int MAX_EXISTENTIALS = 500;

  private final AtomSet atoms = new AtomSet();
  private final Claim claim;
  private final List<TypeAtoms.Part> numbers;

  /**
   * @param hints further formulas to take atoms from
   */
  AtomMiner(Matrix matrix, VariableTypes types, List<Expr> hints) {
    Domains domains = new Domains(matrix, types);
    TypeAtoms fromTypes = new TypeAtoms(types, domains, atoms);
    matrix.claim().variables().forEach(fromTypes::add);
    SpecAtoms fromSpec = new SpecAtoms(types, domains, atoms, fromTypes);
    hints.forEach(fromSpec::add);
    Usage.Finder usages = new Usage.Finder();
    matrix.actions().forEach(action -> Branches.of(action, usages).forEach(fromSpec::add));
    matrix.conjuncts().stream()
        .filter(conjunct -> !types.stated().contains(conjunct))
        .forEach(conjunct -> fromSpec.add(conjunct.formula()));
    for (Conjunct step : matrix.required(Obligation.Step.class)) {
      Branches.ofAction(step.formula(), usages).forEach(fromSpec::add);
    }
    Branches.ofInit(matrix.claim().init().formula(), usages).forEach(fromSpec::add);
    fromTypes.addComparisons(
        fromSpec.numerals().stream().limit(MAX_NUMERALS).toList(), fromSpec::relates);
    this.claim = matrix.claim();
    this.numbers = fromTypes.numbers();
    fromTypes.addSizes(fromSpec.sizeBounds());
    atoms.raiseCost(
        atom -> atom.slots().stream().map(Slot::domain).anyMatch(fromSpec::isOfBuiltKeys));
  }

  List<Atom> atoms(Level level) {
    if (level == Level.EXISTENTIALS) {
      addExistentials();
    }
    return atoms.all().stream()
        .filter(atom -> level != Level.CLAUSES || atom.cost() < Atom.FAR_FETCHED)
        .toList();
  }

  /** The linear equations that these states satisfy. */
  List<Expr> equations(List<Frame> states) {
    List<Expr> constants =
        claim.constants().stream()
            .filter(each -> each.arity() == 0)
            .<Expr>map(each -> new Expr.ConstantRef(each, List.of(), Span.NONE))
            .toList();
    return new LinearEquations(claim.variables(), states)
        .among(numbers, constants, atoms.all(), this::isFinite);
  }

  private boolean isFinite(Domain domain) {
    Expr set = Exprs.unfolded(domain.set());
    return Exprs.is(set, Op.INTERVAL)
        || Exprs.is(set, Op.SET)
        || Exprs.conjuncts(Lists.transform(claim.assumptions(), Named::formula)).stream()
            .flatMap(each -> Exprs.operands(each, Op.IS_FINITE_SET).stream())
            .anyMatch(finite -> Exprs.same(Exprs.unfolded(finite), set));
  }

  /** Adds atoms that say that some value satisfies one simple literal, or two. */
  private void addExistentials() {
    List<Fact> facts = new ArrayList<>();
    for (Atom atom : atoms.all()) {
      for (Slot slot : atom.slots()) {
        if ((atom.cost() <= Atom.PLAIN
                || (atom.kind() == Atom.Kind.ORDER && atom.slots().size() == 1))
            && atom.slots().size() <= 2
            && slot.domain().kind() == Domain.Kind.CONSTANT) {
          masks(atom).forEach(mask -> facts.add(new Fact(atom, mask, slot)));
        }
      }
    }
    List<List<Fact>> bodies = new ArrayList<>();
    for (int i = 0; i < facts.size(); i++) {
      Fact first = facts.get(i);
      bodies.add(List.of(first));
      facts.subList(0, i).stream()
          .filter(
              other ->
                  other.shared().domain().equals(first.shared().domain())
                      && !(other.atom().equals(first.atom())
                          && other.shared().equals(first.shared())))
          .forEach(other -> bodies.add(List.of(other, first)));
    }
    bodies.stream()
        .filter(body -> body.stream().anyMatch(Fact::isAboutItsWitness))
        .sorted(
            Comparator.comparingInt(
                body ->
                    body.stream()
                        .mapToInt(
                            fact ->
                                1
                                    + Math.min(fact.atom().cost(), Atom.PLAIN)
                                    + fact.atom().slots().size())
                        .sum()))
        .limit(MAX_EXISTENTIALS)
        .forEach(this::addExistential);
  }

  /** A literal, and the slot of it that is to be bound. */
  private record Fact(Atom atom, long mask, Slot shared) {
    /** Without such a fact, an existential only tells how large the instance is. */
    boolean isAboutItsWitness() {
      return atom.operands().stream().noneMatch(operand -> Exprs.isLocal(operand, shared.local()))
          && Exprs.operands(atom.operands().get(0), Op.EQUAL).stream()
              .noneMatch(side -> Exprs.isLocal(side, shared.local()))
          && atom.operands().stream()
              .anyMatch(operand -> !new Usage.Finder().of(operand).isConstant());
    }
  }

  private static List<Long> masks(Atom atom) {
    return switch (atom.kind()) {
      case TRUTH ->
          atom.slots().size() == 1
              ? List.of(1L << Atom.TRUE, 1L << Atom.FALSE)
              : List.of(1L << Atom.TRUE);
      case VALUE ->
          IntStream.range(0, atom.answers() - 1).mapToObj(answer -> 1L << answer).toList();
      case ORDER ->
          List.of(
              1L << Atom.LESS,
              1L << Atom.EQUAL,
              1L << Atom.GREATER,
              3L << Atom.LESS,
              3L << Atom.EQUAL);
    };
  }

  private void addExistential(List<Fact> body) {
    Slot witness = Slot.of(body.get(0).shared().domain());
    List<Slot> free = new ArrayList<>();
    List<Expr> literals = new ArrayList<>();
    for (Fact fact : body) {
      List<Slot> arguments =
          fact.atom().slots().stream()
              .map(slot -> slot.equals(fact.shared()) ? witness : Slot.of(slot.domain()))
              .toList();
      free.addAll(arguments);
      literals.add(fact.atom().literal(fact.mask(), arguments.stream().map(Slot::ref).toList()));
    }
    atoms.truth(
        Exprs.quantify(
            Expr.Binding.EXISTS, List.of(witness.bound()), Exprs.junction(Op.AND, literals)),
        free,
        Atom.FAR_FETCHED);
  }
}
