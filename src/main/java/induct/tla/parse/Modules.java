package induct.tla.parse;

import induct.spec.InputException;
import induct.spec.Source;
import induct.spec.Span;
import induct.spec.Warning;
import induct.tla.parse.ModuleFinder.Found;
import induct.tla.parse.ModuleFinder.Provenance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import tla2sany.semantic.AbortException;
import tla2sany.semantic.BuiltInLevel;
import tla2sany.semantic.Context;
import tla2sany.semantic.Errors;
import tla2sany.semantic.ExternalModuleTable;
import tla2sany.semantic.Generator;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;
import tla2sany.st.SyntaxTreeConstants;
import tla2sany.st.TreeNode;
import util.UniqueString;

/** A root module and all that it imports, parsed and analysed in memory. */
public final class Modules {
  static {
    try {
      tla2sany.configuration.Configuration.ReInit();
      Context.reInit();
      tla2sany.configuration.Configuration.load(new Errors());
      BuiltInLevel.load();
    } catch (AbortException e) {
      throw new IllegalStateException("SANY could not set up its operators", e);
    }
  }

  private final ModuleFinder finder;
  private final Source rootSource;
  private final ExternalModuleTable table = new ExternalModuleTable();
  private final Map<String, ParsedModule> loaded = new LinkedHashMap<>();
  private final Set<String> innerModules = new HashSet<>();
  private final List<String> importers = new ArrayList<>();
  private final Places places = new Places();
  private final List<Source> sources = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final ParsedModule root;
  private int fragments;

  public Modules(Source source, ModuleFinder finder) {
    this.finder = finder;
    this.rootSource = source;
    this.root = load(new Found(Sections.root(source), Provenance.USER));
    for (ParsedModule module : loaded.values()) {
      if (module.node().isInstantiated()) {
        checkDeclaredOnce(module.node());
      }
    }
  }

  public ParsedModule root() {
    return root;
  }

  public Outline outline() {
    return Outline.of(root, places.text(root.name()));
  }

  /** Every module, each after those that it imports. */
  public Collection<ParsedModule> all() {
    return loaded.values();
  }

  public Places places() {
    return places;
  }

