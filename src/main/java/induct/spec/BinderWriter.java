package induct.spec;

import static induct.spec.ExprPrinter.NAME;
import static induct.spec.ExprPrinter.unprintable;

import induct.spec.Expr.Bound;
import induct.spec.Operator.Fixity;
import induct.spec.Slot.Next;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;

/** Writes the forms that bind names, for an {@link ExprWriter}, which writes their parts. */
final class BinderWriter {
  private final ExprWriter writer;
  private final Callees callees;
  private final Names names;
  private final Layout out;
  private final Map<Local, Expr> aliases;

  /**
   * @param aliases is told what to write for a tuple of bound names
   */
  BinderWriter(
      ExprWriter writer, Callees callees, Names names, Layout out, Map<Local, Expr> aliases) {
    this.writer = writer;
    this.callees = callees;
    this.names = names;
    this.out = out;
    this.aliases = aliases;
  }

  /** The whole expression, after a LET if it needs one. */
  void let() {
    Map<Definition, Expr> lets = callees.lets();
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
    writer.write(callees.body(), Slot.ENCLOSED);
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
          writer.write(body, Slot.ENCLOSED);
        });
  }

  private static String blanks(int arity) {
    return arity == 0 ? "" : "(" + String.join(", ", Collections.nCopies(arity, "_")) + ")";
  }

  void binder(Expr.Binder binder, Slot slot) {
    switch (binder.binding()) {
      case FORALL -> writer.openEnded(slot, next -> quantifier("\\A ", binder, next));
      case EXISTS -> writer.openEnded(slot, next -> quantifier("\\E ", binder, next));
      case CHOOSE -> writer.openEnded(slot, next -> single("CHOOSE ", binder, " :", next));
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
          writer.write(body, Slot.before(next));
        });
  }

  private void image(Expr.Binder map) {
    int start = out.column();
    names.binding(
        Exprs.bound(map),
        () -> {
          if (isMembership(map.body())) {
            writer.list("(", List.of(map.body()), ")");
          } else {
            writer.notAsBound(map.body());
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
      List<Expr> items = ExprWriter.junctionItems(expr, junction.op()).toList();
      return items.size() == 1 && isMembership(items.get(0));
    }
    return Exprs.is(expr, Op.IN);
  }

  void recursiveFunction(Expr.RecursiveFunction function) {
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
            writer.write(function.domain(), Slot.ENCLOSED);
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
        writer.write(set.get(), Slot.ENCLOSED);
      }
    }
  }

  void lambda(Expr.Lambda lambda) {
    List<Local> parameters = lambda.parameters();
    List<Expr> arguments = Exprs.children(lambda.body());
    Optional<Operator> passed =
        writer
            .callee(lambda.body())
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

  private String text(Expr expr) {
    return out.onOneLine(() -> writer.write(expr, Slot.ENCLOSED));
  }

  private static boolean mentions(Expr expr, Local local) {
    return Exprs.reachable(expr, definition -> false).stream()
        .anyMatch(each -> Exprs.isLocal(each, local));
  }
}
