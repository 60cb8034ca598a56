package induct.infer.lemmas;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Streams;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Fingerprints;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Substitution;
import induct.spec.Variable;
import induct.types.Type;
import induct.types.Type.Alternative;
import induct.types.VariableTypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mines atoms from the types: one for each scalar in the state, and comparisons between them. */
final class TypeAtoms {
  /** Records with more fields of data than this get a bound name, and not patterns. */
  private static final int MAX_PATTERN_FIELDS = 4;

  private static final int MAX_PATTERNS = 64;
  private static final int MAX_DEPTH = 6;

  /** A part of the state, under the slots that pick it out. */
  record Part(Expr expr, List<Slot> slots) {
    /** The same part with slots of its own, to stand beside another. */
    Part renamed() {
      List<Slot> fresh = slots.stream().map(slot -> Slot.of(slot.domain())).toList();
      return new Part(at(fresh), fresh);
    }

    Expr at(List<Slot> others) {
      return Substitution.instantiate(
          Lists.transform(slots, Slot::local), expr, others.stream().map(Slot::ref).toList());
    }
  }

  private final VariableTypes types;
  private final Domains domains;
  private final AtomSet atoms;
  private final ListMultimap<Domain, Part> scalars =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final ListMultimap<Domain, Part> sets =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final List<Part> sizes = new ArrayList<>();
  private final Fingerprints fingerprints = new Fingerprints();
  private final Set<String> entries = new HashSet<>();
  private final Set<Domain> inTypes = new HashSet<>();
  private final Set<Domain> used = new LinkedHashSet<>();

  TypeAtoms(VariableTypes types, Domains domains, AtomSet atoms) {
    this.types = types;
    this.domains = domains;
    this.atoms = atoms;
  }

  void add(Variable variable) {
    walk(new Expr.VariableRef(variable, Span.NONE), List.of(), 0);
    inTypes.addAll(used);
  }

  /** Whether the state has keys or members from the domain. */
  boolean isInTypes(Domain domain) {
    return inTypes.contains(domain);
  }

  /** The domains that atoms have a slot for so far. */
  Set<Domain> used() {
    return used;
  }

  Slot slot(Domain domain) {
    used.add(domain);
    return Slot.of(domain);
  }

  private Type typeOf(Expr expr, List<Slot> slots) {
    return types.of(expr, Lists.transform(slots, Slot::bound));
  }

  private void walk(Expr term, List<Slot> slots, int depth) {
    if (depth > MAX_DEPTH || slots.size() > AtomSet.MAX_SLOTS) {
      return;
    }
    Type type = typeOf(term, slots);
    List<Alternative> alternatives = domains.open(type);
    scalar(term, slots, type, alternatives);
    Set<Expr> keys = new LinkedHashSet<>();
    for (Alternative each : alternatives) {
      if (each instanceof Type.Total total) {
        Type.Member set = types.memberOf(total.domain().expr());
        Slot key = slot(domains.of(set));
        walk(of(Op.APPLY, term, key.ref()), plus(slots, key), depth + 1);
        if (!Type.of(set).includes(types.memberOf(key.domain().set()))
            && key.domain().kind() == Domain.Kind.CONSTANT) {
          atoms.truth(of(Op.IN, key.ref(), set.set().expr()), List.of(key), 0);
        }
      } else if (each instanceof Type.Fields record) {
        record.fields().keySet().forEach(name -> keys.add(new Expr.Str(name, Span.NONE)));
      } else if (each instanceof Type.Tuple tuple) {
        IntStream.rangeClosed(1, tuple.items().size())
            .forEach(index -> keys.add(Exprs.number(index)));
      } else if (each instanceof Type.Subset subset) {
        set(term, slots, subset.members(), depth);
      } else if (each instanceof Type.Partial partial) {
        set(of(Op.DOMAIN, term), slots, partial.keys(), depth);
        domains
            .holding(partial.keys())
            .map(this::slot)
            .ifPresent(key -> walk(of(Op.APPLY, term, key.ref()), plus(slots, key), depth + 1));
      } else if (each instanceof Type.Sequence sequence) {
        sequence(term, slots, sequence.items(), depth);
      }
    }
    keys.forEach(key -> walk(of(Op.APPLY, term, key), slots, depth + 1));
  }

