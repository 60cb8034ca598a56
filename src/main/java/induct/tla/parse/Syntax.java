package induct.tla.parse;

import static tla2sany.st.SyntaxTreeConstants.N_Assumption;
import static tla2sany.st.SyntaxTreeConstants.N_BeginModule;
import static tla2sany.st.SyntaxTreeConstants.N_Body;
import static tla2sany.st.SyntaxTreeConstants.N_Extends;
import static tla2sany.st.SyntaxTreeConstants.N_FunctionDefinition;
import static tla2sany.st.SyntaxTreeConstants.N_IdentDecl;
import static tla2sany.st.SyntaxTreeConstants.N_IdentLHS;
import static tla2sany.st.SyntaxTreeConstants.N_IdentifierTuple;
import static tla2sany.st.SyntaxTreeConstants.N_Lambda;
import static tla2sany.st.SyntaxTreeConstants.N_LetIn;
import static tla2sany.st.SyntaxTreeConstants.N_Module;
import static tla2sany.st.SyntaxTreeConstants.N_NonLocalInstance;
import static tla2sany.st.SyntaxTreeConstants.N_Proof;
import static tla2sany.st.SyntaxTreeConstants.N_QuantBound;
import static tla2sany.st.SyntaxTreeConstants.N_SubsetOf;
import static tla2sany.st.SyntaxTreeConstants.N_TerminalProof;
import static tla2sany.st.SyntaxTreeConstants.N_Theorem;
import static tla2sany.st.SyntaxTreeConstants.N_UnboundOrBoundChoose;
import static tla2sany.st.SyntaxTreeConstants.N_UnboundQuant;
import static tla2sany.st.SyntaxTreeConstants.N_UseOrHide;
import static tla2sany.st.SyntaxTreeConstants.N_VariableDeclaration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tla2sany.parser.SyntaxTreeNode;
import tla2sany.parser.TLAplusParser;
import tla2sany.parser.TLAplusParserConstants;
import tla2sany.st.TreeNode;
import util.UniqueString;

/** Parses modules with SANY, and reads its syntax trees. */
public final class Syntax {
  static final Pattern HEADER = Pattern.compile("(?<!-)-{4,}+ *MODULE");

  /** The kinds of node whose identifiers are new names. */
  private static final Set<Integer> INTRODUCING =
      Set.of(
          N_IdentLHS,
          N_FunctionDefinition,
          N_IdentDecl,
          N_VariableDeclaration,
          N_QuantBound,
          N_UnboundQuant,
          N_UnboundOrBoundChoose,
          N_SubsetOf,
          N_IdentifierTuple,
          N_Lambda,
          N_Theorem,
          N_Assumption);

  private static final int MAX_RECENT = 32;

  /**
   * The trees of the latest texts, the most recently used last. The modules of a folder import the
   * same ones, and an edit leaves most alone. A tree depends on nothing but its lines.
   */
  private static final Map<List<String>, TreeNode> RECENT = new LinkedHashMap<>();

  private Syntax() {}

  public static synchronized TreeNode parse(ModuleText text) {
    List<String> lines = text.lines();
    TreeNode module = RECENT.remove(lines);
    if (module == null) {
      module = parse(text, ModuleText.TAB);
      checkNesting(module, 0, 0, text);
    }
    RECENT.put(lines, module);
    if (RECENT.size() > MAX_RECENT) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return module;
  }

  static TreeNode parse(ModuleText text, int tab) {
    Lexer lexer = Lexer.ofModule(text, tab);
    TLAplusParser parser = new TLAplusParser(lexer);
    parser.token.image = ""; // SANY quotes the previous token in its errors, even before the first.
    try (ToolOutput output = ToolOutput.open()) {
      if (!parser.parse()) {
        throw SyntaxErrors.of(text, output.text(), parser.token, lexer.isUnfinished());
      }
    }
    return parser.rootNode();
  }

  public static TreeNode header(TreeNode module) {
    return module.heirs()[0];
  }

  static TreeNode name(TreeNode module) {
    return header(module).heirs()[1];
  }

  /** The declarations, definitions, assumptions, theorems and inner modules. */
  public static List<TreeNode> units(TreeNode module) {
    return List.of(module.heirs()[2].heirs());
  }

