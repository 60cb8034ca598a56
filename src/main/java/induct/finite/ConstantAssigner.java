package induct.finite;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;

import induct.eval.Values;
import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Equality;
import induct.finite.rules.Guarded;
import induct.finite.rules.Integers;
import induct.finite.rules.Kinds;
import induct.finite.rules.Listed;
import induct.finite.rules.Merging;
import induct.finite.rules.Range;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.finite.rules.Union;
import induct.finite.rules.Unknown;
import induct.finite.types.Type;
import induct.finite.types.Type.Part;
import induct.finite.types.Type.Trait;
import induct.finite.types.TypeText;
import induct.finite.types.Types;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives the constants values that satisfy the assumptions, and notes what that presumes. */
final class ConstantAssigner implements Assigner.Policy {
  /** A constant that must exceed this does not start again from the smallest sizes. */
  private static final int SMALL = 3;

  private final FiniteEncoder encoder;
  private final ConstraintStore store;
  private final Types types;
  private final Claim claim;
  private final Stage stage;
  private final List<Expr> assumptions;
  private final List<Presumption> presumptions = new ArrayList<>();
  private final Map<Constant, Listed> carriers = new LinkedHashMap<>();
  private final Map<Constant, Sym> atoms = new LinkedHashMap<>();
  private final Set<String> prefixes = new HashSet<>();

  /** What a constant that no assumption binds is taken for, in the order of invention. */
  private enum Kind {
    NUMBER,
    /** A set of model values. */
    CARRIER,
    MODEL_VALUE,
    /** Whatever its type suggests. */
    OTHER
  }

  ConstantAssigner(FiniteEncoder encoder, Types types, Claim claim, Stage stage) {
    this.encoder = encoder;
    this.store = encoder.store;
    this.types = types;
    this.claim = claim;
    this.stage = stage;
    List<Expr> formulas = new ArrayList<>();
    if (stage.reading() == Reading.HINTED) {
      claim
          .hints()
          .forEach(
              (constant, value) ->
                  formulas.add(
                      Exprs.of(
                          Op.EQUAL,
                          value.span(),
                          new Expr.ConstantRef(constant, List.of(), value.span()),
                          value)));
    }
    claim.assumptions().forEach(assumption -> formulas.add(assumption.formula()));
    formulas.removeIf(formula -> encoder.usages.of(formula).constants().isEmpty());
    this.assumptions = Exprs.conjuncts(formulas);
  }

  /** Assigns the constants; the result implies the assumptions. */
  Term assign() {
    List<Target> targets = Target.ofConstants(claim);
    Term formula = Assigner.assign(encoder, assumptions, targets, Env.NONE, this).formula();
    store.markConstants();
    return formula;
  }

  List<Presumption> presumptions() {
    return List.copyOf(presumptions);
  }

  /** The constants for which it may matter that they can be infinite sets. */
  static List<Constant> possiblyInfinite(Claim claim, Types types) {
    return claim.constants().stream()
        .filter(
            constant ->
                constant.arity() == 0
                    && types
                        .of(constant)
                        .known(Part.MEMBER)
                        .filter(
                            member ->
                                !member.isCompound()
                                    && (types.countsSets() || member.has(Trait.NUMBER)))
                        .isPresent())
        .toList();
  }

  @Override
  public Optional<Sym> pinned(Target target) {
    Constant constant = ((Target.OfConstant) target).constant();
    if (stage.given().containsKey(constant)) {
      return Optional.ofNullable(stage.given().get(constant));
    } else if (isAssumedModelValue(target)) {
      return Optional.of(Sym.model(constant.name()));
    } else if (stage.reading() != Reading.INFINITE
        || possiblyInfinite(claim, types).indexOf(constant) != stage.variant() - 1
        || stage.variant() == 0) {
      return Optional.empty();
    }
    presume("IsFiniteSet(" + constant.name() + ")", Terms.bool(!types.countsSets()));
    return Optional.of(Integers.NAT);
  }

