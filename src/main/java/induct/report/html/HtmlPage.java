package induct.report.html;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import induct.infer.Inference;
import induct.report.Checked;
import induct.report.model.ExplanationText;
import induct.report.model.Implementations;
import induct.report.model.ObligationText;
import induct.report.model.Omission;
import induct.report.model.Rechecks;
import induct.report.model.Tally;
import induct.report.model.Wording;
import induct.spec.Claim;
import induct.spec.Named;
import induct.spec.Warning;
import induct.verify.Result;
import induct.verify.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * The frame of the page, with its script and style sheet inlined, and an article for each claim.
 */
public final class HtmlPage {
  private HtmlPage() {}

  public static String render(List<Checked> all) {
    String subject =
        all.size() == 1 ? all.get(0).claim().module() : Wording.count(all.size(), "claim");
    return page(
        subject + ": " + Wording.word(Checked.worst(all)),
        html -> {
          if (all.size() != 1) {
            summary(html, all);
          }
          for (int i = 0; i < all.size(); i++) {
            claim(html, all.get(i), "claim" + i);
          }
        });
  }

  public static String render(Inference inference, Duration time) {
    return page(
        inference.claim().module() + ": " + Wording.word(inference.verdict()),
        html -> HtmlInference.write(html, inference, time));
  }

  private static String page(String title, Consumer<Html> content) {
    String script = resource("report.js");
    Html html = new Html().trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
    head(html, title, script);
    html.open("body").open("header").leaf("span", "induct", "class", "brand");
    html.leaf("button", "Switch light and dark", "id", "theme", "type", "button").close();
    content.accept(html.open("main"));
    html.close().open("script").trusted(script).close();
    return html.close().close() + "\n";
  }

  private static void head(Html html, String title, String script) {
    byte[] digest = Hashing.sha256().hashString(script, StandardCharsets.UTF_8).asBytes();
    String policy =
        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-"
            + Base64.getEncoder().encodeToString(digest)
            + "'";
    html.open("head").single("meta", "charset", "utf-8");
    html.single("meta", "http-equiv", "Content-Security-Policy", "content", policy);
    html.single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.single("link", "rel", "icon", "href", "data:,");
    html.leaf("title", title);
    html.open("style").trusted(resource("report.css")).close().close();
  }

  private static void summary(Html html, List<Checked> all) {
    html.open("nav", "aria-label", "Claims").open("h1").text("Summary");
    badge(html, Checked.worst(all)).close().open("table", "class", "plain summary");
    for (int i = 0; i < all.size(); i++) {
      Checked checked = all.get(i);
      Tally tally = Tally.of(checked);
      badge(html.open("tr").open("td"), checked.verdict()).close();
      html.open("td").leaf("a", checked.claim().source().fileName(), "href", "#claim" + i).close();
      html.leaf("td", tally.proved() + "/" + tally.total());
      html.open("td").leaf("code", Wording.goal(checked.claim())).close().close();
    }
    html.close().close();
  }

  private static void claim(Html html, Checked checked, String id) {
    html.open("article", "id", id).open("h1").text(checked.claim().source().fileName());
    List<Omission> omissions = Omission.of(List.of(checked));
    String tally =
        Tally.of(checked).sentence(checked.verdict())
            + Wording.safetyPart(Wording.partial(checked.claim()))
            + Omission.count(omissions);
    badge(html, checked.verdict()).leaf("span", tally, "class", "tally");
    html.close();
    facts(html, checked);
    HtmlMatrix.write(html, checked, id);
    implementations(html, checked);
    HtmlExplanation.reachability(html, checked);
    warnings(html, checked.verification().warnings());
    HtmlExplanation.support(html, checked, id);
    notChecked(html, omissions);
    times(html, checked);
    html.close();
  }

