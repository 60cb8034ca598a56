package induct.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of the archive, with a jar that stands for the classes under test. */
public final class Installation {
  private Installation() {}

  /** Installs into the folder, and returns the launcher. */
  public static Path in(Path folder) throws IOException {
    Shell.copy(Path.of("src/dist"), folder.resolve("installed"));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(folder.resolve("installed/lib/induct.jar")), manifest)
        .close();
    return folder.resolve("installed/bin/induct");
  }
}
