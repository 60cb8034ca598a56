package induct.infer.lemmas;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import induct.eval.FiniteSet;
import induct.eval.Value;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds linear equations that all samples satisfy, between the integers of the state, the sizes of
 * its sets, the constants, and the numbers of processes at each label.
 */
final class LinearEquations {
  private static final int MAX_COEFFICIENT = 3;
  private static final int MAX_TERMS = 80;
  private static final double NOISE = 1e-6;

  /**
   * One unknown of an equation.
   *
   * @param counted the atom of which it counts the members with some answers
   */
  private record Term(Expr expr, Optional<Atom> counted, long answers) {
    Term(Expr expr) {
      this(expr, Optional.empty(), 0);
    }
  }

  private final List<Variable> variables;
  private final List<Frame> states;
  private final Usage.Finder usages = new Usage.Finder();

  LinearEquations(List<Variable> variables, List<Frame> states) {
    this.variables = variables;
    this.states = states;
  }

  /**
   * @param numbers the integer parts of the state
   * @param isFinite whether members of the domain can be counted
   */
  List<Expr> among(
      List<TypeAtoms.Part> numbers,
      List<Expr> constants,
      List<Atom> atoms,
      Predicate<Domain> isFinite) {
    List<Term> given = new ArrayList<>(List.of(new Term(Exprs.number(1))));
    List<Term> plain =
        numbers.stream()
            .filter(part -> part.slots().isEmpty())
            .map(part -> new Term(part.expr()))
            .toList();
    List<Term> counts = new ArrayList<>(given);
    for (Atom atom : atoms) {
      if (atom.cost() == 0
          && atom.kind() != Atom.Kind.ORDER
          && atom.slots().size() == 1
          && isFinite.test(atom.slots().get(0).domain())
          && !usages.of(atom.operands().get(0)).isConstant()) {
        IntStream.range(0, atom.kind() == Atom.Kind.TRUTH ? 1 : atom.answers() - 1)
            .forEach(
                answer ->
                    counts.add(
                        count(atom, 1L << (atom.kind() == Atom.Kind.TRUTH ? Atom.TRUE : answer))));
      }
    }
    constants.forEach(
        constant -> List.of(given, counts).forEach(terms -> terms.add(new Term(constant))));
    List<Expr> equations = new ArrayList<>(solve(counts, plain, List.of()));
    given.addAll(plain);
    Multimaps.index(
            numbers.stream().filter(part -> part.slots().size() == 1).toList(),
            part -> part.slots().get(0).domain())
        .asMap()
        .forEach(
            (domain, parts) -> {
              Slot slot = Slot.of(domain);
              equations.addAll(
                  solve(
                      given,
                      parts.stream().map(part -> new Term(part.at(List.of(slot)))).toList(),
                      List.of(slot)));
            });
    return equations;
  }

  private static Term count(Atom atom, long answers) {
    Slot slot = Slot.of(atom.slots().get(0).domain());
    Expr members =
        new Expr.Binder(
            Expr.Binding.FILTER,
            List.of(slot.bound()),
            atom.literal(answers, List.of(slot.ref())),
            Span.NONE);
    return new Term(Exprs.of(Op.CARDINALITY, Span.NONE, members), Optional.of(atom), answers);
  }

