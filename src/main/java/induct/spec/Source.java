package induct.spec;

import java.util.List;

/** The text of one file as its author sees it. Line ends are {@code \n}. */
public final class Source {
  private final String path;
  private final List<String> lines;

  /** The path is the one to show, or a label such as {@code --assume} for text without a file. */
  public Source(String path, String text) {
    this.path = path;
    this.lines = text.lines().toList();
  }

  public String path() {
    return path;
  }

  public String fileName() {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  public List<String> lines() {
    return lines;
  }

  /** The line with this number, counted from 1; empty when there is none. */
  public String line(int number) {
    return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
  }
}
