package induct.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the machine's own headless Chromium. Nothing is downloaded. */
final class Browser {
  /** Selenium warns of DevTools bindings that these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private Browser() {}

  /** Skips the calling test where there is no browser. */
  static ChromeDriver start() {
    Optional<File> browser = find("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = find("CHROMEDRIVER", "chromedriver");
    assumeTrue(
        browser.isPresent() && driver.isPresent(),
        "The page is not tested: put chromium and chromedriver on PATH, or set CHROMIUM and"
            + " CHROMEDRIVER.");
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(browser.get());
    options.addArguments(
        "--headless",
        "--window-size=1440,1000",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium refuses to start as root otherwise.
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  private static Optional<File> find(String variable, String... names) {
    Stream<File> onPath =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)));
    return Stream.concat(Stream.ofNullable(System.getenv(variable)).map(File::new), onPath)
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }
}
