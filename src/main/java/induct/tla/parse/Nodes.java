package induct.tla.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.APSubstInNode;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;
import tla2sany.semantic.ThmOrAssumpDefNode;
import tla2sany.st.TreeNode;

/** Reads the nodes of SANY's semantic graph that have parameters, bodies or substitutions. */
public final class Nodes {
  /** The body of a definition under one INSTANCE statement. */
  public record Substituted(List<Subst> substitutions, LevelNode body, TreeNode statement) {}

  private Nodes() {}

  public static Optional<Substituted> substituted(SemanticNode node) {
    if (node instanceof SubstInNode in) {
      return Optional.of(new Substituted(List.of(in.getSubsts()), in.getBody(), in.getTreeNode()));
    } else if (node instanceof APSubstInNode in) {
      return Optional.of(new Substituted(List.of(in.getSubsts()), in.getBody(), in.getTreeNode()));
    }
    return Optional.empty();
  }

  /** Whether the symbol has a body: an operator, a LAMBDA, or a named theorem or assumption. */
  public static boolean isDefined(SymbolNode symbol) {
    return symbol.getKind() == ASTConstants.UserDefinedOpKind
        || symbol instanceof ThmOrAssumpDefNode;
  }

  /**
   * Whether the symbol is the x of {@code ASSUME NEW x}, which is bound like that of {@code \A}.
   */
  public static boolean isNewConstant(SemanticNode symbol) {
    return symbol instanceof OpDeclNode declared
        && declared.getKind() == ASTConstants.NewConstantKind
        && declared.getArity() == 0;
  }

  /** The definition as its author wrote it, of which instances make copies. */
  public static SymbolNode original(SymbolNode symbol) {
    if (symbol instanceof OpDefNode definition) {
      return definition.getSource();
    }
    return symbol instanceof ThmOrAssumpDefNode fact ? fact.getSource() : symbol;
  }

  /** The body of a definition. An expression counts as a definition with itself for a body. */
  public static SemanticNode body(SemanticNode unit) {
    if (unit instanceof OpDefNode definition) {
      return definition.getBody();
    }
    return unit instanceof ThmOrAssumpDefNode fact ? fact.getBody() : unit;
  }

  public static List<FormalParamNode> parameters(SemanticNode unit) {
    if (unit instanceof OpDefNode definition) {
      return listOf(definition.getParams());
    }
    return unit instanceof ThmOrAssumpDefNode fact ? listOf(fact.getParams()) : List.of();
  }

  /** The names that a quantifier or a constructor binds, and a recursive function's own name. */
  public static List<FormalParamNode> bound(OpApplNode node) {
    List<FormalParamNode> names = new ArrayList<>(listOf(node.getUnbdedQuantSymbols()));
    listOf(node.getBdedQuantSymbolLists()).forEach(group -> names.addAll(List.of(group)));
    return names;
  }

  public static String name(SymbolNode symbol) {
    return symbol.getName().toString();
  }

  /** SANY has null for many an empty array. */
  public static <T> List<T> listOf(T @Nullable [] array) {
    return array == null ? List.of() : Arrays.asList(array);
  }
}
