package induct.report.json;

import induct.infer.InferredTypes;
import induct.report.Checked;
import induct.report.Shard;
import induct.report.model.Omission;
import induct.report.model.Rechecks;
import induct.report.model.Wording;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Named;
import induct.spec.Property;
import induct.spec.Warning;
import induct.verify.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One claim of a JSON report. The components are the members that docs/reports.md describes.
 *
 * @param times absent from a merged report
 * @param missingShards only in a merged report
 */
public record ClaimJson(
    int format,
    String module,
    Verdict verdict,
    Optional<String> vacuity,
    String file,
    String goal,
    Optional<String> lemma,
    String scope,
    boolean fixed,
    List<String> invariants,
    List<String> implies,
    Optional<List<String>> properties,
    Optional<List<String>> safetyPartOnly,
    List<String> constants,
    List<AssumptionJson> assumptions,
    List<String> notes,
    Optional<InferredTypes> types,
    List<String> actions,
    List<String> conjuncts,
    List<WarningJson> warnings,
    List<Omission> notChecked,
    List<String> established,
    Optional<Shard> shard,
    Optional<Rechecks> recheck,
    Optional<TimesJson> times,
    int total,
    List<ObligationJson> obligations,
    Optional<ExplanationJson> explanation,
    Optional<List<Integer>> missingShards) {

  record AssumptionJson(String name, String formula, String location) {
    static AssumptionJson of(Named named) {
      String formula = named.formula().span().text();
      return new AssumptionJson(named.name(), formula, Wording.place(named.span()));
    }
  }

  /** A warning, whose location is null if it has no place. */
  public record WarningJson(String message, @Nullable String location) {
    static WarningJson of(Warning warning) {
      return new WarningJson(warning.message(), warning.place().map(Wording::place).orElse(null));
    }
  }

  /** Seconds; {@code encode} and {@code solve} are summed over the threads. */
  public record TimesJson(
      BigDecimal startUp, BigDecimal parse, BigDecimal encode, BigDecimal solve, BigDecimal total) {
    static TimesJson of(Checked checked) {
      return new TimesJson(
          Wording.decimalSeconds(checked.times().startUp()),
          Wording.decimalSeconds(checked.times().parse()),
          Wording.decimalSeconds(checked.verification().encoding()),
          Wording.decimalSeconds(checked.verification().solving()),
          Wording.decimalSeconds(checked.times().total()));
    }
  }

  public static ClaimJson of(Checked checked) {
    Claim claim = checked.claim();
    return new ClaimJson(
        ReportJson.FORMAT,
        claim.module(),
        checked.verdict(),
        checked.verification().vacuity(),
        claim.source().path(),
        Wording.goal(claim),
        claim.lemma().map(lemma -> Wording.place(lemma.span())),
        Wording.scope(claim),
        claim.fixed(),
        Wording.names(claim.invariants()),
        Wording.names(claim.implied()),
        Optional.of(claim.properties().stream().map(Property::name).toList())
            .filter(names -> !names.isEmpty()),
        Optional.of(Wording.partial(claim)).filter(names -> !names.isEmpty()),
        claim.constants().stream().map(Constant::name).toList(),
        claim.assumptions().stream().map(AssumptionJson::of).toList(),
        claim.notes(),
        checked.types(),
        checked.matrix().actions().stream().map(Action::name).toList(),
        Wording.conjunctNames(checked.conjuncts()),
        checked.verification().warnings().stream().map(WarningJson::of).toList(),
        Omission.of(List.of(checked)),
        Wording.conjunctNames(checked.established()),
        checked.shard(),
        Rechecks.of(checked),
        Optional.of(TimesJson.of(checked)),
        checked.matrix().obligations().size(),
        ObligationJson.all(checked),
        checked.explanation().map(explanation -> ExplanationJson.of(checked, explanation)),
        Optional.empty());
  }
}
