package induct.tla.translate;

import induct.tla.parse.Nodes;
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
final class InstanceChain {
  private final @Nullable InstanceChain outer;
  private final String prefix;
  private final Map<SemanticNode, ExprOrOpArgNode> replacements = new LinkedHashMap<>();
  private final Map<TreeNode, InstanceChain> inner = new HashMap<>();

  private InstanceChain(@Nullable InstanceChain outer, String prefix) {
    this.outer = outer;
    this.prefix = prefix;
  }

  /** The root module itself. */
  static InstanceChain root() {
    return new InstanceChain(null, "");
  }

  InstanceChain enter(Nodes.Substituted in) {
    return inner.computeIfAbsent(
        in.statement(),
        statement -> {
          boolean named = statement.isKind(SyntaxTreeConstants.N_ModuleDefinition);
          InstanceChain instance =
              new InstanceChain(
                  this, named ? prefix + statement.one()[0].heirs()[0].getImage() + "!" : prefix);
          in.substitutions()
              .forEach(each -> instance.replacements.put(each.getOp(), each.getExpr()));
          return instance;
        });
  }

  boolean isRoot() {
    return outer == null;
  }

  /** The chain without its last INSTANCE, in whose scope the WITH expressions are read. */
  InstanceChain outer() {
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
  InstanceChain outermostFor(Set<SemanticNode> free) {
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
