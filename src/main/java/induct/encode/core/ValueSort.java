package induct.encode.core;

import static induct.logic.Sort.BOOL;
import static induct.logic.Sort.INT;
import static induct.logic.Sort.STRING;
import static induct.logic.Sort.VALUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.encode.core.Construct.Kind;
import induct.encode.shape.Keys;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Operator;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The vocabulary and the axioms of the sort of all values.
 *
 * <p>No axiom says that values of different kinds differ, because TLA+ does not say so.
 */
public final class ValueSort {
  public static final Symbol MEMBER = symbol("in", BOOL, VALUE, VALUE);
  public static final Symbol APPLY = Kind.UNTYPED.named("apply").symbol(VALUE, VALUE, VALUE);
  public static final Symbol DOMAIN = symbol("domain", VALUE, VALUE);
  public static final Symbol IS_FUNCTION = symbol("isFunction", BOOL, VALUE);
  public static final Symbol IS_SEQUENCE = symbol("isSequence", BOOL, VALUE);
  public static final Symbol LENGTH = symbol("length", INT, VALUE);

  /**
   * Always true. They are the triggers of extensionality, which would otherwise match every pair of
   * values.
   */
  public static final Symbol COMPARE_AS_SET = symbol("compareAsSet", BOOL, VALUE);

  public static final Symbol COMPARE_AS_FUNCTION = symbol("compareAsFunction", BOOL, VALUE);

  /** {@code CHOOSE x : FALSE}. */
  public static final Term NOTHING = symbol("nothing", VALUE).apply();

  /** The inclusion of a sort in the values, its inverse, and the test for its range. */
  private record Embedding(Symbol box, Symbol unbox, Symbol test) {}

  private record Constructor(Keys keys, Symbol make, Symbol test) {}

  private final Axioms axioms;
  private final Map<Sort, Embedding> embeddings = new EnumMap<>(Sort.class);
  private final Map<String, Constructor> constructors = new HashMap<>();
  private final Map<Symbol, Constructor> bySymbol = new HashMap<>();

  public ValueSort(Axioms axioms) {
    this.axioms = axioms;
    for (Sort sort : List.of(BOOL, INT, STRING)) {
      embed(sort);
    }
    axioms.define(
        Schema.SEQUENCE_TEST, IS_SEQUENCE, test -> equal(test, hasSequenceDomain(test.operand(0))));
    axioms.addLemma(Schema.SET_EXTENSIONALITY, COMPARE_AS_SET, ValueSort::setExtensionality);
    axioms.addLemma(
        Schema.FUNCTION_EXTENSIONALITY, COMPARE_AS_FUNCTION, ValueSort::functionExtensionality);
    axioms.define(
        Schema.COMPARE_EVERY_SET, MEMBER, member -> COMPARE_AS_SET.apply(member.operand(1)));
    axioms.define(
        Schema.COMPARE_EVERY_FUNCTION,
        IS_FUNCTION,
        test -> COMPARE_AS_FUNCTION.apply(test.operand(0)));
  }

  private static Symbol symbol(String name, Sort result, Sort... parameters) {
    return Kind.OTHER.named(name).symbol(result, parameters);
  }

  private void embed(Sort sort) {
    String name = sort.smtName();
    Symbol box = Kind.BOXED_SCALAR.named("from" + name).symbol(VALUE, sort);
    Symbol unbox = symbol("to" + name, sort, VALUE);
    Symbol test = symbol("is" + name, BOOL, VALUE);
    embeddings.put(sort, new Embedding(box, unbox, test));
    // The inclusion is injective, and the test holds exactly on its range.
    axioms.define(
        Schema.BOXED_SCALAR,
        box,
        boxed -> and(test.apply(boxed), equal(unbox.apply(boxed), boxed.operand(0))));
    axioms.define(
        Schema.SCALAR_TEST,
        test,
        tested -> {
          Term value = tested.operand(0);
          return value.applies(box)
              ? Terms.TRUE
              : implies(tested, equal(box.apply(unbox.apply(value)), value));
        });
  }

  private Embedding embedding(Sort sort) {
    return Objects.requireNonNull(embeddings.get(sort));
  }

  /** The term as one of the sort of all values. */
  public Term box(Term term) {
    return term.sort() == VALUE ? term : embedding(term.sort()).box().apply(term);
  }

  /** Whether the value is a Boolean, an integer or a string, as the sort says. */
  public Term is(Sort sort, Term value) {
    return sort == VALUE || value.applies(embedding(sort).box())
        ? Terms.TRUE
        : embedding(sort).test().apply(value);
  }

  /**
   * The value as a term of the sort, if it {@link #is} of that sort; else something unspecified.
   */
  public Term unbox(Sort sort, Term value) {
    if (sort == VALUE) {
      return value;
    }
    return value.applies(embedding(sort).box())
        ? value.operand(0)
        : embedding(sort).unbox().apply(value);
  }

  public Term struct(Keys keys, List<Term> fields) {
    return constructor(keys).make().apply(fields);
  }

  /** Whether the value is a function whose domain is the keys. */
  public Term isStruct(Keys keys, Term value) {
    Constructor constructor = constructor(keys);
    return value.applies(constructor.make()) ? Terms.TRUE : constructor.test().apply(value);
  }

  public Term apply(Term function, Term argument) {
    if (function instanceof Term.Application application
        && bySymbol.containsKey(application.symbol())
        && function.sort() == VALUE) {
      List<Term> keys = bySymbol.get(application.symbol()).keys().terms();
      for (int i = 0; i < keys.size(); i++) {
        if (box(keys.get(i)).equals(argument)) {
          return function.operand(i);
        }
      }
    }
    return APPLY.apply(function, argument);
  }

