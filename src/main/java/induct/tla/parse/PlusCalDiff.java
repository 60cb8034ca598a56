package induct.tla.parse;

import com.google.common.collect.Lists;
import induct.spec.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tla2sany.st.SyntaxTreeConstants;
import tla2sany.st.TreeNode;

/** Compares two PlusCal translations, overlooking what differs between translator versions. */
final class PlusCalDiff {
  private static final Set<String> BOILERPLATE =
      Set.of("vars", "Spec", "Terminating", "Termination");

  private PlusCalDiff() {}

  /** The definitions of the fresh translation that the old one lacks or has otherwise. */
  static List<String> differences(List<String> fresh, List<String> old) {
    if (Lists.transform(fresh, String::stripTrailing)
        .equals(Lists.transform(old, String::stripTrailing))) {
      return List.of();
    }
    Map<String, Grouping> before = definitions(old);
    Map<String, Grouping> now = definitions(fresh);
    return now.keySet().stream()
        .filter(name -> !BOILERPLATE.contains(name))
        .filter(name -> !Objects.equals(now.get(name), before.get(name)))
        .toList();
  }

  private static Map<String, Grouping> definitions(List<String> lines) {
    Source source = new Source("the translation", String.join("\n", lines));
    TreeNode module = Syntax.parse(ModuleText.between("---- MODULE T ----", source, "===="));
    Map<String, Grouping> definitions = new LinkedHashMap<>();
    for (TreeNode unit : Syntax.units(module)) {
      if (unit.isKind(SyntaxTreeConstants.N_OperatorDefinition)
          || unit.isKind(SyntaxTreeConstants.N_FunctionDefinition)
          || unit.isKind(SyntaxTreeConstants.N_ModuleDefinition)) {
        TreeNode head = unit.one()[0];
        boolean operandFirst =
            head.isKind(SyntaxTreeConstants.N_InfixLHS)
                || head.isKind(SyntaxTreeConstants.N_PostfixLHS);
        String name = Grouping.of(head).tokens().get(operandFirst ? 1 : 0);
        definitions.put(name, normal(Grouping.of(unit)));
      }
    }
    return definitions;
  }

  private static Grouping normal(Grouping group) {
    if (group.parts().isEmpty()) {
      // The message of an assertion holds its line number.
      return group.label().startsWith("\"Failure of assertion") ? Grouping.token("") : group;
    }
    List<Grouping> parts =
        new ArrayList<>(group.parts().stream().map(PlusCalDiff::normal).toList());
    if (!group.label().isEmpty()) {
      parts.removeIf(PlusCalDiff::isTerminating);
      parts.sort(Comparator.comparing(Grouping::toString));
    } else if (isOnly(parts.get(0), "UNCHANGED")) {
      return unchanged(parts.get(1));
    } else if (parts.size() == 3
        && isOnly(parts.get(1), "=")
        && parts.get(0).parts().equals(List.of(parts.get(2), Grouping.token("'")))) {
      return unchanged(parts.get(2));
    } else if (parts.size() == 2
        && isOnly(parts.get(0), "CASE")
        && parts.get(1).tokens().get(0).equals("self")) {
      // Some versions start a lone process with a CASE of one arm.
      List<Grouping> arm = parts.get(1).parts();
      return arm.get(arm.size() - 1);
    }
    return Grouping.group(group.label(), parts);
  }

  /** {@code x' = x}, or UNCHANGED with its variables in any order. */
  private static Grouping unchanged(Grouping variables) {
    return new Grouping(
        "UNCHANGED",
        variables.tokens().stream()
            .filter(token -> !Set.of("<<", ",", ">>").contains(token))
            .sorted()
            .map(Grouping::token)
            .toList());
  }

  /** The disjunct that stutters once all is done, which older versions write out. */
  private static boolean isTerminating(Grouping disjunct) {
    return isOnly(disjunct, "Terminating")
        || (disjunct.parts().size() == 2
            && disjunct.parts().contains(unchanged(Grouping.token("vars")))
            && disjunct.tokens().contains("\"Done\""));
  }

  private static boolean isOnly(Grouping group, String token) {
    return group.equals(Grouping.token(token));
  }
}
