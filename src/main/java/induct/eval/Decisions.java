package induct.eval;

import static induct.eval.PartialOperation.CHOOSE;
import static induct.eval.PartialOperation.CHOOSE_OUTSIDE;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import induct.spec.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Memoises the oracle, so that each {@link PartialOperation} is a function of its operands. */
public final class Decisions {

  private static final int MAX_CANDIDATES = 8;

  /** A question costs far more than a step, since a search has to weigh other answers. */
  private static final int STEPS_PER_QUESTION = 500;

  private final Semantics tla;
  private final Oracle oracle;
  private final Map<Key, Value> answers = new LinkedHashMap<>();
  private final List<Ray> rays = new ArrayList<>();
  private final Set<Choice> choices = new LinkedHashSet<>();
  private final List<Value> freshValues = new ArrayList<>();
  private final Set<Key> implicitKeys = new LinkedHashSet<>();

  private record Key(PartialOperation operator, List<Value> arguments) {
    boolean isExplicit() {
      return Values.generation(arguments) == Values.EXPLICIT;
    }
  }

  /** One answer for all integers at an index that are at least as far from zero as the key's. */
  private record Ray(Key key, int index, Value answer) {
    BigInteger start() {
      return ((Value.Int) key.arguments().get(index)).value();
    }
  }

  /** What may be answered. The candidates are only worked out for a new question. */
  private record Options(
      boolean unspecified, Supplier<List<Value>> candidates, Predicate<Value> admits) {}

  Decisions(Semantics tla, Oracle oracle) {
    this.tla = tla;
    this.oracle = oracle;
  }

  public List<Choice> choices() {
    return List.copyOf(choices);
  }

  /** An unspecified result, which may be any value. The default is a fresh model value. */
  Value unspecified(PartialOperation operator, List<Value> arguments, String reason) {
    return ask(operator, arguments, reason, new Options(true, this::atoms, value -> true));
  }

  Value unspecified(PartialOperation operator, List<Value> arguments, String reason, Value usual) {
    return ask(operator, arguments, reason, new Options(true, () -> List.of(usual), value -> true));
  }

  Value oneOf(
      PartialOperation operator, List<Value> arguments, String reason, List<Value> candidates) {
    return ask(
        operator, arguments, reason, new Options(true, () -> candidates, candidates::contains));
  }

  boolean truth(PartialOperation operator, List<Value> arguments, String reason) {
    return oneOf(operator, arguments, reason, Values.BOOLEAN.elements()).equals(Values.TRUE);
  }

  /** {@code CHOOSE x : FALSE}, to which every CHOOSE without a witness is equal. */
  Value noWitness(String reason) {
    return unspecified(CHOOSE, List.of(Values.EMPTY_SET), reason);
  }

  public Value chooseFrom(Value witnesses, String reasonIfNone, String reasonIfSeveral) {
    Optional<FiniteSet> finite = tla.listing.finite(witnesses);
    if (finite.isPresent() && finite.get().size() < 2) {
      return finite.get().size() == 0 ? noWitness(reasonIfNone) : finite.get().elements().get(0);
    }
    Value set = finite.isPresent() ? finite.get() : witnesses;
    Supplier<List<Value>> candidates =
        () ->
            finite
                .map(FiniteSet::elements)
                .orElseGet(() -> tla.listing.someElements(set, MAX_CANDIDATES));
    return ask(
        CHOOSE,
        List.of(set),
        reasonIfSeveral,
        new Options(false, candidates, value -> tla.sets.contains(set, value)));
  }

  /** {@code CHOOSE x : x \notin excluded}; by default an atom with the name given. */
  public Value chooseOutside(Value excluded, String name) {
    Predicate<Value> outside = value -> !tla.sets.contains(excluded, value);
    return ask(
        CHOOSE_OUTSIDE,
        List.of(excluded),
        "a value outside a set",
        new Options(false, () -> List.of(atom(name, outside)), outside));
  }

  private List<Value> atoms() {
    List<Value> atoms = new ArrayList<>(List.of(atom("undefined", value -> true)));
    atoms.addAll(freshValues.subList(0, Math.min(freshValues.size() - 1, MAX_CANDIDATES)));
    return atoms;
  }

