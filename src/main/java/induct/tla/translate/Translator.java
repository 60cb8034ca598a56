package induct.tla.translate;

import induct.spec.Constant;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.ExprPrinter;
import induct.spec.Exprs;
import induct.spec.InputException;
import induct.spec.Local;
import induct.spec.Span;
import induct.spec.Variable;
import induct.tla.parse.Limits;
import induct.tla.parse.ModuleScope;
import induct.tla.parse.Modules;
import induct.tla.parse.Nodes;
import induct.tla.parse.ParsedModule;
import induct.tla.parse.Places;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.DecimalNode;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.SymbolNode;

/**
 * Translates SANY's graph to the IR, on demand. This class resolves names: every definition becomes
 * one closed {@link Definition} for each instance that changes its meaning.
 */
public final class Translator {

  /**
   * A lambda-lifted definition, and the captured symbols for which its leading parameters stand.
   */
  private record Lifted(Definition definition, List<SemanticNode> captured) {}

  private static final BinaryOperator<String> SHORTER =
      BinaryOperator.minBy(Comparator.comparingInt(String::length).thenComparing(name -> name));

  private final Modules modules;
  private final Places places;
  private final Dependencies dependencies = new Dependencies();
  private final StandardModules standard;
  private final Primitives primitives;
  private final Scope root = new Scope(InstanceChain.root(), Map.of());
  private final Map<String, Constant> constants = new LinkedHashMap<>();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<SemanticNode, StandardModules.Rule> overrides = new HashMap<>();
  private final Map<InstanceChain, Map<SemanticNode, Lifted>> lifted = new HashMap<>();
  private final Set<Definition> unfinished = new HashSet<>();
  private final Map<Definition, Integer> depths = new HashMap<>();
  private final PrimedArguments primedArguments = new PrimedArguments(unfinished);
  private int definitions;

  public Translator(Modules modules) {
    this.modules = modules;
    this.places = modules.places();
    this.standard = new StandardModules(modules, dependencies);
    this.primitives = new Primitives(this, places, dependencies, primedArguments);
    for (OpDeclNode node : inOrder(modules.root().node().getConstantDecls())) {
      constants.put(
          Nodes.name(node), new Constant(Nodes.name(node), node.getArity(), places.of(node)));
    }
    for (OpDeclNode node : inOrder(modules.root().node().getVariableDecls())) {
      variables.put(Nodes.name(node), new Variable(Nodes.name(node), places.of(node)));
    }
  }

  private static List<OpDeclNode> inOrder(OpDeclNode[] declarations) {
    return Arrays.stream(declarations).sorted(ModuleScope.IN_ORDER).toList();
  }

  public Map<String, Constant> constants() {
    return constants;
  }

  public List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  public boolean isBuiltIn(SymbolNode symbol) {
    return Nodes.isDefined(symbol) && standard.rule(Nodes.original(symbol)).isPresent();
  }

  /**
   * Replaces a definition, the body of one, or an operator constant, in all that is translated from
   * now on.
   */
  public void override(SemanticNode place, SymbolNode definition) {
    override(
        place,
        (arguments, span) ->
            overrides.containsKey(definition)
                ? overrides.get(definition).apply(arguments, span)
                : reach(definition, arguments, root, span));
  }

  public void override(SemanticNode place, StandardModules.Rule rule) {
    overrides.put(place, rule);
  }

  public boolean isDeclared(String name) {
    return constants.containsKey(name) || variables.containsKey(name);
  }

  /** An expression of the root module, or of one that it extends. */
  public Expr translate(SemanticNode node) {
    return translate(node, Map.of());
  }

  /** The same, with a value for each name that a theorem declares with NEW. */
  public Expr translate(SemanticNode node, Map<SemanticNode, Expr> declared) {
    return checked(translate(node, root.with(declared)));
  }

  /** A use, at this place, of a name of the root module that takes no arguments. */
  public Expr use(SymbolNode symbol, Span span) {
    return checked(apply(symbol, List.of(), root, span));
  }