  public static boolean isProof(TreeNode node) {
    return node.isKind(N_Proof) || node.isKind(N_TerminalProof);
  }

  public static TreeNode last(TreeNode node) {
    TreeNode[] heirs = node.heirs();
    return heirs[heirs.length - 1];
  }

  /** The module less its proofs, whose names then need no definitions. */
  static TreeNode withoutProofs(TreeNode module) {
    List<TreeNode> units = new ArrayList<>();
    for (TreeNode unit : units(module)) {
      if (unit.isKind(N_Module)) {
        units.add(withoutProofs(unit));
      } else if (unit.isKind(N_Theorem) && isProof(last(unit))) {
        units.add(
            node(module, N_Theorem, List.of(unit.heirs()).subList(0, unit.heirs().length - 1)));
      } else if (!unit.isKind(N_UseOrHide)) {
        units.add(unit);
      }
    }
    TreeNode[] parts = module.heirs();
    return node(
        module, N_Module, List.of(parts[0], parts[1], node(module, N_Body, units), parts[3]));
  }

  /** A module that makes the definitions and then states the formula as its only theorem. */
  static TreeNode stating(List<TreeNode> definitions, TreeNode formula) {
    List<TreeNode> units = new ArrayList<>(definitions);
    units.add(node(formula, N_Theorem, List.of(formula, formula)));
    TreeNode name = new SyntaxTreeNode(UniqueString.uniqueStringOf("$Scope"));
    return node(
        formula,
        N_Module,
        List.of(
            node(formula, N_BeginModule, List.of(name, name)),
            node(formula, N_Extends, List.of()),
            node(formula, N_Body, units)));
  }

  /** The names of the modules that this one extends or instantiates. */
  static List<TreeNode> imports(TreeNode module) {
    return find(module, node -> node.isKind(N_Extends) || node.isKind(N_NonLocalInstance)).stream()
        .flatMap(node -> node.isKind(N_Extends) ? identifiers(node) : Stream.of(node.heirs()[1]))
        .toList();
  }

  /** Every name that is declared, defined or bound anywhere in the tree. */
  static List<TreeNode> introduced(TreeNode tree) {
    return find(tree, node -> INTRODUCING.contains(node.getKind())).stream()
        .flatMap(Syntax::identifiers)
        .toList();
  }

  /** The tokens of the tree, without comments or layout. */
  public static List<String> tokens(TreeNode tree) {
    return find(
            tree,
            node -> node.heirs().length == 0 && !node.isKind(TLAplusParserConstants.SEPARATOR))
        .stream()
        .map(TreeNode::getImage)
        .toList();
  }

  /** The nodes that pass the test, each before its children. */
  static List<TreeNode> find(TreeNode tree, Predicate<TreeNode> test) {
    List<TreeNode> found = new ArrayList<>();
    collect(tree, test, found);
    return found;
  }

  private static void collect(TreeNode node, Predicate<TreeNode> test, List<TreeNode> into) {
    if (test.test(node)) {
      into.add(node);
    }
    for (TreeNode heir : node.heirs()) {
      collect(heir, test, into);
    }
  }

  private static Stream<TreeNode> identifiers(TreeNode node) {
    return Stream.of(node.heirs()).filter(heir -> heir.isKind(TLAplusParserConstants.IDENTIFIER));
  }

  private static TreeNode node(TreeNode sibling, int kind, List<TreeNode> heirs) {
    return new SyntaxTreeNode(
        ((SyntaxTreeNode) sibling).getFN(), kind, heirs.toArray(new SyntaxTreeNode[0]));
  }

  private static void checkNesting(TreeNode node, int depth, int lets, ModuleText text) {
    if (lets > Limits.LETS) {
      throw Limits.tooDeep(text.span(node.getLocation()), "LET expressions are", Limits.LETS);
    }
    if (depth > Limits.NESTING && node.getLocation().endLine() > 0) {
      throw Limits.tooDeep(text.span(node.getLocation()), "this expression is", Limits.NESTING);
    }
    for (TreeNode heir : node.heirs()) {
      checkNesting(heir, depth + 1, heir.isKind(N_LetIn) ? lets + 1 : lets, text);
    }
  }
}
