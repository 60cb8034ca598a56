package induct.encode;

import static induct.encode.SmallValues.entries;
import static induct.encode.SmallValues.members;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.math.LongMath;
import induct.encode.core.Construct;
import induct.encode.core.Construct.Kind;
import induct.encode.core.SymbolStem;
import induct.encode.core.Templates.Template;
import induct.encode.rules.Families.Family;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Var;
import induct.testing.Element;
import induct.testing.Structure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Gives each symbol of the encoding the meaning that it is meant to have, computed without a look
 * at its axioms. The symbols of the spec, and whatever TLA+ leaves unspecified, are random.
 */
final class IntendedModel extends Structure {
  /** The value of a symbol of one kind at a point, if it is specified. */
  private interface Rule {
    Optional<Element> at(Use use);
  }

  /** A symbol's name in parts, without the leading {@code tla}, and its arguments. */
  private record Use(IntendedModel model, Symbol symbol, List<String> name, List<Element> all) {
    Element first() {
      return all.get(0);
    }

    Element last() {
      return Iterables.getLast(all);
    }

    Template template() {
      return model.encoded.template("tla." + name.get(0) + "." + name.get(1));
    }

    Extension set() {
      return model.extension(template(), all);
    }

    /** A body of the template, at a value of its own variable. */
    Element body(int index, Element own) {
      Map<Var, Element> scope = Extension.scope(template(), all);
      scope.put(template().own().get(0), own);
      return model.value(template().bodies().get(index), scope);
    }

    List<Element> satisfying() {
      return model.range(Sort.VALUE).stream().filter(x -> body(0, x).truth()).toList();
    }
  }

  private static final Map<String, Rule> RULES = new HashMap<>();

  static {
    addUniverse();
    addBoxes();
    addSets();
    total("mod", use -> Element.of(mod(use.first().number(), use.last().number())));
    RULES.put(
        "power",
        use ->
            Optional.of(use.last().number())
                .filter(exponent -> exponent >= 0)
                .map(
                    exponent ->
                        Element.of(LongMath.pow(use.first().number(), exponent.intValue()))));
    RULES.put("recursive", use -> Solutions.at(use.name().get(1), use.all()));
    total("recursive.exists", use -> Element.of(Solutions.exists(use.name().get(1))));
  }

  private final Encoded encoded;
  private final Random random;
  private final boolean seesPastTheEdge;
  private final Map<String, Boolean> unbounded = new HashMap<>();
  private final Map<Point, Extension> extensions = new HashMap<>();

  IntendedModel(Encoded encoded, Random random, boolean seesPastTheEdge) {
    this.seesPastTheEdge = seesPastTheEdge;
    this.encoded = encoded;
    this.random = random;
  }

  /** The name without what tells one symbol of a kind from another. A token is its value. */
  static String kind(Symbol symbol) {
    return symbol
        .name()
        .replaceFirst("^tla\\.(token\\.)?", "")
        .replaceFirst("^(set|function)Token", "$1")
        .replaceFirst("^((is\\.)?(tuple|record|region|subsets)).*", "$1")
        .replaceFirst("^recursive\\.[^.]+\\.[^.]+", "recursive")
        .replaceFirst("^(\\w+)\\.[0-9a-z]+\\.(\\w+).*", "$1.$2");
  }

  static Set<String> kinds() {
    return RULES.keySet();
  }

  @Override
  public List<Element> range(Sort sort) {
    return SmallValues.wide(sort);
  }

  /** So that an infinite set has no last member, an innermost comparison sees past the edge. */
  @Override
  protected List<Element> range(Sort sort, Term.Forall forall) {
    return seesPastTheEdge && sort == Sort.INT && forall.quantifierDepth() == 1
        ? SmallValues.PAST_THE_EDGE
        : range(sort);
  }

  @Override
  protected Element meaning(Symbol symbol, List<Element> arguments) {
    if (symbol.role() instanceof Construct) {
      Use use =
          new Use(
              this,
              symbol,
              Splitter.on('.').splitToList(symbol.name().replaceFirst("^tla\\.(token\\.)?", "")),
              arguments);
      return RULES
          .getOrDefault(kind(symbol), unspecified -> Optional.empty())
          .at(use)
          .orElseGet(() -> any(symbol.result()));
    }
    boolean isFar =
        symbol.result() == Sort.BOOL && !SmallValues.small(Sort.VALUE).containsAll(arguments);
    // Most sets of the spec are finite, and some have everything that is not small.
    return isFar
        ? Element.of(unbounded.computeIfAbsent(symbol.name(), name -> random.nextInt(5) == 0))
        : any(symbol.result());
  }

  Element any(Sort sort) {
    List<Element> small = SmallValues.small(sort);
    return small.get(random.nextInt(small.size()));
  }

  private static void total(String kind, Function<Use, Element> rule) {
    RULES.put(kind, use -> Optional.of(rule.apply(use)));
  }

  private static void test(String kind, Predicate<Use> rule) {
    total(kind, use -> Element.of(rule.test(use)));
  }