  /** A printer that knows the root module's names for the definitions translated so far. */
  public ExprPrinter printer() {
    Map<Definition, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (SymbolNode symbol : ModuleScope.symbols(modules.root().node().getContext())) {
      taken.add(Nodes.name(symbol));
      calledBy(symbol).ifPresent(callee -> names.merge(callee, Nodes.name(symbol), SHORTER));
    }
    return new ExprPrinter(names, taken);
  }

  /** The translated definition that a use of the symbol calls with just its own arguments. */
  private Optional<Definition> calledBy(SymbolNode symbol) {
    SymbolNode original = Nodes.original(symbol);
    if (lifted.values().stream().noneMatch(units -> units.containsKey(original))
        || symbol.getArity() != original.getArity()
        || overrides.containsKey(symbol)
        || bodyOverride(Nodes.body(symbol)).isPresent()) {
      return Optional.empty();
    }
    InstanceChain instance =
        instanceOf(symbol, root.instance()).outermostFor(dependencies.free(original));
    return Optional.ofNullable(liftedIn(instance).get(original))
        .filter(callee -> callee.captured().isEmpty())
        .map(Lifted::definition);
  }

  private Expr checked(Expr formula) {
    Limits.checkNesting(formula, depths);
    return formula;
  }

  Expr translate(SemanticNode node, Scope scope) {
    Span span = places.of(node);
    if (node instanceof OpApplNode application) {
      return application.getOperator().getKind() == ASTConstants.BuiltInKind
          ? primitives.translate(application, scope, span)
          : apply(application.getOperator(), translate(application.getArgs(), scope), scope, span);
    } else if (node instanceof NumeralNode numeral) {
      return new Expr.Int(
          numeral.useVal() ? BigInteger.valueOf(numeral.val()) : numeral.bigVal(), span);
    } else if (node instanceof StringNode string) {
      return new Expr.Str(string.getRep().toString(), span);
    } else if (node instanceof OpArgNode argument) {
      return operatorArgument(argument.getOp(), scope, span);
    } else if (node instanceof AtNode at) {
      return bound(at.getExceptComponentRef(), List.of(), scope, span);
    } else if (node instanceof LetInNode let) {
      return translate(let.getBody(), scope);
    } else if (node instanceof LabelNode label) {
      return translate(label.getBody(), scope);
    }
    return Nodes.substituted(node)
        .map(in -> translate(in.body(), scope.in(scope.instance().enter(in))))
        .orElseGet(
            () ->
                new Expr.Unsupported(
                    node instanceof DecimalNode ? "real numbers" : "ASSUME/PROVE", span));
  }

  List<Expr> translate(SemanticNode[] nodes, Scope scope) {
    List<Expr> translated = new ArrayList<>();
    for (SemanticNode node : nodes) {
      translated.add(translate(node, scope));
    }
    return List.copyOf(translated);
  }

  private Expr apply(SymbolNode symbol, List<Expr> arguments, Scope scope, Span span) {
    if (symbol instanceof FormalParamNode || Nodes.isNewConstant(symbol)) {
      return bound(symbol, arguments, scope, span);
    } else if (symbol instanceof OpDeclNode) {
      return declared(symbol, arguments, scope, span);
    } else if (!Nodes.isDefined(symbol)) {
      return Primitives.apply(Nodes.name(symbol), arguments, span);
    } else if (overrides.containsKey(symbol)) {
      return overrides.get(symbol).apply(arguments, span);
    }
    Optional<StandardModules.Rule> replacement = bodyOverride(Nodes.body(symbol));
    return replacement.isPresent()
        ? replacement.get().apply(ownArguments(symbol, arguments), span)
        : reach(symbol, arguments, scope, span);
  }

  /** What replaces this body, or the one that it is an instance of. */
  private Optional<StandardModules.Rule> bodyOverride(SemanticNode body) {
    return Optional.ofNullable(overrides.get(body))
        .or(() -> Nodes.substituted(body).flatMap(in -> bodyOverride(in.body())));
  }

  /** The copy that an instance makes takes the instance's parameters before its own. */
  private static List<Expr> ownArguments(SymbolNode symbol, List<Expr> arguments) {
    int own = Nodes.parameters(Nodes.original(symbol)).size();
    return arguments.subList(arguments.size() - own, arguments.size());
  }