  private boolean holdsOnlyModelValues(Constant constant) {
    return assumptions.stream()
        .anyMatch(
            assumption ->
                assumption instanceof Expr.Binder all
                    && Exprs.is(all.body(), Op.IS_MODEL_VALUE)
                    && all.bounds()
                        .get(0)
                        .set()
                        .flatMap(Target::of)
                        .equals(Optional.of(new Target.OfConstant(constant))));
  }

  private boolean isAssumedModelValue(Target target) {
    return assumptions.stream()
        .flatMap(assumption -> Exprs.operands(assumption, Op.IS_MODEL_VALUE).stream())
        .anyMatch(operand -> Target.of(operand).equals(Optional.of(target)));
  }

  @Override
  public Comparator<Target> ranking() {
    return Comparator.comparing(target -> kind(((Target.OfConstant) target).constant()));
  }

  private Kind kind(Constant constant) {
    Type type = types.of(constant);
    boolean extra = types.isUsedAs(constant, Types.Use.EXTRA);
    boolean key = types.isUsedAs(constant, Types.Use.KEY);
    Optional<Type> members = type.known(Part.MEMBER);
    if (members.isPresent() && holdsOnlyModelValues(constant)) {
      return Kind.CARRIER;
    } else if (extra && !key && !types.isUsedAs(constant, Types.Use.OPERAND)) {
      return Kind.MODEL_VALUE;
    } else if (members.isPresent()) {
      // A variable that holds now a member and now a subset makes the members look like sets.
      boolean plain =
          !members.get().isCompound() || members.get().known(Part.MEMBER).equals(members);
      return plain && (extra || !members.get().has(Trait.NUMBER)) ? Kind.CARRIER : Kind.OTHER;
    } else if (type.has(Trait.NUMBER)) {
      return Kind.NUMBER;
    }
    boolean member =
        key
            && (!type.strings.isEmpty()
                || encoder.constants.keySet().stream()
                    .anyMatch(set -> types.of(set).known(Part.MEMBER).equals(Optional.of(type))));
    return member || type.isCompound() || type.has(Trait.BOOLEAN) ? Kind.OTHER : Kind.MODEL_VALUE;
  }

  @Override
  public Sym invent(Target target) {
    Constant constant = ((Target.OfConstant) target).constant();
    return switch (kind(constant)) {
      case NUMBER -> number(constant);
      case CARRIER -> carrier(constant);
      case MODEL_VALUE -> modelValue(constant);
      case OTHER -> other(constant);
    };
  }

  private Sym number(Constant constant) {
    if (!stage.reading().isPerverse()) {
      return Integers.NAT.draw(store);
    }
    Sym number = Integers.INT.draw(store);
    assigned(new Target.OfConstant(constant), number);
    Term numeric = store.flag(Unknown.Role.FIRST);
    presume(constant.name() + " \\in Int", numeric);
    presume(constant.name() + " \\in Nat", implies(numeric, Integers.NAT.contains(store, number)));
    return Merging.choice(numeric, number, Sym.model(constant.name()));
  }

  private Sym carrier(Constant constant) {
    List<Guarded> members = new ArrayList<>();
    String prefix = types.names.prefix(constant.name(), prefixes);
    prefixes.add(prefix);
    Term previous = TRUE;
    for (int i = 1; i <= store.size(); i++) {
      Term present =
          i == 1 && !stage.reading().isPerverse() ? TRUE : store.flag(Unknown.Role.PRESENCE);
      store.constrain(implies(present, previous));
      members.add(new Guarded(present, Sym.model(prefix + i)));
      previous = present;
    }
    if (stage.reading().isPerverse()) {
      members.addAll(intruders(constant, types.of(constant).known(Part.MEMBER).orElseThrow()));
    }
    Listed set = new Listed(members);
    carriers.put(constant, set);
    return set;
  }

