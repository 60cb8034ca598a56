package induct.differential;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import induct.testing.Tlc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates specs, and decides their obligations from the states and steps that TLC lists. */
final class Cases {
  private static final int BATCH = 500;
  private static final String TRUE = "TRUE";

  private Cases() {}

  /** The same for the same seed and count. Specs on which TLC reports an error are left out. */
  static List<Case> generate(long seed, int count, Optional<Focus> focus) {
    Random random = new Random(seed);
    List<Form> deck = new ArrayList<>(Form.probes(Focus.GENERAL));
    Collections.shuffle(deck, random);
    Iterator<Form> forms = Iterators.cycle(deck);
    Supplier<Recipe> recipes =
        () -> Recipe.random(random, focus.orElseGet(() -> Focus.random(random)), forms);
    List<Case> cases = new ArrayList<>();
    while (cases.size() < count) {
      int wanted = Math.min(BATCH, count - cases.size());
      List<Spec> specs = specs(Stream.generate(recipes).limit(2 * wanted + 10).toList());
      List<Tlc.Graph> graphs = Batch.explore(Lists.transform(specs, Cases::question));
      for (int i = 0; i < specs.size() && cases.size() < count; i++) {
        decide("Spec" + cases.size(), specs.get(i), graphs.get(i)).ifPresent(cases::add);
      }
    }
    return cases;
  }

  private static List<Spec> specs(List<Recipe> recipes) {
    List<Tlc.Graph> answers = Batch.explore(Lists.transform(recipes, Recipe::question));
    return IntStream.range(0, recipes.size())
        .filter(i -> answers.get(i).listed() > 0)
        .mapToObj(i -> recipes.get(i).finish(answers.get(i)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Batch.Question question(Spec spec) {
    return new Batch.Question(spec, columns(spec), List.copyOf(spec.allSteps().keySet()));
  }

  private static List<String> columns(Spec spec) {
    return ImmutableList.copyOf(
        Iterables.concat(spec.invariants.keySet(), spec.implied.keySet(), List.of(Case.INIT)));
  }

  private static Optional<Case> decide(String name, Spec spec, Tlc.Graph graph) {
    List<List<String>> listed = graph.rows().subList(0, graph.listed());
    if (listed.isEmpty() || listed.stream().anyMatch(row -> row.contains(Tlc.Graph.ERROR))) {
      return Optional.empty();
    }
    List<String> invariants = List.copyOf(spec.invariants.keySet());
    List<String> implied = List.copyOf(spec.implied.keySet());
    List<Integer> hypothesis =
        IntStream.range(0, listed.size())
            .filter(
                i -> listed.get(i).subList(0, invariants.size()).stream().allMatch(TRUE::equals))
            .boxed()
            .toList();
    List<List<String>> initial =
        listed.stream().filter(row -> Iterables.getLast(row).equals(TRUE)).toList();
    Map<String, Boolean> valid = new TreeMap<>();
    Map<String, Integer> steps = new TreeMap<>();
    judge(Case.INIT, invariants, spec, initial, valid);
    judge(Case.IMPLIED, implied, spec, Lists.transform(hypothesis, listed::get), valid);
    Iterator<List<List<Integer>>> successors = graph.successors().iterator();
    spec.allSteps()
        .forEach(
            (action, step) -> {
              List<List<Integer>> next = successors.next();
              List<List<String>> after =
                  hypothesis.stream()
                      .flatMap(i -> next.get(i).stream())
                      .map(graph.rows()::get)
                      .toList();
              judge(action, invariants, spec, after, valid);
              step.free()
                  .ifPresentOrElse(
                      free -> forgetSampled(spec, action, free, valid),
                      () -> steps.put(action, after.size()));
            });
    return Optional.of(new Case(name, spec.module(name), invariants, implied, valid, steps));
  }

  private static void judge(
      String column,
      List<String> predicates,
      Spec spec,
      List<List<String>> rows,
      Map<String, Boolean> into) {
    for (String predicate : predicates) {
      int index = columns(spec).indexOf(predicate);
      List<String> values = Lists.transform(rows, row -> row.get(index));
      if (values.contains("FALSE") || values.stream().allMatch(TRUE::equals)) {
        into.put(Case.key(column, predicate), !values.contains("FALSE"));
      }
    }
  }

  /** TLC tries only a few values for a free variable, which shows nothing valid that reads it. */
  private static void forgetSampled(
      Spec spec, String action, Scope.Variable free, Map<String, Boolean> valid) {
    for (String invariant : spec.invariants.keySet()) {
      if (!invariant.startsWith("Type") || invariant.equals(Spec.typeName(free))) {
        valid.remove(Case.key(action, invariant), true);
      }
    }
  }
}