  /** By Gaussian elimination, each wanted term that the terms before it determine. */
  private List<Expr> solve(List<Term> given, List<Term> wanted, List<Slot> slots) {
    List<Term> terms =
        Stream.concat(given.stream().limit(MAX_TERMS), wanted.stream().limit(MAX_TERMS)).toList();
    List<Expr> equations = new ArrayList<>();
    List<double[]> basis = new ArrayList<>();
    List<double[]> recipes = new ArrayList<>();
    for (int index = 0; index < terms.size() && !wanted.isEmpty(); index++) {
      double[] column = values(terms.get(index).expr(), slots);
      double[] recipe = new double[terms.size()];
      recipe[index] = 1;
      if (Arrays.stream(column).anyMatch(Double::isNaN)) {
        continue;
      }
      for (int i = 0; i < basis.size(); i++) {
        int pivot = pivot(basis.get(i));
        double factor = column[pivot] / basis.get(i)[pivot];
        subtract(column, basis.get(i), factor);
        subtract(recipe, recipes.get(i), factor);
      }
      if (pivot(column) >= 0) {
        basis.add(column);
        recipes.add(recipe);
      } else if (wanted.contains(terms.get(index))) {
        equation(terms, recipe)
            .ifPresent(
                each ->
                    equations.add(
                        Exprs.quantify(
                            Expr.Binding.FORALL, Lists.transform(slots, Slot::bound), each)));
      }
    }
    return equations;
  }

  /** In each state, for each value of the slot if there is one; NaN where it is no integer. */
  private double[] values(Expr term, List<Slot> slots) {
    ExprCompiler compiler = new ExprCompiler(variables);
    Code code = compiler.compile(term, Lists.transform(slots, Slot::local));
    Code range =
        compiler.compile(
            slots.isEmpty()
                ? Exprs.of(Op.SET, Span.NONE, Exprs.number(0))
                : slots.get(0).domain().set(),
            List.of());
    DoubleStream.Builder values = DoubleStream.builder();
    for (Frame state : states) {
      for (Value member :
          range.run(state) instanceof FiniteSet set ? set.elements() : List.<Value>of()) {
        state.locals[0] = member;
        values.add(
            code.run(state) instanceof Value.Int number
                ? number.value().doubleValue()
                : Double.NaN);
      }
    }
    return values.build().toArray();
  }

  private static int pivot(double[] column) {
    return IntStream.range(0, column.length)
        .filter(row -> Math.abs(column[row]) > NOISE)
        .findFirst()
        .orElse(-1);
  }

  private static void subtract(double[] from, double[] other, double factor) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * other[i];
    }
  }

  /** Empty if a coefficient is no small integer, or if only one term varies. */
  private Optional<Expr> equation(List<Term> terms, double[] coefficients) {
    Map<Term, Long> sum = new LinkedHashMap<>();
    for (int i = terms.size() - 1; i >= 0; i--) {
      Term term = terms.get(i);
      long coefficient = Math.round(coefficients[i]);
      if (Math.abs(coefficient - coefficients[i]) > NOISE
          || (i > 0 && Math.abs(coefficient) > MAX_COEFFICIENT)) {
        return Optional.empty();
      } else if (coefficient != 0) {
        // Labels with one coefficient are counted together.
        Optional<Term> alike =
            sum.keySet().stream()
                .filter(
                    other ->
                        term.counted().isPresent()
                            && other.counted().equals(term.counted())
                            && Objects.equals(sum.get(other), coefficient))
                .findFirst();
        alike.ifPresent(sum::remove);
        sum.put(
            alike
                .map(
                    other -> count(other.counted().orElseThrow(), other.answers() | term.answers()))
                .orElse(term),
            coefficient);
      }
    }
    return Optional.of(Exprs.of(Op.EQUAL, Span.NONE, side(sum, 1), side(sum, -1)))
        .filter(
            any ->
                sum.keySet().stream().filter(term -> !usages.of(term.expr()).isConstant()).count()
                    > 1);
  }

  private static Expr side(Map<Term, Long> sum, int sign) {
    return sum.entrySet().stream()
        .filter(each -> sign * each.getValue() > 0)
        .map(each -> times(sign * each.getValue(), each.getKey().expr()))
        .reduce((left, right) -> Exprs.of(Op.PLUS, Span.NONE, left, right))
        .orElse(Exprs.number(0));
  }

  private static Expr times(long factor, Expr term) {
    return term instanceof Expr.Int
        ? Exprs.number(factor)
        : factor == 1 ? term : Exprs.of(Op.TIMES, Span.NONE, Exprs.number(factor), term);
  }
}
