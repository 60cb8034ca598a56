package induct.tla.parse;

import induct.spec.InputException;
import induct.spec.Source;
import induct.spec.Span;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Finds the text of a module: beside the root, in the given folders and jars, in the root's own
 * file, or built in.
 */
public final class ModuleFinder {
  /** Whose text a module is. */
  public enum Provenance {
    USER,
    /** A standard module of the language or of TLC. */
    STANDARD,
    /** Our substitute for a library that the user has not installed. */
    STAND_IN
  }

  record Found(ModuleText text, Provenance origin) {}

  /** Where the TLA+ tools keep the modules that come with them. */
  private static final String IN_TOOLS = "tla2sany/StandardModules/";

  private static final Set<String> STANDARD =
      Set.of(
          "Naturals",
          "Integers",
          "Reals",
          "Sequences",
          "FiniteSets",
          "Bags",
          "TLC",
          "RealTime",
          "Randomization",
          "Toolbox");

  private final List<Path> places = new ArrayList<>();
  private final Buffers buffers;
  private final Consumer<Path> onFile;

  public ModuleFinder(Path root, List<Path> includes, Buffers buffers, Consumer<Path> onFile) {
    this.buffers = buffers;
    this.onFile = onFile;
    places.add(root.getParent() == null ? Path.of("") : root.getParent());
    for (Path include : includes) {
      if (!Files.exists(include)) {
        throw new InputException(
            Optional.empty(), "no such folder or jar: " + include, "Check the path after -I.");
      }
      places.add(include);
    }
    Pattern.compile(File.pathSeparator, Pattern.LITERAL)
        .splitAsStream(System.getProperty("TLA-Library", ""))
        .filter(entry -> !entry.isBlank())
        .map(Path::of)
        .forEach(places::add);
  }

  /** The module that the import at this place names. */
  Found find(String name, Span place, Source root) {
    Optional<Found> found = usersCopy(name, root).or(() -> ours(name));
    if (found.isPresent()) {
      return found.get();
    }
    onFile.accept(places.get(0).resolve(name + ".tla"));
    String sought =
        places.stream()
            .map(path -> path.toString().isEmpty() ? "." : path.toString())
            .collect(Collectors.joining(", "));
    throw new InputException(
        Optional.of(place),
        "cannot find module " + name,
        Spelling.suggestion(name, neighbours())
            + name
            + ".tla was sought in "
            + sought
            + " and among the built-in modules. Name its folder or jar with -I.");
  }

  /** The file that holds the user's module of this name, if there is one. */
  public Optional<Source> usersSource(String name, Source root) {
    return usersCopy(name, root).map(found -> found.text().source());
  }

  /** The error for an import of a module that is nowhere to be found, if this is one. */
  Optional<InputException> absence(String name, Span place, Source root) {
    try {
      Found unused = find(name, place, root);
      return Optional.empty();
    } catch (InputException missing) {
      return Optional.of(missing);
    }
  }

  Optional<Found> usersCopy(String name, Source root) {
    String file = name + ".tla";
    for (Path place : places) {
      Optional<Source> source =
          Files.isRegularFile(place)
              ? inJar(place, file)
                  .or(() -> isStandard(name) ? Optional.empty() : inJar(place, IN_TOOLS + file))
              : inFolder(place, file);
      if (source.isPresent()) {
        return Optional.of(new Found(Sections.root(source.get()), Provenance.USER));
      }
    }
    return isStandard(name)
        ? Optional.empty()
        : Sections.module(root, name).map(text -> new Found(text, Provenance.USER));
  }

  static Optional<Found> ours(String name) {
    Provenance origin = isStandard(name) ? Provenance.STANDARD : Provenance.STAND_IN;
    return builtIn(name).map(source -> new Found(ModuleText.of(source), origin));
  }

  static boolean isStandard(String name) {
    return STANDARD.contains(name);
  }

  /** A standard module as the TLA+ tools carry it. */
  public static Optional<Source> official(String name) {
    return isStandard(name) ? resource("/" + IN_TOOLS, name) : Optional.empty();
  }

  private static Optional<Source> builtIn(String name) {
    return isStandard(name) && !name.equals("Bags")
        ? official(name)
        : resource("/induct/tla/modules/", name);
  }

  private List<String> neighbours() {
    List<String> names = new ArrayList<>(new TreeSet<>(STANDARD));
    try (Stream<Path> files = Files.list(places.get(0).toAbsolutePath())) {
      files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(file -> file.endsWith(".tla"))
          .sorted()
          .forEach(file -> names.add(file.substring(0, file.lastIndexOf('.'))));
      return names;
    } catch (IOException | UncheckedIOException e) {
      return names;
    }
  }

  private Optional<Source> inFolder(Path folder, String fileName) {
    Path file = folder.resolve(fileName);
    if (!buffers.exists(file)) {
      return Optional.empty();
    }
    onFile.accept(file);
    return Optional.of(buffers.read(file));
  }

  private Optional<Source> inJar(Path jar, String fileName) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(fileName);
      if (entry == null) {
        return Optional.empty();
      }
      onFile.accept(jar);
      return Optional.of(TextFiles.read(jar + "!/" + fileName, zip.getInputStream(entry)));
    } catch (IOException e) {
      throw new InputException(
          Optional.empty(),
          "cannot read " + jar + " as a jar: " + e.getMessage(),
          "-I takes a folder or a jar of modules.");
    }
  }

  private static Optional<Source> resource(String folder, String name) {
    // Asking the module spares a search through the whole JDK.
    try (InputStream stream =
        ModuleFinder.class.getModule().getResourceAsStream(folder + name + ".tla")) {
      return stream == null ? Optional.empty() : Optional.of(TextFiles.read(name + ".tla", stream));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
