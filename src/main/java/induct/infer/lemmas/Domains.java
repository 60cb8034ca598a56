package induct.infer.lemmas;

import com.google.common.collect.Lists;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.ExprPrinter;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import induct.types.Type;
import induct.types.VariableTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The sets that lemmas may quantify over: those that index the state, and those that it holds. */
final class Domains {
  private static final Expr NAT = Exprs.of(Op.NAT, Span.NONE);

  private final VariableTypes types;
  private final Map<Type.Member, String> names = new LinkedHashMap<>();
  private final Map<Type.Member, Domain> made = new HashMap<>();
  private final Usage.Finder usages = new Usage.Finder();
  private final Domain number = new Domain(Domain.Kind.NUMBER, NAT, "n");

  Domains(Matrix matrix, VariableTypes types) {
    this.types = types;
    List<Expr> formulas = new ArrayList<>(Lists.transform(matrix.goals(), Conjunct::formula));
    matrix.actions().forEach(action -> formulas.add(action.formula()));
    formulas.add(matrix.claim().init().formula());
    for (Expr expr : Exprs.reachable(new Expr.Builtin(Op.AND, formulas, Span.NONE), any -> true)) {
      if (expr instanceof Expr.Binder binder) {
        for (Expr.Bound bound : binder.bounds()) {
          bound
              .set()
              .filter(set -> usages.of(set).isConstant() && usages.of(set).locals().isEmpty())
              .map(types::memberOf)
              .filter(
                  set ->
                      binder.binding() == Expr.Binding.FUNCTION ? !isInfinite(set) : isOpaque(set))
              .ifPresent(set -> names.putIfAbsent(set, bound.local().name()));
        }
      }
    }
  }

  Domain number() {
    return number;
  }

  /** Whether its members are things, such as processes or quorums, and not data to look into. */
  boolean isOpaque(Type.Member set) {
    Expr core = Exprs.unfolded(set.set().expr());
    if (core instanceof Expr.ConstantRef || Exprs.is(core, Op.INTERVAL) || names.containsKey(set)) {
      return true;
    } else if (Exprs.is(core, Op.CUP) || Exprs.is(core, Op.SET_MINUS)) {
      return isOpaque(types.memberOf(Exprs.children(core).get(0)));
    }
    return core instanceof Expr.Binder filter
        && filter.binding() == Expr.Binding.FILTER
        && Exprs.is(filter.bounds().get(0).set().orElseThrow(), Op.POWERSET);
  }

  private static boolean isInfinite(Type.Member set) {
    Expr core = Exprs.unfolded(set.set().expr());
    return Exprs.is(core, Op.NAT)
        || Exprs.is(core, Op.INT)
        || (Exprs.is(core, Op.SET) && Exprs.children(core).isEmpty());
  }

  /** The domain of the widest set that evidently holds this one, so that aliases share one. */
  Domain of(Type.Member set) {
    if (isInfinite(set)) {
      return number;
    }
    names.putIfAbsent(set, "");
    Type.Member widest = set;
    for (Type.Member other : names.keySet()) {
      boolean earlierAlias = Type.of(widest).includes(other);
      if (Type.of(other).includes(widest) && !earlierAlias) {
        widest = other;
      }
    }
    Type.Member whole = widest;
    Type.Member first =
        names.keySet().stream()
            .filter(other -> Type.of(other).includes(whole))
            .findFirst()
            .orElseThrow();
    return made.computeIfAbsent(
        first, key -> new Domain(Domain.Kind.CONSTANT, key.set().expr(), shortName(key)));
  }

  private String shortName(Type.Member set) {
    return names.entrySet().stream()
        .filter(each -> Type.of(set).includes(each.getKey()) && each.getValue().length() <= 2)
        .filter(each -> !each.getValue().isEmpty())
        .map(each -> each.getValue().replaceAll("\\d", ""))
        .filter(ExprPrinter::isIdentifier)
        .findFirst()
        .orElse("p");
  }

  /** The domain that holds all values of the type but for sentinels, if there is one. */
  Optional<Domain> holding(Type type) {
    List<Type.Member> sets = type.all(Type.Member.class).filter(this::isOpaque).toList();
    if (!sets.isEmpty()) {
      return Optional.of(of(sets.get(0)));
    } else if (isNumbers(type)) {
      return Optional.of(number);
    }
    return List.copyOf(names.keySet()).stream()
        .filter(
            set ->
                type.alternatives().size() > 1
                    && type.alternatives().stream().allMatch(Type.of(set)::includes))
        .findFirst()
        .map(this::of);
  }

  boolean isNumbers(Type type) {
    return open(type).stream()
        .anyMatch(each -> each instanceof Type.Plain plain && plain.isNumbers());
  }

  /** The alternatives, with the structure of the named sets of data spelt out. */
  List<Type.Alternative> open(Type type) {
    return type.alternatives().stream()
        .flatMap(
            each ->
                each instanceof Type.Member set && !isOpaque(set)
                    ? types.open(set).stream().flatMap(inner -> inner.alternatives().stream())
                    : Stream.of(each))
        .toList();
  }

  static boolean isOrdered(Domain domain) {
    return domain.kind() == Domain.Kind.NUMBER
        || Exprs.is(Exprs.unfolded(domain.set()), Op.INTERVAL);
  }
}
