package induct.differential;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A form of expression from {@code forms.txt}, which explains the notation. */
record Form(
    TypePattern result, int weight, boolean leaf, Optional<String> module, String template) {
  static final List<Form> ALL = read();

  private static List<Form> read() {
    List<Form> forms = new ArrayList<>();
    String result = "";
    for (String line : Resources.text("forms.txt").lines().toList()) {
      if (line.startsWith("== ")) {
        result = line.substring(3);
      } else if (!line.isBlank() && !line.startsWith("--")) {
        List<String> fields = Splitter.on(' ').limit(2).splitToList(line);
        List<String> head = Splitter.on(':').splitToList(fields.get(0));
        forms.add(
            new Form(
                TypePattern.parse(result),
                Integer.parseInt(head.get(0).replace("*", "")),
                head.get(0).endsWith("*"),
                head.stream().skip(1).findFirst(),
                fields.get(1)));
      }
    }
    return List.copyOf(forms);
  }
}
