package induct.logic;

import static induct.logic.SmallStructure.LIMIT;

import com.google.common.collect.Lists;
import induct.logic.Term.Var;
import induct.testing.Element;
import induct.testing.Structure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;

/**
 * Makes random terms with the simplifying constructors, each beside the meaning that was asked for.
 * Parts are often repeated, as most simplifications need.
 */
final class Formulas {
  /** What a term is worth, given the values of its variables. */
  interface Meaning {
    Element in(Structure structure, Map<Var, Element> scope);
  }

  /** A term and the meaning that it is to have. */
  record Sample(Term term, Meaning meaning) {
    boolean holdsIn(Structure structure) {
      return meaning.in(structure, Map.of()).truth();
    }
  }

  private final Random random;
  private final boolean quantifies;
  private final List<Var> scope;
  private final List<Sample> made = new ArrayList<>();

  Formulas(long seed, boolean quantifies, List<Var> free) {
    this.random = new Random(seed);
    this.quantifies = quantifies;
    this.scope = new ArrayList<>(free);
  }

  static Sample closed(long seed, int depth) {
    return new Formulas(seed, true, List.of()).quantified(depth);
  }

  Sample any(Sort sort, int depth) {
    List<Sample> earlier =
        made.stream()
            .filter(
                sample -> sample.term().sort() == sort && scope.containsAll(sample.term().free()))
            .toList();
    if (!earlier.isEmpty() && random.nextInt(5) == 0) {
      return pick(earlier);
    }
    Sample sample = fresh(sort, depth);
    made.add(sample);
    return sample;
  }

  private Sample fresh(Sort sort, int depth) {
    int choice = random.nextInt(10);
    if (depth <= 0) {
      return sort == Sort.BOOL && choice > 2 ? atom(0) : leaf(sort);
    } else if (choice == 0) {
      return of(
          List.of(any(Sort.BOOL, depth - 1), any(sort, depth - 1), any(sort, depth - 1)),
          t -> Terms.ite(t.get(0), t.get(1), t.get(2)),
          v -> v.get(v.get(0).truth() ? 1 : 2));
    } else if (sort == Sort.BOOL) {
      return quantifies && choice < 4
          ? quantified(depth)
          : choice < 6 ? atom(depth) : connective(depth);
    } else if (choice < 4) {
      return application(sort, depth);
    }
    return sort == Sort.INT && choice < 8 ? arithmetic(depth) : leaf(sort);
  }

  private Sample leaf(Sort sort) {
    List<Var> variables = scope.stream().filter(variable -> variable.sort() == sort).toList();
    if (!variables.isEmpty() && random.nextInt(3) > 0) {
      return plain(pick(variables));
    } else if (random.nextBoolean()) {
      return plain(Terms.constant("c" + sort + random.nextInt(2), sort));
    }
    return plain(
        switch (sort) {
          case BOOL -> Terms.bool(random.nextBoolean());
          case INT -> Terms.number(random.nextInt(-LIMIT, LIMIT + 1));
          case STRING, VALUE -> Terms.text(pick(SmallStructure.STRINGS));
        });
  }

  private Sample atom(int depth) {
    Sort sort = pick(List.of(Sort.INT, Sort.STRING));
    return switch (random.nextInt(4)) {
      case 0 -> equal(any(sort, depth - 1), any(sort, depth - 1));
      case 1 -> compare(any(Sort.INT, depth - 1), any(Sort.INT, depth - 1), random.nextBoolean());
      default -> application(Sort.BOOL, depth);
    };
  }

  private Sample application(Sort sort, int depth) {
    Sort parameter = pick(List.of(Sort.INT, Sort.STRING));
    Symbol symbol = Symbol.of("f" + parameter + sort, sort, parameter);
    Sample argument = any(parameter, Math.min(depth - 1, 1));
    return new Sample(
        symbol.apply(argument.term()),
        (structure, values) ->
            structure.at(symbol, List.of(argument.meaning().in(structure, values))));
  }

  private Sample arithmetic(int depth) {
    Sample left = any(Sort.INT, depth - 1);
    Sample divisor = plain(Terms.number(random.nextInt(1, 4)));
    return switch (random.nextInt(8)) {
      case 0 -> numeric(left, divisor, Terms::div, Math::floorDiv);
      case 1 -> numeric(left, divisor, Terms::mod, Math::floorMod);
      case 2 -> numeric(left, any(Sort.INT, depth - 1), Terms::max, Math::max);
      case 3, 4 ->
          numeric(left, plain(Terms.number(random.nextInt(-3, 3))), Terms::times, (a, b) -> a * b);
      case 5 -> numeric(left, any(Sort.INT, depth - 1), Terms::minus, (a, b) -> a - b);
      default -> numeric(left, any(Sort.INT, depth - 1), Terms::plus, Long::sum);
    };
  }

