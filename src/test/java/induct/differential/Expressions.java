package induct.differential;

import com.google.common.base.Splitter;
import induct.differential.Type.Simple;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Generates expressions of a given type, through which the values of the names in scope flow. */
final class Expressions {
  private static final Pattern HOLE = Pattern.compile("`([!#+]|=\\w:)?([^`]*)`|\\?(\\w)");
  private static final int MAX_TYPE_SIZE = 5;

  private final Draft draft;

  Expressions(Draft draft) {
    this.draft = draft;
  }

  /** Depth 0 gives a leaf. Below that are the parts of leaves. */
  String of(Type type, Scope scope, int depth) {
    List<Scope.Name> names = scope.names().stream().filter(n -> n.type().equals(type)).toList();
    if (!names.isEmpty() && draft.chance(depth > 0 ? 15 : 75)) {
      return draft.oneOf(names).text();
    } else if (type.equals(Simple.INT) && depth <= 0 && draft.chance(names.isEmpty() ? 60 : 25)) {
      return measure(draft.oneOf(scope.names()));
    }
    return compound(type, scope, depth);
  }

  /** Not just a name. */
  String compound(Type type, Scope scope, int depth) {
    Menu<String> menu = draft.menu();
    for (Form form : Form.ALL) {
      Map<String, Type> bound = new HashMap<>();
      if ((depth > 0 || form.leaf())
          && (form.focus() == Focus.GENERAL || form.focus() == draft.focus)
          && form.result().match(type, bound)
          && fits(form, type, depth)) {
        boolean atom = depth > 0 && form.leaf() && form.template().indexOf('`') < 0;
        menu.add(atom ? 1 : form.weight(), () -> expand(form, bound, scope, depth));
      }
    }
    if (depth > 0) {
      menu.add(1, () -> call(type, scope, depth));
      menu.add(1, () -> instance(type, scope));
      menu.add(1, () -> Recursions.of(draft, type, scope.withoutPrimes()));
      menu.add(type.equals(Simple.BOOL) ? 3 : 0, () -> new Actions(draft, this).enabled(scope));
    }
    return menu.pick();
  }

  /** An instance of the form, of whatever type it gives. */
  String of(Form form, Scope scope) {
    return expand(form, new HashMap<>(), scope, 2);
  }

  /** An expression for a whole spec to be about, in its focus if that has one of the type. */
  String subject(Type type, Scope scope, int depth) {
    if (draft.focus == Focus.RECURSION) {
      return Recursions.of(draft, type, scope);
    }
    Menu<String> menu = draft.menu();
    menu.add(1, () -> compound(type, scope, depth));
    for (Form form : draft.focus == Focus.GENERAL ? List.<Form>of() : Form.probes(draft.focus)) {
      Map<String, Type> bound = new HashMap<>();
      if (form.result().match(type, bound)) {
        menu.add(form.weight(), () -> expand(form, bound, scope, Math.min(depth, 2)));
      }
    }
    return menu.pick();
  }

  /** A formula that holds in every state, with more quantifiers than the encoder looks through. */
  String truism(Scope scope) {
    return draft.fill(
        "(LET ?k == @1 IN \\A ?v \\in 0..?k : \\E ?w \\in 0..?k : 2 * ?w >= ?v)",
        measure(draft.oneOf(scope.names())));
  }

  /** Keeps types small, and makes leaves end. */
  private static boolean fits(Form form, Type type, int depth) {
    if (depth < -1 && type.equals(Simple.BOOL)) {
      return !form.template().contains("X");
    }
    return type.parts().size() <= MAX_TYPE_SIZE || !form.result().name().equals("X");
  }

  /** An integer that depends on the name, whatever its type. */
  String measure(Scope.Name name) {
    Type type = name.type();
    String template;
    if (type instanceof Simple simple) {
      template =
          switch (simple) {
            case INT -> "@1";
            case BOOL -> "(IF @1 THEN 1 ELSE 0)";
            case STR -> "(IF @1 = \"a\" THEN 1 ELSE 2)";
            case ATOM -> "(IF @1 = A THEN 0 ELSE 1)";
            case INT_OR_NONE -> "(IF @1 = None THEN 2 ELSE @1)";
            case INT_OR_NIL -> "(IF @1 = Nil THEN 2 ELSE @1)";
            case MESSAGE -> "(IF @1.kind = \"a\" THEN @1.n ELSE 2)";
          };
    } else if (type instanceof Type.Pair || type instanceof Type.Rec) {
      int part = draft.random.nextInt(2);
      String selector =
          (type instanceof Type.Rec ? List.of(".a", ".b") : List.of("[1]", "[2]")).get(part);
      return measure(new Scope.Name(name.text() + selector, type.arguments().get(part)));
    } else if (type instanceof Type.Mixed mixed && draft.chance(60)) {
      return measure(new Scope.Name(name.text() + ".a", mixed.a()));
    } else if (type instanceof Type.SetOf set) {
      return draft.chance(30)
          ? "Cardinality(" + name.text() + ")"
          : probe(name.text(), "", set.element());
    } else if (type instanceof Type.Fn fn) {
      return probe("DOMAIN " + name.text(), name.text(), fn.value());
    } else if (type instanceof Type.SeqOf seq && draft.chance(40)) {
      return probe("DOMAIN " + name.text(), name.text(), seq.element());
    } else {
      template = type instanceof Type.SeqOf ? "Len(@1)" : "Cardinality(DOMAIN @1)";
    }
    return draft.fill(template, name.text());
  }

