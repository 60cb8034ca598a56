package induct.tla.translate;

import induct.spec.Expr;
import induct.spec.Expr.Binding;
import induct.spec.Expr.Bound;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.tla.parse.Nodes;
import induct.tla.parse.Places;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.st.SyntaxTreeConstants;

/** Translates the constructs that bind names, and spells out their tuple patterns. */
final class Binders {
  private final Translator translator;
  private final Places places;

  /** {@code x \in S}, or {@code <<x, y>> \in S}. */
  private record Group(List<FormalParamNode> names, boolean tuple, Expr set) {
    String label() {
      String joined = names.stream().map(Nodes::name).collect(Collectors.joining(", "));
      return tuple ? "<<" + joined + ">>" : joined;
    }
  }

  Binders(Translator translator, Places places) {
    this.translator = translator;
    this.places = places;
  }

  Expr binder(Binding binding, OpApplNode node, Scope scope, Span span) {
    List<Bound> bounds = new ArrayList<>();
    Map<SemanticNode, Expr> bindings = new HashMap<>();
    for (FormalParamNode name : Nodes.listOf(node.getUnbdedQuantSymbols())) {
      bounds.add(bind(name, Optional.empty(), bindings));
    }
    if (binding == Binding.CHOOSE
        && !bounds.isEmpty()
        && node.getTreeNode().heirs()[1].isKind(SyntaxTreeConstants.N_IdentifierTuple)) {
      return new Expr.Unsupported("an unbounded CHOOSE of a tuple", span);
    }
    boolean single = binding == Binding.CHOOSE || binding == Binding.FILTER;
    for (Group group : groups(node, scope)) {
      List<Expr> factors = Exprs.operands(group.set(), Op.PRODUCT);
      if (!group.tuple()) {
        bounds.add(bind(group.names().get(0), Optional.of(group.set()), bindings));
      } else if (!single && factors.size() == group.names().size()) {
        for (int i = 0; i < factors.size(); i++) {
          bounds.add(bind(group.names().get(i), Optional.of(factors.get(i)), bindings));
        }
      } else {
        Local tuple = new Local(group.label());
        bounds.add(new Bound(tuple, Optional.of(matching(group))));
        project(group, Exprs.ref(tuple, group.set().span()), bindings);
      }
    }
    return new Expr.Binder(
        binding,
        List.copyOf(bounds),
        translator.translate(node.getArgs()[0], scope.with(bindings)),
        span);
  }

  /** Several arguments are one tuple, which ranges over the product of their sets. */
  Expr function(OpApplNode node, Optional<FormalParamNode> self, Scope scope, Span span) {
    List<Group> groups = groups(node, scope);
    boolean several = groups.size() > 1;
    String label = groups.stream().map(Group::label).collect(Collectors.joining(", "));
    Local parameter = new Local(several ? "<<" + label + ">>" : label);
    Expr domain =
        several
            ? new Expr.Builtin(Op.PRODUCT, groups.stream().map(Group::set).toList(), span)
            : groups.get(0).set();
    Map<SemanticNode, Expr> bindings = new HashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      Span place = places.of(group.names().get(0));
      Expr argument =
          several ? component(Exprs.ref(parameter, place), i, place) : Exprs.ref(parameter, place);
      if (!group.tuple()) {
        bindings.put(group.names().get(0), argument);
      } else if (holdsOnlyMatches(group)) {
        project(group, argument, bindings);
      } else {
        // Every member is in the domain, but the names are unspecified where it is no such tuple.
        Expr.Arm match = new Expr.Arm(matches(argument, group), argument);
        project(group, new Expr.Case(List.of(match), Optional.empty(), place), bindings);
      }
    }
    Optional<Local> recursion = self.map(name -> bind(name, Optional.empty(), bindings).local());
    Expr body = translator.translate(node.getArgs()[0], scope.with(bindings));
    return recursion.isPresent()
        ? new Expr.RecursiveFunction(recursion.get(), parameter, domain, body, span)
        : new Expr.Binder(
            Binding.FUNCTION, List.of(new Bound(parameter, Optional.of(domain))), body, span);
  }

  private List<Group> groups(OpApplNode node, Scope scope) {
    List<Group> groups = new ArrayList<>();
    List<ExprNode> sets = Nodes.listOf(node.getBdedQuantBounds());
    for (int i = 0; i < sets.size(); i++) {
      Expr set = translator.translate(sets.get(i), scope);
      List<FormalParamNode> names = List.of(node.getBdedQuantSymbolLists()[i]);
      if (node.isBdedQuantATuple()[i]) {
        groups.add(new Group(names, true, set));
      } else {
        names.forEach(name -> groups.add(new Group(List.of(name), false, set)));
      }
    }
    return groups;
  }

  private static Bound bind(
      FormalParamNode name, Optional<Expr> set, Map<SemanticNode, Expr> bindings) {
    Local local = new Local(Nodes.name(name));
    bindings.put(name, Exprs.ref(local, Span.NONE));
    return new Bound(local, set);
  }

  private void project(Group group, Expr tuple, Map<SemanticNode, Expr> bindings) {
    for (int i = 0; i < group.names().size(); i++) {
      bindings.put(group.names().get(i), component(tuple, i, places.of(group.names().get(i))));
    }
  }

  /** The members of the group's set that are tuples of the pattern's length. */
  private Expr matching(Group group) {
    if (holdsOnlyMatches(group)) {
      return group.set();
    }
    Local member = new Local(group.label());
    Span span = group.set().span();
    return new Expr.Binder(
        Binding.FILTER,
        List.of(new Bound(member, Optional.of(group.set()))),
        matches(Exprs.ref(member, span), group),
        span);
  }

  private boolean holdsOnlyMatches(Group group) {
    Expr set = group.set();
    while (set instanceof Expr.Call call && !call.definition().recursive()) {
      set = call.definition().body();
    }
    return Exprs.operands(set, Op.PRODUCT).size() == group.names().size();
  }

  private static Expr matches(Expr value, Group group) {
    Span span = value.span();
    List<Expr> components =
        IntStream.range(0, group.names().size()).mapToObj(i -> component(value, i, span)).toList();
    return Exprs.of(Op.EQUAL, span, value, new Expr.Builtin(Op.TUPLE, components, span));
  }

  private static Expr component(Expr tuple, int index, Span span) {
    return Exprs.of(Op.APPLY, span, tuple, new Expr.Int(BigInteger.valueOf(index + 1L), span));
  }
}