  /** Members that a reader would not expect in an uninterpreted set. */
  private List<Guarded> intruders(Constant constant, Type member) {
    Map<String, List<Guarded>> candidates = new LinkedHashMap<>();
    carriers.forEach(
        (other, set) ->
            candidates.put(other.name() + " \\cap " + constant.name() + " = {}", set.members()));
    member.strings.forEach(
        text ->
            candidates.put(
                Values.string(text) + " \\notin " + constant.name(),
                List.of(Guarded.always(Sym.string(text)))));
    if (member.has(Trait.NUMBER)) {
      candidates.put(
          constant.name() + " \\cap Int = {}",
          Integers.interval(Terms.number(-1), Terms.ONE).members(store));
    }
    List<Guarded> intruders = new ArrayList<>();
    candidates.forEach(
        (formula, values) -> {
          List<Guarded> drawn = new Listed(values).drawSubset(store).members();
          presume(formula, not(Guarded.any(drawn)));
          intruders.addAll(drawn);
        });
    return intruders;
  }

  private Sym modelValue(Constant constant) {
    Sym own = Sym.model(constant.name());
    if (!stage.reading().isPerverse()) {
      return own;
    }
    Type type = types.of(constant);
    Sym value =
        Union.ofAll(List.of(Listed.of(List.of(own)), encoder.universes.scalars(type, Integers.INT)))
            .draw(store);
    String name = constant.name();
    encoder.constants.forEach(
        (other, meaning) -> {
          if (meaning instanceof SymSet set
              && types.of(other).known(Part.MEMBER).equals(Optional.of(type))) {
            presume(name + " \\notin " + other.name(), not(set.contains(store, value)));
          }
        });
    atoms.forEach(
        (other, meaning) ->
            presume(other.name() + " # " + name, not(Equality.of(store, meaning, value))));
    type.strings.forEach(
        text ->
            presume(
                name + " # " + Values.string(text),
                not(Equality.of(store, value, Sym.string(text)))));
    presume(name + " \\notin Int", not(Kinds.is(value, Sym.Num.class)));
    presume(name + " \\notin BOOLEAN", not(Kinds.is(value, Sym.Bool.class)));
    atoms.put(constant, value);
    return value;
  }

  private Sym other(Constant constant) {
    Sym value = encoder.universes.of(new Target.OfConstant(constant)).draw(store);
    if (!stage.reading().isPerverse()) {
      return value;
    }
    Term typed = store.flag(Unknown.Role.FIRST);
    TypeText.of(types.of(constant), types, carriers.keySet())
        .ifPresent(set -> presume(constant.name() + " \\in " + set, typed));
    return Merging.choice(
        typed,
        value,
        types.of(constant).known(Part.MEMBER).isPresent()
            ? encoder.universes.stranger
            : Sym.model(constant.name()));
  }

  @Override
  public void assigned(Target target, Sym value) {
    if (value instanceof Listed set && !set.members().isEmpty()) {
      presume(((Target.OfConstant) target).constant().name() + " # {}", Guarded.any(set.members()));
    } else if (value instanceof Sym.Num number && number.term() instanceof Term.Application) {
      Range range = store.range(number.term());
      long low = Math.max(range.low(), lowerBound(target));
      long high = low > SMALL ? low + store.size() - 1 : Math.max(low, store.size());
      store.expect(number.term(), new Range(low, high));
    }
  }

  /** The greatest lower bound among the assumptions that can be evaluated already. */
  private long lowerBound(Target target) {
    long low = Long.MIN_VALUE;
    for (Expr assumption : assumptions) {
      boolean strict = Exprs.is(assumption, Op.LESS);
      List<Expr> sides = Exprs.operands(assumption, strict ? Op.LESS : Op.LESS_OR_EQUAL);
      if (!sides.isEmpty()
          && Target.of(sides.get(1)).equals(Optional.of(target))
          && encoder.universes.isKnown(sides.get(0))) {
        Term bound = Kinds.number(encoder.value(sides.get(0), Env.NONE));
        low = Math.max(low, store.range(bound).low() + (strict ? 1 : 0));
      }
    }
    return low;
  }

  private void presume(String formula, Term holds) {
    if (!holds.isTrue()) {
      presumptions.add(new Presumption(formula, holds));
    }
  }
}