  private Sample connective(int depth) {
    Sample left = any(Sort.BOOL, depth - 1);
    Sample right = any(Sort.BOOL, depth - 1);
    return switch (random.nextInt(6)) {
      case 0 -> not(left);
      case 1 -> equal(left, right);
      case 2 -> implies(left, right);
      case 3 -> of(List.of(left, right), Terms::or, v -> Element.of(v.contains(Element.of(true))));
      default -> and(List.of(left, right));
    };
  }

  private Sample quantified(int depth) {
    List<Var> variables = new ArrayList<>();
    List<Sample> premises = new ArrayList<>();
    for (int i = random.nextInt(3); i < 3 && variables.size() < 2; i += 2) {
      variables.add(Terms.fresh(pick(List.of(Sort.INT, Sort.INT, Sort.STRING))));
    }
    for (Var variable : variables) {
      premises.addAll(variable.sort() == Sort.INT ? bounds(plain(variable)) : List.of());
    }
    int known = made.size();
    scope.addAll(variables);
    if (random.nextInt(3) == 0) {
      Sort sort = pick(variables).sort();
      premises.add(equal(any(sort, 1), any(sort, 1)));
    }
    Sample conclusion = any(Sort.BOOL, depth - 1);
    scope.removeAll(variables);
    made.subList(known, made.size()).clear();
    Sample body = implies(and(premises), conclusion);
    Meaning always =
        (structure, outer) ->
            Element.of(
                Lists.cartesianProduct(
                        variables.stream().map(v -> structure.range(v.sort())).toList())
                    .stream()
                    .allMatch(
                        row -> body.meaning().in(structure, with(outer, variables, row)).truth()));
    return random.nextBoolean()
        ? new Sample(Quantifiers.forall(variables, body.term()), always)
        : new Sample(
            Quantifiers.exists(variables, Terms.not(body.term())),
            (structure, outer) -> Element.of(!always.in(structure, outer).truth()));
  }

  /** Keeps an integer within the structure's range, so that trying that range is exact. */
  private List<Sample> bounds(Sample variable) {
    boolean strict = random.nextBoolean();
    int limit = LIMIT + (strict ? 1 : 0);
    Sample other = leaf(Sort.INT);
    return List.of(
            compare(plain(Terms.number(-limit)), variable, strict),
            compare(variable, plain(Terms.number(limit)), strict),
            compare(other, variable, random.nextBoolean()),
            compare(variable, leaf(Sort.INT), random.nextBoolean()))
        .subList(0, random.nextInt(2, 5));
  }

  static Map<Var, Element> with(Map<Var, Element> outer, List<Var> variables, List<Element> row) {
    Map<Var, Element> inner = new HashMap<>(outer);
    for (int i = 0; i < row.size(); i++) {
      inner.put(variables.get(i), row.get(i));
    }
    return inner;
  }

  private static Sample plain(Term leaf) {
    return new Sample(leaf, (structure, values) -> structure.value(leaf, values));
  }

  private static Sample not(Sample formula) {
    return of(List.of(formula), t -> Terms.not(t.get(0)), v -> Element.of(!v.get(0).truth()));
  }

  private static Sample and(List<Sample> formulas) {
    return of(formulas, Terms::and, v -> Element.of(!v.contains(Element.of(false))));
  }

  private static Sample implies(Sample premise, Sample conclusion) {
    return of(
        List.of(premise, conclusion),
        t -> Terms.implies(t.get(0), t.get(1)),
        v -> Element.of(!v.get(0).truth() || v.get(1).truth()));
  }

  private static Sample equal(Sample left, Sample right) {
    return of(
        List.of(left, right),
        t -> Terms.equal(t.get(0), t.get(1)),
        v -> Element.of(v.get(0).equals(v.get(1))));
  }

  private static Sample compare(Sample left, Sample right, boolean strict) {
    return of(
        List.of(left, right),
        t -> strict ? Terms.less(t.get(0), t.get(1)) : Terms.atMost(t.get(0), t.get(1)),
        v -> Element.of(v.get(0).number() + (strict ? 1 : 0) <= v.get(1).number()));
  }

  private static Sample numeric(
      Sample left, Sample right, BinaryOperator<Term> build, LongBinaryOperator compute) {
    return of(
        List.of(left, right),
        t -> build.apply(t.get(0), t.get(1)),
        v -> Element.of(compute.applyAsLong(v.get(0).number(), v.get(1).number())));
  }

  private static Sample of(
      List<Sample> parts,
      Function<List<Term>, Term> build,
      Function<List<Element>, Element> compute) {
    return new Sample(
        build.apply(parts.stream().map(Sample::term).toList()),
        (structure, values) ->
            compute.apply(
                parts.stream().map(part -> part.meaning().in(structure, values)).toList()));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
