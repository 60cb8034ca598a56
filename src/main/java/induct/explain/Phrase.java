package induct.explain;

import induct.eval.Value;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** TLA+ text in which the members of the instance's sets are marked, to be replaced by names. */
record Phrase(List<Phrase.Word> words) {

  /** A piece of a phrase. */
  sealed interface Word {}

  /** Text that stays as it is. */
  record Text(String text) implements Word {}

  /**
   * A value that stands for any member of a set, such as a process.
   *
   * @param set as the spec writes it
   * @param ordered whether the spec compares such members by size
   */
  record Member(Value value, String set, boolean ordered) implements Word {}

  static Phrase of(String text) {
    return new Phrase(List.of(new Text(text)));
  }

  static Phrase join(String open, List<Phrase> parts, String separator, String close) {
    Phrase joined = of(open);
    for (int i = 0; i < parts.size(); i++) {
      joined = joined.then(i == 0 ? "" : separator).then(parts.get(i));
    }
    return joined.then(close);
  }

  Phrase then(Phrase other) {
    return new Phrase(Stream.concat(words.stream(), other.words.stream()).toList());
  }

  Phrase then(String text) {
    return then(of(text));
  }

  List<Member> members() {
    return words.stream().filter(Member.class::isInstance).map(Member.class::cast).toList();
  }

  String text(Function<Member, String> name) {
    return words.stream()
        .map(word -> word instanceof Member member ? name.apply(member) : ((Text) word).text())
        .collect(Collectors.joining());
  }
}
