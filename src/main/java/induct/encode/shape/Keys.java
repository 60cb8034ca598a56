package induct.encode.shape;

import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The domain of a tuple or a record: 1 to n, or field names in alphabetical order. */
public record Keys(List<Term> terms) {

  public static Keys ofTuple(int length) {
    List<Term> positions = new ArrayList<>();
    for (int i = 1; i <= length; i++) {
      positions.add(Terms.number(i));
    }
    return new Keys(positions);
  }

  public static Keys ofRecord(Collection<String> fields) {
    return new Keys(fields.stream().sorted().map(Terms::text).toList());
  }

  public int size() {
    return terms.size();
  }

  public boolean isTuple() {
    return terms.isEmpty() || terms.get(0).sort() == Sort.INT;
  }

  /**
   * Whether TLA+ says that the domains differ. It does not say whether a number is a string, so a
   * tuple and a record differ for certain only in their size.
   */
  public boolean differsFrom(Keys other) {
    return size() != other.size() || (isTuple() == other.isTuple() && !terms.equals(other.terms));
  }

  /** A text that no other keys have. */
  public String label() {
    if (isTuple()) {
      return "tuple" + size();
    }
    StringBuilder label = new StringBuilder("record");
    for (Term term : terms) {
      label
          .append('.')
          .append(((Term.Text) term).value().replace("\\", "\\\\").replace(".", "\\."));
    }
    return label.toString();
  }
}
