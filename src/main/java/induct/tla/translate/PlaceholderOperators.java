package induct.tla.translate;

import java.util.Set;

/**
 * The operators that a tool overrides in Java, and whose TLA+ definitions are placeholders: {@code
 * TLCFP(v)} is written as one integer for every v. Such a text proves false claims, so it is never
 * read, whichever copy of the library is used.
 *
 * <p>Operators that write a file or a message and equal TRUE do what their text says.
 */
public final class PlaceholderOperators {
  private PlaceholderOperators() {}

  public static boolean contains(String module, String operator) {
    return of(module).contains(operator);
  }

  private static Set<String> of(String module) {
    return switch (module) {
      case "TLC" -> Set.of("TLCGet", "RandomElement", "JavaTime", "Any", "ToString");
      case "TLCExt" ->
          Set.of(
              "AssertError",
              "CounterExample",
              "PickSuccessor",
              "TLCEvalDefinition",
              "TLCFP",
              "TLCGetAndSet",
              "TLCGetOrDefault",
              "TLCModelValue",
              "ToTrace",
              "Trace",
              "TraceFrom");
      case "Randomization" ->
          Set.of("RandomSubset", "RandomSetOfSubsets", "RandomSubsetSet", "TestRandomSetOfSubsets");
      case "Toolbox" -> Set.of("_TETrace", "_TEPosition");
      case "Apalache" -> Set.of("Gen", "Guess");
      case "IOUtils" ->
          Set.of(
              "Deserialize",
              "IODeserialize",
              "IOEnv",
              "IOEnvExec",
              "IOEnvExecTemplate",
              "IOExec",
              "IOExecTemplate",
              "Serialize",
              "atoi");
      case "Json" ->
          Set.of("ToJson", "ToJsonArray", "ToJsonObject", "JsonDeserialize", "ndJsonDeserialize");
      case "Transit" -> Set.of("TransitDeserialize", "ndTransitDeserialize");
      case "CBOR" -> Set.of("ToCBOR", "FromCBOR", "CBORSerialize", "CBORDeserialize");
      case "CSV" -> Set.of("CSVRead", "CSVRecords");
      case "SVG" -> Set.of("SVGElemToString", "NodeOfRingNetwork", "NodesOfDirectedMultiGraph");
      case "GraphViz" -> Set.of("DotDiGraph");
      case "Statistics" -> Set.of("ChiSquare");
      default -> Set.of();
    };
  }
}
