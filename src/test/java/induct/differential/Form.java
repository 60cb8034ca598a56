package induct.differential;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A form of expression from {@code forms.txt}, which explains the notation. */
record Form(
    Focus focus,
    TypePattern result,
    int weight,
    boolean leaf,
    Optional<String> module,
    String template) {
  static final List<Form> ALL = read();

  /** The forms of which a spec with this focus may make its subject. */
  static List<Form> probes(Focus focus) {
    return ALL.stream().filter(form -> form.focus == focus && form.template.contains("`")).toList();
  }

  private static List<Form> read() {
    List<Form> forms = new ArrayList<>();
    Focus focus = Focus.GENERAL;
    String result = "";
    for (String line : Resources.text("forms.txt").lines().toList()) {
      if (line.startsWith("## ")) {
        focus = Focus.valueOf(line.substring(3));
      } else if (line.startsWith("== ")) {
        result = line.substring(3);
      } else if (!line.isBlank() && !line.startsWith("--")) {
        List<String> fields = Splitter.on(' ').limit(2).splitToList(line);
        List<String> head = Splitter.on(':').splitToList(fields.get(0));
        forms.add(
            new Form(
                focus,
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
