package induct.types;

import com.google.common.collect.Lists;
import induct.spec.Binding;
import induct.spec.Claim;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Fingerprints;
import induct.spec.Local;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Target;
import induct.types.Type.Alternative;
import induct.types.Type.Closed;
import induct.types.Type.Literal;
import induct.types.Type.Member;
import induct.types.Type.Plain;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the definitions, the assumptions and their uses say of constant expressions. */
final class ConstantTypes {
  /** A set that is derived from a constant by more operators than this is given up. */
  private static final int MAX_DERIVED = 12;

  private final Fingerprints fingerprints = new Fingerprints();
  private final IdentityHashMap<Expr, Closed> known = new IdentityHashMap<>();
  private final Map<Target, Binding> assumed = new HashMap<>();
  private final Set<Closed> usedAsSets = new HashSet<>();
  private final Set<Closed> usedAsNumbers = new HashSet<>();
  private final Function<Expr, Type> structure;
  private final Set<Closed> opening = new HashSet<>();
  private final Projections projections = new Projections(this);

  /**
   * @param structure the type of a closed expression, by its outermost operator
   */
  ConstantTypes(Claim claim, Function<Expr, Type> structure) {
    this.structure = structure;
    Exprs.conjuncts(Lists.transform(claim.assumptions(), Named::formula)).stream()
        .flatMap(assumption -> Binding.in(assumption).stream())
        .filter(
            binding ->
                binding.form() == Binding.Form.MEMBER || binding.form() == Binding.Form.SUBSET)
        .forEach(binding -> assumed.putIfAbsent(binding.target(), binding));
  }

  Projections projections() {
    return projections;
  }

  Closed of(Expr closed) {
    return known.computeIfAbsent(closed, key -> new Closed(key, fingerprints.of(key)));
  }

  Type literal(Expr closed) {
    return Type.of(new Literal(of(closed)));
  }

  Type string(String text) {
    return literal(new Expr.Str(text, Span.NONE));
  }

  /**
   * @param alone whether nothing else may stand in its place, so that it cannot be a sentinel
   */
  Type members(Closed set, boolean alone) {
    Expr core = Exprs.unfolded(set.expr());
    boolean declared = core instanceof Expr.ConstantRef;
    if (declared ? !alone && !usedAsSets.contains(set) : !isSet(core)) {
      return Type.NONE;
    }
    usedAsSets.add(set);
    return Type.of(new Member(set));
  }

  /** Whether the outermost operator makes a set. */
  static boolean isSet(Expr expr) {
    if (expr instanceof Expr.Builtin builtin) {
      return switch (builtin.op()) {
        case SET,
            CUP,
            CAP,
            SET_MINUS,
            POWERSET,
            UNION,
            PRODUCT,
            INTERVAL,
            FUNCTION_SET,
            SEQ,
            DOMAIN ->
            true;
        default -> false;
      };
    }
    return expr instanceof Expr.RecordSet
        || (expr instanceof Expr.Binder binder
            && (binder.binding() == Expr.Binding.FILTER || binder.binding() == Expr.Binding.MAP));
  }

  /** The type with the structure of its constants spelt out, where that is known. */
  Type open(Type type) {
    return type.flatMap(each -> open(each).orElse(Type.of(each)));
  }

  Optional<Type> open(Alternative alternative) {
    if (alternative instanceof Literal literal) {
      return whileOpening(
          literal.value(), () -> structureOf(literal.value().expr()).map(this::open));
    } else if (alternative instanceof Member member) {
      return whileOpening(
          member.set(),
          () -> structureOf(member.set().expr()).map(projections::members).map(this::open));
    }
    return Optional.empty();
  }

  /** An assumption may speak of the constant that it types. */
  private Optional<Type> whileOpening(Closed constant, Supplier<Optional<Type>> work) {
    if (!opening.add(constant)) {
      return Optional.empty();
    }
    try {
      return work.get();
    } finally {
      opening.remove(constant);
    }
  }

