package induct.tla.parse;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import tla2sany.semantic.Context;
import tla2sany.semantic.Errors;
import tla2sany.semantic.ExternalModuleTable;
import tla2sany.semantic.SymbolNode;

/**
 * The names of one module. Libraries differ from version to version, so a name that a stand-in
 * defines gives way to the user's own.
 */
public final class ModuleScope extends Context {
  /** The order of declaration, since SANY numbers its nodes as it reads on. */
  public static final Comparator<SymbolNode> IN_ORDER = Comparator.comparingInt(SymbolNode::getUid);

  private final ExternalModuleTable table;
  private final Predicate<SymbolNode> hidden;

  ModuleScope(ExternalModuleTable table, Errors errors, Predicate<SymbolNode> hidden) {
    super(table, errors);
    this.table = table;
    this.hidden = hidden;
  }

  public static List<SymbolNode> symbols(Context context) {
    return Collections.list(context.getByClass(SymbolNode.class).elements());
  }

  @Override
  public void addSymbolToContext(Object name, SymbolNode symbol) {
    if (!hidden.test(symbol)) {
      super.addSymbolToContext(name, symbol);
    }
  }

  @Override
  public boolean mergeExtendContext(Context extended) {
    List<SymbolNode> symbols = symbols(extended);
    if (symbols.stream().noneMatch(hidden)) {
      return super.mergeExtendContext(extended);
    }
    Context visible = new ModuleScope(table, getErrors(), hidden);
    symbols.sort(IN_ORDER);
    symbols.forEach(symbol -> visible.addSymbolToContext(symbol.getName(), symbol));
    return super.mergeExtendContext(visible);
  }
}
