package induct.explain;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;

import induct.eval.DefaultTable;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Decoder;
import induct.finite.rules.Equality;
import induct.finite.rules.Guarded;
import induct.finite.rules.Kinds;
import induct.finite.rules.Listed;
import induct.finite.rules.Mapping;
import induct.finite.rules.Merging;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.finite.types.Type;
import induct.finite.types.Type.Part;
import induct.finite.types.Type.Trait;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes a state apart into facts that together fix it, each with its meaning on an instance. */
final class StateAtoms {
  /** An integer is compared with this many of the numerals nearest to it. */
  private static final int MAX_NUMERALS = 4;

  private final ConstraintStore store;
  private final Phrases phrases;
  private final List<Stated> stated = new ArrayList<>();

  /**
   * A fact and its formula.
   *
   * @param quantity present when it gives the value of an integer that is not an id
   */
  record Stated(Fact fact, Term holds, Optional<Quantity> quantity) {}

  /** An integer in the state, and its value in the counterexample. */
  record Quantity(Phrase name, Fact.Place place, Term isNumber, Term term, BigInteger value) {}

  private record Spot(Phrase name, Fact.Place place, Type type, Sym symbolic, Term exists) {}

  StateAtoms(ConstraintStore store, Phrases phrases) {
    this.store = store;
    this.phrases = phrases;
  }

  List<Stated> stated() {
    return stated;
  }

  void add(Variable variable, Type type, Sym symbolic, Value value) {
    add(
        new Spot(
            Phrase.of(variable.name()),
            new Fact.Place(variable, Optional.empty()),
            type,
            symbolic,
            TRUE),
        value);
  }

  private void add(Spot spot, Value value) {
    Sym function = Merging.merge(Kinds.select(spot.symbolic(), Mapping.class));
    boolean tuple =
        value instanceof Table table && table.isSequence() && spot.type().known(Part.KEY).isEmpty();
    if (function instanceof Mapping mapping
        && !tuple
        && (value instanceof Table || value instanceof DefaultTable)) {
      addFunction(spot, mapping, value);
    } else if (value instanceof FiniteSet set
        && set.size() > 0
        && spot.symbolic() instanceof Listed listed) {
      addSet(spot, listed, set);
    } else {
      addEquation(spot, value);
    }
  }

  private void addEquation(Spot spot, Value value) {
    Phrase phrase = spot.name().then(" = ").then(phrases.of(value, spot.type()));
    Optional<Quantity> quantity = Optional.empty();
    if (value instanceof Value.Bool bool && spot.symbolic() instanceof Sym.Bool) {
      phrase = Phrase.of(bool.value() ? "" : "~").then(spot.name());
    } else if (value instanceof Value.Int number
        && phrases.member(value, spot.type()).isEmpty()
        && spot.exists().isTrue()) {
      Sym symbolic = spot.symbolic();
      quantity =
          Optional.of(
              new Quantity(
                  spot.name(),
                  spot.place(),
                  Kinds.is(symbolic, Sym.Num.class),
                  Kinds.number(symbolic),
                  number.value()));
    }
    state(spot, phrase, Equality.of(store, spot.symbolic(), Sym.of(value)), quantity);
  }

  private void addSet(Spot spot, Listed symbolic, FiniteSet set) {
    Type member = spot.type().known(Part.MEMBER).orElseGet(Type::new);
    for (Value element : set.elements()) {
      state(
          spot,
          phrases.of(element, member).then(" \\in ").then(spot.name()),
          symbolic.contains(store, Sym.of(element)),
          Optional.empty());
    }
    state(
        spot,
        spot.name().then(" \\subseteq ").then(phrases.of(set, spot.type())),
        symbolic.isSubsetOf(store, (SymSet) Sym.of(set)),
        Optional.empty());
    for (Guarded candidate : symbolic.members()) {
      if (candidate.value().isGround() && !set.contains(Decoder.ground(candidate.value()))) {
        Phrase absent = phrases.of(Decoder.ground(candidate.value()), member);
        state(
            spot,
            absent.then(" \\notin ").then(spot.name()),
            not(symbolic.contains(store, candidate.value())),
            Optional.empty());
      }
    }
  }

