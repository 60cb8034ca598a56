package induct.infer;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.ExprPrinter;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Property;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.RootModule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A module that extends the user's and defines what was inferred.
 *
 * @param remarks become comments before the definitions
 * @param helpers what the types call
 * @param types one conjunct for each variable that gets a type
 * @param stacks the conjuncts about call stacks
 */
record Draft(
    List<String> remarks,
    List<Definition> helpers,
    List<Expr> types,
    List<Expr> stacks,
    List<Expr> lemmas) {
  private static final int WIDTH = 90;

  /** The standard modules, by an operator of each and the name that shows it to be there. */
  private static final Map<Op, List<String>> STANDARD =
      ImmutableMap.<Op, List<String>>builder()
          .put(Op.INT, List.of("Integers", "Int"))
          .put(Op.NEGATE, List.of("Integers", "Int"))
          .put(Op.NAT, List.of("Naturals", "Nat"))
          .put(Op.PLUS, List.of("Naturals", "Nat"))
          .put(Op.LESS, List.of("Naturals", "Nat"))
          .put(Op.LESS_OR_EQUAL, List.of("Naturals", "Nat"))
          .put(Op.SEQ, List.of("Sequences", "Seq"))
          .put(Op.LEN, List.of("Sequences", "Len"))
          .put(Op.HEAD, List.of("Sequences", "Head"))
          .put(Op.CARDINALITY, List.of("FiniteSets", "Cardinality"))
          .put(Op.IS_FINITE_SET, List.of("FiniteSets", "IsFiniteSet"))
          .buildOrThrow();

  /**
   * The module as text, and as it reads back.
   *
   * @param definitions just the definitions, to paste into the user's module
   * @param typing the types and the stacks
   * @param whole the name of their conjunction; empty if the module states no theorem
   */
  record Printed(
      String module,
      String definitions,
      List<Named> typing,
      List<Named> goals,
      List<Named> lemmas,
      Optional<String> whole) {}

  Draft with(List<Expr> more) {
    return new Draft(remarks, helpers, types, stacks, more);
  }

  /** Only the definitions, for a check of the user's own goal. */
  Printed print(RootModule root) {
    return print(root, root.input().module() + "Types", Optional.empty(), List.of());
  }

  /**
   * @param claim if present, the module states that its goal and all that is inferred are invariant
   * @param assumptions the premises of that theorem
   */
  Printed print(RootModule root, String name, Optional<Claim> claim, List<Named> assumptions) {
    Text text = new Text(root.printer().defining(helpers));
    remarks.forEach(
        remark -> text.body.append("\\* ").append(remark.replaceAll("\\R", " ")).append("\n"));
    helpers.forEach(helper -> text.define(helper.name(), helper.parameters(), helper.body()));
    List<String> typing = new ArrayList<>();
    if (!types.isEmpty()) {
      typing.add(text.define(root.printer().isTaken("TypeOK") ? "InferredTypes" : "TypeOK", types));
    }
    if (!stacks.isEmpty()) {
      typing.add(text.define("StacksOK", stacks));
    }
    List<String> numbered = new ArrayList<>();
    lemmas.forEach(
        lemma -> numbered.add(text.define("Lemma" + (numbered.size() + 1), List.of(lemma))));
    List<String> parts = new ArrayList<>(typing);
    parts.addAll(numbered);
    String theorem = "";
    Optional<String> whole = Optional.empty();
    if (claim.isPresent()) {
      for (Named goal : Iterables.concat(claim.get().invariants(), claim.get().implied())) {
        String printed = text.print(goal.formula());
        parts.add(
            parts.size() - numbered.size(),
            goal.formula() instanceof Expr.Call && ExprPrinter.isIdentifier(printed)
                ? printed
                : text.define("Goal", List.of(goal.formula())));
      }
      whole = Optional.of(text.defineAs("Inductive", parts.isEmpty() ? List.of("TRUE") : parts));
      String behaviour =
          root.namesBehaviourOf(claim.get()) ? claim.get().behaviour() : spelt(claim.get(), text);
      theorem =
          theorem(claim.get(), assumptions, behaviour + " => []" + whole.get(), text)
              + remarks(claim.get().properties());
    }
    String module =
        "---- MODULE "
            + name
            + " ----\nEXTENDS "
            + String.join(", ", text.extended(root.input().module()))
            + "\n\n"
            + text.body
            + theorem
            + "====\n";
    List<Named> read = root.definitionsOf(new Source(name + ".tla", module), parts);
    int goalsEnd = parts.size() - numbered.size();
    return new Printed(
        module,
        text.body.toString().strip(),
        read.subList(0, typing.size()),
        read.subList(typing.size(), goalsEnd),
        read.subList(goalsEnd, read.size()),
        whole);
  }

  /** A theorem would claim a property's liveness too, so the module only says how to check it. */
  private static String remarks(List<Property> properties) {
    return properties.stream()
        .filter(property -> !property.parts().isEmpty())
        .map(
            property ->
                "\\* With this invariant, --property proves "
                    + (property.liveness().isPresent() ? "the safety part of " : "")
                    + property.name()
                    + ".\n")
        .collect(Collectors.joining());
  }

  /** Whether TLA+ can say it. That something is a model value, only a configuration can. */
  static boolean isStatable(Named assumption) {
    return Exprs.reachable(assumption.formula(), any -> true).stream()
        .noneMatch(part -> Exprs.is(part, Op.IS_MODEL_VALUE));
  }

  private static String theorem(
      Claim claim, List<Named> assumptions, String invariance, Text text) {
    if (claim.fixed()) {
      // A configuration may replace definitions, and its model values have no names in a module.
      return "\\* This holds for the configuration only, so check it with --fixed:\n\\* THEOREM "
          + invariance
          + "\n";
    }
    List<Expr> stated = assumptions.stream().filter(Draft::isStatable).map(Named::formula).toList();
    String premise = stated.isEmpty() ? "" : text.define("Assumptions", stated) + " /\\ ";
    String theorem = "THEOREM " + premise + invariance + "\n";
    return stated.size() == assumptions.size()
        ? theorem
        : "\\* This needs the model values of the configuration, so check it with --assume-config:\n\\* "
            + theorem.strip().replace("\n", "\n\\* ")
            + "\n";
  }

  /** The behaviour formula, written out. */
  private static String spelt(Claim claim, Text text) {
    Expr all =
        new Expr.Builtin(
            Op.TUPLE,
            claim.variables().stream()
                .<Expr>map(each -> new Expr.VariableRef(each, Span.NONE))
                .toList(),
            Span.NONE);
    Function<Expr, String> operand =
        expr -> {
          // A call is printed as its body if the module has no name for the definition.
          String printed = text.print(expr);
          return ExprPrinter.isIdentifier(printed)
                  || (Exprs.is(expr, Op.TUPLE) && printed.startsWith("<<"))
              ? printed
              : "(" + printed + ")";
        };
    return operand.apply(claim.init().formula())
        + " /\\ []["
        + text.print(claim.next().formula())
        + "]_"
        + operand.apply(claim.subscript().orElse(all));
  }

  /** Definitions as they are written, and the operators that they use. */
  private static final class Text {
    final StringBuilder body = new StringBuilder();
    ExprPrinter printer;
    private final ExprPrinter original;
    private final Set<Op> operators = EnumSet.noneOf(Op.class);

    Text(ExprPrinter printer) {
      this.printer = printer;
      this.original = printer;
    }

    String print(Expr expr) {
      return print(expr, Integer.MAX_VALUE);
    }

    private String print(Expr expr, int width) {
      for (Expr part : Exprs.reachable(expr, definition -> !original.isTaken(definition.name()))) {
        if (part instanceof Expr.Builtin builtin) {
          operators.add(builtin.op());
        } else if (part instanceof Expr.Int number && number.value().signum() < 0) {
          operators.add(Op.NEGATE);
        }
      }
      return printer.print(expr, width);
    }

    void define(String name, List<Local> parameters, Expr formula) {
      String head =
          parameters.isEmpty() ? name : name + "(" + Joiner.on(", ").join(parameters) + ")";
      write(head, alternatives(formula));
    }

    /** Each part of a union gets lines of its own. */
    private String alternatives(Expr set) {
      List<Expr> parts = Exprs.operands(set, Op.CUP);
      return parts.isEmpty() || !(parts.get(1) instanceof Expr.RecordSet)
          ? print(set, WIDTH - 2)
          : alternatives(parts.get(0)) + " \\cup\n" + print(parts.get(1), WIDTH - 2);
    }

    String define(String wanted, List<Expr> conjuncts) {
      return defineAs(wanted, conjuncts.stream().map(each -> print(each, WIDTH - 5)).toList());
    }

    String defineAs(String wanted, List<String> conjuncts) {
      String name = Exprs.freshName(wanted, printer::isTaken);
      printer = printer.avoiding(Set.of(name));
      write(
          name,
          conjuncts.size() == 1
              ? conjuncts.get(0)
              : conjuncts.stream()
                  .map(each -> "/\\ " + each.replace("\n", "\n   "))
                  .collect(Collectors.joining("\n")));
      return name;
    }

    private void write(String head, String formula) {
      boolean fits = !formula.contains("\n") && head.length() + formula.length() + 4 <= WIDTH;
      body.append(head)
          .append(fits ? " == " + formula : " ==\n  " + formula.replace("\n", "\n  "))
          .append("\n\n");
    }

    Set<String> extended(String root) {
      Set<String> modules = new LinkedHashSet<>(List.of(root));
      STANDARD.forEach(
          (op, module) -> {
            if (operators.contains(op) && !original.isTaken(module.get(1))) {
              modules.add(module.get(0));
            }
          });
      return modules;
    }
  }
}
