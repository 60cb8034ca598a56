package induct.encode.rules;

import static induct.logic.Terms.ONE;
import static induct.logic.Terms.ZERO;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.less;
import static induct.logic.Terms.minus;
import static induct.logic.Terms.not;
import static induct.logic.Terms.plus;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.Sym.Fun;
import induct.encode.core.Sym.Struct;
import induct.encode.core.SymSet;
import induct.encode.core.SymSet.Interval;
import induct.encode.core.ValueSort;
import induct.encode.rules.Families.Described;
import induct.encode.rules.Layouts.Fit;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Var;
import induct.logic.Terms;
import induct.spec.Span;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The operators of Sequences. On what is not a sequence their results are unspecified. */
final class Sequences {
  /** Whether a value is a sequence, and if so its length. That is never negative in any case. */
  record Extent(Term isSequence, Term length) {}

  private final Rules rules;

  Sequences(Rules rules) {
    this.rules = rules;
  }

  Extent extent(Sym value) {
    return rules.cases.fold(
        value,
        this::extentOfSingle,
        (test, a, b) ->
            new Extent(
                Terms.ite(test, a.isSequence(), b.isSequence()),
                Terms.ite(test, a.length(), b.length())));
  }

  private Extent extentOfSingle(Sym value) {
    if (!(value instanceof Fun || value instanceof Struct)) {
      Term boxed = rules.boxes.box(value);
      return new Extent(ValueSort.IS_SEQUENCE.apply(boxed), ValueSort.LENGTH.apply(boxed));
    }
    SymSet domain = rules.functions.domain(value);
    if (domain instanceof Interval interval) {
      return new Extent(Terms.or(equal(interval.low(), ONE), interval.isEmpty()), interval.size());
    }
    // If the domain is 1..n for any n, then n is its size.
    Term size = rules.cardinalities.count(domain);
    return new Extent(
        and(atMost(ZERO, size), rules.sets.equal(domain, new Interval(ONE, size, false))), size);
  }

  private Sym onSequence(String operator, List<Sym> operands, Term defined, Supplier<Sym> result) {
    return rules.cases.branch(
        rules.path.establish(defined),
        result,
        () -> Sym.of(rules.boxes.unspecified(operator, operands)));
  }

  private Sym sequence(Interval indices, Function<Term, Sym> element) {
    return rules.functions.of(
        indices, index -> element.apply(rules.layouts.fit(Sort.INT, index).leaf()));
  }

  private Sym at(Sym sequence, Term index) {
    return rules.functions.at(sequence, Sym.of(index));
  }

  /** The set of the elements of a sequence. */
  SymSet elements(Sym sequence) {
    return new SymSet.Image(
        new Interval(ONE, extent(sequence).length(), false), i -> rules.functions.at(sequence, i));
  }

  Sym length(Sym sequence) {
    Extent extent = extent(sequence);
    return onSequence("Len", List.of(sequence), extent.isSequence(), () -> Sym.of(extent.length()));
  }

  /** Tries the forms in which a guard usually says so. */
  private Term requireNonEmpty(Extent extent, Span span) {
    Term positive = atMost(ONE, extent.length());
    boolean known =
        Stream.of(not(equal(extent.length(), ZERO)), less(ZERO, extent.length()), positive)
            .anyMatch(rules.path::holds);
    return rules.hazards.require(
        and(extent.isSequence(), known ? Terms.TRUE : positive), span, "the sequence may be empty");
  }

  Sym head(Sym sequence, Span span) {
    return rules.cases.map(
        sequence,
        single ->
            onSequence(
                "Head",
                List.of(single),
                requireNonEmpty(extent(single), span),
                () -> at(single, ONE)));
  }

  Sym tail(Sym sequence, Span span) {
    return rules.cases.map(
        sequence,
        single -> {
          Extent extent = extent(single);
          return onSequence(
              "Tail",
              List.of(single),
              requireNonEmpty(extent, span),
              () ->
                  single instanceof Struct tuple && tuple.keys().isTuple()
                      ? Sym.tuple(tuple.fields().subList(1, tuple.fields().size()))
                      : sequence(
                          new Interval(ONE, plus(extent.length(), -1), false),
                          i -> at(single, plus(i, 1))));
        });
  }

