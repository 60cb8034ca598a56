package induct.spec;

import static induct.spec.ExprPrinter.NAME;
import static induct.spec.ExprPrinter.isIdentifier;
import static induct.spec.ExprPrinter.quote;
import static induct.spec.ExprPrinter.unprintable;

import induct.spec.Expr.Bound;
import induct.spec.Operator.Fixity;
import induct.spec.Slot.Next;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one expression in the syntax of TLA+. */
final class ExprWriter {
  /** After an opening bracket, SANY takes this for the start of a bound. */
  private static final Pattern BOUND = Pattern.compile("(?:\\w+|<<[\\w, ]+>>) \\\\in ");

  private final Callees callees;
  private final Names names;
  private final Layout out;

  /** What to write for a tuple of bound names, and for an {@code @} that another one hides. */
  private final Map<Local, Expr> aliases = new HashMap<>();

  private Optional<Local> at = Optional.empty();

  ExprWriter(Callees callees, Names names, int width) {
    this.callees = callees;
    this.names = names;
    this.out = new Layout(width);
  }

  String whole() {
    out.fitting(() -> let(callees.lets(), callees.body()));
    return out.toString();
  }

  private void let(Map<Definition, Expr> lets, Expr body) {
    if (!lets.isEmpty()) {
      out.append("LET ");
      List<Definition> recursive = lets.keySet().stream().filter(Definition::recursive).toList();
      if (!recursive.isEmpty()) {
        out.append("RECURSIVE ");
        out.commas(recursive, this::declare);
        out.gap(4);
      }
      Layout.separated(
          List.copyOf(lets.entrySet()),
          () -> out.gap(4),
          each -> define(each.getKey(), each.getValue()));
      out.gap(0).append("IN ");
    }
    write(body, Slot.ENCLOSED);
  }

  private void declare(Definition recursive) {
    if (recursive.parameters().stream().anyMatch(parameter -> parameter.arity() > 0)) {
      throw unprintable("the recursive higher-order operator " + recursive.name());
    }
    out.append(callees.nameOf(recursive)).append(blanks(recursive.parameters().size()));
  }

  private void define(Definition definition, Expr body) {
    List<Local> parameters = definition.parameters();
    out.append(callees.nameOf(definition));
    names.binding(
        parameters,
        () -> {
          if (!parameters.isEmpty()) {
            out.bracketed(
                "(",
                () ->
                    out.commas(
                        parameters,
                        each -> out.append(names.of(each)).append(blanks(each.arity()))),
                ")");
          }
          out.append(" == ");
          write(body, Slot.ENCLOSED);
        });
  }

  private static String blanks(int arity) {
    return arity == 0 ? "" : "(" + String.join(", ", Collections.nCopies(arity, "_")) + ")";
  }