  /** An equivalent term, in which nothing is taken apart right after it was put together. */
  public Term simplify(Term term) {
    return Traversal.rewriteBottomUp(term, this::cancel);
  }

  private Term cancel(Term term) {
    for (Map.Entry<Sort, Embedding> entry : embeddings.entrySet()) {
      Embedding embedding = entry.getValue();
      if (term.applies(embedding.test())) {
        return is(entry.getKey(), term.operand(0));
      } else if (term.applies(embedding.unbox())) {
        return unbox(entry.getKey(), term.operand(0));
      } else if (term.is(Operator.EQUAL)
          && term.operand(0).applies(embedding.box())
          && term.operand(1).applies(embedding.box())) {
        return equal(term.operand(0).operand(0), term.operand(1).operand(0));
      }
    }
    if (term instanceof Term.Application test
        && test.sort() == BOOL
        && bySymbol.containsKey(test.symbol())) {
      return isStruct(bySymbol.get(test.symbol()).keys(), test.operand(0));
    }
    return term.applies(APPLY) ? apply(term.operand(0), term.operand(1)) : term;
  }

  private Constructor constructor(Keys keys) {
    return constructors.computeIfAbsent(keys.label(), label -> declare(keys, label));
  }

  private Constructor declare(Keys keys, String label) {
    Sort[] fields = Collections.nCopies(keys.size(), VALUE).toArray(Sort[]::new);
    Symbol make = symbol(label, VALUE, fields);
    Symbol test = symbol("is." + label, BOOL, VALUE);
    Constructor created = new Constructor(keys, make, test);
    bySymbol.put(make, created);
    bySymbol.put(test, created);
    axioms.define(Schema.BOXED_STRUCT, make, struct -> hasItsFields(created, struct));
    axioms.define(Schema.STRUCT_TEST, test, tested -> meaningOfTest(created, tested));
    return created;
  }

  /** The definition of a tuple or a record as a function. */
  private Term hasItsFields(Constructor constructor, Term struct) {
    List<Term> conjuncts = new ArrayList<>(List.of(constructor.test().apply(struct)));
    for (int i = 0; i < constructor.keys().size(); i++) {
      conjuncts.add(
          equal(APPLY.apply(struct, box(constructor.keys().terms().get(i))), struct.operand(i)));
    }
    return and(conjuncts);
  }

  /** The definition of the test, and that a function is determined by its domain and values. */
  private Term meaningOfTest(Constructor constructor, Term tested) {
    Term value = tested.operand(0);
    List<Term> keys = constructor.keys().terms().stream().map(this::box).toList();
    Term hasDomain;
    if (constructor.keys().isTuple()) {
      hasDomain =
          and(IS_SEQUENCE.apply(value), equal(LENGTH.apply(value), Terms.number(keys.size())));
    } else {
      Term.Var x = Terms.fresh(VALUE);
      Term inDomain = MEMBER.apply(x, DOMAIN.apply(value));
      hasDomain =
          and(
              IS_FUNCTION.apply(value),
              and(keys.stream().map(key -> MEMBER.apply(key, DOMAIN.apply(value))).toList()),
              Quantifiers.forall(
                  List.of(x),
                  implies(inDomain, or(keys.stream().map(key -> equal(x, key)).toList()))));
    }
    Term rebuilt = constructor.make().apply(keys.stream().map(key -> apply(value, key)).toList());
    return and(equal(tested, hasDomain), implies(tested, equal(rebuilt, value)));
  }

  /** The definition of a sequence, with its length as the witness. */
  private Term hasSequenceDomain(Term value) {
    Term.Var x = Terms.fresh(VALUE);
    Term length = LENGTH.apply(value);
    Term isIndex = and(is(INT, x), atMost(Terms.ONE, unbox(INT, x)), atMost(unbox(INT, x), length));
    Term inDomain = MEMBER.apply(x, DOMAIN.apply(value));
    return and(
        IS_FUNCTION.apply(value),
        atMost(Terms.ZERO, length),
        Quantifiers.forall(List.of(x), equal(inDomain, isIndex), List.of(inDomain)));
  }

  /** In TLA+ every value is a set, and different sets differ in some member. */
  private static Term setExtensionality() {
    Term.Var a = Terms.fresh(VALUE);
    Term.Var b = Terms.fresh(VALUE);
    Term witness = symbol("memberOfOne", VALUE, VALUE, VALUE).apply(a, b);
    return Quantifiers.forall(
        List.of(a, b),
        or(equal(a, b), not(equal(MEMBER.apply(witness, a), MEMBER.apply(witness, b)))),
        List.of(COMPARE_AS_SET.apply(a), COMPARE_AS_SET.apply(b)));
  }

  /** Different functions differ in their domains or at some point of them. */
  private static Term functionExtensionality() {
    Term.Var f = Terms.fresh(VALUE);
    Term.Var g = Terms.fresh(VALUE);
    Term point = symbol("pointOfDifference", VALUE, VALUE, VALUE).apply(f, g);
    Term inF = MEMBER.apply(point, DOMAIN.apply(f));
    Term agree =
        and(
            equal(inF, MEMBER.apply(point, DOMAIN.apply(g))),
            implies(inF, equal(APPLY.apply(f, point), APPLY.apply(g, point))));
    return Quantifiers.forall(
        List.of(f, g),
        implies(and(IS_FUNCTION.apply(f), IS_FUNCTION.apply(g), agree), equal(f, g)),
        List.of(COMPARE_AS_FUNCTION.apply(f), COMPARE_AS_FUNCTION.apply(g)));
  }
}
