package induct.solver;

import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import induct.logic.Interpretation;
import induct.logic.SmtLib;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads one model of Z3. Its context must stay open during each call. */
final class Z3Interpretation implements Interpretation {
  private final Context context;
  private final Model model;
  private final SmtLib names;
  private final Set<Object> kept;
  private final Map<Symbol, FuncDecl<?>> declarations = new HashMap<>();
  private final Map<Term, Expr<?>> labelled = new HashMap<>();

  /**
   * @param kept gets each of Z3's objects, to hold while the solver lives. Z3 reuses the number of
   *     a freed term and its search depends on those numbers, so the garbage collector would
   *     otherwise have a say in the next model.
   */
  Z3Interpretation(Context context, Model model, SmtLib names, Set<Object> kept) {
    this.context = context;
    this.kept = kept;
    this.model = keep(model);
    this.names = names;
  }

  @Override
  public Term apply(Symbol symbol, List<Term> elements) {
    Expr<?>[] arguments = new Expr<?>[elements.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = keep(expression(elements.get(i), symbol.parameters().get(i)));
    }
    FuncDecl<?> function = declarations.computeIfAbsent(symbol, key -> keep(declare(key)));
    Expr<?> value = keep(model.eval(keep(function.apply(arguments)), true));
    return switch (symbol.result()) {
      case BOOL -> Terms.bool(value.isTrue());
      case INT ->
          value instanceof IntNum number ? Terms.number(number.getBigInteger()) : Terms.ZERO;
      case STRING, VALUE -> label(value);
    };
  }

  private <T> T keep(T object) {
    kept.add(object);
    return object;
  }

  private Term label(Expr<?> value) {
    Term label = Terms.number(value.getId());
    labelled.putIfAbsent(label, value);
    return label;
  }

  private Expr<?> expression(Term element, Sort sort) {
    return switch (sort) {
      case BOOL -> context.mkBool(element.isTrue());
      case INT -> context.mkInt(((Term.Numeral) element).value().toString());
      case STRING, VALUE -> Objects.requireNonNull(labelled.get(element));
    };
  }

  private FuncDecl<?> declare(Symbol symbol) {
    return context.mkFuncDecl(
        names.name(symbol),
        symbol.parameters().stream().map(this::sort).toArray(com.microsoft.z3.Sort[]::new),
        sort(symbol.result()));
  }

  private com.microsoft.z3.Sort sort(Sort sort) {
    return switch (sort) {
      case BOOL -> context.getBoolSort();
      case INT -> context.getIntSort();
      case STRING, VALUE -> context.mkUninterpretedSort(sort.smtName());
    };
  }
}
