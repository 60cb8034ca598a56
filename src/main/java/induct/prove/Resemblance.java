package induct.prove;

import com.google.common.collect.Sets;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.spec.Action;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Fingerprints;
import induct.spec.Local;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Substitution;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares a branch of a concrete action with those of abstract ones, to guess which it takes and
 * with what witnesses.
 */
final class Resemblance {
  private final Branch concrete;
  private final Set<String> words;
  private final String name;
  private final IdentityHashMap<Named, Boolean> kept = new IdentityHashMap<>();
  private final Fingerprints fingerprints = new Fingerprints();

  Resemblance(Action action, EncodedBranch branch, List<Named> mapping) {
    this.concrete = branch.source();
    this.words = strings(concrete);
    this.name = bareName(action);
    mapping.forEach(variable -> kept.put(variable, branch.state().keeps(variable.formula())));
  }

  /**
   * Small if the two have one name, keep the same variables, and mention the same strings, such as
   * labels.
   */
  int distance(Action action, Branch branch) {
    int distance = bareName(action).equals(name) ? 0 : 3;
    for (Map.Entry<Named, Boolean> variable : kept.entrySet()) {
      if (variable.getValue() != keeps(branch, variable.getKey().formula())) {
        // A variable that the concrete branch touches may yet map to the same value.
        distance += variable.getValue() ? 4 : 2;
      }
    }
    return distance - Math.min(3, Sets.intersection(words, strings(branch)).size());
  }

  /**
   * A formula that implies the abstract branch. Each of its witnesses is a local of the concrete
   * branch, if one has the same name or else is the only one to range over the same set. So those
   * locals are free in it.
   */
  Expr withWitnesses(Branch branch) {
    Map<Local, Expr> witnesses = new HashMap<>();
    List<Expr.Bound> unknown = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>(branch.conditions());
    for (Local local : branch.locals()) {
      Optional<Expr> membership = membership(branch, local);
      Optional<Local> like = counterpart(local, membership.map(this::range));
      if (like.isPresent()) {
        witnesses.put(local, Exprs.ref(like.get(), Span.NONE));
      } else {
        conditions.removeIf(each -> membership.filter(in -> Exprs.same(in, each)).isPresent());
        unknown.add(new Expr.Bound(local, membership.map(in -> Exprs.children(in).get(1))));
      }
    }
    Expr all = new Expr.Builtin(Op.AND, conditions, Span.NONE);
    return Substitution.apply(Exprs.quantify(Expr.Binding.EXISTS, unknown, all), witnesses);
  }

  private Optional<Local> counterpart(Local local, Optional<String> range) {
    List<Local> named =
        concrete.locals().stream().filter(each -> each.name().equals(local.name())).toList();
    List<Local> ranged =
        concrete.locals().stream()
            .filter(
                each ->
                    range.isPresent() && range.equals(membership(concrete, each).map(this::range)))
            .toList();
    return Stream.of(named, ranged)
        .filter(some -> some.size() == 1)
        .map(some -> some.get(0))
        .findFirst();
  }

  private String range(Expr membership) {
    return fingerprints.of(Exprs.children(membership).get(1));
  }

  /** The condition that comes from the local's quantifier, which is the first to mention it. */
  private static Optional<Expr> membership(Branch branch, Local local) {
    return branch.conditions().stream()
        .filter(
            each ->
                Exprs.reachable(each, any -> false).stream()
                    .anyMatch(part -> Exprs.isLocal(part, local)))
        .findFirst()
        .filter(
            each ->
                Exprs.is(each, Op.IN)
                    && Exprs.isLocal(Exprs.children(each).get(0), local)
                    && isBefore(branch, Exprs.children(each).get(1), local));
  }

  /** Whether the set mentions only locals that come before this one. */
  private static boolean isBefore(Branch branch, Expr set, Local local) {
    List<Local> later =
        branch.locals().subList(branch.locals().indexOf(local), branch.locals().size());
    return Collections.disjoint(later, new Usage.Finder().of(set).locals());
  }

  private static boolean keeps(Branch branch, Expr variable) {
    return Branches.components(variable).stream()
        .map(part -> Exprs.of(Op.EQUAL, Span.NONE, Exprs.prime(part), part))
        .allMatch(same -> branch.conditions().stream().anyMatch(each -> Exprs.same(each, same)));
  }

  private static Set<String> strings(Branch branch) {
    return Exprs.reachable(new Expr.Builtin(Op.AND, branch.conditions(), Span.NONE), any -> false)
        .stream()
        .flatMap(
            part -> part instanceof Expr.Str string ? Stream.of(string.value()) : Stream.empty())
        .collect(Collectors.toSet());
  }

  private static String bareName(Action action) {
    return action.name().replaceAll(".*!|#.*", "").toLowerCase(Locale.ROOT);
  }
}