  Sym concat(Sym first, Sym second) {
    if (first instanceof Struct a
        && second instanceof Struct b
        && a.keys().isTuple()
        && b.keys().isTuple()
        && a.fields().size() + b.fields().size() <= 100) {
      return Sym.tuple(ImmutableList.copyOf(Iterables.concat(a.fields(), b.fields())));
    }
    Extent front = extent(first);
    Extent back = extent(second);
    List<Sym> operands = List.of(first, second);
    return onSequence(
        "concat",
        operands,
        and(front.isSequence(), back.isSequence()),
        () ->
            sequence(
                Interval.indices(plus(front.length(), back.length())),
                i ->
                    front.length().equals(ZERO) || back.length().equals(ZERO)
                        ? at(front.length().equals(ZERO) ? second : first, i)
                        : rules.cases.branch(
                            atMost(i, front.length()),
                            () -> at(first, i),
                            () -> at(second, minus(i, front.length())))));
  }

  /** {@code [i \in 1..(1 + to - from) |-> sequence[i + from - 1]]}, as Sequences defines it. */
  Sym subSequence(Sym sequence, Sym from, Sym to, Span span) {
    Fit first = rules.layouts.fit(Sort.INT, from);
    Fit last = rules.layouts.fit(Sort.INT, to);
    List<Sym> operands = List.of(sequence, from, to);
    return onSequence(
        "SubSeq",
        operands,
        and(first.guard(), last.guard()),
        () ->
            sequence(
                new Interval(ONE, plus(minus(last.leaf(), first.leaf()), 1), false),
                i ->
                    rules.functions.apply(
                        sequence, Sym.of(plus(i, plus(first.leaf(), -1))), span)));
  }

  /** The elements at the positions that pass the test, in their order. */
  Sym select(Sym sequence, Function<Sym, Term> test) {
    if (sequence instanceof Struct tuple && tuple.keys().isTuple() && tuple.fields().size() <= 8) {
      Sym kept = Sym.tuple(List.of());
      for (Sym element : tuple.fields()) {
        kept =
            rules.cases.ite(
                test.apply(element),
                rules.cases.map(kept, front -> concat(front, Sym.tuple(List.of(element)))),
                kept);
      }
      return kept;
    }
    Extent extent = extent(sequence);
    Term isSequence = rules.path.establish(extent.isSequence());
    return rules.cases.branch(
        isSequence,
        () ->
            selectPositions(
                sequence,
                new SymSet.Filter(
                    Interval.indices(extent.length()),
                    i -> test.apply(rules.functions.at(sequence, i)))),
        () -> rules.boxes.unspecified("SelectSeq", sequence, nameOfTest(test)));
  }

  /** Stands for a predicate as the operand of an unspecified result. */
  private Sym nameOfTest(Function<Sym, Term> test) {
    return Sym.of(rules.templates.liftPredicate(Kind.OTHER.named("test"), test).value());
  }

  private Sym selectPositions(Sym sequence, SymSet positions) {
    Described kept = rules.cardinalities.measure(positions);

    Term marker = kept.symbol("selected", Sort.INT);
    Symbol symbol = ((Term.Application) marker).symbol();
    if (!rules.axioms.isDefined(symbol)) {
      rules.axioms.define(
          Schema.SELECTED_POSITIONS,
          symbol,
          selected -> enumerates(kept.with(selected.operands()), selected));
    }

    return rules.functions.of(
        Interval.indices(marker),
        k -> at(sequence, nth(kept, rules.layouts.fit(Sort.INT, k).leaf())));
  }

  private static Term nth(Described positions, Term k) {
    return positions.stem().part("nth").at(List.of(k)).symbol(Sort.INT);
  }

  /** A finite set of positive integers can be listed in increasing order. */
  private Term enumerates(Described positions, Term count) {
    SymSet set = positions.asSet();
    Function<Term, Term> rank = i -> positions.stem().part("rank").at(List.of(i)).symbol(Sort.INT);
    Function<Term, Term> isRank = k -> and(atMost(ONE, k), atMost(k, count));
    Function<Term, Term> listed =
        k ->
            implies(
                isRank.apply(k),
                and(
                    rules.sets.contains(set, Sym.of(nth(positions, k))),
                    atMost(k, nth(positions, k)),
                    equal(rank.apply(nth(positions, k)), k)));
    Var k = Terms.fresh(Sort.INT);
    Var l = Terms.fresh(Sort.INT);
    return and(
        equal(count, Cardinalities.size(positions)),
        atMost(ZERO, count),
        listed.apply(ONE),
        listed.apply(count),
        Quantifiers.forall(List.of(k), listed.apply(k), List.of(nth(positions, k))),
        Quantifiers.forall(
            List.of(k, l),
            implies(
                and(isRank.apply(k), isRank.apply(l), less(k, l)),
                less(nth(positions, k), nth(positions, l))),
            List.of(nth(positions, k), nth(positions, l))),
        rules.members.forall(
            set,
            member -> {
              Term i = ((Sym.Scalar) member).term();
              return and(isRank.apply(rank.apply(i)), equal(nth(positions, rank.apply(i)), i));
            }));
  }
}
