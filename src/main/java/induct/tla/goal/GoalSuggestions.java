package induct.tla.goal;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.InputException;
import induct.spec.Op;
import induct.spec.Span;
import induct.tla.Request;
import induct.tla.goal.Levels.Level;
import induct.tla.parse.Configuration;
import induct.tla.parse.Configuration.Keyword;
import induct.tla.parse.ConfigurationParser;
import induct.tla.parse.ModuleFinder.Provenance;
import induct.tla.parse.ModuleScope;
import induct.tla.parse.Modules;
import induct.tla.parse.Nodes;
import induct.tla.parse.TextFiles;
import induct.tla.translate.Translator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.SymbolNode;

/** The commands that would check something of a module that states no goal. */
final class GoalSuggestions {
  private static final int MAX_OF_A_KIND = 12;
  private static final Set<Op> BOOLEAN_VALUED =
      EnumSet.of(
          Op.AND,
          Op.OR,
          Op.NOT,
          Op.IMPLIES,
          Op.EQUIVALENT,
          Op.EQUAL,
          Op.IN,
          Op.SUBSET_OR_EQUAL,
          Op.LESS,
          Op.LESS_OR_EQUAL,
          Op.IS_FINITE_SET,
          Op.ENABLED);
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./,:=+@-]+");

  private final Path file;
  private final Request request;
  private final Modules modules;
  private final Translator translator;

  GoalSuggestions(Path file, Request request, Modules modules, Translator translator) {
    this.file = file;
    this.request = request;
    this.modules = modules;
    this.translator = translator;
  }

  List<String> commands(Optional<Behaviour> behaviour) {
    List<String> commands = new ArrayList<>(configurations());
    List<String> predicates = predicates(behaviour);
    predicates.stream().limit(MAX_OF_A_KIND).forEach(name -> commands.add(checking(name)));
    if (predicates.size() > 1) {
      commands.add(checking(String.join(",", predicates)));
    }
    return List.copyOf(commands);
  }

  /** The user's state predicates, other than the parts of the behaviour formula. */
  List<String> predicates(Optional<Behaviour> behaviour) {
    Set<Definition> parts =
        behaviour.stream()
            .flatMap(each -> Stream.of(each.init(), each.next()))
            .flatMap(part -> Exprs.reachable(part.formula(), definition -> true).stream())
            .flatMap(expr -> GoalFormulas.definition(expr).stream())
            .collect(Collectors.toSet());
    List<String> names = new ArrayList<>();
    for (SymbolNode symbol :
        ModuleScope.symbols(modules.root().node().getContext()).stream()
            .sorted(ModuleScope.IN_ORDER)
            .toList()) {
      if (isUsersStateFunction(symbol)) {
        try {
          Expr use = translator.use(symbol, Span.NONE);
          if (isPredicate(use) && GoalFormulas.definition(use).filter(parts::contains).isEmpty()) {
            names.add(Nodes.name(symbol));
          }
        } catch (InputException unreadable) {
          // It could not be checked either.
        }
      }
    }
    return names;
  }

  private boolean isUsersStateFunction(SymbolNode symbol) {
    return symbol.getKind() == ASTConstants.UserDefinedOpKind
        && symbol.getArity() == 0
        && Level.of(symbol) == Level.STATE
        && !Nodes.name(symbol).contains("!")
        && !symbol.getName().equals("Init")
        && modules
            .home(Nodes.original(symbol))
            .filter(home -> home.origin() == Provenance.USER)
            .isPresent();
  }

  private static boolean isPredicate(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return !call.definition().recursive() && isPredicate(call.definition().body());
    } else if (expr instanceof Expr.Binder binder) {
      return binder.binding() == Expr.Binding.FORALL || binder.binding() == Expr.Binding.EXISTS;
    } else if (expr instanceof Expr.Case cases) {
      return isPredicate(cases.arms().get(0).value());
    } else if (expr instanceof Expr.Builtin builtin) {
      return builtin.op() == Op.IF
          ? isPredicate(builtin.argument(1))
          : BOOLEAN_VALUED.contains(builtin.op());
    }
    return expr instanceof Expr.Bool;
  }

  private List<String> configurations() {
    try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      return files
          .map(each -> String.valueOf(each.getFileName()))
          .filter(name -> name.endsWith(".cfg"))
          .sorted()
          .flatMap(name -> using(name).stream())
          .limit(MAX_OF_A_KIND)
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of();
    }
  }

  /** The command for a configuration of this module, or of a wrapper that imports it. */
  private Optional<String> using(String name) {
    Path path = file.resolveSibling(name);
    Path wrapper = file.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".tla");
    try {
      Configuration config = ConfigurationParser.parse(TextFiles.read(path));
      if (config.all(Keyword.INVARIANT).isEmpty()) {
        return Optional.empty();
      } else if (Files.isRegularFile(wrapper)) {
        return Optional.of(command(wrapper, List.of())).filter(unused -> importsRoot(wrapper));
      }
      boolean fits =
          Stream.of(Keyword.SPECIFICATION, Keyword.INIT, Keyword.NEXT, Keyword.INVARIANT)
              .flatMap(keyword -> config.all(keyword).stream())
              .allMatch(mention -> modules.symbol(mention.text()).isPresent());
      return Optional.of(command(file, List.of("--config", path.toString())))
          .filter(unused -> fits);
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private boolean importsRoot(Path wrapper) {
    return Pattern.compile(
            "\\b(?:EXTENDS\\s+(?:\\w+\\s*,\\s*)*|INSTANCE\\s+)" + modules.root().name() + "\\b")
        .matcher(String.join("\n", TextFiles.read(wrapper).lines()))
        .find();
  }

  private String checking(String invariants) {
    List<String> flags = new ArrayList<>();
    request.config().ifPresent(config -> flags.addAll(List.of("--config", config.toString())));
    request.spec().ifPresent(name -> flags.addAll(List.of("--spec", name)));
    request.init().ifPresent(name -> flags.addAll(List.of("--init", name)));
    request.next().ifPresent(name -> flags.addAll(List.of("--next", name)));
    flags.addAll(List.of("--inv", invariants));
    return command(file, flags);
  }

  /** A line for a POSIX shell. */
  private String command(Path module, List<String> flags) {
    List<String> words = new ArrayList<>(List.of("induct", "check", module.toString()));
    request.includes().forEach(folder -> words.addAll(List.of("-I", folder.toString())));
    words.addAll(flags);
    return words.stream()
        .map(
            word ->
                PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
