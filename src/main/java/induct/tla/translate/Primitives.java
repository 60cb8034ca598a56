package induct.tla.translate;

import induct.spec.Expr;
import induct.spec.Expr.Binding;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.tla.parse.Nodes;
import induct.tla.parse.Places;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;

/** Translates the operators and constructs that are part of the language itself. */
final class Primitives {
  private final Translator translator;
  private final Places places;
  private final Dependencies dependencies;
  private final PrimedArguments primedArguments;
  private final Binders binders;

  Primitives(
      Translator translator,
      Places places,
      Dependencies dependencies,
      PrimedArguments primedArguments) {
    this.translator = translator;
    this.places = places;
    this.dependencies = dependencies;
    this.primedArguments = primedArguments;
    this.binders = new Binders(translator, places);
  }

  Expr translate(OpApplNode node, Scope scope, Span span) {
    String name = Nodes.name(node.getOperator());
    return switch (name) {
      case "$BoundedForall", "$UnboundedForall" ->
          binders.binder(Binding.FORALL, node, scope, span);
      case "$BoundedExists", "$UnboundedExists" ->
          binders.binder(Binding.EXISTS, node, scope, span);
      case "$BoundedChoose", "$UnboundedChoose" ->
          binders.binder(Binding.CHOOSE, node, scope, span);
      case "$SubsetOf" -> binders.binder(Binding.FILTER, node, scope, span);
      case "$SetOfAll" -> binders.binder(Binding.MAP, node, scope, span);
      case "$FcnConstructor", "$NonRecursiveFcnSpec" ->
          binders.function(node, Optional.empty(), scope, span);
      case "$RecursiveFcnSpec" -> binders.function(node, self(node), scope, span);
      case "$RcdConstructor" -> new Expr.RecordOf(fields(node, scope), span);
      case "$SetOfRcds" -> new Expr.RecordSet(fields(node, scope), span);
      case "$Except" -> except(node, scope, span);
      case "$Case" -> cases(node, scope, span);
      case "\\land", "\\lor" -> apply(name, chain(node, scope), span);
      case "ENABLED" -> enabled(node.getArgs()[0], scope, span);
      case "[]" -> always(node.getArgs()[0], scope, span);
      case "<>", "~>", "$WF", "$SF" -> Temporal.liveness(span);
      case "-+->", "$TemporalExists", "$TemporalForall" -> Temporal.other(span);
      default -> apply(name, translator.translate(node.getArgs(), scope), span);
    };
  }

  /** An operator that binds nothing, applied to its translated operands. */
  static Expr apply(String name, List<Expr> operands, Span span) {
    return switch (name) {
      case "TRUE", "FALSE" -> new Expr.Bool(name.equals("TRUE"), span);
      case "/=" -> Exprs.not(new Expr.Builtin(Op.EQUAL, operands, span));
      case "\\notin" -> Exprs.not(new Expr.Builtin(Op.IN, operands, span));
      case "$Nop" -> operands.get(0);
      case "$SquareAct" -> Exprs.of(Op.OR, span, operands.get(0), unchanged(operands.get(1)));
      case "$AngleAct" ->
          Exprs.of(Op.AND, span, operands.get(0), Exprs.not(unchanged(operands.get(1))));
      default ->
          op(name)
              .<Expr>map(op -> new Expr.Builtin(op, operands, span))
              .orElseGet(() -> new Expr.Unsupported(name, span));
    };
  }