  private void scalar(Expr term, List<Slot> slots, Type type, List<Alternative> alternatives) {
    List<Expr> values = literals(alternatives);
    if (alternatives.equals(List.of(Type.Plain.BOOLEAN))) {
      atoms.truth(term, slots, 0);
    } else if (!values.isEmpty()) {
      atoms.add(
          Atom.Kind.VALUE,
          Stream.concat(Stream.of(term), values.stream().limit(Atom.MAX_VALUES)).toList(),
          slots,
          0);
    }
    domains.holding(type).ifPresent(domain -> scalars.put(domain, new Part(term, slots)));
    if (type.alternatives().size() > type.all(Type.Literal.class).count() + 1) {
      type.all(Type.Member.class)
          .forEach(set -> atoms.truth(of(Op.IN, term, set.set().expr()), slots, 0));
      type.all(Type.Subset.class)
          .flatMap(subset -> domains.holding(subset.members()).stream())
          .forEach(domain -> atoms.truth(of(Op.IN, term, of(Op.POWERSET, domain.set())), slots, 0));
    }
  }

  private static List<Expr> literals(List<Alternative> alternatives) {
    return alternatives.stream()
        .flatMap(
            each ->
                each == Type.Plain.BOOLEAN
                    ? Stream.of(new Expr.Bool(true, Span.NONE), new Expr.Bool(false, Span.NONE))
                    : each instanceof Type.Literal literal
                        ? Stream.of(literal.value().expr())
                        : Stream.<Expr>empty())
        .toList();
  }

  private void sequence(Expr term, List<Slot> slots, Type items, int depth) {
    atoms.truth(of(Op.EQUAL, term, of(Op.TUPLE)), slots, 0);
    scalars.put(domains.number(), new Part(of(Op.LEN, term), slots));
    if (slots.isEmpty() && domains.holding(items).isPresent()) {
      Slot index = slot(domains.number());
      atoms.truth(of(Op.IN, index.ref(), of(Op.DOMAIN, term)), List.of(index), 1);
      walk(of(Op.APPLY, term, index.ref()), List.of(index), depth + 1);
    }
    if (depth <= 2
        && slots.stream().noneMatch(slot -> slot.domain().kind() == Domain.Kind.ELEMENT)) {
      walk(of(Op.HEAD, term), slots, depth + 1);
      Local index = new Local("k");
      Expr item = of(Op.APPLY, term, Exprs.ref(index, Span.NONE));
      patterns(
          slots,
          items,
          Optional.empty(),
          item,
          new Expr.Bound(index, Optional.of(of(Op.DOMAIN, term))));
    }
  }

  private void set(Expr term, List<Slot> slots, Type members, int depth) {
    atoms.truth(of(Op.EQUAL, term, of(Op.SET)), slots, 1);
    sizes.add(new Part(of(Op.CARDINALITY, term), slots));
    domains.holding(members).ifPresent(domain -> sets.put(domain, new Part(term, slots)));
    boolean wide =
        domains.open(members).stream()
            .anyMatch(
                each ->
                    each instanceof Type.Fields record
                        && record.fields().values().stream()
                                .filter(field -> domains.holding(field).isPresent())
                                .count()
                            > MAX_PATTERN_FIELDS);
    if (wide && slots.isEmpty()) {
      Slot element = slot(new Domain(Domain.Kind.ELEMENT, term, "m"));
      walk(element.ref(), List.of(element), depth + 1);
    } else if (!wide) {
      Local member = new Local("m");
      patterns(
          slots,
          members,
          Optional.of(term),
          Exprs.ref(member, Span.NONE),
          new Expr.Bound(member, Optional.of(term)));
    }
  }