  private Optional<Type> structureOf(Expr closed) {
    Expr core = Exprs.unfolded(closed);
    if (core instanceof Expr.ConstantRef) {
      return Target.of(core)
          .map(assumed::get)
          .map(
              binding -> {
                Type members = projections.members(structure.apply(binding.source()));
                return binding.form() == Binding.Form.MEMBER
                    ? members
                    : Projections.subset(members);
              });
    }
    return isSet(core) ? Optional.of(structure.apply(core)) : Optional.empty();
  }

  /** The members of the members of a set of which nothing else is known. */
  Type flattened(Member sets) {
    return derived(Exprs.of(Op.UNION, Span.NONE, sets.set().expr()));
  }

  /** The values at a key, or at any key, of functions of which nothing else is known. */
  Type applied(Alternative functions, Expr key) {
    Local each = new Local("f");
    Local argument = new Local("x");
    Expr function =
        functions instanceof Literal literal ? literal.value().expr() : Exprs.ref(each, Span.NONE);
    Expr values =
        key instanceof Expr.Str || key instanceof Expr.Int
            ? Exprs.of(Op.SET, Span.NONE, Exprs.of(Op.APPLY, Span.NONE, function, key))
            : image(
                argument,
                Exprs.of(Op.DOMAIN, Span.NONE, function),
                Exprs.of(Op.APPLY, Span.NONE, function, Exprs.ref(argument, Span.NONE)));
    return derived(
        functions instanceof Member member
            ? Exprs.of(Op.UNION, Span.NONE, image(each, member.set().expr(), values))
            : values);
  }

  static Expr image(Local local, Expr set, Expr body) {
    return new Expr.Binder(
        Expr.Binding.MAP, List.of(new Expr.Bound(local, Optional.of(set))), body, Span.NONE);
  }

  private Type derived(Expr set) {
    if (Exprs.reachable(set, none -> false).size() > MAX_DERIVED) {
      return Type.ANY;
    }
    opening.add(of(set)); // Its structure is what was just found wanting.
    return Type.of(new Member(of(set)));
  }

  /** The set of numbers that an operand of arithmetic is taken to be in. */
  Type asNumbers(Type operand) {
    operand
        .all(Literal.class)
        .filter(only -> operand.alternatives().size() == 1)
        .forEach(only -> usedAsNumbers.add(only.value()));
    return Type.join(
        open(operand).alternatives().stream()
            .map(
                each ->
                    each instanceof Plain plain && plain.isNumbers()
                        ? Type.of(plain)
                        : Merging.least(each).filter(least -> least.signum() < 0).isPresent()
                            ? Type.of(Plain.PROBABLY_NAT)
                            : Type.NONE));
  }

  boolean isUntypedNumber(Expr constant) {
    return usedAsNumbers.contains(of(constant)) && structureOf(constant).isEmpty();
  }

  /** Where a variable holds a constant set, it holds some subset of it. Likewise for numbers. */
  Type generalised(Type type) {
    Type sets =
        type.mapParts(this::generalised)
            .flatMap(
                each ->
                    each instanceof Literal literal
                            && (usedAsSets.contains(literal.value())
                                || isSet(Exprs.unfolded(literal.value().expr())))
                        ? Projections.subset(Type.of(new Member(literal.value())))
                        : Type.of(each));
    if (sets.all(Plain.class).noneMatch(Plain::isNumbers)) {
      return sets;
    }
    return sets.flatMap(
        each -> isNumbers(each) ? Type.NAT.join(asNumbers(Type.of(each))) : Type.of(each));
  }

  private boolean isNumbers(Alternative each) {
    return Merging.least(each).isEmpty()
        && ((each instanceof Literal literal && usedAsNumbers.contains(literal.value()))
            || open(each)
                .filter(
                    type ->
                        type.alternatives().stream()
                            .allMatch(inner -> inner instanceof Plain plain && plain.isNumbers()))
                .isPresent());
  }
}
