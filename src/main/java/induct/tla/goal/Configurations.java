package induct.tla.goal;

import com.google.common.base.Suppliers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.spec.Claim;
import induct.spec.InputException;
import induct.spec.NotChecked;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.Request;
import induct.tla.parse.Buffers;
import induct.tla.parse.Configuration;
import induct.tla.parse.ConfigurationParser;
import induct.tla.parse.Modules;
import induct.tla.translate.Translator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The configuration that a run uses, if any, and the one that lies beside the module or within it.
 */
final class Configurations {
  private final Request request;
  private final Buffers buffers;
  private final Consumer<Path> onFile;
  private final NameResolver names;
  private final Translator translator;
  private final Path beside;
  private final List<Source> sources = new ArrayList<>();
  private final Supplier<Optional<ConfiguredModel>> model = Suppliers.memoize(this::readModel);
  private Optional<Configuration> inUse = Optional.empty();

  Configurations(
      Path file,
      Modules modules,
      Request request,
      Consumer<Path> onFile,
      NameResolver names,
      Translator translator) {
    this.request = request;
    this.buffers = new Buffers(request.unsaved());
    this.onFile = onFile;
    this.names = names;
    this.translator = translator;
    Path sibling = file.resolveSibling(modules.root().name() + ".cfg");
    boolean within = ConfigurationParser.isWithin(modules.sources().get(0), modules.root().name());
    this.beside = within && !buffers.exists(sibling) ? file : sibling;
    if (!beside.equals(sibling)) {
      onFile.accept(sibling); // It would take the place of the one within the module.
    }
  }

  Optional<Configuration> inUse() {
    return inUse;
  }

  /** The text of those that the claims rest on. */
  List<Source> sources() {
    return sources;
  }

  /** Uses the one that the flags ask for, if they do. */
  void adoptRequested() {
    if (request.fixed() && request.config().isEmpty() && !buffers.exists(beside)) {
      onFile.accept(beside);
      throw needsConfiguration("--fixed");
    } else if (request.fixed() || request.config().isPresent()) {
      inUse = Optional.of(read(request.config().orElse(beside)));
    }
  }

  /** Uses the one beside the module, and says so, unless one is in use or there is none. */
  @CanIgnoreReturnValue
  boolean adoptBeside() {
    if (inUse.isPresent()) {
      return false;
    } else if (!buffers.exists(beside)) {
      onFile.accept(beside);
      return false;
    }
    inUse = Optional.of(read(beside));
    return true;
  }

  ConfiguredConstants constants() {
    return new ConfiguredConstants(
        inUse.map(Configuration::assignments).orElse(List.of()),
        request.fixed(),
        names,
        translator);
  }

  /**
   * The claim, with what the values of the configuration in use tell, or else those of the one
   * beside the module.
   */
  Claim configure(Claim claim) {
    return model.get().map(found -> found.applyTo(claim)).orElse(claim);
  }

  /** Those that describe the specification which is checked. */
  List<Configuration> fitting() {
    List<Configuration> all = new ArrayList<>(inUse.stream().toList());
    try {
      for (Configuration other :
          unusedBeside().filter(config -> fit(config) == Omissions.Fit.SAME).stream().toList()) {
        all.add(other);
        sources.add(other.source());
      }
    } catch (InputException unreadable) {
      // It is listed as not checked.
    }
    return all;
  }

  /** What they state and the goals do not prove. A mistake in an unused one is only reported. */
  List<NotChecked> notChecked(Omissions omissions, ConfiguredClaims claims) {
    List<NotChecked> found = new ArrayList<>();
    inUse.ifPresent(config -> found.addAll(omissions.of(config, Omissions.Fit.SAME, claims)));
    try {
      unusedBeside().ifPresent(config -> found.addAll(omissions.of(config, fit(config), claims)));
    } catch (InputException e) {
      found.add(
          new NotChecked(
              beside.getFileName().toString(),
              e.place().orElse(Span.NONE),
              NotChecked.Reason.UNREADABLE));
    }
    return found;
  }

  private Optional<Configuration> unusedBeside() {
    if (inUse.isPresent() && isSamePath(request.config().orElse(beside), beside)) {
      return Optional.empty();
    }
    onFile.accept(beside);
    return Optional.of(beside)
        .filter(buffers::exists)
        .map(buffers::read)
        .map(ConfigurationParser::parse);
  }

  private Omissions.Fit fit(Configuration config) {
    if (new ConfiguredConstants(config.assignments(), false, names, translator).redefines()) {
      return Omissions.Fit.OTHER_DEFINITIONS;
    }
    return request.fixed() ? Omissions.Fit.OTHER_VALUES : Omissions.Fit.SAME;
  }

  private static boolean isSamePath(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private Optional<ConfiguredModel> readModel() {
    if (request.fixed()) {
      return Optional.empty();
    } else if (inUse.isEmpty() && !buffers.exists(beside)) {
      if (request.assumeConfig()) {
        throw needsConfiguration("--assume-config");
      }
      return Optional.empty();
    }
    try {
      Configuration config =
          inUse.orElseGet(
              () ->
                  request.assumeConfig()
                      ? read(beside)
                      : ConfigurationParser.parse(buffers.read(beside)));
      return Optional.of(new ConfiguredModel(config, request.assumeConfig(), names, translator));
    } catch (InputException e) {
      if (request.assumeConfig()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static InputException needsConfiguration(String flag) {
    return new InputException(
        Optional.empty(),
        flag + " needs a configuration to take values from",
        "Name one with --config.");
  }

  private Configuration read(Path file) {
    onFile.accept(file);
    Source source = buffers.read(file);
    sources.add(source);
    return ConfigurationParser.parse(source);
  }
}
