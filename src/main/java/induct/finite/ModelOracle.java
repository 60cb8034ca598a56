package induct.finite;

import induct.eval.Oracle;
import induct.eval.Value;
import induct.spec.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Answers the evaluator's questions as the solver's model does. */
public record ModelOracle(List<Witness> witnesses, Optional<Value> unspecified) implements Oracle {

  /** The value of a CHOOSE, and the set that it was chosen from if that is known. */
  public record Witness(Span span, Optional<Value> among, Value value) {}

  @Override
  public Value answer(Question question) {
    Stream<Value> answers;
    if (question.unspecified()) {
      answers = unspecified.stream();
    } else {
      Stream<Witness> sameSet =
          witnesses.stream()
              .filter(witness -> witness.among().stream().toList().equals(question.arguments()));
      Stream<Witness> samePlace =
          witnesses.stream().filter(witness -> witness.span().equals(question.span()));
      Stream<Witness> unlisted = witnesses.stream().filter(witness -> witness.among().isEmpty());
      answers = Stream.concat(sameSet, Stream.concat(samePlace, unlisted)).map(Witness::value);
    }
    return answers.filter(question.admits()).findFirst().orElse(question.candidates().get(0));
  }

  public List<Value> suggestions() {
    return Stream.concat(unspecified.stream(), witnesses.stream().map(Witness::value))
        .distinct()
        .limit(8)
        .toList();
  }
}
