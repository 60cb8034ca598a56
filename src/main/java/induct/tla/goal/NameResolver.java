package induct.tla.goal;

import induct.spec.InputException;
import induct.spec.Named;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.goal.Levels.Level;
import induct.tla.parse.Mention;
import induct.tla.parse.Modules;
import induct.tla.parse.Nodes;
import induct.tla.parse.SemanticErrors;
import induct.tla.parse.Spelling;
import induct.tla.translate.Translator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.SymbolNode;
import util.UniqueString;

/** Looks up the names that flags and configurations give, and checks that they fit their use. */
final class NameResolver {

  private static final Pattern IDENTIFIER = Pattern.compile("\\w*[A-Za-z]\\w*");
  private static final Set<String> KEYWORDS = Set.of("TRUE", "FALSE");

  private final Modules modules;
  private final Translator translator;

  NameResolver(Modules modules, Translator translator) {
    this.modules = modules;
    this.translator = translator;
  }

  boolean exists(String name) {
    return modules.symbol(name).isPresent();
  }

  /** Whether the name has the meaning that a standard module gives it. */
  boolean isBuiltIn(String name) {
    return modules.symbol(name).filter(translator::isBuiltIn).isPresent();
  }

  /** What a module of the specification defines or imports under this name. */
  Optional<SymbolNode> definitionIn(String module, String name) {
    return modules.all().stream()
        .filter(each -> each.name().equals(module))
        .findFirst()
        .map(each -> each.node().getContext().getSymbol(UniqueString.uniqueStringOf(name)))
        .filter(Nodes::isDefined);
  }

  boolean isDefined(String name) {
    return modules
        .symbol(name)
        .filter(symbol -> Nodes.isDefined(symbol) && symbol.getArity() == 0)
        .isPresent();
  }

  SymbolNode symbol(Mention name) {
    return modules
        .symbol(name.text())
        .orElseThrow(
            () -> {
              List<String> names =
                  SemanticErrors.names(List.of(modules.root().node().getContext()));
              return new InputException(
                  name.place(),
                  "unknown name "
                      + name.text()
                      + " after "
                      + name.role()
                      + ": module "
                      + modules.root().name()
                      + " does not define it",
                  Spelling.suggestion(name.text(), names)
                      + "Name something that the module declares, defines or imports.");
            });
  }

  /** The formula, whose level may be at most this one. */
  Named formula(Mention name, Level level) {
    if (!IDENTIFIER.matcher(name.text()).matches() || KEYWORDS.contains(name.text())) {
      LevelNode node = modules.expression(name.role(), name.text());
      Named named = GoalFormulas.named(translator.translate(node));
      checkLevel(name, Level.of(node), level, named.span());
      return new Named(name.text().replaceAll("\\s+", " "), named.formula(), named.span());
    }
    SymbolNode symbol = symbol(name);
    Span span = modules.places().of(Nodes.original(symbol));
    if (symbol.getKind() == ASTConstants.ModuleInstanceKind) {
      throw new InputException(
          Optional.of(span),
          name.text() + " is an instance, not a formula",
          "Name one of its definitions, as in " + name.text() + "!Inv.");
    } else if (symbol.getArity() > 0) {
      throw new InputException(
          Optional.of(span),
          name.text() + " has parameters, so " + name.role() + " cannot take it",
          "Define a formula without parameters that quantifies over them, such as \\A p \\in S : "
              + name.text()
              + "(p).");
    }
    checkLevel(name, Level.of(symbol), level, span);
    Span use =
        name.place()
            .orElse(new Span(new Source(name.role(), name.text()), 1, 1, 1, name.text().length()));
    return new Named(name.text(), translator.use(symbol, use), span);
  }

  private static void checkLevel(Mention name, Level actual, Level allowed, Span span) {
    if (actual.compareTo(allowed) <= 0) {
      return;
    }
    String fault =
        switch (actual) {
          case STATE -> " mentions a variable";
          case ACTION -> " has primes or UNCHANGED";
          default -> " is a temporal formula";
        };
    String wanted =
        switch (allowed) {
          case CONSTANT -> "a formula about constants";
          case STATE -> "a state predicate";
          default -> "an action";
        };
    String advice =
        switch (allowed) {
          case CONSTANT -> "A fact about variables belongs in the invariant.";
          case STATE -> "Name a formula about one state: the P of []P, with no primes.";
          default -> "Name the A of [][A]_v, or give the whole formula with --spec.";
        };
    throw new InputException(
        Optional.of(span),
        name.text() + fault + ", but " + name.role() + " takes " + wanted,
        advice);
  }
}
