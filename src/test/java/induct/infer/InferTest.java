package induct.infer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import induct.api.Check;
import induct.api.Findings;
import induct.api.Infer;
import induct.api.Listener;
import induct.report.JsonReport;
import induct.spec.NotChecked;
import induct.tla.Request;
import induct.verify.Outcome;
import induct.verify.ProofStore;
import induct.verify.Result;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class InferTest {
  private static final Request SAFE = Request.DEFAULT.withInvariants(List.of("Safe"));

  /** A lock whose key is granted in one step and used in the next. */
  private static final String GATE =
      """
      CONSTANT Proc
      VARIABLES pc, free
      Init == pc = [p \\in Proc |-> "idle"] /\\ free = TRUE
      Move(p, from, to) == pc[p] = from /\\ pc' = [pc EXCEPT ![p] = to]
      Grant(p) == Move(p, "idle", "granted") /\\ free /\\ free' = FALSE
      Enter(p) == Move(p, "granted", "cs") /\\ UNCHANGED free
      Leave(p) == Move(p, "cs", "idle") /\\ free' = TRUE
      Spec == Init /\\ [][\\E p \\in Proc : Grant(p) \\/ Enter(p) \\/ Leave(p)]_<<pc, free>>
      Safe == \\A p, q \\in Proc : pc[p] = "cs" /\\ pc[q] = "cs" => p = q
      """;

  @TempDir Path folder;

  private Path module(String body) throws IOException {
    return Files.writeString(folder.resolve("M.tla"), "---- MODULE M ----\n" + body + "====\n");
  }

  private Verdict checkWritten(Inference found) throws IOException {
    Path proof = Files.writeString(folder.resolve("MProof.tla"), found.module().orElseThrow());
    return Check.of(proof).run().verdict();
  }

  private static List<String> formulas(Inference found) {
    return found.lemmas().stream().map(Inference.Lemma::formula).toList();
  }

  @Test
  void aLockGetsLemmasAndItsModuleIsProvedWithNoFlags() throws IOException {
    Path gate = module(GATE);
    assertThat(Check.of(gate).request(SAFE).types(true).run().verdict()).isEqualTo(Verdict.REFUTED);

    Inference found = Infer.of(gate).request(SAFE).run();

    assertThat(found.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(found.types()).containsOnlyKeys("pc", "free");
    assertThat(found.assumptions()).isEmpty();
    assertThat(found.lemmas())
        .isNotEmpty()
        .allSatisfy(lemma -> assertThat(lemma.neededBy()).isNotEmpty());
    assertThat(checkWritten(found)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void aLockThatFreesItsKeyEarlyIsRefutedByAShortestTrace() throws IOException {
    Inference found =
        Infer.of(module(GATE.replace("UNCHANGED free", "free' = TRUE"))).request(SAFE).run();

    assertThat(found.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(found.module()).isEmpty();
    assertThat(found.trace().orElseThrow().violated().name()).isEqualTo("Safe");
    assertThat(found.trace().orElseThrow().steps())
        .extracting(step -> step.action().name())
        .containsExactly("Grant", "Enter", "Grant", "Enter");
  }

  @Test
  void aGoalWithTheNameOfAnInferredTypeDoesNotInheritItsProofs() throws IOException {
    Path counter =
        module(
            """
            EXTENDS Integers
            VARIABLE x
            Spec == x = 0 /\\ [][x' = x + 1]_x
            Safe == x < 1000000000
            THEOREM Spec => [](LET TypeOK == x < 1000000000 IN TypeOK)
            """);
    ProofStore cache = ProofStore.inMemory();

    for (int run = 0; run < 2; run++) {
      assertThat(Infer.of(counter).cache(cache).run().verdict()).isNotEqualTo(Verdict.PROVED);
    }
    assertThat(Check.of(counter).request(SAFE).cache(cache).run().verdict())
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  void anInitialPredicateWithoutANameDoesNotSwallowTheTheorem() throws IOException {
    Path still =
        module(
            """
            CONSTANT C
            VARIABLE x
            Safe == x \\in {0, 1}
            THEOREM (LET Start == IF C = 0 THEN x = 0 ELSE x = 1 IN Start) /\\ [][x' = x]_x => []Safe
            """);

    assertThat(checkWritten(Infer.of(still).run())).isEqualTo(Verdict.PROVED);
  }

  @Test
  void theTheoremDoesNotNameAnotherFormulaOfTheSameName() throws IOException {
    Path still =
        module(
            """
            VARIABLE x
            Safe == x = 0
            THEOREM (LET Spec == x = 0 /\\ [][x' = x]_x IN Spec) => []Safe
            Spec == x = 0 /\\ [][x' = 1]_x
            """);

    assertThat(checkWritten(Infer.of(still).run())).isEqualTo(Verdict.PROVED);
  }

  @Test
  void whatHoldsOnlyForAConfigurationIsNoTheorem() throws IOException {
    Path counter =
        module(
            """
            EXTENDS Integers
            CONSTANT Proc
            VARIABLE x
            Stride == 5
            Zero == 0
            Spec == x = 0 /\\ [][\\E p \\in Proc : x' = x + Stride]_x
            Safe == x = 0
            """);
    Files.writeString(folder.resolve("M.cfg"), "CONSTANTS Proc = {a, b} Stride <- Zero");

    Inference found = Infer.of(counter).request(SAFE.withFixed(true)).run();

    assertThat(found.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(found.module().orElseThrow()).contains("\\* THEOREM").doesNotContain("\nTHEOREM");
  }

  @Test
  void theoremsThatLackTheInferredTypesAreNotChecked() throws IOException {
    Path sum =
        module(
            """
            EXTENDS Integers
            VARIABLES x, y
            Init == x = 0 /\\ y = 0
            Next == x' = x + y /\\ y' = y + 1
            Spec == Init /\\ [][Next]_<<x, y>>
            Inv == x \\in Nat
            Safe == y >= 0
            THEOREM Start == Init => Inv
            THEOREM Step == Inv /\\ [Next]_<<x, y>> => Inv'
            THEOREM Follows == Inv => Safe
            THEOREM Spec => []Inv
            """);

    Findings findings = Check.of(sum).types(true).run();

    assertThat(findings.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(findings.claims().get(0).notChecked())
        .extracting(NotChecked::claim)
        .containsExactly("Step", "Follows");
  }

  @Test
  void aWrongGuessRefutesNothingWhenTheRunEndsEarly() throws IOException {
    Path pair =
        module(
            """
            EXTENDS Integers
            VARIABLES x, y
            Spec == x = <<1>> /\\ y = 0 /\\ [][x' = x /\\ y' = x[2]]_<<x, y>>
            Safe == x = <<1>>
            """);
    Check check = Check.of(pair).request(SAFE).types(true);
    check.listener(
        new Listener() {
          @Override
          public void settled(Result result) {
            if (result.outcome() instanceof Outcome.Refuted) {
              check.cancel();
            }
          }
        });

    assertThat(check.run().verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void twoRunsGiveTheSameLemmas() throws IOException {
    Path gate = module(GATE);

    assertThat(formulas(Infer.of(gate).request(SAFE).jobs(1).run()))
        .isNotEmpty()
        .isEqualTo(formulas(Infer.of(gate).request(SAFE).jobs(2).run()));
  }

  @Test
  void aTrueHintIsTakenAndAFalseOneIsNot() throws IOException {
    Path purse =
        module(
            """
            EXTENDS Integers
            VARIABLES kept, spent
            Init == kept = 7 /\\ spent = 0
            Next == kept > 0 /\\ kept' = kept - 1 /\\ spent' = spent + 2
            Spec == Init /\\ [][Next]_<<kept, spent>>
            Safe == kept = 0 => spent = 14
            """);
    String conserved = "2 * kept + spent = 14";

    Inference found = Infer.of(purse).request(SAFE).hints(List.of("spent = 0", conserved)).run();

    assertThat(found.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(formulas(found)).containsExactly(conserved);
  }

  @Test
  void aHintCannotHideABug() throws IOException {
    Path gate = module(GATE.replace("UNCHANGED free", "free' = TRUE"));

    Inference found =
        Infer.of(gate).request(SAFE).hints(List.of("\\A p \\in Proc : pc[p] = \"idle\"")).run();

    assertThat(found.verdict()).isEqualTo(Verdict.REFUTED);
  }

  @Test
  void anAssumptionBecomesAPremiseOfTheTheorem() throws IOException {
    Path counter =
        module(
            """
            EXTENDS Integers
            CONSTANT Max
            ASSUME Max \\in Nat
            VARIABLE n
            Spec == n = 1 /\\ [][n < Max /\\ n' = n + 1]_n
            Safe == n <= Max
            """);
    assertThat(Infer.of(counter).request(SAFE).run().verdict()).isEqualTo(Verdict.REFUTED);

    Inference found = Infer.of(counter).request(SAFE.withAssumptions(List.of("Max > 0"))).run();

    assertThat(found.assumptions()).containsExactly("Max > 0");
    assertThat(found.module().orElseThrow())
        .contains("Assumptions == Max > 0", "THEOREM Assumptions /\\ Spec => []Inductive");
    assertThat(checkWritten(found)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void typesCoverASentinelAndTaggedMessages() throws IOException {
    Path desk =
        module(
            """
            CONSTANTS Client, Nobody
            (* --algorithm Desk {
              variables owner = Nobody, mail = {};
              process (c \\in Client) {
                ask:   mail := mail \\cup {[kind |-> "ask", from |-> self]};
                take:  await owner = Nobody; owner := self;
                leave: owner := Nobody; mail := mail \\cup {[kind |-> "free"]};
              }
            } *)
            """);

    Inference found = Infer.of(desk).typesOnly(true).run();

    assertThat(found.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(found.types())
        .containsOnly(
            entry("owner", "owner \\in Client \\cup {Nobody}"),
            entry(
                "mail",
                "mail \\subseteq [kind : {\"ask\"}, from : Client] \\cup [kind : {\"free\"}]"),
            entry("pc", "pc \\in [ProcSet -> {\"ask\", \"take\", \"leave\", \"Done\"}]"));

    assertThat(checkWritten(found)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void aVariableThatNestsWithoutEndHasNoType() throws IOException {
    Path nest =
        module(
            """
            VARIABLES nest, on
            Spec == nest = {} /\\ on = TRUE /\\ [][nest' = {nest} /\\ on' = ~on]_<<nest, on>>
            """);

    Inference found = Infer.of(nest).typesOnly(true).run();

    assertThat(found.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(found.types()).containsOnly(entry("on", "on \\in BOOLEAN"));
    assertThat(found.untyped()).containsOnlyKeys("nest");
  }

  @Test
  void aCheckWithTypesProvesWhatIsOpenWithoutThem() throws IOException {
    Path lamps =
        module(
            """
            CONSTANT Room
            VARIABLE lamp
            Init == lamp = [r \\in Room |-> "off"]
            Next == \\E r \\in Room : lamp[r] = "off" /\\ lamp' = [lamp EXCEPT ![r] = "on"]
            Safe == \\A r \\in Room : lamp[r] # "broken"
            """);
    assertThat(Check.of(lamps).request(SAFE).run().verdict()).isEqualTo(Verdict.UNKNOWN);

    Findings typed = Check.of(lamps).request(SAFE).types(true).run();

    assertThat(typed.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(JsonReport.render(typed.claims())).contains("\"definitions\": \"TypeOK == lamp");
  }

  @Test
  void aFieldThatMayBeUndefinedIsLeftOpenAndTheRestIsTyped() throws IOException {
    Path reader =
        module(
            """
            EXTENDS Naturals, Sequences
            VARIABLES book, notes
            Init == book = <<>> /\\ notes = {}
            Write == \\E word \\in Nat : book' = Append(book, word) /\\ UNCHANGED notes
            Quote ==
              \\E n \\in 1..3 : notes' = notes \\cup {[page |-> n, word |-> book[n]]} /\\ UNCHANGED book
            Spec == Init /\\ [][Write \\/ Quote]_<<book, notes>>
            """);

    Inference found = Infer.of(reader).typesOnly(true).run();

    assertThat(found.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(found.types()).containsOnly(entry("book", "book \\in Seq(Nat)"));
    assertThat(found.untyped().get("notes")).contains("leaves a field open", "Quote may break");
    assertThat(found.definitions()).contains("[page : 1..3, word : {m.word}]");
    assertThat(checkWritten(found)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void aVariableThatMayBeUndefinedTakesTheTypeOfItsCopyWithIt() throws IOException {
    Path reader =
        module(
            """
            EXTENDS Naturals, Sequences
            VARIABLES book, word, copy
            Init == book = <<1>> /\\ word = 0 /\\ copy = 0
            Next == book' = Append(book, 1) /\\ word' = book[3] /\\ copy' = word
            Spec == Init /\\ [][Next]_<<book, word, copy>>
            """);

    Inference found = Infer.of(reader).typesOnly(true).run();

    assertThat(found.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(found.types()).containsOnlyKeys("book");
    assertThat(found.untyped().get("word")).contains("outside the domain");
    assertThat(found.untyped()).containsKey("copy");
  }

  @Test
  void aCounterIsTiedToTheNumberOfProcessesAtSomeLabels() throws IOException {
    Path barrier =
        module(
            """
            EXTENDS Naturals
            CONSTANT N
            ASSUME N \\in Nat
            VARIABLES pc, count
            Init == pc = [p \\in 1..N |-> "work"] /\\ count = 0
            Move(p, from, to) == pc[p] = from /\\ pc' = [pc EXCEPT ![p] = to]
            Arrive(p) == Move(p, "work", "wait") /\\ count' = count + 1
            Pass(p) == Move(p, "wait", "done") /\\ count = N /\\ UNCHANGED count
            Spec == Init /\\ [][\\E p \\in 1..N : Arrive(p) \\/ Pass(p)]_<<pc, count>>
            Safe == \\A p, q \\in 1..N : pc[p] = "done" => pc[q] # "work"
            """);

    Inference found = Infer.of(barrier).request(SAFE).run();

    assertThat(formulas(found))
        .containsExactly("count = Cardinality({p \\in 1..N : pc[p] \\in {\"wait\", \"done\"}})");
    assertThat(checkWritten(found)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void aLemmaSpeaksOfALocalVariableOnlyAtTheLabelsWhereItIsLive() throws IOException {
    Path clock =
        module(
            """
            EXTENDS Naturals
            CONSTANT Proc
            VARIABLES pc, time, read, stamp
            Init == pc = [p \\in Proc |-> "look"] /\\ time = 0 /\\ read = [p \\in Proc |-> 0] /\\ stamp = 0
            Move(p, from, to) == pc[p] = from /\\ pc' = [pc EXCEPT ![p] = to]
            Look(p) == Move(p, "look", "note") /\\ read' = [read EXCEPT ![p] = time] /\\ UNCHANGED <<time, stamp>>
            Note(p) == Move(p, "note", "look") /\\ stamp' = read[p] /\\ UNCHANGED <<time, read>>
            Tick == time' = time + 1 /\\ UNCHANGED <<pc, read, stamp>>
            Spec == Init /\\ [][Tick \\/ \\E p \\in Proc : Look(p) \\/ Note(p)]_<<pc, time, read, stamp>>
            Safe == stamp <= time
            """);

    Inference found = Infer.of(clock).request(SAFE).run();

    assertThat(found.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(formulas(found))
        .containsExactly("\\A p \\in Proc : pc[p] = \"note\" => read[p] <= time");
  }
}
