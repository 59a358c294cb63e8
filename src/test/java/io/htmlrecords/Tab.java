package io.htmlrecords;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A real browser that can reach nothing but loopback. */
public final class Tab implements AutoCloseable {
  public final RemoteWebDriver driver;
  private final ChromeDriverService service;

  public Tab() throws IOException {
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Chromium.require().toFile())
            .withLogOutput(OutputStream.nullOutputStream())
            .build();
    service.start();
    ChromeOptions options =
        new ChromeOptions()
            .addArguments(
                "--headless=new",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--window-size=1000,700")
            .addArguments("--disable-background-networking", "--disable-component-update")
            .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }

    driver = new RemoteWebDriver(service.getUrl(), options, false);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(15));
  }

  public WebElement find(String css) {
    return driver.findElement(By.cssSelector(css));
  }

  /** Waits for a link that has this text. */
  public WebElement link(String text) {
    return driver.findElement(By.xpath("//a[contains(., '" + text + "')]"));
  }

  /** Puts this major version of the DocSearch widget at /widget.js and /widget.css. */
  public static void serveWidget(LoopbackSite site, String version) throws IOException {
    Path packages = Path.of("target/widget/node_modules");
    assumeTrue(
        Files.exists(packages) || Boolean.getBoolean("browser.required"),
        "The widget is not in target/widget; .ci/run installs it");
    site.file(
        "/widget.js",
        "text/javascript; charset=utf-8",
        Files.readString(packages.resolve("js" + version + "/dist/umd/index.js")));
    site.file(
        "/widget.css",
        "text/css",
        Files.readString(packages.resolve("css" + version + "/dist/style.css")));
  }

  /** Leaves a picture in target/screenshots, for a person to look at. */
  public void screenshot(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
    service.stop();
  }
}
