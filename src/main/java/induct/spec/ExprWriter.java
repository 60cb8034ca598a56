package induct.spec;

import static induct.spec.ExprPrinter.NAME;
import static induct.spec.ExprPrinter.isIdentifier;
import static induct.spec.ExprPrinter.quote;
import static induct.spec.ExprPrinter.unprintable;

import induct.spec.Operator.Fixity;
import induct.spec.Slot.Next;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes one expression in the syntax of TLA+. */
final class ExprWriter {
  /** After an opening bracket, SANY takes this for the start of a bound. */
  private static final Pattern BOUND = Pattern.compile("(?:\\w+|<<[\\w, ]+>>) \\\\in ");

  private final Callees callees;
  private final Names names;
  private final Layout out;
  private final BinderWriter binders;

  /** What to write for a tuple of bound names, and for an {@code @} that another one hides. */
  private final Map<Local, Expr> aliases = new HashMap<>();

  private Optional<Local> at = Optional.empty();

  ExprWriter(Callees callees, Names names, int width) {
    this.callees = callees;
    this.names = names;
    this.out = new Layout(width);
    this.binders = new BinderWriter(this, callees, names, out, aliases);
  }

  String whole() {
    out.fitting(binders::let);
    return out.toString();
  }

  void write(Expr expr, Slot slot) {
    out.fitting(() -> dispatch(expr, slot));
  }

  private void dispatch(Expr expr, Slot slot) {
    if (expr instanceof Expr.Builtin builtin) {
      builtin(builtin, slot);
    } else if (expr instanceof Expr.Bool bool) {
      out.append(bool.value() ? "TRUE" : "FALSE");
    } else if (expr instanceof Expr.Int number) {
      boolean wrap = number.value().signum() < 0 && slot.needsParentheses(Operator.of(Op.NEGATE));
      parenthesised(wrap, slot, next -> out.append(number.value().toString()));
    } else if (expr instanceof Expr.Str string) {
      out.append(quote(string.value()));
    } else if (expr instanceof Expr.VariableRef ref) {
      out.append(ref.variable().name());
    } else if (expr instanceof Expr.LocalRef ref && ref.arguments().isEmpty()) {
      local(ref.local(), slot);
    } else if (callee(expr).isPresent()) {
      operation(callee(expr).get(), Exprs.children(expr), slot);
    } else if (expr instanceof Expr.Binder binder) {
      binders.binder(binder, slot);
    } else if (expr instanceof Expr.Lambda lambda) {
      binders.lambda(lambda);
    } else if (expr instanceof Expr.RecursiveFunction function) {
      openEnded(slot, next -> binders.recursiveFunction(function));
    } else if (expr instanceof Expr.RecordOf record) {
      fields(record.fields(), " |-> ");
    } else if (expr instanceof Expr.RecordSet records) {
      fields(records.fields(), " : ");
    } else if (expr instanceof Expr.Except except) {
      int start = out.column();
      out.bracketed("[", () -> updates(except, start + 3), "]");
    } else if (expr instanceof Expr.Case cases) {
      parenthesised(slot.next() != Next.DELIMITER, slot, next -> cases(cases));
    } else {
      throw unprintable(((Expr.Unsupported) expr).construct());
    }
  }

