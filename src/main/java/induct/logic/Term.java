package induct.logic;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A first-order term or formula. Terms are interned, so comparing them takes constant time, and
 * formulas that differ only in the names of bound variables are equal.
 */
public abstract sealed class Term {
  private static final Interner<Term> INTERNED = Interners.newWeakInterner();

  private final Sort sort;
  private final List<Term> operands;
  private final long fingerprint;
  private List<Var> free = List.of();
  private int quantifierDepth;
  private int highestLevel;

  private Term(Sort sort, long head, List<Term> operands) {
    this.sort = sort;
    this.operands = List.copyOf(operands);
    long hash = mix(head, sort.name().hashCode());
    for (Term operand : operands) {
      hash = mix(hash, operand.fingerprint);
    }
    this.fingerprint = hash;
  }

  /**
   * The canonical copy of a new term. It is complete before any other thread can get hold of it.
   */
  static Term intern(Term term) {
    term.summarise();
    return INTERNED.intern(term);
  }

  private void summarise() {
    for (Term operand : operands) {
      quantifierDepth = Math.max(quantifierDepth, operand.quantifierDepth);
      highestLevel = Math.max(highestLevel, operand.highestLevel);
      if (free.isEmpty()) {
        free = operand.free;
      } else if (!operand.free.isEmpty() && !free.containsAll(operand.free)) {
        Set<Var> union = new LinkedHashSet<>(free);
        union.addAll(operand.free);
        free = List.copyOf(union);
      }
    }
    if (this instanceof Var variable) {
      free = List.of(variable);
    } else if (this instanceof Forall forall) {
      List<Var> outer = new ArrayList<>(free);
      outer.removeAll(forall.variables);
      free = List.copyOf(outer);
      quantifierDepth++;
      highestLevel = Math.max(highestLevel, forall.variables.get(0).level);
    }
  }

  private static long mix(long hash, long next) {
    long mixed = (hash ^ next) * 0x9E3779B97F4A7C15L + 0x632BE59BD9B4E019L;
    return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
  }

  public final Sort sort() {
    return sort;
  }

  /** The direct subterms; for a quantifier, its body and then one term for each trigger. */
  public final List<Term> operands() {
    return operands;
  }

  public final Term operand(int index) {
    return operands.get(index);
  }

  /** The free variables, in the order of their first occurrence. */
  public final List<Var> free() {
    return free;
  }

  public final boolean isGround() {
    return free.isEmpty();
  }

  public final int quantifierDepth() {
    return quantifierDepth;
  }

  /** The highest nesting level of a variable that a quantifier in this term binds, or 0. */
  final int highestLevel() {
    return highestLevel;
  }

  /** A hash that is the same in every run, for a term without fresh variables. */
  public final long fingerprint() {
    return fingerprint;
  }

  public final boolean is(Operator operator) {
    return this instanceof Operation operation && operation.operator == operator;
  }

  public final boolean applies(Symbol symbol) {
    return this instanceof Application application && application.symbol.equals(symbol);
  }

  /** Whether this applies a symbol in the role. */
  final boolean hasRole(Symbol.Role role) {
    return this instanceof Application application && application.symbol.role().equals(role);
  }

  public final boolean isTrue() {
    return is(Operator.AND) && operands.isEmpty();
  }

  public final boolean isFalse() {
    return is(Operator.OR) && operands.isEmpty();
  }

  abstract boolean sameHead(Term other);

  @Override
  @SuppressWarnings("ReferenceEquality") // Operands are interned.
  public final boolean equals(Object other) {
    if (this == other) {
      return true;
    }
    return other instanceof Term term
        && fingerprint == term.fingerprint
        && sort == term.sort
        && sameHead(term)
        && hasOperands(term.operands);
  }

  /** By index, as this is the innermost loop of the encoder and an iterator costs more than it. */
  private boolean hasOperands(List<Term> others) {
    boolean same = operands.size() == others.size();
    for (int i = 0; same && i < others.size(); i++) {
      same = operands.get(i).equals(others.get(i));
    }
    return same;
  }

  @Override
  public final int hashCode() {
    return (int) (fingerprint >>> 32);
  }

  @Override
  public final String toString() {
    return new SmtLib().text(this);
  }

  /** The interpreted operators. TRUE is AND of nothing, and FALSE is OR of nothing. */
  public enum Operator {
    AND("and"),
    OR("or"),
    NOT("not"),
    EQUAL("="),
    ITE("ite"),
    AT_MOST("<="),
    PLUS("+"),
    TIMES("*"),
    /** Rounds down, for a positive divisor. */
    DIV("div"),
    MOD("mod");

    final String smtName;

    Operator(String smtName) {
      this.smtName = smtName;
    }
  }

  /** An integer literal. */
  public static final class Numeral extends Term {
    private final BigInteger value;

    Numeral(BigInteger value) {
      super(Sort.INT, mix(1, value.hashCode()), List.of());
      this.value = value;
    }

    public BigInteger value() {
      return value;
    }

    @Override
    boolean sameHead(Term other) {
      return other instanceof Numeral numeral && value.equals(numeral.value);
    }
  }

  /** A string literal. Different literals are different elements of the string sort. */
  public static final class Text extends Term {
    private final String value;

    Text(String value) {
      super(Sort.STRING, mix(2, value.hashCode()), List.of());
      this.value = value;
    }

    public String value() {
      return value;
    }

    @Override
    boolean sameHead(Term other) {
      return other instanceof Text text && value.equals(text.value);
    }
  }

  /** A variable. */
  public static final class Var extends Term {
    private final String name;

    /**
     * The nesting level of the quantifier that binds it; 0 for a fresh variable or a placeholder.
     */
    private final int level;

    Var(String name, Sort sort, int level) {
      super(sort, mix(3, name.hashCode()), List.of());
      this.name = name;
      this.level = level;
    }

    public String name() {
      return name;
    }

    @Override
    boolean sameHead(Term other) {
      return other instanceof Var variable && name.equals(variable.name);
    }
  }

  /** An uninterpreted symbol applied to its arguments. */
  public static final class Application extends Term {
    private final Symbol symbol;

    Application(Symbol symbol, List<Term> arguments) {
      super(symbol.result(), mix(4, symbol.name().hashCode()), arguments);
      this.symbol = symbol;
    }

    public Symbol symbol() {
      return symbol;
    }

    @Override
    boolean sameHead(Term other) {
      return other instanceof Application application && symbol.equals(application.symbol);
    }
  }

  /** An interpreted operator applied to its operands. */
  public static final class Operation extends Term {
    private final Operator operator;

    Operation(Operator operator, Sort sort, List<Term> operands) {
      super(sort, mix(5, operator.name().hashCode()), operands);
      this.operator = operator;
    }

    public Operator operator() {
      return operator;
    }

    @Override
    boolean sameHead(Term other) {
      return other.is(operator);
    }
  }

  /** A universal formula. An existential one is the negation of one of these. */
  public static final class Forall extends Term {
    private final List<Var> variables;

    Forall(List<Var> variables, List<Term> bodyAndTrigger) {
      super(Sort.BOOL, mix(6, variables.size()), bodyAndTrigger);
      this.variables = List.copyOf(variables);
    }

    public List<Var> variables() {
      return variables;
    }

    public Term body() {
      return operand(0);
    }

    /**
     * The alternatives on which a solver is to instantiate it, each of one or more terms; none to
     * let the solver choose.
     */
    public List<List<Term>> triggers() {
      return operands().stream().skip(1).map(Term::operands).toList();
    }

    @Override
    boolean sameHead(Term other) {
      return other instanceof Forall forall && variables.equals(forall.variables);
    }
  }
}
