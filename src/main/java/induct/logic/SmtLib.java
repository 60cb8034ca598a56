package induct.logic;

import induct.logic.Term.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes terms as SMT-LIB 2.6. One writer serves one script: it declares each symbol once, under a
 * name that holds no character with a meaning in SMT-LIB.
 */
public final class SmtLib {
  /** What every script needs before its first declaration. */
  public static final String SORTS = "(declare-sort Str 0)\n(declare-sort Value 0)\n";

  /** What Z3 counts for an instance that brings a witness; any other counts 1. */
  public static final int COSTLY_WEIGHT = 20;

  private static final int MAX_LENGTH = 50_000_000;

  private final Map<Symbol, String> symbols = new HashMap<>();
  private final Map<String, String> strings = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final StringBuilder declarations = new StringBuilder();

  /** How much of the declarations has been handed out. */
  private int declared;

  private int letNames;

  /** Thrown for a formula whose text no solver could read in reasonable time. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super("the formula is too large");
    }
  }

  /** The declarations and assertions of a problem, without {@code check-sat}. */
  public static String problem(Collection<Term> formulas) {
    SmtLib writer = new SmtLib();
    return SORTS + writer.assertions(formulas) + writer.distinctStrings();
  }

  /** Declares what is new in the formulas and asserts them. */
  public String assertions(Collection<Term> formulas) {
    StringBuilder out = new StringBuilder();
    for (Term formula : formulas) {
      if (!formula.isGround()) {
        throw new IllegalArgumentException("free variables in " + formula);
      }
      out.append("(assert ");
      writeScope(formula, new HashMap<>(), true, out);
      out.append(")\n");
    }
    String result = declarations.substring(declared) + out;
    declared = declarations.length();
    return result;
  }

  /** Makes the next assertions declare every symbol so far, under the same names. */
  public void declareAgain() {
    declared = 0;
  }

  public int stringCount() {
    return strings.size();
  }

  /** Asserts that the string literals written so far differ. */
  public String distinctStrings() {
    return strings.size() < 2
        ? ""
        : "(assert (distinct " + String.join(" ", strings.values()) + "))\n";
  }

  /** The name under which the symbol is declared. */
  public String name(Symbol symbol) {
    String name = symbols.get(symbol);
    if (name == null) {
      name = declare("$" + symbol.name(), symbol.parameters(), symbol.result());
      symbols.put(symbol, name);
    }
    return name;
  }

  String text(Term term) {
    StringBuilder out = new StringBuilder();
    writeScope(term, new HashMap<>(), true, out);
    return out.toString();
  }