  /** The definition, constant or parameter that the expression applies, if any. */
  Optional<Operator> callee(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return Optional.of(Operator.of(callees.nameOf(call.definition())));
    } else if (expr instanceof Expr.ConstantRef ref) {
      return Optional.of(Operator.of(ref.constant().name()));
    }
    return expr instanceof Expr.LocalRef ref
        ? Optional.of(Operator.of(names.of(ref.local())))
        : Optional.empty();
  }

  private void local(Local local, Slot slot) {
    Expr alias = aliases.get(local);
    if (at.equals(Optional.of(local))) {
      out.append("@");
    } else if (alias != null) {
      dispatch(alias, slot);
    } else {
      out.append(names.of(local));
    }
  }

  private void builtin(Expr.Builtin expr, Slot slot) {
    List<Expr> operands = expr.arguments();
    switch (expr.op()) {
      case AND, OR -> junction(expr.op(), junctionItems(expr, expr.op()).toList(), slot);
      case NOT -> negation(operands.get(0), slot);
      case LESS, LESS_OR_EQUAL -> comparison(expr, slot);
      case IF -> openEnded(slot, next -> conditional(expr, next));
      case SET -> out.bracketed("{", () -> elements(operands), "}");
      case TUPLE -> list("<<", operands, ">>");
      case APPLY -> application(operands.get(0), operands.get(1));
      case FUNCTION_SET -> out.bracketed("[", () -> functionSet(expr), "]");
      default -> operation(Operator.of(expr.op()), operands, slot);
    }
  }

  private void operation(Operator operator, List<Expr> operands, Slot slot) {
    if (operator.fixity() != Fixity.NAMED) {
      parenthesised(
          slot.needsParentheses(operator), slot, next -> symbolic(operator, operands, next));
    } else if (operands.isEmpty()) {
      out.append(operator.symbol());
    } else {
      list(operator.symbol() + "(", operands, ")");
    }
  }

  private void symbolic(Operator operator, List<Expr> operands, Next next) {
    int start = out.column();
    Expr last = operands.get(operands.size() - 1);
    if (operator.fixity() == Fixity.POSTFIX) {
      out.reserving(operator.symbol().length(), () -> write(last, Slot.leftOf(operator)));
      out.append(operator.symbol());
      return;
    } else if (operator.fixity() == Fixity.PREFIX) {
      out.append(operator.symbol());
    }
    boolean tight =
        operator.equals(Operator.of(Op.INTERVAL)) && operands.stream().allMatch(ExprWriter::isWord);
    for (Expr operand : operands.subList(0, operands.size() - 1)) {
      out.reserving(operator.symbol().length() + 1, () -> write(operand, Slot.leftOf(operator)));
      out.append(tight ? "" : " ").append(operator.symbol());
      if (operator.high() < Operator.of(Op.AND).low()) {
        out.gap(start + 2);
      } else if (!tight) {
        out.append(" ");
      }
    }
    write(last, Slot.rightOf(operator, next));
  }

  private static boolean isWord(Expr expr) {
    return expr instanceof Expr.Int number
        ? number.value().signum() >= 0
        : Exprs.children(expr).isEmpty();
  }

  private void junction(Op op, List<Expr> items, Slot slot) {
    Operator operator = Operator.of(op);
    if (items.size() < 2) {
      dispatch(items.isEmpty() ? new Expr.Bool(op == Op.AND, Span.NONE) : items.get(0), slot);
    } else if (out.isOneLine()) {
      operation(operator, items, slot);
    } else {
      // The last item of a bulleted list extends to the right.
      parenthesised(
          slot.needsParentheses(operator) || slot.next() != Next.DELIMITER,
          slot,
          next -> {
            int start = out.column();
            Layout.separated(
                items,
                () -> out.gap(start),
                item -> {
                  out.append(operator.symbol()).append(" ");
                  write(item, Slot.ENCLOSED);
                });
          });
    }
  }

  private void negation(Expr operand, Slot slot) {
    if (Exprs.is(operand, Op.EQUAL) || Exprs.is(operand, Op.IN)) {
      String symbol = Exprs.is(operand, Op.IN) ? "\\notin" : "#";
      operation(Operator.relation(symbol), Exprs.children(operand), slot);
    } else {
      operation(Operator.of(Op.NOT), List.of(operand), slot);
    }
  }

  /** A numeral goes on the right, as in {@code n > 0}. */
  private void comparison(Expr.Builtin less, Slot slot) {
    if (less.argument(0) instanceof Expr.Int && !(less.argument(1) instanceof Expr.Int)) {
      Operator greater = Operator.relation(less.op() == Op.LESS ? ">" : ">=");
      operation(greater, List.of(less.argument(1), less.argument(0)), slot);
    } else {
      operation(Operator.of(less.op()), less.arguments(), slot);
    }
  }

  private void conditional(Expr.Builtin conditional, Next next) {
    int start = out.column();
    out.append("IF ");
    write(conditional.argument(0), Slot.ENCLOSED);
    out.gap(start).append("THEN ");
    write(conditional.argument(1), Slot.ENCLOSED);
    out.gap(start).append("ELSE ");
    write(conditional.argument(2), Slot.before(next));
  }

  private void cases(Expr.Case cases) {
    if (cases.arms().isEmpty()) {
      throw unprintable("a CASE without arms");
    }
    int start = out.column();
    out.append("CASE ");
    for (int i = 0; i < cases.arms().size(); i++) {
      boolean isLast = i == cases.arms().size() - 1 && cases.other().isEmpty();
      write(cases.arms().get(i).guard(), Slot.ENCLOSED);
      out.append(" -> ");
      write(cases.arms().get(i).value(), Slot.before(isLast ? Next.DELIMITER : Next.ARM));
      if (!isLast) {
        out.gap(start + 2).append("[] ");
      }
    }
    if (cases.other().isPresent()) {
      out.append("OTHER -> ");
      write(cases.other().get(), Slot.ENCLOSED);
    }
  }

  private void elements(List<Expr> elements) {
    if (!elements.isEmpty()) {
      notAsBound(elements.get(0));
      for (Expr element : elements.subList(1, elements.size())) {
        out.append(", ");
        write(element, Slot.ENCLOSED);
      }
    }
  }

  private void functionSet(Expr.Builtin functions) {
    notAsBound(functions.argument(0));
    out.append(" -> ");
    write(functions.argument(1), Slot.ENCLOSED);
  }

  /**
   * Keeps {@code {(x \in S) : x \in T}} from reading as a subset of S, and {@code f[(x \in S)]} as
   * a definition.
   */
  void notAsBound(Expr expr) {
    out.unlessStarting(
        BOUND, () -> write(expr, Slot.ENCLOSED), () -> list("(", List.of(expr), ")"));
  }

  private void application(Expr function, Expr argument) {
    List<Expr> pattern =
        function instanceof Expr.LocalRef ref
            ? Exprs.operands(aliases.getOrDefault(ref.local(), function), Op.TUPLE)
            : List.of();
    for (int i = 0; i < pattern.size(); i++) {
      if (argument instanceof Expr.Int index && index.value().equals(BigInteger.valueOf(i + 1L))) {
        write(pattern.get(i), Slot.ENCLOSED);
        return;
      }
    }
    // The dot of 1.a would be a decimal point.
    parenthesised(
        function instanceof Expr.Int,
        Slot.ENCLOSED,
        next ->
            write(
                function,
                function instanceof Expr.Int ? Slot.ENCLOSED : Slot.leftOf(Operator.APPLICATION)));
    selector(argument);
  }

  private void selector(Expr index) {
    List<Expr> components = Exprs.operands(index, Op.TUPLE);
    if (index instanceof Expr.Str field && isIdentifier(field.value())) {
      out.append(".").append(field.value());
    } else {
      List<Expr> arguments = components.size() > 1 ? components : List.of(index);
      out.bracketed("[", () -> out.commas(arguments, this::notAsBound), "]");
    }
  }

  /** All that is between the brackets. Nested updates become clauses and paths. */
  private void updates(Expr.Except except, int indent) {
    if (except.function() instanceof Expr.Except earlier) {
      updates(earlier, indent);
      out.append(",");
    } else {
      notAsBound(except.function());
      out.append(" EXCEPT");
    }
    out.gap(indent).append("!");
    path(except);
  }

  private void path(Expr.Except except) {
    selector(except.index());
    aliases.put(except.at(), Exprs.of(Op.APPLY, Span.NONE, except.function(), except.index()));
    if (except.value() instanceof Expr.Except inner
        && Exprs.isLocal(inner.function(), except.at())) {
      path(inner);
    } else {
      Optional<Local> outer = at;
      at = Optional.of(except.at());
      out.append(" = ");
      write(except.value(), Slot.ENCLOSED);
      at = outer;
    }
  }

  private void fields(List<Expr.Field> fields, String separator) {
    if (fields.isEmpty()
        || !fields.stream().allMatch(each -> NAME.matcher(each.name()).matches())) {
      throw unprintable(
          "a record with the fields " + fields.stream().map(Expr.Field::name).toList());
    }
    int start = out.column() + 1;
    Consumer<Expr.Field> field =
        each -> {
          out.append(each.name()).append(separator);
          write(each.value(), Slot.ENCLOSED);
        };
    Runnable comma =
        () -> {
          out.append(",");
          out.gap(start);
        };
    out.bracketed("[", () -> Layout.separated(fields, comma, field), "]");
  }

  /** For a quantifier, IF or LET, whose last part extends as far to the right as it can. */
  void openEnded(Slot slot, Consumer<Next> content) {
    parenthesised(slot.next() == Next.OPERATOR, slot, content);
  }

  private void parenthesised(boolean needed, Slot slot, Consumer<Next> content) {
    if (needed) {
      out.bracketed("(", () -> content.accept(Next.DELIMITER), ")");
    } else {
      content.accept(slot.next());
    }
  }

  void list(String open, List<Expr> items, String close) {
    out.bracketed(open, () -> out.commas(items, item -> write(item, Slot.ENCLOSED)), close);
  }

  /** The operands of nested conjunctions, or of nested disjunctions. */
  static Stream<Expr> junctionItems(Expr expr, Op op) {
    return Exprs.is(expr, op)
        ? Exprs.children(expr).stream().flatMap(each -> junctionItems(each, op))
        : Stream.of(expr);
  }
}
