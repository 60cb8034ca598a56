package induct.finite.types;

import induct.finite.rules.Sym;
import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Source;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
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
    Deque<Expr> pending = new ArrayDeque<>();
    Stream.of(
            claim.assumptions(),
            List.of(claim.init(), claim.next()),
            claim.invariants(),
            claim.implied())
        .flatMap(List::stream)
        .forEach(named -> pending.add(named.formula()));
    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Definition> definitions = new HashSet<>();
    while (!pending.isEmpty()) {
      Expr expr = pending.pop();
      if (seen.add(expr)) {
        pending.addAll(Exprs.children(expr));
        if (expr instanceof Expr.Call call && definitions.add(call.definition())) {
          pending.add(call.definition().body());
        }
      }
    }
    return definitions;
  }
}