  private static void addUniverse() {
    Map.of("Bool", Element.Bool.class, "Int", Element.Int.class, "Str", Element.Str.class)
        .forEach(
            (sort, type) -> {
              total("from" + sort, Use::first);
              RULES.put("to" + sort, use -> Optional.of(use.first()).filter(type::isInstance));
              test("is" + sort, use -> type.isInstance(use.first()));
            });
    test("in", use -> members(use.last()).contains(use.first()));
    RULES.put("apply", use -> Optional.ofNullable(entries(use.first()).get(use.last())));
    RULES.put(
        "domain",
        use ->
            Optional.of(use.first())
                .filter(Element.Table.class::isInstance)
                .map(table -> new Element.Members(entries(table).keySet())));
    test("isFunction", use -> use.first() instanceof Element.Table);
    test("isSequence", use -> SmallValues.isSequence(use.first()));
    RULES.put(
        "length",
        use ->
            Optional.of(use.first())
                .filter(SmallValues::isSequence)
                .map(sequence -> Element.of(entries(sequence).size())));
    test("compareAsSet", use -> true);
    test("compareAsFunction", use -> true);
    RULES.put(
        "memberOfOne",
        use ->
            SmallValues.choose(
                Sets.symmetricDifference(members(use.first()), members(use.last()))));
    RULES.put(
        "pointOfDifference",
        use ->
            SmallValues.choose(
                Sets.symmetricDifference(
                        entries(use.first()).entrySet(), entries(use.last()).entrySet())
                    .stream()
                    .map(Map.Entry::getKey)
                    .toList()));
  }

  private static void addBoxes() {
    total("tuple", use -> Element.sequence(use.all()));
    test(
        "is.tuple",
        use ->
            SmallValues.isSequence(use.first())
                && use.name().get(1).equals("tuple" + entries(use.first()).size()));
    total(
        "record",
        use -> table(fields(use, 1), field -> use.all().get(fields(use, 1).indexOf(field))));
    test("is.record", use -> entries(use.first()).keySet().equals(Set.copyOf(fields(use, 2))));
    total("set.value", use -> new Element.Members(ImmutableSet.copyOf(use.satisfying())));
    total("function.value", use -> table(use.satisfying(), x -> use.body(1, x)));
    total(
        "sequence.value",
        use ->
            table(Element.integers(1, use.body(0, Element.of(0)).number()), i -> use.body(1, i)));
    total(
        "outside.value",
        use -> new Element.Atom(List.of(Element.sequence(use.all()), new Element.Str("new"))));
  }

  private static List<Element> fields(Use use, int from) {
    return use.name().stream().skip(from).<Element>map(Element.Str::new).toList();
  }

  private static Element table(List<Element> domain, UnaryOperator<Element> mapping) {
    return new Element.Table(domain.stream().collect(Collectors.toMap(x -> x, mapping)));
  }

  private static void addSets() {
    test("subsets", use -> use.body(0, use.last()).truth());
    test("count.finite", use -> use.set().isFinite());
    test("sum.finite", use -> use.set().isFinite());
    RULES.put("count.size", use -> use.set().total());
    RULES.put("sum.total", use -> use.set().total());
    RULES.put("region", use -> use.model().region(use).total());
    RULES.put("count.selected", use -> use.set().total());
    RULES.put(
        "count.nth",
        use ->
            Optional.ofNullable(entries(Element.sequence(use.set().ascending())).get(use.last())));
    total("count.rank", use -> Element.of(use.set().ascending().indexOf(use.last()) + 1L));
    test("choose.found", use -> !use.set().members().isEmpty());
    RULES.put(
        "choose.witness",
        use -> SmallValues.choose(use.set().members().keySet()).flatMap(x -> leaf(use, x)));
  }

  /** Follows the parts of a name such as {@code witness.case1.a-1} into the chosen value. */
  private static Optional<Element> leaf(Use use, Element chosen) {
    int layout = Objects.requireNonNull(use.set().members().get(chosen)).layout();
    Element value = chosen;
    for (String part : use.name().subList(3, use.name().size())) {
      if (part.contains("-")) {
        int position = Integer.parseInt(part.substring(part.indexOf('-') + 1));
        value = Iterables.get(entries(value).values(), position - 1);
      } else if (part.startsWith("is")) {
        return Optional.of(Element.of(part.equals("is" + layout)));
      } else if (!part.equals("case" + layout)) {
        return Optional.empty();
      }
    }
    return Optional.of(value);
  }

  private Extension region(Use use) {
    int bits = Integer.parseInt(use.name().get(0).substring("region".length()));
    List<Extension> sets = new ArrayList<>();
    List<Element> rest = use.all();
    for (String suffix : use.name().subList(1, use.name().size())) {
      Template template = encoded.template("tla.count." + suffix);
      sets.add(extension(template, rest));
      rest = rest.subList(template.parameters().size(), rest.size());
    }
    Extension region = sets.get(Integer.numberOfTrailingZeros(bits));
    for (int i = 0; i < sets.size(); i++) {
      region = region.restricted(sets.get(i), (bits >> i & 1) == 1);
    }
    return region;
  }

  private Extension extension(Template template, List<Element> arguments) {
    Point point =
        new Point(
            Symbol.of(template.stem().name(), Sort.VALUE),
            arguments.subList(0, template.parameters().size()));
    Extension extension = extensions.get(point);
    if (extension == null) {
      extension = Extension.of(this, family(template), arguments);
      extensions.put(point, extension);
    }
    return extension;
  }

  private Family family(Template template) {
    Kind kind = template.construct().kind();
    SymbolStem stem = template.stem().at(List.copyOf(template.parameters()));
    Term application =
        kind == Kind.CHOICE
            ? stem.part("found").symbol(Sort.BOOL)
            : stem.part(kind == Kind.SUM ? "total" : "size").symbol(Sort.INT);
    return encoded.rules().families.describedBy(kind, application).orElseThrow().family();
  }
}