  private void addFunction(Spot spot, Mapping symbolic, Value value) {
    Map<Value, Value> entries = new LinkedHashMap<>();
    Term isFunction = Kinds.is(spot.symbolic(), Mapping.class);
    if (value instanceof Table table) {
      entries.putAll(table.entries());
      Phrase shape =
          spot.type().has(Trait.SEQUENCE) && table.isSequence()
              ? Phrase.of("Len(").then(spot.name()).then(") = " + entries.size())
              : Phrase.of("DOMAIN ")
                  .then(spot.name())
                  .then(" = ")
                  .then(
                      phrases.of(
                          table.domain(),
                          Type.setOf(spot.type().known(Part.KEY).orElseGet(Type::new))));
      state(
          spot,
          shape,
          and(isFunction, Equality.of(store, symbolic.domain(), Sym.of(table.domain()))),
          Optional.empty());
    } else if (value instanceof DefaultTable table) {
      symbolic.entries().keySet().stream()
          .filter(Sym::isGround)
          .map(Decoder::ground)
          .forEach(key -> entries.put(key, table.points().get(key).orElse(table.otherwise())));
    }
    entries.forEach(
        (key, entry) -> {
          Guarded inner = symbolic.at(store, Sym.of(key));
          Phrase name =
              value instanceof Table table && table.isRecord()
                  ? spot.name().then("." + ((Value.Str) key).value())
                  : spot.name().then("[").then(phrases.key(key, spot.type())).then("]");
          Fact.Place place =
              new Fact.Place(
                  spot.place().variable(), spot.place().key().or(() -> Optional.of(key)));
          add(
              new Spot(
                  name,
                  place,
                  spot.type().at(Sym.of(key)),
                  inner.value(),
                  and(spot.exists(), isFunction, inner.guard())),
              entry);
        });
  }

  private void state(Spot spot, Phrase phrase, Term holds, Optional<Quantity> quantity) {
    if (!holds.isTrue()) {
      // The formula is read only where the entry exists, so the fact that says so must be kept too.
      stated.add(
          new Stated(
              new Fact(phrase, List.of(spot.place())), implies(spot.exists(), holds), quantity));
    }
  }

  /** What is true of the quantities and weaker than their values: bounds, then their order. */
  static List<Stated> relations(List<Quantity> quantities, Set<BigInteger> numerals) {
    List<Stated> relations = new ArrayList<>();
    for (Quantity quantity : quantities) {
      numerals.stream()
          .sorted(Comparator.comparing(numeral -> numeral.subtract(quantity.value()).abs()))
          .limit(MAX_NUMERALS)
          .map(
              numeral ->
                  new Quantity(
                      Phrase.of(numeral.toString()),
                      quantity.place(),
                      TRUE,
                      Terms.number(numeral),
                      numeral))
          .forEach(bound -> relations.add(relation(quantity, bound)));
    }
    for (int i = 0; i < quantities.size(); i++) {
      for (Quantity earlier : quantities.subList(0, i)) {
        relations.add(relation(earlier, quantities.get(i)));
      }
    }
    return relations;
  }

  private static Stated relation(Quantity left, Quantity right) {
    int order = left.value().compareTo(right.value());
    Term holds =
        order == 0
            ? Terms.equal(left.term(), right.term())
            : order < 0
                ? Terms.less(left.term(), right.term())
                : Terms.less(right.term(), left.term());
    Phrase phrase =
        left.name().then(order == 0 ? " = " : order < 0 ? " < " : " > ").then(right.name());
    return new Stated(
        new Fact(phrase, List.of(left.place(), right.place())),
        and(left.isNumber(), right.isNumber(), holds),
        Optional.empty());
  }
}