  private String probe(String set, String function, Type type) {
    String key = draft.fresh("k");
    String element = function.isEmpty() ? key : function + "[" + key + "]";
    return draft.fill(
        "(IF \\E @1 \\in @2 : @3 = 1 THEN 2 ELSE 1)",
        key,
        set,
        measure(new Scope.Name(element, type)));
  }

  /** Mostly a type that occurs in the scope. */
  Type nearbyType(Scope scope) {
    return draft.chance(80)
        ? draft.oneOf(draft.oneOf(scope.names()).type().parts())
        : draft.type(1);
  }

  private String expand(Form form, Map<String, Type> types, Scope scope, int depth) {
    form.module().ifPresent(draft.modules::add);
    Map<String, String> names = new HashMap<>();
    return HOLE.matcher(form.template())
        .replaceAll(hole -> Matcher.quoteReplacement(fill(hole, types, names, scope, depth)));
  }

  private String fill(
      MatchResult hole,
      Map<String, Type> types,
      Map<String, String> names,
      Scope scope,
      int depth) {
    if (hole.group(3) != null) {
      return names.computeIfAbsent(hole.group(3), draft::fresh);
    } else if (hole.group(2).equals("Truism")) {
      return truism(scope);
    }
    String mark = Objects.requireNonNullElse(hole.group(1), "");
    List<String> parts = Splitter.on('|').splitToList(hole.group(2));
    Function<String, Type> variables = name -> types.computeIfAbsent(name, x -> nearbyType(scope));
    TypePattern pattern = TypePattern.parse(parts.get(0));
    adoptTypeOfSomeName(pattern, types, scope);
    Type type = pattern.instantiate(variables);
    if (mark.equals("#")) {
      Domain domain = Domain.of(type, draft);
      return domain.size() <= 6 ? domain.listed() : "{" + of(type, scope, -1) + "}";
    }
    Scope inner = scope;
    for (String binding : parts.subList(1, parts.size())) {
      inner =
          inner.with(
              names.computeIfAbsent(binding.substring(0, 1), draft::fresh),
              TypePattern.parse(binding.substring(2)).instantiate(variables));
    }
    int below = depth - (draft.chance(35) ? 2 : 1);
    String text =
        mark.equals("+")
            ? subject(type, inner, 1)
            : of(type, inner, depth <= 0 ? depth - 1 : mark.equals("!") ? 0 : Math.max(0, below));
    if (mark.startsWith("=")) {
      names.put(mark.substring(1, 2), text);
      return "";
    }
    return text;
  }

  /** Settles the open types of a hole so that a name in scope fits it. */
  private void adoptTypeOfSomeName(TypePattern pattern, Map<String, Type> types, Scope scope) {
    List<Scope.Name> fitting =
        scope.names().stream()
            .filter(name -> pattern.match(name.type(), new HashMap<>(types)))
            .toList();
    if (!pattern.arguments().isEmpty() && !fitting.isEmpty() && draft.chance(85)) {
      boolean unused = pattern.match(draft.oneOf(fitting).type(), types);
    }
  }

  /** A use of a new operator, prefix or higher-order, from the top of the module. */
  private String call(Type type, Scope scope, int depth) {
    Type parameterType = nearbyType(scope);
    String parameter = draft.fresh("p");
    String name = draft.fresh("Op") + "$";
    String body = of(type, scope.global().with(parameter, parameterType), depth - 1);
    draft.definitions.add(name + "(" + parameter + ") == " + body);
    String argument = of(parameterType, scope.withoutPrimes(), depth - 1);
    if (draft.chance(70)) {
      return name + "(" + argument + ")";
    }
    String apply = draft.fresh("Apply") + "$";
    draft.definitions.add(draft.fill("@1(?f(_), ?a) == ?f(?a)", apply));
    return apply + "(" + name + ", " + argument + ")";
  }

  private String instance(Type type, Scope scope) {
    String name = draft.fresh("I") + "$";
    String parameter = draft.fresh("p");
    boolean compares = type.equals(Simple.BOOL);
    Type cells = compares ? nearbyType(scope) : type;
    boolean parameterised = draft.chance(40);
    draft.definitions.add(
        draft.fill(
            "@1 == INSTANCE Cell WITH Step <- 2, x <- @2, y <- @3",
            parameterised ? name + "(" + parameter + ")" : name,
            of(cells, scope.global(), 0),
            parameterised ? parameter : of(cells, scope.global(), 0)));
    String prefix = parameterised ? name + "(" + of(cells, scope.withoutPrimes(), 0) + ")" : name;
    if (compares) {
      return prefix + "!Same";
    }
    return type.equals(Simple.INT)
        ? prefix + "!Weighted"
        : prefix + "!Pick(" + of(Simple.BOOL, scope, 0) + ")";
  }
}