  private String declare(String wanted, List<Sort> parameters, Sort result) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < wanted.length(); i++) {
      char c = wanted.charAt(i);
      plain.append((c < 128 && Character.isLetterOrDigit(c)) || "$%.!-".indexOf(c) >= 0 ? c : '_');
    }
    String name = plain.toString();
    for (int copy = 2; !taken.add(name); copy++) {
      name = plain + "~" + copy;
    }
    declarations.append("(declare-fun ").append(name).append(" (");
    for (int i = 0; i < parameters.size(); i++) {
      declarations.append(i == 0 ? "" : " ").append(parameters.get(i).smtName());
    }
    declarations.append(") ").append(result.smtName()).append(")\n");
    return name;
  }

  /** Writes a whole formula or the body of a quantifier, naming the subterms that it repeats. */
  private void writeScope(
      Term root, Map<Term, String> outer, boolean outermost, StringBuilder out) {
    Repeats repeats = new Repeats(outer, outermost);
    repeats.count(root, true);
    Map<Term, String> names = outer;
    int lets = 0;
    for (Term term : repeats.order) {
      if (repeats.repeated.contains(term)) {
        names = lets == 0 ? new HashMap<>(outer) : names;
        String name = "?" + letNames++;
        out.append("(let ((").append(name).append(' ');
        write(term, names, out);
        out.append(")) ");
        names.put(term, name);
        lets++;
      }
    }
    write(root, names, out);
    out.append(")".repeat(lets));
  }

  private void write(Term term, Map<Term, String> names, StringBuilder out) {
    String name = names.get(term);
    if (out.length() > MAX_LENGTH) {
      throw new TooLarge();
    } else if (name != null) {
      out.append(name);
    } else if (term instanceof Term.Numeral numeral) {
      BigInteger value = numeral.value();
      out.append(value.signum() < 0 ? "(- " + value.negate() + ")" : value);
    } else if (term instanceof Term.Text text) {
      out.append(
          strings.computeIfAbsent(
              text.value(), value -> declare("%" + value, List.of(), Sort.STRING)));
    } else if (term instanceof Term.Var variable) {
      out.append(variable.name());
    } else if (term instanceof Term.Forall forall) {
      writeForall(forall, names, out);
    } else if (term.isTrue() || term.isFalse()) {
      out.append(term.isTrue());
    } else {
      String head =
          term instanceof Term.Operation operation
              ? operation.operator().smtName
              : name(((Term.Application) term).symbol());
      out.append(term.operands().isEmpty() ? "" : "(").append(head);
      for (Term operand : term.operands()) {
        write(operand, names, out.append(' '));
      }
      out.append(term.operands().isEmpty() ? "" : ")");
    }
  }

  private void writeForall(Term.Forall forall, Map<Term, String> outer, StringBuilder out) {
    Map<Term, String> names = outer;
    for (Term named : outer.keySet()) {
      if (!Collections.disjoint(named.free(), forall.variables())) {
        names = new HashMap<>(outer);
        names.keySet().removeIf(term -> !Collections.disjoint(term.free(), forall.variables()));
        break;
      }
    }
    out.append("(forall (");
    for (Term.Var variable : forall.variables()) {
      out.append('(')
          .append(variable.name())
          .append(' ')
          .append(variable.sort().smtName())
          .append(')');
    }
    List<List<Term>> triggers =
        forall.triggers().stream().filter(trigger -> isUsable(trigger, forall)).toList();
    out.append(triggers.isEmpty() ? ") " : ") (! ");
    writeScope(forall.body(), names, false, out);
    for (List<Term> trigger : triggers) {
      out.append(" :pattern (");
      for (Term term : trigger) {
        write(term, names, out.append(' '));
      }
      out.append(')');
    }
    out.append(
        !triggers.isEmpty() && Quantifiers.isCostly(forall) ? " :weight " + COSTLY_WEIGHT : "");
    out.append(triggers.isEmpty() ? ")" : "))");
  }

  private static boolean isUsable(List<Term> trigger, Term.Forall forall) {
    List<Term> subterms = Traversal.subterms(trigger);
    return subterms.containsAll(forall.variables())
        && trigger.stream()
            .allMatch(
                term ->
                    term instanceof Term.Application
                        && !Collections.disjoint(term.free(), forall.variables()))
        && subterms.stream()
            .noneMatch(
                term ->
                    term.is(Operator.ITE)
                        || (term.sort() == Sort.BOOL
                            && !(term instanceof Term.Application || term instanceof Term.Var)));
  }

  /** The subterms that one scope holds twice. Under inner quantifiers only ground ones count. */
  private static final class Repeats {
    final List<Term> order = new ArrayList<>();
    final Set<Term> repeated = new HashSet<>();
    private final Set<Term> seen = new HashSet<>();
    private final Set<Term> passed = new HashSet<>();
    private final Map<Term, String> named;
    private final boolean outermost;

    Repeats(Map<Term, String> named, boolean outermost) {
      this.named = named;
      this.outermost = outermost;
    }

    void count(Term term, boolean inScope) {
      if (term.operands().isEmpty() || named.containsKey(term)) {
        return;
      }
      boolean nameable = inScope || term.isGround();
      if (!(nameable ? seen : passed).add(term)) {
        if (nameable
            && !(term instanceof Term.Application
                && term.operands().size() == 1
                && term.operand(0).operands().isEmpty())) {
          repeated.add(term);
        }
        return;
      }
      boolean binds = term instanceof Term.Forall;
      if (!binds || outermost) {
        for (Term operand : term.operands()) {
          count(operand, nameable && !binds);
        }
      }
      if (nameable) {
        order.add(term);
      }
    }
  }
}
