package induct.tla;

import induct.spec.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tla2sany.parser.TLAplusParserConstants;
import tla2sany.parser.Token;

/** Compares two PlusCal translations, overlooking what differs between translator versions. */
final class Translations {
  private static final Set<String> BOILERPLATE =
      Set.of("vars", "Next", "Spec", "Terminating", "Termination");

  private Translations() {}

  /** The definitions of the fresh translation that the old one lacks or has otherwise. */
  static List<String> differences(List<String> fresh, List<String> old) {
    Map<String, List<String>> before = definitions(old);
    List<String> changed = new ArrayList<>();
    definitions(fresh)
        .forEach(
            (name, tokens) -> {
              if (!BOILERPLATE.contains(name) && !tokens.equals(before.get(name))) {
                changed.add(name);
              }
            });
    return changed;
  }

  private static Map<String, List<String>> definitions(List<String> lines) {
    List<Token> tokens =
        Lexer.ofFragment(ModuleText.of(new Source("", String.join("\n", lines)))).tokens();
    Map<String, List<String>> definitions = new LinkedHashMap<>();
    List<String> current = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (startsDefinition(tokens, i)) {
        current = definitions.computeIfAbsent(token.image, name -> new ArrayList<>());
      } else if (token.kind == TLAplusParserConstants.VARIABLE
          || token.kind == TLAplusParserConstants.CONSTANT) {
        current = new ArrayList<>();
      }
      // Parentheses vary, and the message of an assertion holds its line number.
      if (!token.image.equals("(")
          && !token.image.equals(")")
          && !token.image.startsWith("\"Failure of assertion")) {
        current.add(token.image);
      }
    }
    definitions.values().forEach(Translations::normalise);
    return definitions;
  }

  /** A name and its parameters before {@code ==}, first on its line. */
  private static boolean startsDefinition(List<Token> tokens, int index) {
    if (tokens.get(index).kind != TLAplusParserConstants.IDENTIFIER
        || (index > 0 && tokens.get(index - 1).endLine == tokens.get(index).beginLine)) {
      return false;
    }
    int next = index + 1;
    if (next < tokens.size() && tokens.get(next).image.equals("(")) {
      while (next < tokens.size() && !tokens.get(next - 1).image.equals(")")) {
        next++;
      }
    }
    return next < tokens.size() && tokens.get(next).kind == TLAplusParserConstants.DEF;
  }

  /** Versions differ in how they say that variables keep their values, and how pc starts. */
  private static void normalise(List<String> tokens) {
    int start = Collections.indexOfSubList(tokens, List.of("pc", "=", "[", "self"));
    if (start >= 0) {
      tokens.subList(start, tokens.size()).clear();
    }
    for (int i = 0; i + 3 < tokens.size(); i++) {
      List<String> rest = tokens.subList(i + 2, tokens.size());
      if (tokens.get(i).equals("UNCHANGED") && tokens.get(i + 1).equals("<<")) {
        Collections.sort(rest.subList(0, Math.max(0, rest.indexOf(">>"))));
      } else if (tokens.subList(i + 1, i + 4).equals(List.of("'", "=", tokens.get(i)))) {
        tokens.subList(i + 1, i + 3).clear();
        tokens.set(i, "UNCHANGED");
      }
    }
  }
}
