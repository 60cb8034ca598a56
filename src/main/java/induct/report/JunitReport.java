package induct.report;

import induct.report.model.Failure;
import induct.report.model.ObligationText;
import induct.report.model.Tally;
import induct.report.model.Text;
import induct.report.model.Wording;
import induct.report.terminal.TerminalFailure;
import induct.spec.Claim;
import induct.spec.Span;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verdict;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * JUnit XML: a suite for each claim and a case for each obligation. A refutation is a failure; an
 * open obligation and a vacuous claim are errors, so that CI is green only for a proof.
 *
 * <p>XMLStreamWriter escapes markup but lets control characters through, which XML 1.0 forbids. So
 * all text goes through {@link Text#visibleLines} first.
 */
public final class JunitReport {
  private final XMLStreamWriter xml;

  private JunitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String render(List<Checked> all) {
    StringWriter text = new StringWriter();
    try {
      new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(all);
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException("writing XML to a string failed", impossible);
    }
    return text + "\n";
  }

  private void write(List<Checked> all) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    startSuite(0, "testsuites", "induct", all);
    for (Checked checked : all) {
      Claim claim = checked.claim();
      startSuite(1, "testsuite", claim.module() + ": " + Wording.goal(claim), List.of(checked));
      Optional<String> vacuity = checked.verification().vacuity();
      if (vacuity.isPresent()) {
        line(2).writeStartElement("testcase");
        describeCase(claim, "the specification has a behaviour", claim.init().span());
        endCase("error", Verdict.VACUOUS, vacuity.get(), vacuity.get());
      }
      for (Result result : checked.verification().results()) {
        testCase(checked, result);
      }
      line(1).writeEndElement();
    }
    line(0).writeEndElement();
    xml.close();
  }

  private void startSuite(int depth, String element, String name, List<Checked> all)
      throws XMLStreamException {
    List<Result> results =
        all.stream().flatMap(checked -> checked.verification().results().stream()).toList();
    Tally tally = Tally.ofResults(results.size(), results);
    long vacuous = all.stream().filter(one -> one.verification().vacuity().isPresent()).count();
    Duration time =
        all.stream().map(one -> one.times().total()).reduce(Duration.ZERO, Duration::plus);
    line(depth).writeStartElement(element);
    attribute("name", name);
    attribute("tests", Long.toString(tally.total() + vacuous));
    attribute("failures", Long.toString(tally.refuted()));
    attribute("errors", Long.toString(tally.unknown() + vacuous));
    attribute("time", Wording.decimalSeconds(time).toString());
  }

  private void testCase(Checked checked, Result result) throws XMLStreamException {
    if (result.outcome() instanceof Outcome.Proved) {
      line(2).writeEmptyElement("testcase");
    } else {
      line(2).writeStartElement("testcase");
    }
    Optional<Failure> failure = Failure.of(checked, result);
    Span place = failure.map(Failure::place).orElse(result.obligation().conjunct().span());
    Claim claim = checked.claim();
    describeCase(claim, new ObligationText(claim, result.obligation()).statement(), place);
    attribute("time", Wording.decimalSeconds(result.time()).toString());
    if (failure.isPresent()) {
      String text = TerminalFailure.plain(failure.get());
      endCase("failure", Verdict.REFUTED, failure.get().title(), text);
    } else if (result.outcome() instanceof Outcome.Unknown unknown) {
      endCase("error", Verdict.UNKNOWN, unknown.reason(), String.join("\n", unknown.details()));
    }
  }

  private void describeCase(Claim claim, String name, Span place) throws XMLStreamException {
    attribute("classname", claim.module());
    attribute("name", name);
    if (place.line() > 0) {
      attribute("file", place.source().path());
      attribute("line", Integer.toString(place.line()));
    }
  }

  /** Ends a test case that did not pass, with the element that says why. */
  private void endCase(String element, Verdict type, String message, String text)
      throws XMLStreamException {
    line(3).writeStartElement(element);
    attribute("type", Wording.word(type));
    attribute("message", message);
    xml.writeCharacters(Text.visibleLines(text));
    xml.writeEndElement();
    line(2).writeEndElement();
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, Text.visibleLines(value));
  }

  /** Starts an indented line. */
  private XMLStreamWriter line(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    return xml;
  }
}
