package induct.spec;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names in scope while an expression is written. TLA+ lets no name hide another. */
final class Names {
  private final Set<String> taken;
  private final Set<String> inScope = new HashSet<>();
  private final Map<Local, String> localNames = new HashMap<>();

  /**
   * @param taken the names of the module, which nothing may be bound to
   */
  Names(Set<String> taken) {
    this.taken = taken;
  }

  /** Keeps a name that the expression mentions from being bound. */
  void use(String name) {
    inScope.add(name);
  }

  /** Keeps the constants, variables and free locals of the expression from being bound. */
  void useFreeNames(Expr expr) {
    Usage usage = new Usage.Finder().of(expr);
    usage.constants().forEach(constant -> use(constant.name()));
    Sets.union(usage.variables(), usage.primed()).forEach(variable -> use(variable.name()));
    usage.locals().forEach(local -> use(local.name()));
  }

  /** Gives the locals unused names while the action runs. */
  void binding(List<Local> locals, Runnable action) {
    Map<Local, String> outer = new HashMap<>(localNames);
    locals.forEach(local -> localNames.put(local, fresh(local.name(), "x")));
    action.run();
    locals.forEach(local -> inScope.remove(localNames.remove(local)));
    localNames.putAll(outer);
  }

  /** Takes an unused name like the wanted one, or like the fallback if that is no identifier. */
  String fresh(String wanted, String fallback) {
    String stem = ExprPrinter.isIdentifier(wanted) ? wanted : fallback;
    String name = stem;
    for (int copy = 2; taken.contains(name) || !inScope.add(name); copy++) {
      name = stem + copy;
    }
    return name;
  }

  String of(Local local) {
    return localNames.getOrDefault(local, local.name());
  }
}
