package induct.tla;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.st.SyntaxTreeConstants;
import tla2sany.st.TreeNode;

/**
 * A chain of INSTANCE statements, which says what the constants and variables of the innermost
 * module stand for. There is one object for each chain, so they compare by identity.
 */
final class Instance {
  private final @Nullable Instance outer;
  private final String prefix;
  private final Map<SemanticNode, ExprOrOpArgNode> replacements = new LinkedHashMap<>();
  private final Map<TreeNode, Instance> inner = new HashMap<>();

  private Instance(@Nullable Instance outer, String prefix) {
    this.outer = outer;
    this.prefix = prefix;
  }

  /** The root module itself. */
  static Instance root() {
    return new Instance(null, "");
  }

  Instance enter(Nodes.Substituted in) {
    return inner.computeIfAbsent(
        in.statement(),
        statement -> {
          boolean named = statement.isKind(SyntaxTreeConstants.N_ModuleDefinition);
          Instance instance =
              new Instance(
                  this, named ? prefix + statement.one()[0].heirs()[0].getImage() + "!" : prefix);
          in.substitutions()
              .forEach(each -> instance.replacements.put(each.getOp(), each.getExpr()));
          return instance;
        });
  }

  boolean isRoot() {
    return outer == null;
  }

  /** Where the replacements are to be read. */
  Instance outer() {
    return Objects.requireNonNull(outer);
  }

  /** What the root module writes before a name of this instance, such as {@code A!B!}. */
  String prefix() {
    return prefix;
  }

  Optional<ExprOrOpArgNode> replacement(SemanticNode declaration) {
    return Optional.ofNullable(replacements.get(declaration));
  }

  /** The outermost instance in which these free symbols mean what they mean here. */
  Instance outermostFor(Set<SemanticNode> free) {
    for (SemanticNode symbol : free) {
      if (replacements.containsKey(symbol) || Dependencies.isEnabled(symbol)) {
        return this;
      }
    }
    return outer == null ? this : outer.outermostFor(free);
  }

  /** The free symbols, once every replacement has been made. */
  Set<SemanticNode> resolve(Set<SemanticNode> free, Dependencies dependencies) {
    if (outer == null) {
      return free;
    }
    Set<SemanticNode> outside = new LinkedHashSet<>();
    for (SemanticNode symbol : free) {
      outside.addAll(replacement(symbol).map(dependencies::free).orElse(Set.of(symbol)));
    }
    return outer.resolve(outside, dependencies);
  }

  /**
   * Whether ENABLED commutes with the substitutions, for an action with these free symbols: it does
   * when its variables are only renamed, and apart. A parameter may bring in any variable.
   */
  boolean onlyRenames(Set<SemanticNode> free) {
    if (outer == null) {
      return true;
    }
    Set<SemanticNode> symbols = new LinkedHashSet<>(free);
    if (free.stream().anyMatch(Dependencies::isBoundName)) {
      symbols.addAll(replacements.keySet());
    }
    Set<SemanticNode> images = new HashSet<>();
    for (SemanticNode symbol : symbols) {
      SemanticNode image = symbol;
      if (isVariable(symbol) && replacements.containsKey(symbol)) {
        if (!(replacements.get(symbol) instanceof OpApplNode name
            && isVariable(name.getOperator()))) {
          return false;
        }
        image = name.getOperator();
      }
      if (!images.add(image)) {
        return false;
      }
    }
    return outer.onlyRenames(images);
  }

  private static boolean isVariable(SemanticNode symbol) {
    return symbol.getKind() == ASTConstants.VariableDeclKind;
  }
}
