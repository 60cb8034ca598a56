package induct.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Matrix;
import induct.verify.Result;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FormatsTest {
  private static final String SHOWN =
      "</script><img src=x"
          + " onerror=\"document.title='run'\">]]>&amp;<U+001B>[2J<U+0007><U+009B><U+202E>";

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private static List<JsonObject> objects(JsonObject object, String name) {
    return object.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static Document junit(Checked checked) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(JunitReport.render(List.of(checked)))));
  }

  @Test
  void aFailureInJsonHasTheDocumentedFields() {
    JsonObject report = json(JsonReport.render(List.of(Samples.large())));
    JsonObject failure = objects(report, "obligations").get(4 * 40 + 2);
    JsonObject expected =
        json(
            """
            {"kind": "consecution", "action": "Step3", "conjunct": "Inv2", "status": "refuted",
             "location": "Sample.tla:3:1", "seconds": 0.002,
             "counterexample": {"constants": {"N": "2"}, "parameters": {"p": "1"}, "falseFor": {},
                                "before": {"x": "7"}, "after": {"x": "2"}, "unspecified": []}}
            """);

    assertThat(report.get("format").getAsInt()).isEqualTo(1);
    assertThat(report.get("module").getAsString()).isEqualTo("Sample");
    assertThat(report.get("verdict").getAsString()).isEqualTo("refuted");
    assertThat(failure.asMap()).containsAllEntriesOf(expected.asMap());
  }

  @Test
  void aCounterexampleThatNeedsAnUnspecifiedValueIsOfKindDefinedness() {
    JsonObject report = json(JsonReport.render(List.of(Samples.hostile())));
    JsonObject failure = objects(report, "obligations").get(2);

    assertThat(failure.get("kind").getAsString()).isEqualTo("definedness");
    assertThat(failure.get("location").getAsString()).isEqualTo("Sample.tla:3:1");
  }

  @Test
  void severalClaimsStandUnderTheWorstVerdict() {
    Checked proved = Samples.checked(Samples.matrix(1, 1, "note"), Map.of());
    JsonObject report = json(JsonReport.render(List.of(proved, Samples.hostile())));

    assertThat(report.get("verdict").getAsString()).isEqualTo("refuted");
    assertThat(objects(report, "modules"))
        .extracting(module -> module.get("verdict").getAsString())
        .containsExactly("proved", "refuted");
  }

  @Test
  void junitHasACaseForEachObligation() throws Exception {
    Document report = junit(Samples.large());

    assertThat(report.getElementsByTagName("testcase").getLength()).isEqualTo(31 * 40);
    assertThat(report.getElementsByTagName("failure").getLength()).isEqualTo(2);
    assertThat(report.getElementsByTagName("error").getLength()).isEqualTo(1);
    assertThat(
            Stream.of("tests", "failures", "errors").map(report.getDocumentElement()::getAttribute))
        .containsExactly("1240", "2", "1");
  }

  @Test
  void junitIsNotGreenForAVacuousClaim() throws Exception {
    Matrix matrix = Samples.matrix(1, 1, "note");
    List<Result> proofs = Samples.checked(matrix, Map.of()).verification().results();
    Checked vacuous = Samples.checked(matrix, proofs, Optional.of("Init is false."), List.of());

    assertThat(junit(vacuous).getElementsByTagName("error").item(0).getTextContent())
        .isEqualTo("Init is false.");
    assertThat(vacuous.established()).isEmpty();
  }

  @Test
  void textStaysTextInEveryFormat() throws Exception {
    List<Checked> hostile = List.of(Samples.hostile());
    JsonElement note = json(JsonReport.render(hostile)).getAsJsonArray("notes").get(0);
    Element error = (Element) junit(hostile.get(0)).getElementsByTagName("error").item(0);
    JsonObject trace = json(ItfReport.files(hostile).get("Sample.trace.itf.json"));

    assertThat(note.getAsString()).isEqualTo(Samples.HOSTILE);
    assertThat(objects(trace, "states").get(0).get("x").getAsString()).isEqualTo(Samples.HOSTILE);
    assertThat(error.getAttribute("message")).isEqualTo(SHOWN);
    assertThat(HtmlReport.render(hostile))
        .doesNotContain("<img", "\033")
        .containsOnlyOnce("</script>");
    assertThat(TerminalReport.render(hostile.get(0), Style.PLAIN))
        .matches("[ -~\n]*")
        .contains("<U+001B>[2J");
  }

  @Test
  void itfWritesEachKindOfValueWithItsType() {
    Value one = Values.of(1);
    Map<String, Value> fields = new HashMap<>();
    fields.put("big", Values.of(BigInteger.TWO.pow(70).negate()));
    fields.put("map", Values.function(Map.of(Values.model("p1"), Values.TRUE)));
    fields.put("pair", Values.tuple(List.of(one, Values.string("a"))));
    fields.put("queue", Values.tuple(List.of()));
    fields.put("set", Values.EMPTY_SET);
    fields.put("wide", Values.NAT);
    Value before = Values.record(fields);
    fields.put("queue", Values.tuple(List.of(one)));
    fields.put("set", Values.set(List.of(Values.string("b"))));
    Checked checked =
        Samples.checked(
            Samples.matrix(1, 1, "note"),
            Map.of("Step0 preserves Inv0", Samples.refuted(before, Values.record(fields))));
    JsonObject trace = json(ItfReport.files(List.of(checked)).get("Sample.Step0.Inv0.itf.json"));

    assertThat(trace.getAsJsonObject("#meta").getAsJsonObject("varTypes").get("x").getAsString())
        .isEqualTo(
            "{ big: Int, map: (MODEL -> Bool), pair: <<Int, Str>>, queue: Seq(Int), set: Set(Str),"
                + " wide: a }");
    assertThat(trace.getAsJsonObject("#meta").getAsJsonObject("varTypes").keySet())
        .containsExactly("x");
    assertThat(trace.get("params") + " " + trace.get("vars")).isEqualTo("[\"N\"] [\"x\"]");
    assertThat(objects(trace, "states").get(1))
        .isEqualTo(
            json(
                """
                {"#meta": {"index": 1, "action": "Step0(1)"}, "N": {"#bigint": "2"},
                 "x": {"big": {"#bigint": "-1180591620717411303424"},
                       "map": {"#map": [["p1_OF_MODEL", true]]},
                       "pair": {"#tup": [{"#bigint": "1"}, "a"]},
                       "queue": [{"#bigint": "1"}],
                       "set": {"#set": ["b"]},
                       "wide": {"#unserializable": "Nat"}}}
                """));
  }

  @Test
  void itfFilesOfLikeNamesDoNotOverwriteEachOther() {
    assertThat(ItfReport.files(List.of(Samples.hostile(), Samples.hostile())).keySet())
        .hasSize(4)
        .allMatch(name -> name.matches("[\\w.-]+\\.itf\\.json"));
  }
}
