package induct.tla.parse;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.InputException;
import induct.spec.Span;
import java.util.Map;
import java.util.Optional;

/** Bounds on the input, far above real specifications, past which it is refused at once. */
public final class Limits {
  public static final int FILE_BYTES = 8 << 20;

  /** Brackets of any kind that are open at once. */
  static final int BRACKETS = 200;

  /** Levels of one syntax tree. */
  static final int NESTING = 1_000;

  /** LET expressions inside one another, for which SANY has a fixed table. */
  static final int LETS = 99;

  /** Prefix operators, conditionals and quantifiers in one definition, which may all be nested. */
  static final int OPENERS = 20_000;

  /** Levels of an expression with its definitions expanded. */
  static final int EXPANDED_NESTING = 5_000;

  /** Definitions in one module, counting the copies that instances make. */
  public static final int DEFINITIONS = 20_000;

  private Limits() {}

  static InputException tooDeep(Span place, String what, int limit) {
    return new InputException(
        Optional.of(place),
        what + " nested more than " + limit + " levels deep",
        "Split the expression, or write a long chain as a bulleted list.");
  }

  public static InputException tooManyDefinitions(Span place) {
    return new InputException(
        Optional.of(place),
        "with what it imports, this makes more than " + DEFINITIONS + " definitions or statements",
        "Import or instantiate fewer modules inside one another.");
  }

  /**
   * Refuses a formula that later stages could not walk without running out of stack.
   *
   * @param known the depths of the definitions met so far, to which this adds
   * @return the depth of the formula with its definitions expanded
   */
  @CanIgnoreReturnValue
  public static int checkNesting(Expr expr, Map<Definition, Integer> known) {
    int below = 0;
    if (expr instanceof Expr.Call call) {
      Definition definition = call.definition();
      if (known.putIfAbsent(definition, 0) == null) {
        known.put(definition, checkNesting(definition.body(), known));
      }
      below = known.getOrDefault(definition, 0);
    }
    for (Expr child : Exprs.children(expr)) {
      below = Math.max(below, checkNesting(child, known));
    }
    if (below >= EXPANDED_NESTING) {
      throw tooDeep(
          expr.span(), "with its definitions expanded, this expression is", EXPANDED_NESTING);
    }
    return below + 1;
  }
}