  private static void facts(Html html, Checked checked) {
    Claim claim = checked.claim();
    html.open("dl", "class", "facts").leaf("dt", "Claim").open("dd");
    html.leaf("code", Wording.goal(claim)).text(" " + Wording.scope(claim)).close();
    if (!claim.implied().isEmpty()) {
      html.leaf("dt", "Implying").open("dd");
      html.leaf("code", String.join(", ", Wording.names(claim.implied()))).close();
    }
    html.leaf("dt", "Assuming").open("dd").text(claim.assumptions().isEmpty() ? "nothing" : "");
    for (Named assumption : claim.assumptions()) {
      String text = assumption.formula().span().text();
      html.leaf("code", text.isBlank() ? assumption.name() : text, "class", "formula");
    }
    html.close();
    checked
        .types()
        .ifPresent(
            types -> {
              html.leaf("dt", "Inferred types")
                  .open("dd")
                  .leaf("code", types.definitions(), "class", "formula")
                  .close();
              types
                  .untyped()
                  .forEach(
                      (variable, why) ->
                          html.leaf("dt", "Without a type").leaf("dd", variable + ": " + why));
            });
    BiConsumer<String, String> fact = (term, text) -> html.leaf("dt", term).leaf("dd", text);
    claim.lemma().ifPresent(lemma -> fact.accept("Note", Wording.falseAsStated(lemma)));
    claim.notes().forEach(note -> fact.accept("Note", note));
    checked
        .shard()
        .ifPresent(shard -> fact.accept("Shard", shard.index() + " of " + shard.count()));
    checked.verification().vacuity().ifPresent(cause -> fact.accept("Vacuous", cause));
    if (checked.explanation().isPresent() && checked.verdict() != Verdict.PROVED) {
      fact.accept("Established", ExplanationText.established(checked));
    }
    ExplanationText.reachability(checked)
        .ifPresent(finding -> fact.accept("Search", finding + "."));
    Rechecks.of(checked).ifPresent(rechecks -> fact.accept("Recheck", rechecks.sentence()));
    html.close();
  }

  private static void implementations(Html html, Checked checked) {
    Implementations.of(checked)
        .forEach(
            (property, actions) -> {
              html.leaf("h2", "The actions in " + property).open("table", "class", "plain");
              actions.forEach(
                  (action, words) ->
                      html.open("tr").leaf("th", action, "scope", "row").leaf("td", words).close());
              html.close();
            });
  }

  private static void warnings(Html html, List<Warning> warnings) {
    if (warnings.isEmpty()) {
      return;
    }
    html.leaf("h2", "Warnings");
    for (Warning warning : warnings) {
      html.leaf("p", warning.message(), "class", "warning");
      warning.place().ifPresent(span -> HtmlDetails.source(html, "", span, true));
    }
  }

  private static void notChecked(Html html, List<Omission> omissions) {
    if (omissions.isEmpty()) {
      return;
    }
    html.leaf("h2", "Not checked").open("table", "class", "plain");
    for (Omission omission : omissions) {
      html.open("tr").open("td").leaf("code", omission.claim()).close();
      html.leaf("td", omission.location()).leaf("td", omission.explanation()).close();
    }
    html.close();
  }

  private static void times(Html html, Checked checked) {
    Map<String, Duration> times = new LinkedHashMap<>();
    times.put("Start-up", checked.times().startUp());
    times.put("Parsing", checked.times().parse());
    times.put("Encoding, summed over threads", checked.verification().encoding());
    times.put("Solving, summed over threads", checked.verification().solving());
    times.put("Total", checked.times().total());
    List<Result> results = new ArrayList<>(checked.verification().results());
    results.sort(Comparator.comparing(Result::time).reversed());
    for (Result slow : Iterables.limit(results, 3)) {
      if (slow.time().toMillis() > 0) {
        times.put(
            "Slow: " + new ObligationText(checked.claim(), slow.obligation()).statement(),
            slow.time());
      }
    }
    html.leaf("h2", "Times").open("table", "class", "plain times");
    for (Map.Entry<String, Duration> time : times.entrySet()) {
      html.open("tr").leaf("th", time.getKey(), "scope", "row");
      html.leaf("td", Wording.millis(time.getValue())).close();
    }
    html.close();
  }

  static Html badge(Html html, Verdict verdict) {
    String symbol =
        switch (verdict) {
          case PROVED -> "✓ ";
          case REFUTED -> "✗ ";
          case UNKNOWN, VACUOUS -> "? ";
        };
    return html.leaf(
        "span", symbol + Wording.word(verdict), "class", "badge " + Wording.word(verdict));
  }

  /**
   * Normalises line ends as a browser does, so that the hash in the content security policy matches
   * the script.
   */
  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(HtmlPage.class, name), StandardCharsets.UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
