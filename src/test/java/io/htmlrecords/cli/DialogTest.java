package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.copyExampleSite;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.LoopbackSite;
import io.htmlrecords.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Searches the example site in Chromium, as a plain host serves it under a path prefix. */
class DialogTest {
  private static final String HOSTILE = "<img src=x onerror=\"window.ran=1\"> trap";
  private static final String TAG =
      "<script type=module src=/kettle/site-search/dialog.js></script>";
  private static final String STRICT = "default-src 'self'; require-trusted-types-for 'script'";

  @AutoClose private final LoopbackSite host = new LoopbackSite();
  @AutoClose private Tab tab;
  @TempDir Path site;

  @BeforeEach
  void indexTheExampleSite() throws IOException {
    tab = new Tab();
    copyExampleSite(site, html -> html.replace("</body>", TAG));
    write(
        site,
        "trap.html",
        "<html lang=en><h1>Page</h1><h2 id=t>" + HOSTILE.replace("<", "&lt;") + "</h2><p>Text");
    write(
        site,
        "de.html",
        "<html lang=de-AT><h1>Ein Job</h1><button data-site-search id=own>Suche</button>" + TAG);
    assertThat(Cli.run("index", site).exit()).isZero();
    host.files("/kettle/", site, Map.of("Content-Security-Policy", STRICT));
  }

  private WebElement openWithTheKeyboard() {
    tab.driver.get(host.url("/kettle/"));
    tab.find("#site-search-button");
    assertThat(host.paths()).noneMatch(path -> path.endsWith(".json"));
    new Actions(tab.driver).keyDown(Keys.CONTROL).sendKeys("k").keyUp(Keys.CONTROL).perform();
    return tab.driver.switchTo().activeElement();
  }

  @Test
  void theKeyboardLandsOnTheAnchor() {
    WebElement box = openWithTheKeyboard();
    box.sendKeys("time zo");
    tab.find("a[href$='#time-zones'][aria-selected=true] strong mark + mark");
    box.sendKeys(Keys.ENTER);

    assertThat(tab.find(":target").getText()).startsWith("Time zones");
    assertThat(tab.driver.getCurrentUrl())
        .isEqualTo(host.url("/kettle/guides/schedules.html#time-zones"));
  }

  @Test
  void arrowsMoveThroughGroupedHitsAndEscapeCloses() throws IOException {
    WebElement box = openWithTheKeyboard();
    box.sendKeys("queue ");
    tab.find("[role=group][aria-label=Reference] mark");
    tab.screenshot("dialog");
    box.sendKeys(Keys.ARROW_DOWN);

    assertThat(box.getAriaRole()).isEqualTo("combobox");
    assertThat(box.getDomAttribute("aria-activedescendant"))
        .isEqualTo(
            tab.driver.findElements(By.cssSelector("[role=option]")).get(1).getDomAttribute("id"));
    assertThat(tab.find("[role=status]").getText()).startsWith("Results: ");
    assertThat(tab.find(".site-search-foot button").isDisplayed()).as("Show more").isFalse();
    box.sendKeys(Keys.ESCAPE);
    assertThat(box.isDisplayed()).isFalse();
  }

  @Test
  void aSlashOpensItAlsoAfterARouterHasReplacedThePage() {
    tab.driver.get(host.url("/kettle/"));
    tab.find("#site-search-button");
    tab.driver.executeScript(
        "document.head.replaceChildren(); document.body.replaceWith(document.createElement('body'))");
    tab.find("#site-search-button");
    new Actions(tab.driver).sendKeys("/").perform();
    tab.driver.switchTo().activeElement().sendKeys("time zo");
    assertThat(tab.find("a[href$='#time-zones']").isDisplayed()).isTrue();
  }

  @Test
  void pageTextAndQueriesStayText() {
    openWithTheKeyboard().sendKeys("<img onerror> trap");

    assertThat(tab.link("onerror").getText()).contains(HOSTILE);
    assertThat(tab.driver.executeScript("return window.ran || document.querySelector('img')"))
        .isNull();
  }

  @Test
  void aPhoneOpensItByTheSitesButtonAndFindsThePagesLanguage() throws IOException {
    tab.driver.manage().window().setSize(new Dimension(390, 760));
    tab.driver.get(host.url("/kettle/de.html"));
    tab.find("#own").click();
    tab.find("#site-search input").sendKeys("job");
    tab.link("Ein Job");

    assertThat(tab.driver.findElements(By.cssSelector("[role=option]"))).hasSize(1);
    tab.screenshot("dialog-phone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "5"})
  void theManualsLinesPointTheDocSearchWidgetAtIt(String version) throws IOException {
    Matcher lines =
        Pattern.compile("(?s)```js\\R([^`]*transformSearchClient.*?)```")
            .matcher(Files.readString(Path.of("docs/static-search.md")));
    assertThat(lines.find()).isTrue();
    host.files("/kettle/", site, Map.of());
    Tab.serveWidget(host, version);
    host.html(
        "/kettle/widget",
        "<link rel=stylesheet href=/widget.css><div id=docsearch></div><script src=/widget.js></script><script type=module>const docsearch = window.docsearch.default || window.docsearch;"
            + lines.group(1).replace("/site-search/", "/kettle/site-search/")
            + "</script>");
    tab.driver.get(host.url("/kettle/widget"));
    tab.find(".DocSearch-Button").click();
    tab.find(".DocSearch-Input").sendKeys("trap");
    assertThat(tab.link("onerror").getText()).contains(HOSTILE);
    tab.find(".DocSearch-Input").sendKeys("\b\b\b\btime zo");
    tab.find("a[href$='#time-zones'] mark");
    tab.screenshot("static-widget-" + version);
    tab.driver.executeScript("document.querySelector(`a[href$='#time-zones']`).click()");

    assertThat(tab.find(":target").getText()).startsWith("Time zones");
  }
}