  private static Optional<Op> op(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "\\land", "$ConjList" -> Op.AND;
          case "\\lor", "$DisjList" -> Op.OR;
          case "\\lnot", "\\neg" -> Op.NOT;
          case "=>" -> Op.IMPLIES;
          case "\\equiv" -> Op.EQUIVALENT;
          case "=" -> Op.EQUAL;
          case "$IfThenElse" -> Op.IF;
          case "BOOLEAN" -> Op.BOOLEAN;
          case "STRING" -> Op.STRING;
          case "$SetEnumerate" -> Op.SET;
          case "\\in" -> Op.IN;
          case "\\subseteq" -> Op.SUBSET_OR_EQUAL;
          case "\\union" -> Op.CUP;
          case "\\intersect" -> Op.CAP;
          case "\\" -> Op.SET_MINUS;
          case "SUBSET" -> Op.POWERSET;
          case "UNION" -> Op.UNION;
          case "$CartesianProd", "\\times" -> Op.PRODUCT;
          case "$FcnApply", "$RcdSelect" -> Op.APPLY;
          case "DOMAIN" -> Op.DOMAIN;
          case "$SetOfFcns" -> Op.FUNCTION_SET;
          case "$Tuple" -> Op.TUPLE;
          case "'" -> Op.PRIME;
          case "UNCHANGED" -> Op.UNCHANGED;
          default -> null;
        });
  }

  private static Expr unchanged(Expr subscript) {
    return Exprs.of(Op.UNCHANGED, subscript.span(), subscript);
  }

  /** The name by which a function calls itself, unless it does so as a RECURSIVE operator. */
  private Optional<FormalParamNode> self(OpApplNode node) {
    return Optional.of(node.getUnbdedQuantSymbols()[0])
        .filter(dependencies.free(node.getArgs()[0])::contains);
  }

  /** The operands of {@code a /\ b /\ c}, which SANY nests to the left. */
  private List<Expr> chain(OpApplNode node, Scope scope) {
    Deque<SemanticNode> operands = new ArrayDeque<>();
    SemanticNode left = node;
    while (left instanceof OpApplNode link && link.getOperator().equals(node.getOperator())) {
      operands.push(link.getArgs()[1]);
      left = link.getArgs()[0];
    }
    operands.push(left);
    return translator.translate(operands.toArray(new SemanticNode[0]), scope);
  }

  private Expr enabled(SemanticNode action, Scope scope, Span span) {
    Set<SemanticNode> free = dependencies.free(action);
    if (!scope.instance().onlyRenames(free)) {
      return new Expr.Unsupported(
          "ENABLED under an INSTANCE that does more than rename variables", span);
    } else if (!scope.instance().isRoot() && free.stream().anyMatch(Dependencies::isBoundName)) {
      primedArguments.noteEnabled();
    }
    return Exprs.of(Op.ENABLED, span, translator.translate(action, scope));
  }

  private Expr always(SemanticNode operand, Scope scope, Span span) {
    if (operand instanceof OpApplNode box && box.getOperator().getName().equals("$SquareAct")) {
      List<Expr> parts = translator.translate(box.getArgs(), scope);
      return Temporal.alwaysStep(parts.get(0), parts.get(1), span);
    }
    return Temporal.always(translator.translate(operand, scope), span);
  }

  private List<Expr.Field> fields(OpApplNode node, Scope scope) {
    List<Expr.Field> fields = new ArrayList<>();
    for (ExprOrOpArgNode field : node.getArgs()) {
      ExprOrOpArgNode[] pair = ((OpApplNode) field).getArgs();
      fields.add(
          new Expr.Field(
              ((StringNode) pair[0]).getRep().toString(), translator.translate(pair[1], scope)));
    }
    return List.copyOf(fields);
  }

  private Expr cases(OpApplNode node, Scope scope, Span span) {
    List<Expr.Arm> arms = new ArrayList<>();
    Optional<Expr> other = Optional.empty();
    for (ExprOrOpArgNode arm : node.getArgs()) {
      ExprOrOpArgNode[] pair = ((OpApplNode) arm).getArgs();
      if (pair[0] == null) {
        other = Optional.of(translator.translate(pair[1], scope));
      } else {
        arms.add(
            new Expr.Arm(
                translator.translate(pair[0], scope), translator.translate(pair[1], scope)));
      }
    }
    return new Expr.Case(List.copyOf(arms), other, span);
  }

  private Expr except(OpApplNode node, Scope scope, Span span) {
    ExprOrOpArgNode[] operands = node.getArgs();
    Expr function = translator.translate(operands[0], scope);
    for (int i = 1; i < operands.length; i++) {
      OpApplNode clause = (OpApplNode) operands[i];
      List<Expr> path = translator.translate(((OpApplNode) clause.getArgs()[0]).getArgs(), scope);
      function = update(function, path, clause, scope, span);
    }
    return function;
  }

  /** {@code ![a][b] = e} is {@code ![a] = [@ EXCEPT ![b] = e]}. */
  private Expr update(Expr function, List<Expr> path, OpApplNode clause, Scope scope, Span span) {
    Local at = new Local("@");
    primedArguments.noteParameters(List.of(at));
    Expr old = Exprs.ref(at, places.of(clause));
    Expr value =
        path.size() == 1
            ? translator.translate(clause.getArgs()[1], scope.with(Map.of(clause, old)))
            : update(old, path.subList(1, path.size()), clause, scope, span);
    return new Expr.Except(function, path.get(0), at, value, span);
  }
}
