package induct.differential;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Named;
import induct.spec.Source;
import induct.spec.Substitution;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Makes copies of a claim with one edit each. It works on what was parsed, and writes no file. */
final class Mutator {
  private final Claim claim;
  private final List<String> usersFiles;
  private final Usage.Finder usages = new Usage.Finder();
  private final List<Edit> edits = new ArrayList<>();

  /** An edge leads from a definition to one that calls it. */
  private final MutableGraph<Definition> callers =
      GraphBuilder.directed().allowsSelfLoops(true).build();

  /** For each expression, the definitions that hold it: one for each time that it occurs. */
  private final IdentityHashMap<Expr, List<Optional<Definition>>> owners = new IdentityHashMap<>();

  /** Only text from these sources is edited, which leaves out the built-in modules. */
  Mutator(Claim claim, List<Source> sources) {
    this.claim = claim;
    this.usersFiles = sources.stream().map(Source::path).toList();
    for (Named root :
        Iterables.concat(
            List.of(claim.init(), claim.next()), claim.invariants(), claim.implied())) {
      visit(root.formula(), Optional.empty(), List.of());
    }
    // The names that are bound at one occurrence of a shared expression need not be at another.
    edits.removeIf(edit -> owners.get(edit.site()).size() > 1);
  }

  private void visit(Expr expr, Optional<Definition> owner, List<Local> bound) {
    List<Optional<Definition>> places = owners.computeIfAbsent(expr, key -> new ArrayList<>());
    places.add(owner);
    if (places.size() > 2) {
      return;
    } else if (usersFiles.contains(expr.span().source().path())) {
      edits.addAll(Edit.of(expr, bound, usages));
    }
    if (expr instanceof Expr.Call call) {
      Definition called = call.definition();
      if (callers.addNode(called)) {
        visit(called.body(), Optional.of(called), called.parameters());
      }
      owner.ifPresent(caller -> callers.putEdge(called, caller));
    }
    List<Expr> children = Exprs.children(expr);
    List<Local> inBody = ImmutableList.copyOf(Iterables.concat(bound, Exprs.bound(expr)));
    for (int i = 0; i < children.size(); i++) {
      visit(children.get(i), owner, i == children.size() - 1 ? inBody : bound);
    }
  }

  Claim claim() {
    return claim;
  }

  List<Edit> edits() {
    return edits;
  }

  /** Each kind of edit is as likely as any other that the claim has a place for. */
  Edit choose(Random random) {
    Map<Edit.Kind, List<Edit>> byKind = new EnumMap<>(Edit.Kind.class);
    edits.forEach(edit -> byKind.computeIfAbsent(edit.kind(), key -> new ArrayList<>()).add(edit));
    List<Edit> ofKind = Iterables.get(byKind.values(), random.nextInt(byKind.size()));
    return ofKind.get(random.nextInt(ofKind.size()));
  }

  /** The assumptions keep the definitions as they were. */
  Claim apply(Edit edit) {
    Map<Definition, Definition> copies = new HashMap<>();
    for (Optional<Definition> owner : owners.get(edit.site())) {
      owner.ifPresent(
          edited -> Graphs.reachableNodes(callers, edited).forEach(d -> copies.put(d, blank(d))));
    }
    UnaryOperator<Expr> rewrite =
        formula ->
            Substitution.rewrite(
                formula,
                expr ->
                    expr instanceof Expr.Call call && copies.containsKey(call.definition())
                        ? Optional.of(
                            new Expr.Call(
                                copies.get(call.definition()), call.arguments(), call.span()))
                        : isSite(expr, edit) ? Optional.of(edit.replacement()) : Optional.empty());
    copies.forEach((original, copy) -> copy.define(rewrite.apply(original.body())));
    UnaryOperator<Named> edited =
        named -> new Named(named.name(), rewrite.apply(named.formula()), named.span());
    return new Claim(
        claim.module(),
        claim.source(),
        claim.behaviour(),
        claim.constants(),
        claim.variables(),
        claim.assumptions(),
        edited.apply(claim.init()),
        edited.apply(claim.next()),
        claim.subscript(),
        claim.invariants().stream().map(edited).toList(),
        claim.implied().stream().map(edited).toList(),
        claim.hints(),
        claim.fixed(),
        claim.notes(),
        claim.warnings());
  }

  @SuppressWarnings("ReferenceEquality") // One occurrence is edited, not all that read the same.
  private static boolean isSite(Expr expr, Edit edit) {
    return expr == edit.site();
  }

  private static Definition blank(Definition original) {
    return new Definition(
        original.name(),
        original.module(),
        original.parameters(),
        original.captured(),
        original.recursive(),
        original.span());
  }
}
