package induct.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import induct.tla.Frontend;
import induct.tla.Input;
import induct.tla.Request;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExprPrinterTest {
  private static final Request REQUEST =
      Request.DEFAULT.withIncludes(List.of(Path.of("encodings")));

  private static final String LIBRARY =
      """
      ---- MODULE Library ----
      LOCAL INSTANCE Integers
      CONSTANT K
      LOCAL Hidden(n) == n + K
      Shown(n) == Hidden(n) * 2
      Fixed == {1}
      a ** b == <<a, b, K>>
      ====
      """;

  private static final String ROOT =
      """
      ---- MODULE M ----
      EXTENDS Integers, Sequences, FiniteSets, TLC
      CONSTANTS S, T, N, Weight(_), _ \\prec _
      VARIABLES v, w
      Inc(n) == n + 1
      Twice(F(_), n) == F(F(n))
      a ++ b == <<a, b>>
      a^+ == {a}
      I == INSTANCE Library WITH K <- N + 1
      P(k) == INSTANCE Library WITH K <- k
      ====
      """;

  /** Each is printed as it is written here. */
  private static final String CANONICAL =
      """
      v /\\ w /\\ (v \\/ w)
      (v => w) => (v <=> w) /\\ ~v
      v # w /\\ v \\notin S /\\ ~v \\subseteq S
      (~v) = w
      ~ENABLED (v' = 1) /\\ UNCHANGED <<v, w>>
      v - w - 1 + (v + w) - (v - 1)
      (v + 1) % N = v * w % 2
      (-1) * v + -2 - -(-w)
      (v ^ 2) ^ (-N)
      v > 0 /\\ w >= -1 /\\ v < w
      1..N \\cup 0 .. N - 1
      (S \\cup T) \\cap (S \\ T)
      (S \\X T) \\X S \\X (1..2)
      SUBSET SUBSET (S \\X T) = (SUBSET S) \\cup DOMAIN v
      v :> 1 @@ w :> 2 @@ v
      v.f[1, 2]'.g[<<1>>]["a b"]["IF"]
      (v \\o w)[1]'
      "a\\"b\\\\c\\n"
      [v EXCEPT ![1][2, 3] = @ + 1, !.c = @ + 1, !.d.e = [w EXCEPT ![1] = @]]
      [f |-> 1, g |-> {}] \\in [f : Nat, g : [S -> BOOLEAN]]
      \\A p, q \\in S, r \\in T : \\A s \\in p : \\E t, u : t = u
      (\\A p \\in S : p) /\\ ~\\E p \\in S : p /\\ v
      (IF v THEN 1 ELSE 2) + IF w THEN 1 ELSE 2
      CASE v -> (CASE w -> 1) [] w -> IF v THEN 1 ELSE 2 [] OTHER -> CASE w -> 3
      {(p \\in S) : p \\in T} \\cup {p \\in S : p \\in T}
      [p \\in S, q \\in T |-> p + q]
      v[(w \\in S)][w, (w \\in S)]
      {(p + 1 \\in S) : p \\in T}
      CHOOSE p : p \\notin S
      Twice(Inc, Twice(LAMBDA p : p * 2, Weight(1)))
      v \\prec w /\\ (v ++ w) ++ N^+ = 1
      I!Shown(1) \\in I!Fixed
      I!**(1, 2)
      LET f[n \\in Nat] == f[n - 1] IN f
      LET RECURSIVE Sum(_) Sum(n) == n + Sum(n - 1) IN Sum(N)
      LET m == v + 1 IN m * m
      """;

  /** Pairs of lines: an expression, and how it is printed. */
  private static final String REWRITTEN =
      """
      ~(v = w) /\\ (~(v \\in S) /\\ (0 < v))
      v # w /\\ v \\notin S /\\ v > 0
      \\A p \\in S : \\A q \\in S : v[<<p, q>>]["f"]
      \\A p, q \\in S : v[p, q].f
      [[v EXCEPT ![1] = [@ EXCEPT !["f"] = 2]] EXCEPT ![2] = 3]
      [v EXCEPT ![1].f = 2, ![2] = 3]
      \\A p \\in S : LET m == p + 1 IN m * 2
      \\A p \\in S : (p + 1) * 2
      \\A p \\in S : LET m == p + 1 IN m * m
      LET m(p) == p + 1 IN \\A p \\in S : m(p) * m(p)
      LET Has(e) == \\E p \\in T : p = e IN \\A p \\in S : Has(p)
      \\A p \\in S : \\E p2 \\in T : p2 = p
      [v EXCEPT ![1] = LET old == @ IN [w EXCEPT ![2] = @ + old]]
      [v EXCEPT ![1] = [w EXCEPT ![2] = @ + v[1]]]
      P(3)!Shown(v)
      (v + 3) * 2
      {<<p, q>> \\in S \\X T : p = q}
      {x \\in S \\X T : x[1] = x[2]}
      """;

  @TempDir Path folder;
  private Path module;

  @BeforeEach
  void writeModules() throws IOException {
    Files.writeString(folder.resolve("Library.tla"), LIBRARY);
    module = Files.writeString(folder.resolve("M.tla"), ROOT);
  }

  private static Input read(Path module, List<String> expressions) {
    try {
      return Frontend.read(module, REQUEST.withExpressions(expressions));
    } catch (InputException e) {
      List<String> lines = e.place().map(place -> place.source().lines()).orElse(List.of());
      throw new AssertionError(e.getMessage() + " in\n" + String.join("\n", lines), e);
    }
  }

  private List<String> reprinted(List<String> texts, int width) {
    Input input = read(module, texts);
    assertReadsBack(module, input.printer(), input.expressions());
    return input.expressions().stream().map(each -> input.printer().print(each, width)).toList();
  }

  @Test
  void whatAPersonWouldWriteIsPrintedUnchanged() {
    List<String> texts = CANONICAL.lines().toList();
    assertThat(reprinted(texts, Integer.MAX_VALUE)).containsExactlyElementsOf(texts);
  }

  @Test
  void otherSpellingsAndNamelessDefinitionsAreRewritten() {
    List<String> lines = REWRITTEN.lines().toList();
    List<String> texts = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      texts.add(lines.get(i));
      expected.add(lines.get(i + 1));
    }
    assertThat(reprinted(texts, Integer.MAX_VALUE)).containsExactlyElementsOf(expected);
  }

  @Test
  void whatIsTooLongIsBrokenIntoBullets() {
    String text =
        """
        /\\ v \\in [S -> BOOLEAN]
        /\\ \\A p, q \\in S :
             v[p] /\\ v[q] =>
               \\/ p = q
               \\/ /\\ w[p] \\in 1..N
                  /\\ w[q] \\notin 1..N
        /\\ \\E p \\in S : v[p]\
        """;
    assertThat(reprinted(List.of(text), 30)).containsExactly(text);
  }

  @Test
  void boundNamesAvoidTakenAndFreeOnes() {
    Input input = read(module, List.of("\\A p, q \\in S : p = q"));
    assertThat(input.printer().avoiding(Set.of("p", "p2")).print(input.expressions().get(0)))
        .isEqualTo("\\A p3, q \\in S : p3 = q");
    Local bound = new Local("p");
    Expr equation =
        Exprs.of(
            Op.EQUAL, Span.NONE, Exprs.ref(bound, Span.NONE), Exprs.ref(new Local("p"), Span.NONE));
    Expr formula =
        Exprs.quantify(
            Expr.Binding.EXISTS, List.of(new Expr.Bound(bound, Optional.empty())), equation);
    assertThat(new ExprPrinter(Map.of(), Set.of()).print(formula)).isEqualTo("\\E p2 : p2 = p");
  }

  @Test
  void whatTlaCannotSayIsRefused() {
    Input input =
        read(
            module,
            List.of(
                "1.5",
                "[](v = 1)",
                "LET Up(F(_)) == LET RECURSIVE R(_) R(n) == F(R(n)) IN R(1) IN Up(Inc)"));
    List<Expr> refused = new ArrayList<>(input.expressions());
    Expr one = new Expr.Int(BigInteger.ONE, Span.NONE);
    refused.add(Exprs.of(Op.IS_MODEL_VALUE, Span.NONE, one));
    refused.add(new Expr.RecordOf(List.of(new Expr.Field("a b", one)), Span.NONE));
    refused.add(new Expr.Case(List.of(), Optional.empty(), Span.NONE));
    for (Expr expr : refused) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> input.printer().print(expr))
          .withMessageStartingWith("cannot print");
    }
  }

  @Test
  void randomExpressionsReadBack() {
    Input input =
        read(
            module,
            List.of(
                "v",
                "w",
                "S",
                "N",
                "Weight(1)",
                "1 \\prec 2",
                "Inc(1)",
                "Twice(Inc, 1)",
                "1 ++ 2",
                "N^+",
                "I!Shown(1)",
                "I!Fixed",
                "P(1)!Shown(2)",
                "LET All(F(_)) == \\A a \\in S : F(a) IN All(Inc)"));
    RandomExprs random = new RandomExprs(Long.getLong("seed", 1), input.expressions());
    List<Expr> exprs = Stream.generate(random::next).limit(Long.getLong("count", 1500)).toList();
    Set<Op> ops = EnumSet.of(Op.IS_MODEL_VALUE);
    Set<Class<?>> kinds = new HashSet<>(Set.of(Expr.Unsupported.class));
    for (Expr expr : exprs) {
      for (Expr part : Exprs.reachable(expr, definition -> false)) {
        kinds.add(part.getClass());
        if (part instanceof Expr.Builtin builtin) {
          ops.add(builtin.op());
        }
      }
    }
    assertThat(ops).containsExactlyInAnyOrder(Op.values());
    assertThat(kinds).containsExactlyInAnyOrder(Expr.class.getPermittedSubclasses());
    assertReadsBack(module, input.printer(), exprs);
  }

  static List<Path> locks() throws IOException {
    try (Stream<Path> encodings = Files.list(Path.of("encodings"));
        Stream<Path> invariants = Files.list(Path.of("invariants"))) {
      return Stream.concat(encodings, invariants)
          .filter(file -> file.toString().endsWith(".tla"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("locks")
  void theConjunctsAndActionsOfTheLocksReadBack(Path lock) {
    Input input =
        Frontend.read(
            lock,
            REQUEST.withInvariants(lock.startsWith("encodings") ? List.of("TRUE") : List.of()));
    Matrix matrix = Matrix.of(input.claims().get(0));
    List<Expr> exprs = new ArrayList<>(List.of(matrix.claim().init().formula()));
    matrix.actions().forEach(action -> exprs.add(action.formula()));
    matrix.invariant().forEach(conjunct -> exprs.add(conjunct.formula()));
    matrix.implied().forEach(conjunct -> exprs.add(conjunct.formula()));
    assertThat(matrix.actions()).isNotEmpty();
    // Most of these only call a definition, so print them with all definitions expanded too.
    List.copyOf(exprs).forEach(expr -> exprs.add(expand(expr)));
    assertReadsBack(lock, input.printer(), exprs);
  }

  private static void assertReadsBack(Path module, ExprPrinter printer, List<Expr> exprs) {
    List<String> texts = new ArrayList<>();
    for (Expr expr : exprs) {
      texts.add(printer.print(expr));
      assertThat(printer.print(expr)).doesNotContain("\n");
      texts.add(printer.print(expr, 10 + texts.size() % 50));
    }
    List<Expr> back = read(module, texts).expressions();

    for (int i = 0; i < texts.size(); i++) {
      assertThat(normal(back.get(i))).as("%s", texts.get(i)).isEqualTo(normal(exprs.get(i / 2)));
    }
  }

  private static Expr expand(Expr expr) {
    return Substitution.rewrite(
        expr,
        each ->
            each instanceof Expr.Call call && !call.definition().recursive()
                ? Optional.of(Substitution.inline(call))
                : Optional.empty());
  }

  /** A text without the differences that do not change the meaning, and that printing may make. */
  private static String normal(Expr expr) {
    Expr normal = expand(expr);
    String before;
    String after = "";
    do {
      before = after;
      normal = Substitution.rewrite(normal, ExprPrinterTest::simplify);
      after = tree(normal, List.of());
    } while (!after.equals(before));
    return after;
  }

  private static Optional<Expr> simplify(Expr expr) {
    Span span = expr.span();
    if (expr instanceof Expr.Except except
        && new Usage.Finder().of(except.value()).locals().contains(except.at())) {
      Expr old = Exprs.of(Op.APPLY, span, except.function(), except.index());
      Expr value = Substitution.apply(except.value(), Map.of(except.at(), old));
      return Optional.of(
          new Expr.Except(except.function(), except.index(), except.at(), value, span));
    } else if (expr instanceof Expr.Binder binder
        && binder.bounds().size() > 1
        && binder.binding() != Expr.Binding.MAP) {
      return Optional.of(Exprs.quantify(binder.binding(), binder.bounds(), binder.body()));
    } else if (Exprs.is(expr, Op.NEGATE)
        && Exprs.children(expr).get(0) instanceof Expr.Int number) {
      return Optional.of(new Expr.Int(number.value().negate(), span));
    } else if (expr instanceof Expr.Builtin junction
        && (junction.op() == Op.AND || junction.op() == Op.OR)) {
      Op op = junction.op();
      List<Expr> items = junction.arguments();
      if (items.stream().anyMatch(item -> Exprs.is(item, op))) {
        items =
            items.stream()
                .flatMap(
                    item -> Exprs.is(item, op) ? Exprs.children(item).stream() : Stream.of(item))
                .toList();
        return Optional.of(new Expr.Builtin(op, items, span));
      } else if (items.size() < 2) {
        return Optional.of(items.isEmpty() ? new Expr.Bool(op == Op.AND, span) : items.get(0));
      }
    }
    return Optional.empty();
  }

  /** The tree in prefix form, with each local as its depth. A fingerprint also records sharing. */
  private static String tree(Expr expr, List<Local> scope) {
    List<Local> inner = Stream.concat(scope.stream(), Exprs.bound(expr).stream()).toList();
    List<Expr> children = Exprs.children(expr);
    return head(expr, scope) + children.stream().map(child -> tree(child, inner)).toList();
  }

  private static String head(Expr expr, List<Local> scope) {
    if (expr instanceof Expr.LocalRef ref) {
      return "#" + scope.lastIndexOf(ref.local());
    } else if (expr instanceof Expr.Builtin builtin) {
      return builtin.op().name();
    } else if (expr instanceof Expr.Binder binder) {
      return binder.binding().name()
          + binder.bounds().stream().map(each -> each.set().isPresent()).toList();
    } else if (expr instanceof Expr.ConstantRef ref) {
      return ref.constant().name();
    } else if (expr instanceof Expr.Call call) {
      return new Fingerprints().of(call.definition().body());
    } else if (expr instanceof Expr.RecordOf record) {
      return "record" + record.fields().stream().map(Expr.Field::name).toList();
    } else if (expr instanceof Expr.RecordSet records) {
      return "records" + records.fields().stream().map(Expr.Field::name).toList();
    }
    return Exprs.children(expr).isEmpty()
        ? new Fingerprints().of(expr)
        : expr.getClass().getSimpleName();
  }
}
