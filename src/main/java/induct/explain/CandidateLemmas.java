package induct.explain;

import induct.eval.Value;
import induct.spec.Matrix;
import induct.spec.Source;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the facts behind a counterexample as a formula that rules out all states like it. */
final class CandidateLemmas {
  private static final List<String> LETTERS = List.of("p", "q", "r", "s", "t", "u", "i", "j", "k");

  private final Matrix matrix;
  private final Set<Source> sources = new LinkedHashSet<>();

  CandidateLemmas(Matrix matrix) {
    this.matrix = matrix;
    sources.add(matrix.claim().source());
    matrix.actions().forEach(action -> sources.add(action.span().source()));
    matrix.invariant().forEach(conjunct -> sources.add(conjunct.span().source()));
  }

  Explanation.Diagnosis diagnose(List<Fact> facts) {
    List<String> concrete =
        facts.stream()
            .map(fact -> fact.phrase().text(member -> member.value().toString()))
            .toList();
    return new Explanation.Diagnosis(concrete, lemma(facts), relevant(facts));
  }

  private String lemma(List<Fact> facts) {
    Map<String, List<Phrase.Member>> bySet =
        facts.stream()
            .flatMap(fact -> fact.phrase().members().stream())
            .distinct()
            .sorted(Comparator.comparing(Phrase.Member::value))
            .collect(
                Collectors.groupingBy(Phrase.Member::set, LinkedHashMap::new, Collectors.toList()));
    Iterator<String> fresh =
        Stream.concat(LETTERS.stream(), Stream.iterate(1, i -> i + 1).map(i -> "x" + i))
            .filter(this::isFree)
            .iterator();
    Map<Phrase.Member, String> names = new HashMap<>();
    List<String> bounds = new ArrayList<>();
    List<String> apart = new ArrayList<>();
    bySet.forEach(
        (set, members) -> {
          List<String> bound =
              members.stream()
                  .map(member -> names.computeIfAbsent(member, absent -> fresh.next()))
                  .toList();
          bounds.add(String.join(", ", bound) + " \\in " + set);
          apart.addAll(apart(bound, members.get(0).ordered()));
        });
    String negation =
        facts.stream()
            .map(fact -> fact.phrase().text(member -> Objects.requireNonNull(names.get(member))))
            .collect(Collectors.joining(" /\\ ", "~(", ")"));
    return (bounds.isEmpty() ? "" : "\\A " + String.join(", ", bounds) + " : ")
        + (apart.isEmpty() ? "" : String.join(" /\\ ", apart) + " => ")
        + negation;
  }

  private static List<String> apart(List<String> names, boolean ordered) {
    List<String> conditions = new ArrayList<>();
    for (int i = 1; i < names.size(); i++) {
      for (String earlier : names.subList(ordered ? i - 1 : 0, i)) {
        conditions.add(earlier + (ordered ? " < " : " # ") + names.get(i));
      }
    }
    return conditions;
  }

  /** TLA+ does not let a bound name hide a declared or defined one. */
  private boolean isFree(String name) {
    Pattern definition =
        Pattern.compile("(?<![\\w!])" + name + "\\s*(\\([^=]*\\)|\\[[^=]*\\])?\\s*(==|\u225c)");
    return matrix.claim().constants().stream().noneMatch(constant -> constant.name().equals(name))
        && matrix.claim().variables().stream().noneMatch(variable -> variable.name().equals(name))
        && sources.stream()
            .flatMap(source -> source.lines().stream())
            .noneMatch(line -> definition.matcher(line).find());
  }

  private Map<String, List<Value>> relevant(List<Fact> facts) {
    Map<String, List<Value>> relevant = new LinkedHashMap<>();
    for (Variable variable : matrix.claim().variables()) {
      List<Optional<Value>> keys =
          facts.stream()
              .flatMap(fact -> fact.places().stream())
              .filter(place -> place.variable().equals(variable))
              .map(Fact.Place::key)
              .distinct()
              .toList();
      if (!keys.isEmpty()) {
        boolean whole = keys.stream().anyMatch(Optional::isEmpty);
        relevant.put(
            variable.name(),
            whole ? List.of() : keys.stream().flatMap(Optional::stream).sorted().toList());
      }
    }
    return relevant;
  }
}