  private void write(Expr expr, Slot slot) {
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
      binder(binder, slot);
    } else if (expr instanceof Expr.Lambda lambda) {
      lambda(lambda);
    } else if (expr instanceof Expr.RecursiveFunction function) {
      openEnded(slot, next -> recursiveFunction(function));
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
  private Optional<Operator> callee(Expr expr) {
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
  private void notAsBound(Expr expr) {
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

  private void binder(Expr.Binder binder, Slot slot) {
    switch (binder.binding()) {
      case FORALL -> openEnded(slot, next -> quantifier("\\A ", binder, next));
      case EXISTS -> openEnded(slot, next -> quantifier("\\E ", binder, next));
      case CHOOSE -> openEnded(slot, next -> single("CHOOSE ", binder, " :", next));
      case FILTER -> out.bracketed("", () -> single("{", binder, " :", Next.DELIMITER), "}");
      case FUNCTION -> out.bracketed("", () -> single("[", binder, " |->", Next.DELIMITER), "]");
      case MAP -> out.bracketed("{", () -> image(binder), "}");
    }
  }

  /** Merges nested quantifiers while no set mentions a name of the same list. */
  private void quantifier(String symbol, Expr.Binder binder, Next next) {
    List<Bound> bounds = new ArrayList<>();
    Expr body = binder;
    while (body instanceof Expr.Binder inner
        && inner.binding() == binder.binding()
        && bounds.stream().allMatch(earlier -> canFollow(earlier, inner.bounds().get(0)))) {
      bounds.add(inner.bounds().get(0));
      body =
          Exprs.quantify(
              inner.binding(), inner.bounds().subList(1, inner.bounds().size()), inner.body());
    }
    scope(symbol, bounds, " :", body, next);
  }

  private static boolean canFollow(Bound earlier, Bound later) {
    return earlier.set().isPresent() == later.set().isPresent()
        && later.set().filter(set -> mentions(set, earlier.local())).isEmpty();
  }

  private void single(String opening, Expr.Binder binder, String separator, Next next) {
    Bound bound = binder.bounds().get(0);
    List<Bound> bounds =
        binder.binding() == Expr.Binding.FUNCTION ? arguments(bound) : List.of(bound);
    scope(opening, bounds, separator, binder.body(), next);
  }

  /** The {@code x \in S, y \in T} of a function that was written with several arguments. */
  private List<Bound> arguments(Bound bound) {
    List<Expr> factors = Exprs.operands(bound.set().orElseThrow(), Op.PRODUCT);
    List<String> written =
        NAME.matcher(bound.local().name()).results().map(MatchResult::group).toList();
    if (written.size() < 2 || written.size() != factors.size()) {
      return List.of(bound);
    }
    List<Bound> bounds =
        IntStream.range(0, written.size())
            .mapToObj(i -> new Bound(new Local(written.get(i)), Optional.of(factors.get(i))))
            .toList();
    List<Expr> components =
        bounds.stream().map(each -> Exprs.ref(each.local(), Span.NONE)).toList();
    aliases.put(bound.local(), new Expr.Builtin(Op.TUPLE, components, Span.NONE));
    return bounds;
  }

  private void scope(String opening, List<Bound> bounds, String separator, Expr body, Next next) {
    int start = out.column();
    out.append(opening);
    names.binding(
        bounds.stream().map(Bound::local).toList(),
        () -> {
          bounds(bounds);
          out.append(separator);
          out.gap(start + 2);
          write(body, Slot.before(next));
        });
  }

  private void image(Expr.Binder map) {
    int start = out.column();
    names.binding(
        Exprs.bound(map),
        () -> {
          if (isMembership(map.body())) {
            list("(", List.of(map.body()), ")");
          } else {
            notAsBound(map.body());
          }
          out.append(" :");
          out.gap(start + 1);
          bounds(map.bounds());
        });
  }

  /** SANY takes any {@code {e \in S : ...}} for a subset of S, even if e is no name. */
  private static boolean isMembership(Expr expr) {
    if (expr instanceof Expr.Builtin junction
        && (junction.op() == Op.AND || junction.op() == Op.OR)) {
      List<Expr> items = junctionItems(expr, junction.op()).toList();
      return items.size() == 1 && isMembership(items.get(0));
    }
    return Exprs.is(expr, Op.IN);
  }

  private void recursiveFunction(Expr.RecursiveFunction function) {
    int start = out.column();
    // SANY cannot find the start of a definition that has another one on its left side.
    boolean namesDomain = text(function.domain()).contains("==");
    Local name = new Local("Domain");
    Expr domain = namesDomain ? Exprs.ref(name, Span.NONE) : function.domain();
    List<Bound> bounds = arguments(new Bound(function.parameter(), Optional.of(domain)));
    names.binding(
        namesDomain ? List.of(function.self(), name) : List.of(function.self()),
        () -> {
          out.append("LET ");
          if (namesDomain) {
            out.append(names.of(name)).append(" == ");
            write(function.domain(), Slot.ENCLOSED);
            out.gap(start + 4);
          }
          scope(names.of(function.self()) + "[", bounds, "] ==", function.body(), Next.DELIMITER);
          out.gap(start).append("IN ").append(names.of(function.self()));
        });
  }

  /** Neighbours with the same set share it, as in {@code p, q \in S}. */
  private void bounds(List<Bound> bounds) {
    for (int i = 0; i < bounds.size(); i++) {
      out.append(i == 0 ? "" : ", ").append(names.of(bounds.get(i).local()));
      Optional<Expr> set = bounds.get(i).set();
      if (set.isPresent()
          && (i == bounds.size() - 1
              || !set.map(this::text).equals(bounds.get(i + 1).set().map(this::text)))) {
        out.append(" \\in ");
        write(set.get(), Slot.ENCLOSED);
      }
    }
  }

  private void lambda(Expr.Lambda lambda) {
    List<Local> parameters = lambda.parameters();
    List<Expr> arguments = Exprs.children(lambda.body());
    Optional<Operator> passed =
        callee(lambda.body())
            .filter(callee -> callee.fixity() == Fixity.NAMED)
            .filter(callee -> arguments.size() == parameters.size())
            .filter(
                callee ->
                    IntStream.range(0, arguments.size())
                        .allMatch(i -> Exprs.isLocal(arguments.get(i), parameters.get(i))));
    if (passed.isPresent()) {
      out.append(passed.get().symbol());
    } else {
      List<Bound> bounds =
          parameters.stream().map(each -> new Bound(each, Optional.empty())).toList();
      scope("LAMBDA ", bounds, " :", lambda.body(), Next.DELIMITER);
    }
  }

  /** For a quantifier, IF or LET, whose last part extends as far to the right as it can. */
  private void openEnded(Slot slot, Consumer<Next> content) {
    parenthesised(slot.next() == Next.OPERATOR, slot, content);
  }

  private void parenthesised(boolean needed, Slot slot, Consumer<Next> content) {
    if (needed) {
      out.bracketed("(", () -> content.accept(Next.DELIMITER), ")");
    } else {
      content.accept(slot.next());
    }
  }

  private void list(String open, List<Expr> items, String close) {
    out.bracketed(open, () -> out.commas(items, item -> write(item, Slot.ENCLOSED)), close);
  }

  private String text(Expr expr) {
    return out.onOneLine(() -> write(expr, Slot.ENCLOSED));
  }

  private static boolean mentions(Expr expr, Local local) {
    return Exprs.reachable(expr, definition -> false).stream()
        .anyMatch(each -> Exprs.isLocal(each, local));
  }

  /** The operands of nested conjunctions, or of nested disjunctions. */
  private static Stream<Expr> junctionItems(Expr expr, Op op) {
    return Exprs.is(expr, op)
        ? Exprs.children(expr).stream().flatMap(each -> junctionItems(each, op))
        : Stream.of(expr);
  }
}