  /**
   * A use of a definition that no configuration replaces, through the instances that lead to it.
   */
  private Expr reach(SymbolNode symbol, List<Expr> arguments, Scope scope, Span span) {
    SymbolNode original = Nodes.original(symbol);
    if (!original.equals(symbol)
        && dependencies.isOnCycle(symbol)
        && !dependencies.isOnCycle(original)) {
      return new Expr.Unsupported("recursion through INSTANCE", span);
    }
    List<Expr> own = ownArguments(symbol, arguments);
    Optional<StandardModules.Rule> rule = standard.rule(original);
    if (rule.isPresent()) {
      return primedArguments.checked(rule.get().apply(own, span), false);
    }
    Map<SemanticNode, Expr> instanceArguments = new HashMap<>();
    for (int i = 0; i < arguments.size() - own.size(); i++) {
      instanceArguments.put(Nodes.parameters(symbol).get(i), arguments.get(i));
    }
    InstanceChain instance = instanceOf(symbol, scope.instance());
    return primedArguments.checked(
        call(
            UnorderedFolds.plainest(original, own, modules),
            Nodes.name(original),
            own,
            scope.with(instanceArguments).in(instance),
            span),
        !instance.equals(scope.instance()));
  }

  /** The instance in which the symbol's definition was written, seen from this one. */
  private static InstanceChain instanceOf(SymbolNode symbol, InstanceChain from) {
    InstanceChain instance = from;
    for (SemanticNode body = Nodes.body(symbol);
        !body.equals(Nodes.body(Nodes.original(symbol))); ) {
      Nodes.Substituted in = Nodes.substituted(body).orElseThrow();
      instance = instance.enter(in);
      body = in.body();
    }
    return instance;
  }

  private Expr declared(SymbolNode symbol, List<Expr> arguments, Scope scope, Span span) {
    InstanceChain instance = scope.instance();
    String name = Nodes.name(symbol);
    if (!instance.isRoot()) {
      Scope outer = scope.in(instance.outer());
      ExprOrOpArgNode replacement = instance.replacement(symbol).orElse(null);
      if (replacement == null) {
        return declared(symbol, arguments, outer, span);
      } else if (replacement instanceof OpArgNode operator) {
        return apply(operator.getOp(), arguments, outer, span);
      } else if (replacement instanceof OpApplNode plain && plain.getArgs().length == 0) {
        return apply(plain.getOperator(), List.of(), outer, span);
      } else if (replacement instanceof NumeralNode || replacement instanceof StringNode) {
        return translate(replacement, outer);
      }
      return primedArguments.checked(
          call(
              replacement,
              instance.prefix().substring(instance.outer().prefix().length()) + name,
              List.of(),
              outer,
              span),
          false);
    } else if (overrides.containsKey(symbol)) {
      return overrides.get(symbol).apply(arguments, span);
    }
    Variable variable = variables.get(name);
    Constant constant = constants.get(name);
    if (symbol.getKind() == ASTConstants.VariableDeclKind && variable != null) {
      return new Expr.VariableRef(variable, span);
    } else if (symbol.getKind() == ASTConstants.ConstantDeclKind
        && constant != null
        && constant.arity() == arguments.size()) {
      return new Expr.ConstantRef(constant, arguments, span);
    }
    return new Expr.Unsupported(
        name + ", which is not one of the root module's declarations", span);
  }

  private static Expr bound(SemanticNode symbol, List<Expr> arguments, Scope scope, Span span) {
    Expr value = scope.bindings().get(symbol);
    if (value instanceof Expr.LocalRef ref && ref.arguments().isEmpty()) {
      return new Expr.LocalRef(ref.local(), arguments, span);
    }
    return value == null ? new Expr.Unsupported("a name outside its scope", span) : value;
  }