  /** What a component of a pattern is: a slot, a constant, or with neither, anything. */
  private record Choice(Optional<Expr> value, List<Slot> slots) {}

  private List<Choice> choices(Type type, boolean mayBeFree) {
    List<Choice> choices = new ArrayList<>();
    Optional<Domain> domain = domains.holding(type);
    domain
        .map(this::slot)
        .ifPresent(slot -> choices.add(new Choice(Optional.of(slot.ref()), List.of(slot))));
    literals(domains.open(type))
        .forEach(value -> choices.add(new Choice(Optional.of(value), List.of())));
    if (mayBeFree && (choices.size() != 1 || domain.isPresent())) {
      choices.add(new Choice(Optional.empty(), List.of()));
    }
    return choices;
  }

  /** Atoms that say that there is a member with some of its components given. */
  private void patterns(
      List<Slot> slots, Type members, Optional<Expr> set, Expr member, Expr.Bound bound) {
    Function<List<Expr>, Expr> exists =
        tests -> Exprs.quantify(Expr.Binding.EXISTS, List.of(bound), Exprs.junction(Op.AND, tests));
    for (Choice choice : choices(members, false)) {
      Expr value = choice.value().orElseThrow();
      atoms.truth(
          set.map(whole -> of(Op.IN, value, whole))
              .orElseGet(() -> exists.apply(List.of(of(Op.EQUAL, member, value)))),
          plus(slots, choice.slots()),
          0);
    }
    for (Alternative each : domains.open(members)) {
      Map<Expr, Type> components = new LinkedHashMap<>();
      if (each instanceof Type.Fields record) {
        record
            .fields()
            .forEach((name, type) -> components.put(new Expr.Str(name, Span.NONE), type));
      } else if (each instanceof Type.Tuple tuple) {
        tuple.items().forEach(type -> components.put(Exprs.number(components.size() + 1L), type));
      }
      List<Expr> keys = List.copyOf(components.keySet());
      for (List<Choice> pattern :
          Iterables.limit(
              Lists.cartesianProduct(
                  components.values().stream().map(type -> choices(type, true)).toList()),
              MAX_PATTERNS)) {
        List<Expr> tests = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
          Expr component = of(Op.APPLY, member, keys.get(i));
          pattern.get(i).value().ifPresent(value -> tests.add(of(Op.EQUAL, component, value)));
        }
        List<Slot> scope =
            plus(slots, pattern.stream().flatMap(choice -> choice.slots().stream()).toList());
        if (tests.size() == keys.size() && set.isPresent() && !keys.isEmpty()) {
          atoms.truth(of(Op.IN, whole(keys, pattern), set.get()), scope, 0);
        } else if (!tests.isEmpty()) {
          atoms.truth(exists.apply(tests), scope, 1);
        }
      }
    }
  }

  private static Expr whole(List<Expr> keys, List<Choice> pattern) {
    List<Expr> values = pattern.stream().map(choice -> choice.value().orElseThrow()).toList();
    return keys.get(0) instanceof Expr.Str
        ? new Expr.RecordOf(
            Streams.zip(
                    keys.stream(),
                    values.stream(),
                    (key, value) -> new Expr.Field(((Expr.Str) key).value(), value))
                .toList(),
            Span.NONE)
        : new Expr.Builtin(Op.TUPLE, values, Span.NONE);
  }

  /** The integers of the state; the sizes of its sets come first, if there are any others. */
  List<Part> numbers() {
    List<Part> numbers = scalars.get(domains.number());
    return numbers.isEmpty() ? List.of() : Stream.concat(sizes.stream(), numbers.stream()).toList();
  }

  /** Compares the size of each set of the state with each of the bounds. */
  void addSizes(List<Expr> bounds) {
    sizes.forEach(
        size -> bounds.forEach(bound -> atoms.order(size.expr(), bound, size.slots(), 2)));
  }

  /** A further part of the state, which the walk over the types does not reach in this form. */
  void addEntry(Part part) {
    if (entries.add(fingerprints.of(part.expr()))) {
      walk(part.expr(), part.slots(), 1);
    }
  }

  boolean hasEntries() {
    return !entries.isEmpty();
  }

  /** A further integer to compare with the others. */
  void addNumber(Part part) {
    if (scalars.get(domains.number()).stream()
        .noneMatch(
            known ->
                known.slots().size() == part.slots().size()
                    && Exprs.same(known.at(part.slots()), part.expr()))) {
      scalars.put(domains.number(), part);
    }
  }

  /**
   * Compares the scalars of each domain with each other, and likewise the sets.
   *
   * @param related whether the spec itself sets two terms against each other
   */
  void addComparisons(List<Expr> numerals, BiPredicate<Expr, Expr> related) {
    for (Domain domain : used) {
      Slot first = Slot.of(domain);
      Slot second = Slot.of(domain);
      Type members = typeOf(first.ref(), List.of(first));
      members
          .all(Type.Member.class)
          .flatMap(set -> types.open(set).stream())
          .flatMap(type -> type.all(Type.Subset.class))
          .forEach(
              subset ->
                  domains
                      .holding(subset.members())
                      .ifPresent(
                          inner -> {
                            Slot element = Slot.of(inner);
                            atoms.truth(
                                of(Op.IN, element.ref(), first.ref()), List.of(first, element), 0);
                            sets.put(inner, new Part(first.ref(), List.of(first)));
                          }));
      if (Domains.isOrdered(domain)) {
        atoms.order(first.ref(), second.ref(), List.of(first, second), 1);
      }
      for (Part part : scalars.get(domain)) {
        compare(
            domain,
            part,
            new Part(first.ref(), List.of(first)),
            isInTypes(domain) || domain.kind() != Domain.Kind.NUMBER ? 0 : 2);
      }
    }
    scalars
        .asMap()
        .forEach(
            (domain, parts) ->
                pairs(
                    List.copyOf(parts),
                    (left, right) ->
                        compare(
                            domain, left, right, related.test(left.expr(), right.expr()) ? 1 : 2)));
    for (Part number : scalars.get(domains.number())) {
      numerals.forEach(numeral -> atoms.order(number.expr(), numeral, number.slots(), 1));
    }
    sets.asMap()
        .values()
        .forEach(
            parts ->
                pairs(
                    List.copyOf(parts),
                    (left, right) -> {
                      atoms.truth(
                          of(Op.SUBSET_OR_EQUAL, left.expr(), right.expr()),
                          plus(left.slots(), right.slots()),
                          2);
                      atoms.truth(
                          of(Op.SUBSET_OR_EQUAL, right.expr(), left.expr()),
                          plus(left.slots(), right.slots()),
                          2);
                    }));
  }

  private static void pairs(List<Part> parts, BiConsumer<Part, Part> action) {
    for (int i = 0; i < parts.size(); i++) {
      for (Part other : parts.subList(parts.get(i).slots().isEmpty() ? i + 1 : i, parts.size())) {
        action.accept(parts.get(i), other.renamed());
      }
    }
  }

  private void compare(Domain domain, Part left, Part right, int cost) {
    List<Slot> slots = plus(left.slots(), right.slots());
    if (domain.kind() == Domain.Kind.NUMBER) {
      atoms.order(left.expr(), right.expr(), slots, cost);
      return;
    }
    atoms.truth(of(Op.EQUAL, left.expr(), right.expr()), slots, cost);
    if (Domains.isOrdered(domain)) {
      // The members of a range are mostly just names, whose order would only invite coincidences.
      atoms.order(left.expr(), right.expr(), slots, Atom.FAR_FETCHED);
    }
  }

  static List<Slot> plus(List<Slot> slots, Slot more) {
    return plus(slots, List.of(more));
  }

  static List<Slot> plus(List<Slot> slots, List<Slot> more) {
    return Stream.concat(slots.stream(), more.stream()).toList();
  }

  private static Expr of(Op op, Expr... operands) {
    return Exprs.of(op, Span.NONE, operands);
  }
}