  private Value atom(String name, Predicate<Value> suitable) {
    Value atom = Values.model(name);
    for (int copy = 2; freshValues.contains(atom) || !suitable.test(atom); copy++) {
      tla.work.spend(freshValues.size());
      atom = Values.model(name + copy);
    }
    freshValues.add(atom);
    return atom;
  }

  private Value ask(
      PartialOperation operator, List<Value> arguments, String reason, Options options) {
    Span place = tla.place;
    Key key = new Key(operator, arguments.stream().map(tla.listing::settle).toList());
    Function<Key, Value> consult = question -> consult(question, place, reason, options);
    Value answer;
    if (Values.generation(key.arguments()) > 0) {
      answer = alongRay(key, consult);
    } else {
      answer = recall(key).orElseGet(() -> consult.apply(key));
      answers.put(key, answer);
      if (!key.isExplicit()) {
        implicitKeys.add(key);
      }
    }
    choices.add(new Choice(place, reason, options.unspecified(), answer));
    return answer;
  }

  private Value consult(Key key, Span place, String reason, Options options) {
    tla.work.spend(STEPS_PER_QUESTION);
    List<Value> candidates = options.candidates().get();
    if (candidates.isEmpty()) {
      throw new CannotEvaluate("a CHOOSE whose witnesses are out of reach");
    }
    Value answer =
        oracle.answer(
            new Oracle.Question(
                key.arguments(),
                place,
                reason,
                options.unspecified(),
                candidates,
                options.admits()));
    return options.admits().test(answer) ? answer : candidates.get(0);
  }

  private Optional<Value> recall(Key key) {
    if (answers.containsKey(key)) {
      return Optional.ofNullable(answers.get(key));
    }
    for (Ray ray : rays) {
      if (sameBut(ray.key(), key, ray.index())
          && key.arguments().get(ray.index()) instanceof Value.Int number
          && number.value().compareTo(ray.start()) != -ray.start().signum()) {
        return Optional.of(ray.answer());
      }
    }
    return List.copyOf(key.isExplicit() ? implicitKeys : answers.keySet()).stream()
        .filter(earlier -> sameBut(earlier, key, -1))
        .findFirst()
        .map(answers::get);
  }

  private boolean sameBut(Key first, Key second, int index) {
    tla.work.spend(1);
    return first.operator() == second.operator()
        && IntStream.range(0, first.arguments().size())
            .allMatch(
                i -> i == index || tla.equal(first.arguments().get(i), second.arguments().get(i)));
  }

  /**
   * Answers for a symbolic integer: one answer for all integers beyond those asked about so far.
   */
  private Value alongRay(Key key, Function<Key, Value> consult) {
    List<Value> generic =
        key.arguments().stream().filter(argument -> Values.generation(argument) > 0).toList();
    if (generic.size() > 1 || !(generic.get(0) instanceof FarInteger far)) {
      throw new CannotEvaluate("an unspecified or chosen value for infinitely many arguments");
    }
    int index = key.arguments().indexOf(far);
    int side = Integer.signum(tla.quantifiers.compare(far, Values.of(0)));
    Ray ray =
        List.copyOf(rays).stream()
            .filter(old -> old.index() == index && old.start().signum() == side)
            .filter(old -> sameBut(old.key(), key, index))
            .findFirst()
            .orElseGet(() -> newRay(key, index, side, consult));
    // The comparison records the bound that keeps the symbolic integer on the ray.
    int unused = tla.quantifiers.compare(far, Values.of(ray.start()));
    return ray.answer();
  }

  private Ray newRay(Key key, int index, int side, Function<Key, Value> consult) {
    BigInteger reach = BigInteger.ZERO;
    for (Key earlier : Iterables.concat(answers.keySet(), Lists.transform(rays, Ray::key))) {
      if (earlier.operator() == key.operator()
          && earlier.arguments().get(index) instanceof Value.Int number) {
        reach = reach.max(number.value().abs());
      }
    }
    List<Value> arguments = new ArrayList<>(key.arguments());
    arguments.set(index, Values.of(reach.add(BigInteger.ONE).multiply(BigInteger.valueOf(side))));
    Key start = new Key(key.operator(), arguments);
    Ray ray = new Ray(start, index, consult.apply(start));
    rays.add(ray);
    return ray;
  }
}
