package induct.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser. */
class HtmlReportTest {
  private static final String LARGE = HtmlReport.render(List.of(Samples.large()));
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeEach
  void start() {
    if (browser == null) {
      browser = Browser.start();
    }
  }

  @AfterEach
  void noScriptFailedAndNothingWasBlocked() {
    if (browser != null) {
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void open(String page) throws IOException {
    browser.get(Files.writeString(folder.resolve("report.html"), page).toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static String panel() {
    return find(".panel > section:not([hidden])").getText();
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  @Test
  void aClickOnACellOpensItsObligation() throws IOException {
    open(LARGE);
    assertThat(panel()).contains("Step3(1) does not preserve Inv2");

    find("[aria-label='Step29 preserves Inv39: fails']").click();
    assertThat(panel())
        .contains("PROVE Inv39'", "Inv39 == x # 39", "variable before after", "x 8 39");

    find("[aria-label='Step5 preserves Inv7: passes']").click();
    assertThat(panel())
        .contains(
            "ASSUME Inv, NEW p, Step5(p)\nPROVE Inv7'", "Inv7 == x # 7", "Step5(p) == x' = p");
  }

  @Test
  void theKeyboardReachesEveryCellAndTheGraph() throws IOException {
    open(LARGE);
    press(Keys.TAB, Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_RIGHT);
    assertThat(panel()).startsWith("Step4 preserves Inv3: passes");
    press(Keys.HOME);
    assertThat(panel()).startsWith("Init establishes Inv3: passes");
    press("n", "n", "n");
    assertThat(panel()).startsWith("Unknown: whether Step11 preserves Inv20");
    press(Keys.TAB, Keys.TAB, Keys.ARROW_RIGHT);
    assertThat(find(".chosen").getText()).startsWith("Inv1 uses Inv0");
  }

  @Test
  void thirtyByFortyFitsBesideThePanelAndNeedsNoColour() throws IOException {
    open(LARGE);

    assertThat(find(".panel").getRect().getY()).isEqualTo(find(".matrix").getRect().getY());
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    assertThat(
            Stream.of("proved", "refuted", "unknown").map(kind -> find("button." + kind).getText()))
        .containsExactly("✓", "✗", "?");
    assertThat(browser.findElements(By.cssSelector(".graph .node"))).hasSize(40);
    assertThat(LARGE).doesNotContain("http:", "https:");
  }

  @Test
  void followsTheSystemsThemeUntilSwitched() throws IOException {
    open(LARGE);
    Supplier<String> ground = () -> find("body").getCssValue("background-color");
    String light = ground.get();
    prefer("dark");
    String dark = ground.get();
    find("#theme").click();
    String switched = ground.get();
    prefer("light");

    assertThat(light).isEqualTo("rgba(255, 255, 255, 1)").isEqualTo(switched);
    assertThat(dark).isEqualTo("rgba(20, 23, 28, 1)");
  }

  private static void prefer(String scheme) {
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  @Test
  void aSpecificationsTextStaysText() throws IOException {
    open(HtmlReport.render(List.of(Samples.hostile(), Samples.hostile())));
    for (WebElement cell : browser.findElements(By.cssSelector("#claim0 .matrix button"))) {
      cell.click();
      assertThat(panel()).contains("</script><img src=x onerror=");
    }

    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    assertThat(browser.getTitle()).isEqualTo("2 claims: refuted");
  }
}
