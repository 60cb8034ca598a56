package induct.report.html;

import induct.report.model.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Builds an HTML page, escaping all text and attribute values. */
@SuppressWarnings("CanIgnoreReturnValueSuggester")
final class Html {
  private final StringBuilder page = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element. The attributes are names and values in turn. */
  Html open(String tag, String... attributes) {
    open.push(tag);
    return single(tag, attributes);
  }

  /** An element that has no end tag. */
  Html single(String tag, String... attributes) {
    page.append('<').append(tag).append('>');
    for (int i = 0; i < attributes.length; i += 2) {
      with(attributes[i], attributes[i + 1]);
    }
    return this;
  }

  /** Adds an attribute to the element that was just opened, unless the value is empty. */
  Html with(String name, String value) {
    if (!value.isEmpty()) {
      page.insert(page.length() - 1, " " + name + "=\"" + escape(value) + "\"");
    }
    return this;
  }

  Html close() {
    page.append("</").append(open.pop()).append('>');
    return this;
  }

  Html text(String text) {
    page.append(escape(text));
    return this;
  }

  /** An element that holds only text. */
  Html leaf(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  Html list(List<String> items) {
    open("ul");
    items.forEach(item -> leaf("li", item));
    return close();
  }

  /** Markup or code of our own, never anything from a specification. */
  Html trusted(String markup) {
    page.append(markup);
    return this;
  }

  @Override
  public String toString() {
    return page.toString();
  }

  private static String escape(String text) {
    return Text.visibleLines(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