  private Expr operatorArgument(SymbolNode operator, Scope scope, Span span) {
    if (operator.getName().equals("LAMBDA")) {
      Map<SemanticNode, Expr> bindings = new HashMap<>();
      List<Local> parameters = locals(Nodes.parameters(operator), bindings);
      primedArguments.noteLambdaParameters(parameters);
      return new Expr.Lambda(
          parameters, translate(Nodes.body(operator), scope.with(bindings)), span);
    }
    List<Local> parameters = new ArrayList<>();
    List<Expr> references = new ArrayList<>();
    for (int i = 1; i <= operator.getArity(); i++) {
      parameters.add(new Local("x" + i));
      references.add(Exprs.ref(parameters.get(i - 1), span));
    }
    primedArguments.noteLambdaParameters(parameters);
    return new Expr.Lambda(parameters, apply(operator, references, scope, span), span);
  }

  private Expr call(SemanticNode unit, String name, List<Expr> arguments, Scope scope, Span span) {
    InstanceChain instance = scope.instance().outermostFor(dependencies.free(unit));
    Lifted callee = liftedIn(instance).get(unit);
    if (callee == null) {
      callee = lift(unit, name, instance);
    } else if (unfinished.contains(callee.definition())
        && !overrides.isEmpty()
        && !callee.definition().recursive()) {
      throw new InputException(
          Optional.of(span),
          "the configuration's replacements make " + name + " depend on itself",
          "Replace it by a definition that does not use it.");
    }
    List<Expr> all = new ArrayList<>();
    for (SemanticNode symbol : callee.captured()) {
      boolean parameter =
          symbol instanceof FormalParamNode formal
              && formal.getArity() > 0
              && !(scope.bindings().get(symbol) instanceof Expr.Lambda);
      all.add(
          parameter
              ? operatorArgument((SymbolNode) symbol, scope, span)
              : bound(symbol, List.of(), scope, span));
    }
    all.addAll(arguments);
    return new Expr.Call(callee.definition(), List.copyOf(all), span);
  }

  private Map<SemanticNode, Lifted> liftedIn(InstanceChain instance) {
    return lifted.computeIfAbsent(instance, key -> new HashMap<>());
  }

  private Lifted lift(SemanticNode unit, String name, InstanceChain instance) {
    Span span = places.of(unit);
    if (++definitions > Limits.DEFINITIONS) {
      throw Limits.tooManyDefinitions(span);
    }
    List<SemanticNode> captured =
        new ArrayList<>(instance.resolve(dependencies.free(unit), dependencies));
    captured.removeIf(
        symbol ->
            (symbol instanceof OpDeclNode && !Nodes.isNewConstant(symbol))
                || Dependencies.isEnabled(symbol));
    Map<SemanticNode, Expr> bindings = new HashMap<>();
    List<Local> parameters = locals(captured, bindings);
    parameters.addAll(locals(Nodes.parameters(unit), bindings));
    primedArguments.noteParameters(parameters);
    // SANY makes a LAMBDA of a subexpression name with arguments, such as Inv!(p).
    String shown =
        name.equals("LAMBDA") && !span.text().startsWith(name)
            ? span.label().replaceAll("!?\\([^()]*\\)$", "")
            : name;
    String module = modules.home(unit).map(ParsedModule::name).orElse(modules.root().name());
    Definition definition =
        new Definition(
            instance.prefix() + shown,
            module,
            parameters,
            captured.size(),
            dependencies.isOnCycle(unit),
            span);
    Lifted result = new Lifted(definition, captured);
    liftedIn(instance).put(unit, result);
    unfinished.add(definition);
    definition.define(translate(Nodes.body(unit), new Scope(instance, bindings)));
    unfinished.remove(definition);
    return result;
  }

  /** A fresh local for each symbol, which is also entered in the bindings. */
  private static List<Local> locals(
      List<? extends SemanticNode> symbols, Map<SemanticNode, Expr> bindings) {
    List<Local> locals = new ArrayList<>();
    for (SemanticNode symbol : symbols) {
      Local local =
          symbol instanceof SymbolNode named
              ? new Local(Nodes.name(named), named.getArity())
              : new Local("@");
      locals.add(local);
      bindings.put(symbol, Exprs.ref(local, Span.NONE));
    }
    return locals;
  }
}
