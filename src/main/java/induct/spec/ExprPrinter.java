package induct.spec;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Prints an {@link Expr} as TLA+ that SANY reads back, in the root module, with the same meaning.
 * The front end supplies the printer for a module. It is immutable, so threads may share it.
 *
 * <p>A definition is called by the name that the root module has for it. One without such a name
 * (from a LET or a parameterised INSTANCE, or LOCAL to another module) is inlined if it is called
 * in one place and is not recursive. Otherwise a LET around the whole text defines it, with what it
 * captured as parameters. A bound name that is taken gets a number, as in {@code p2}.
 *
 * <p>Two things are up to the caller. The root module must extend the standard modules whose
 * operators occur, such as TLC for {@code :>}. A free local is printed by its own name, so the text
 * must go where that name means it.
 *
 * <p>These cannot be printed, and cause an {@link IllegalArgumentException} unless they are hidden
 * in a named definition: {@link Expr.Unsupported}, which includes temporal formulas; {@link
 * Op#IS_MODEL_VALUE}; a record with a field that is not a word; an empty record or CASE; and a
 * nameless recursive operator that takes or captures an operator, which TLA+ cannot declare. A
 * string is printed whatever it holds, though SANY's lexer refuses some characters, such as emoji.
 */
public final class ExprPrinter {
  /** A string literal, with its quotes. It ends on the line where it starts. */
  public static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"");

  static final Pattern NAME = Pattern.compile("(?![WS]F_)[0-9_]*[A-Za-z]\\w*");
  private static final Pattern KEYWORD =
      Pattern.compile(
          "ACTION|ASSUME|ASSUMPTION|AXIOM|BOOLEAN|BY|CASE|CHOOSE|CONSTANTS?|COROLLARY|DEFINE|DEFS?"
              + "|DOMAIN|ELSE|ENABLED|EXCEPT|EXTENDS|FALSE|HAVE|HIDE|IF|IN|INSTANCE|LAMBDA|LEMMA"
              + "|LET|LOCAL|MODULE|NEW|OBVIOUS|OMITTED|ONLY|OTHER|PICK|PROOF|PROPOSITION|PROVE|QED"
              + "|RECURSIVE|STATE|STRING|SUBSET|SUFFICES|TAKE|TEMPORAL|THEN|THEOREM|TRUE|UNCHANGED"
              + "|UNION|USE|VARIABLES?|WITH|WITNESS");

  private final Map<Definition, String> definitions;
  private final Set<String> taken;

  /**
   * A printer for one root module.
   *
   * @param definitions those that the module can call, with their names there
   * @param taken the names that must not be bound, which are all that the module has
   */
  public ExprPrinter(Map<Definition, String> definitions, Set<String> taken) {
    this.definitions = Map.copyOf(definitions);
    this.taken = Set.copyOf(taken);
  }

  /** A printer that binds none of these names either. */
  public ExprPrinter avoiding(Set<String> names) {
    return new ExprPrinter(definitions, Sets.union(taken, names));
  }

  /** A printer for a module that extends the root and adds these definitions. */
  public ExprPrinter defining(List<Definition> more) {
    Map<Definition, String> all = new HashMap<>(definitions);
    more.forEach(definition -> all.put(definition, definition.name()));
    return new ExprPrinter(all, Sets.union(taken, Set.copyOf(all.values())));
  }

  /** Whether the module has the name. */
  public boolean isTaken(String name) {
    return taken.contains(name);
  }

  /** The expression on one line. */
  public String print(Expr expr) {
    return print(expr, Integer.MAX_VALUE);
  }

  /**
   * The expression, with what does not fit the width broken into lines: conjunctions and
   * disjunctions become aligned bullets. A line with no place to break stays too long. Alignment
   * has meaning, so whoever indents the text must indent every line alike.
   */
  public String print(Expr expr, int width) {
    Names names = new Names(taken);
    return new ExprWriter(new Callees(expr, definitions, names), names, width).whole();
  }

  /** The string as a TLA+ literal. */
  public static String quote(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\t", "\\t")
            .replace("\r", "\\r")
            .replace("\f", "\\f")
        + '"';
  }

  /** Whether the word may be a bound name, or follow the dot in {@code r.field}. */
  public static boolean isIdentifier(String word) {
    return NAME.matcher(word).matches() && !KEYWORD.matcher(word).matches();
  }

  static IllegalArgumentException unprintable(String what) {
    return new IllegalArgumentException("cannot print " + what + " as TLA+");
  }
}
