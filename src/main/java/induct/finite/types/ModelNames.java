package induct.finite.types;

import induct.finite.rules.Sym;
import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Source;
import induct.spec.Span;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names for invented model values, apart from those that the spec declares or defines. */
public final class ModelNames {
  /** A claim holds only the definitions that it uses, so the others are found in the text. */
  private static final Pattern DEFINITION =
      Pattern.compile("\\b(\\w++)\\s*+(?:\\([^=]*?\\)|\\[[^=]*?])?\\s*+(?:==|≜)");

  private final Set<String> taken = new HashSet<>();

  ModelNames(Claim claim) {
    claim.constants().forEach(constant -> taken.add(constant.name()));
    claim.variables().forEach(variable -> taken.add(variable.name()));
    Set<Source> sources = new HashSet<>(Set.of(claim.source()));
    for (Definition definition : definitions(claim)) {
      taken.add(definition.name());
      sources.add(definition.span().source());
    }
    sources.stream()
        .flatMap(source -> source.lines().stream())
        .filter(line -> line.contains("==") || line.contains("≜"))
        .flatMap(line -> DEFINITION.matcher(line).results())
        .forEach(match -> taken.add(match.group(1)));
  }

  /** One value, called by this word if it is free. */
  public Sym value(String word) {
    return taken.contains(word) ? value(word + "_") : Sym.model(word);
  }

  /** What numbered values start with: the initial of the word if that is free, else more of it. */
  public String prefix(String word, Collection<String> otherPrefixes) {
    String letters = word.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "") + "v";
    for (int length = 1; ; length++) {
      String prefix =
          length <= letters.length()
              ? letters.substring(0, length)
              : letters + "_".repeat(length - letters.length());
      if (!otherPrefixes.contains(prefix)
          && taken.stream()
              .noneMatch(name -> name.startsWith(prefix) && name.matches(prefix + "[0-9]+"))) {
        return prefix;
      }
    }
  }

  private static Set<Definition> definitions(Claim claim) {

    return Exprs.reachable(new Expr.Builtin(Op.AND, claim.formulas(), Span.NONE), any -> true)
        .stream()
        .flatMap(
            expr -> expr instanceof Expr.Call call ? Stream.of(call.definition()) : Stream.empty())
        .collect(Collectors.toSet());
  }
}