  public List<Source> sources() {
    return sources;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  public List<String> notes() {
    return notes;
  }

  /** The module whose own text holds the node at its top level or in an inner module. */
  public Optional<ParsedModule> home(SemanticNode node) {
    return Optional.ofNullable(node.getTreeNode()).map(tree -> loaded.get(tree.getFilename()));
  }

  /** What the name means in the root module. */
  public Optional<SymbolNode> symbol(String name) {
    return Optional.ofNullable(
        root.node().getContext().getSymbol(UniqueString.uniqueStringOf(name)));
  }

  /** Reads an expression in the scope of the root module. The label stands for a file's name. */
  public LevelNode expression(String label, String expression) {
    String name = "induct_fragment_" + fragments++;
    Source source = new Source(label, expression);
    ModuleText text = ModuleText.between("---- MODULE " + name + " ---- THEOREM", source, "====");
    places.add(name, text);
    List<TreeNode> units =
        expression.isBlank() || expression.contains("====")
            ? List.of()
            : Syntax.units(Syntax.parse(text));
    if (units.size() != 1
        || units.get(0).heirs().length != 2
        || Syntax.last(units.get(0)).isKind(SyntaxTreeConstants.N_AssumeProve)) {
      throw new InputException(
          Optional.of(new Span(source, 1, 1, 1, 1)),
          label + " takes one TLA+ expression",
          "Give an expression such as 'N > 0'.");
    }
    List<ParsedModule> unused = loadImports(name, units.get(0));
    return formula(root, List.of(), Syntax.last(units.get(0)));
  }

  /** Analyses a formula, and definitions that it needs, as if they stood at the module's end. */
  public LevelNode formula(ParsedModule module, List<TreeNode> definitions, TreeNode formula) {
    TreeNode tree = Syntax.stating(definitions, formula);
    return analyse(tree, List.of(module.node().getContext()), symbol -> false)
        .getTheorems()[0]
        .getTheorem();
  }

  /** Reads a module that extends the root. No other module can import it, so its name may recur. */
  public ModuleNode extension(Source source) {
    ModuleText text = ModuleText.of(source);
    TreeNode tree = Syntax.parse(text);
    String name = Syntax.name(tree).getImage();
    places.add(name, text);
    return analyse(tree, List.of(), overridden(tree, loadImports(name, tree)));
  }

  /**
   * A standard module never builds on the user's copy of a stand-in. Another stand-in does, unless
   * that copy lacks what it needs.
   */
  private ParsedModule load(Found found) {
    if (found.origin() == Provenance.USER) {
      return loadAsItIs(found);
    }
    Predicate<String> isTaken = name -> finder.usersCopy(name, rootSource).isPresent();
    if (found.origin() == Provenance.STAND_IN) {
      int depth = importers.size();
      try {
        return loadAsItIs(found);
      } catch (InputException unfit) {
        importers.subList(depth, importers.size()).clear();
      }
    }
    return loadAsItIs(PrivateImports.of(found, isTaken));
  }

  private ParsedModule loadAsItIs(Found found) {
    ModuleText text = found.text();
    boolean hasOwnFile = found.origin() == Provenance.USER && !sources.contains(text.source());
    if (hasOwnFile) {
      sources.add(text.source());
    }
    if (found.origin() == Provenance.USER) {
      text = PlusCal.complete(text, notes, warnings);
    }
    TreeNode tree = Syntax.parse(text);
    String name = Syntax.name(tree).getImage();
    if (hasOwnFile) {
      checkName(name, text, tree);
    }
    if (found.origin() == Provenance.USER && isOfficial(name, tree)) {
      return load(ModuleFinder.ours(name).orElseThrow());
    }
    places.add(name, text);
    Tabs.check(text, tree).ifPresent(warnings::add);
    TreeNode bare = Syntax.withoutProofs(tree);
    List<ParsedModule> imported = loadImports(name, bare);
    ModuleNode node =
        analyse(
            bare,
            List.of(),
            found.origin() == Provenance.USER ? overridden(bare, imported) : symbol -> false);
    // SANY copies an inherited statement once for each path of EXTENDS that leads to it.
    if (ModuleScope.symbols(node.getContext()).size() > Limits.DEFINITIONS
        || node.getTopLevel().length > Limits.DEFINITIONS) {
      throw Limits.tooManyDefinitions(places.of(Syntax.header(tree)));
    }
    table.put(node.getName(), node.getContext(), node);
    ParsedModule module = new ParsedModule(name, found.origin(), tree, node);
    loaded.put(name, module);
    return module;
  }

  /** Whether a user's module is, but for comments and layout, the standard one of its name. */
  private static boolean isOfficial(String name, TreeNode module) {
    return ModuleFinder.official(name)
        .map(source -> content(Syntax.parse(ModuleText.of(source))).equals(content(module)))
        .orElse(false);
  }

  private static List<List<String>> content(TreeNode module) {
    return List.of(Syntax.tokens(module.heirs()[1]), Syntax.tokens(module.heirs()[2]));
  }

  private void checkName(String name, ModuleText text, TreeNode tree) {
    String file = text.source().fileName();
    if (file.toLowerCase(Locale.ROOT).endsWith(".tla")
        && !file.substring(0, file.length() - 4).equals(name)) {
      throw new InputException(
          Optional.of(text.span(Syntax.name(tree).getLocation())),
          "the module is called " + name + ", but its file is " + file,
          "Rename the file to " + name + ".tla, or the module after the file.");
    }
  }

  /** SANY lets extended modules declare the same name, but substitutes for only one of them. */
  private void checkDeclaredOnce(ModuleNode module) {
    for (ModuleNode extended : module.getExtendedModuleSet()) {
      for (SymbolNode symbol : ModuleScope.symbols(extended.getContext())) {
        if (symbol instanceof OpDeclNode
            && !symbol.equals(module.getContext().getSymbol(symbol.getName()))) {
          throw new InputException(
              Optional.of(places.of(symbol)),
              Nodes.name(symbol)
                  + " is declared twice in the instantiated module "
                  + module.getName(),
              "Declare it in one module that the others extend.");
        }
      }
    }
  }

  private List<ParsedModule> loadImports(String importer, TreeNode tree) {
    Syntax.find(tree, node -> node.isKind(SyntaxTreeConstants.N_Module) && !node.equals(tree))
        .forEach(inner -> innerModules.add(Syntax.name(inner).getImage()));
    importers.add(importer);
    List<ParsedModule> imported = new ArrayList<>();
    for (TreeNode mention : Syntax.imports(tree)) {
      String name = mention.getImage();
      if (importers.contains(name)) {
        throw new InputException(
            Optional.of(places.of(mention)),
            "modules import each other in a cycle: "
                + String.join(" -> ", importers.subList(importers.indexOf(name), importers.size()))
                + " -> "
                + name,
            "Move what they share into a module of its own.");
      } else if (loaded.containsKey(name)) {
        imported.add(loaded.get(name));
      } else if (!innerModules.contains(name)) {
        imported.add(load(PrivateImports.named(name).orElseGet(() -> find(mention, tree))));
      }
    }
    importers.remove(importer);
    return imported;
  }

  /** If the module is missing, the error also holds those of the tree's other missing imports. */
  private Found find(TreeNode mention, TreeNode tree) {
    try {
      return finder.find(mention.getImage(), places.of(mention), rootSource);
    } catch (InputException missing) {
      Syntax.imports(tree).stream()
          .filter(other -> !other.equals(mention) && !innerModules.contains(other.getImage()))
          .flatMap(other -> finder.absence(other.getImage(), places.of(other), rootSource).stream())
          .forEach(missing::addSuppressed);
      throw missing;
    }
  }

  /** The definitions of stand-ins whose names the module, or a user's module under it, takes. */
  private Predicate<SymbolNode> overridden(TreeNode tree, List<ParsedModule> imported) {
    Set<UniqueString> taken = new HashSet<>();
    Syntax.introduced(tree).forEach(name -> taken.add(name.getUS()));
    for (ParsedModule module : imported) {
      if (module.origin() == Provenance.USER
          && Syntax.tokens(tree.heirs()[1]).contains(module.name())) {
        for (SymbolNode symbol : ModuleScope.symbols(module.node().getContext())) {
          if (!symbol.isLocal() && !isStandIn(symbol)) {
            taken.add(symbol.getName());
          }
        }
      }
    }
    return symbol -> taken.contains(symbol.getName()) && isStandIn(symbol);
  }

  private boolean isStandIn(SymbolNode symbol) {
    return symbol instanceof OpDefNode definition
        && home(definition.getSource())
            .filter(module -> module.origin() == Provenance.STAND_IN)
            .isPresent();
  }

  private ModuleNode analyse(TreeNode tree, List<Context> around, Predicate<SymbolNode> hidden) {
    Errors errors = new Errors();
    SemanticNode.setError(errors);
    Generator generator = new Generator(table, errors);
    Context scope = new ModuleScope(table, errors, hidden);
    around.forEach(generator.getSymbolTable()::pushContext);
    generator.getSymbolTable().pushContext(scope);
    try (ToolOutput ignored = ToolOutput.open()) {
      ModuleNode node = generator.generate(tree);
      if (errors.isSuccess()) {
        node.levelCheck(1);
      }
      if (errors.isSuccess()) {
        if (errors.getNumMessages() > 0) {
          warnings.addAll(new SemanticErrors(places).warnings(errors));
        }
        return node;
      }
    } catch (AbortException | RuntimeException e) {
      // After a mistake SANY goes on with holes in its graph, and may trip over one.
      if (errors.isSuccess()) {
        throw new IllegalStateException("SANY failed on module " + tree.getFilename(), e);
      }
    }
    List<Context> visible = new ArrayList<>(around);
    visible.add(scope);
    throw new SemanticErrors(places).all(errors, tree, visible);
  }
}
