package induct.differential;

import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A small mistake that an author could have made in one expression.
 *
 * @param replacement may hold the operands of the site, but not the site itself
 * @param description where it is and what it does, so that a reader can make the same edit
 */
record Edit(Kind kind, Expr site, Expr replacement, String description) {
  enum Kind {
    GUARD,
    COMPARISON,
    INDEX,
    OPERATOR
  }

  private static final Map<Op, Op> OPPOSITES =
      Map.of(Op.PLUS, Op.MINUS, Op.MINUS, Op.PLUS, Op.CUP, Op.SET_MINUS, Op.SET_MINUS, Op.CUP);

  /** The edits of this very node, where these names are bound. */
  static List<Edit> of(Expr site, List<Local> bound, Usage.Finder usages) {
    if (site instanceof Expr.Except except) {
      return ofIndex(
          site,
          except.index(),
          bound,
          index ->
              new Expr.Except(except.function(), index, except.at(), except.value(), site.span()));
    }
    if (!(site instanceof Expr.Builtin use)) {
      return List.of();
    }
    return switch (use.op()) {
      case AND ->
          use.arguments().stream()
              .filter(operand -> usages.of(operand).primed().isEmpty())
              .map(guard -> without(use, guard))
              .toList();
      case IMPLIES -> List.of(without(use, use.argument(0)));
      case LESS -> List.of(as(Kind.COMPARISON, use, Op.LESS_OR_EQUAL), reversed(use));
      case LESS_OR_EQUAL -> List.of(as(Kind.COMPARISON, use, Op.LESS), reversed(use));
      case EQUAL, IN, SUBSET_OR_EQUAL ->
          usages.of(use).primed().isEmpty() ? List.of(negated(use)) : List.of();
      case APPLY ->
          ofIndex(
              site,
              use.argument(1),
              bound,
              index -> Exprs.of(Op.APPLY, site.span(), use.argument(0), index));
      case PLUS, MINUS, CUP, SET_MINUS -> List.of(as(Kind.OPERATOR, use, OPPOSITES.get(use.op())));
      default -> List.of();
    };
  }

  private static Edit without(Expr.Builtin use, Expr guard) {
    List<Expr> operands = new ArrayList<>(use.arguments());
    operands.set(operands.indexOf(guard), new Expr.Bool(true, guard.span()));
    return new Edit(
        Kind.GUARD, use, new Expr.Builtin(use.op(), operands, use.span()), say(guard, "dropped"));
  }

  private static Edit as(Kind kind, Expr.Builtin use, Op op) {
    return new Edit(
        kind, use, new Expr.Builtin(op, use.arguments(), use.span()), say(use, "with " + op));
  }

  private static Edit reversed(Expr.Builtin use) {
    Expr swapped = Exprs.of(use.op(), use.span(), use.argument(1), use.argument(0));
    return new Edit(Kind.COMPARISON, use, swapped, say(use, "reversed"));
  }

  private static Edit negated(Expr.Builtin use) {
    Expr copy = new Expr.Builtin(use.op(), use.arguments(), use.span());
    return new Edit(Kind.COMPARISON, use, Exprs.not(copy), say(use, "negated"));
  }

  /** Another bound name takes the place of the index or, if there is none, the next number. */
  private static List<Edit> ofIndex(
      Expr site, Expr index, List<Local> bound, UnaryOperator<Expr> withIndex) {
    if (index instanceof Expr.Str) {
      return List.of();
    }
    Span span = index.span();
    List<Edit> edits = new ArrayList<>();
    for (Local other : bound) {
      if (index instanceof Expr.LocalRef && other.arity() == 0 && !Exprs.isLocal(index, other)) {
        Expr replacement = withIndex.apply(Exprs.ref(other, span));
        edits.add(new Edit(Kind.INDEX, site, replacement, say(index, "replaced by " + other)));
      }
    }
    if (edits.isEmpty()) {
      Expr next = Exprs.of(Op.PLUS, span, index, new Expr.Int(BigInteger.ONE, span));
      edits.add(new Edit(Kind.INDEX, site, withIndex.apply(next), say(index, "increased by 1")));
    }
    return edits;
  }

  private static String say(Expr expr, String change) {
    return expr.span() + ": `" + expr.span().text().replaceAll("\\s+", " ") + "` " + change;
  }
}
