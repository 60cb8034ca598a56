package induct.solver;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The class path of cvc5's child process. It is asked of our own class loader, since in a host such
 * as a build tool or an editor, {@code java.class.path} does not hold us.
 */
final class Cvc5ClassPath {
  private Cvc5ClassPath() {}

  static String find() throws IOException {
    Set<String> roots = new LinkedHashSet<>();
    for (String name :
        List.of("/induct/solver/Cvc5Child.class", "/io/github/cvc5/Solver.class", "/cvc5-libs")) {
      URL found = Cvc5ClassPath.class.getResource(name);
      if (found == null) {
        throw new IOException(name.substring(1) + " is not on the class path");
      }
      String root =
          found.toString().replaceFirst("^jar:", "").replaceFirst("!?" + name + "/?$", "");
      if (!root.startsWith("file:") || root.contains("!/")) {
        throw new IOException("a child process cannot read " + found);
      }
      roots.add(Path.of(URI.create(root.replace(" ", "%20"))).toString());
    }
    return String.join(File.pathSeparator, roots);
  }
}
