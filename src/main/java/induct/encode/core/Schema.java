package induct.encode.core;

import static induct.encode.core.Strength.BARE;
import static induct.encode.core.Strength.BASIC;
import static induct.encode.core.Strength.FULL;
import static induct.encode.core.Strength.PAIRWISE;

import induct.logic.Term;

/**
 * Every schema of the axioms and lemmas that a {@code Theory} states, with why it is valid in TLA+.
 *
 * <p>Each constant is used in exactly one place. {@code AxiomsTest} checks that, and evaluates
 * instances of each in small models, so a new schema needs a constant and a sample.
 */
public enum Schema {
  /** Booleans, integers and strings are values, so their inclusion is injective. */
  BOXED_SCALAR(BARE),
  /** The test for a sort is defined to hold exactly on the range of its inclusion. */
  SCALAR_TEST(BARE),
  /** A tuple or a record is by definition the function from its keys to its fields. */
  BOXED_STRUCT(BARE),
  /** Defines "is a function on these keys". Such a function is determined by its values. */
  STRUCT_TEST(BARE),
  /** A sequence is by definition a function on {@code 1..n}, and its length is that n. */
  SEQUENCE_TEST(BARE),
  /** The set exists by separation and replacement, as its membership formula keeps its bounds. */
  BOXED_SET(BARE),
  /** {@code [x \in S |-> e]} is a function with the domain S and the value e at each x in S. */
  BOXED_FUNCTION(BARE),
  /** The same for the domain {@code 1..n}, which is empty if n is negative. */
  BOXED_SEQUENCE(BARE),
  /** In TLA+ every value is a set, and sets with the same members are equal. */
  SET_EXTENSIONALITY(BASIC),
  /** Functions with the same domain and the same values on it are equal. */
  FUNCTION_EXTENSIONALITY(BASIC),
  /** Asserts a marker that means TRUE, to trigger extensionality on all that has a member. */
  COMPARE_EVERY_SET(FULL),
  /** The same for all that is tested for being a function. */
  COMPARE_EVERY_FUNCTION(FULL),
  /** Defines a new predicate as membership in {@code {s \in SUBSET S : p}}. */
  NAMED_SUBSETS(BASIC),
  /** For b > 0, {@code a % b} is the only number in {@code 0..b-1} that is congruent to a. */
  REMAINDER_BOUNDS(BARE),
  /** Defines the symbol as SMT-LIB's {@code mod}. It is read only for a positive divisor. */
  REMAINDER(PAIRWISE),
  /**
   * The symbol stands for repeated multiplication, and a product of positive numbers is positive.
   */
  SMALL_POWERS(BARE),
  /** One more factor: {@code b^(m+1) = b * b^m} for a natural m. */
  POWER_STEP(BASIC),
  /** The positions that SelectSeq keeps are finitely many, and so can be listed in order. */
  SELECTED_POSITIONS(BARE),
  /** The axiom of CHOOSE: if there is a candidate, the chosen value is one. */
  CHOICE(BASIC),
  /** No set holds every value, so {@code CHOOSE x : x \notin S} has a witness. */
  CHOICE_OUTSIDE(BARE),
  /** In TLA+, CHOOSE gives the same value for equivalent conditions. */
  CHOICE_EXTENSIONALITY(PAIRWISE),
  /**
   * A nonempty set of integers has a least member if it is finite or has no negative one, and a
   * greatest if it is finite.
   */
  EXTREMES(BASIC),
  /** Finitely many things that a total preorder relates can be sorted. */
  SORTING(BASIC),
  /**
   * Subsets, images, products, powersets and finite unions of finite sets are finite. Nat, Int and
   * STRING are not.
   */
  FINITE_BY_STRUCTURE(BASIC),
  /**
   * The laws of finite sizes for the operator that built a set: a subset or an image is no larger
   * than its source, a union no larger than its parts together, and so on. Shifting a set of
   * integers keeps its size.
   */
  SIZE_BY_STRUCTURE(BASIC),
  /**
   * The empty set is finite. A finite set has size 0 just if it is empty, and 1 just if it is a
   * singleton.
   */
  SIZE_ZERO_OR_ONE(BASIC),
  /** A finite set with a member has a size of at least 1. */
  SIZE_OF_INHABITED(PAIRWISE),
  /** Taking a member out of a finite set lowers its size by one, down to 0 for the empty set. */
  SMALL_SIZE(BARE),
  /** A subset of a finite set is finite. */
  FINITE_SUBSET(PAIRWISE),
  /** For finite sets, {@code |A| - |B| = |A \ B| - |B \ A|}. */
  SIZE_DIFFERENCE(BASIC),
  /** The union of disjoint subsets of a finite set is a subset of it, and their sizes add up. */
  DISJOINT_SUBSETS(PAIRWISE),
  /** A finite set is the disjoint union of its regions in a Venn diagram. */
  VENN_DIAGRAM(FULL),
  /**
   * Defines a sum's flag of finiteness by that of its set. A sum of n equal terms is a product, and
   * a sum over integers may be split and its index shifted.
   */
  SUM_BY_STRUCTURE(BASIC),
  /** Finitely many terms of one sign add up to at least as much as each of them. */
  SUM_SIGN(BASIC),
  /** The difference of two finite sums is the sum of the differences of their terms. */
  SUM_DIFFERENCE(PAIRWISE),
  /** Finite sums add up when their terms do. */
  SUM_OF_PARTS(FULL),
  /**
   * By the recursion theorem, an equation whose calls descend a well-founded order has a solution.
   */
  RECURSION_SOLVABLE(BASIC),
  /** Where a recursive definition has a solution, what it defines satisfies its equation. */
  RECURSION_EQUATION(BASIC),
  /**
   * Well-founded induction along the calls. Its step is a premise, so a false conjecture does no
   * harm.
   */
  RECURSION_INDUCTION(BASIC),
  /** The same induction, for the claim that one recursive predicate implies another. */
  RECURSION_IMPLICATION(BASIC);

  private final Strength weakest;

  Schema(Strength weakest) {
    this.weakest = weakest;
  }

  public boolean isStatedAt(Strength strength) {
    return strength.includes(weakest);
  }

  public Axiom instance(Term formula) {
    return new Axiom(this, formula);
  }
}
