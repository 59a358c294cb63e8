package io.htmlrecords.crawl;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.UnexpectedAlertBehaviour;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The installed Chromium, showing one page at a time. Nothing is downloaded to run it. */
final class Browser implements Renderer {
  private static final Duration QUIET = Duration.ofMillis(250);

  /** A page that polls or animates never settles. */
  private static final Duration LONGEST_SETTLING = Duration.ofSeconds(5);

  private static final String ARGUMENTS =
      """
      --headless=new --disable-gpu --disable-quic --no-first-run --disable-background-networking
      --disable-component-update --disable-sync --disable-dev-shm-usage --block-new-web-contents
      --blink-settings=imagesEnabled=false --window-size=1280,1024""";

  private final CrawlSettings settings;
  private final ChromeDriverService service;
  private final Thread closeAtExit = new Thread(this::quit);
  private volatile @Nullable RemoteWebDriver driver;
  private volatile @Nullable RequestGate gate;

  private Browser(CrawlSettings settings, Path chromeDriver) {
    this.settings = settings;
    this.service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(chromeDriver.toFile())
            .usingAnyFreePort()
            .withLogOutput(OutputStream.nullOutputStream())
            .build();
  }

  static Renderer start(CrawlSettings settings) throws IOException {
    Path chromeDriver =
        settings.chromeDriver() != null ? settings.chromeDriver() : onPath("chromedriver");
    if (chromeDriver == null || !Files.isExecutable(chromeDriver)) {
      throw new IOException(
          "Rendering JavaScript needs Chromium and its chromedriver, which "
              + (chromeDriver == null ? "is not on the path" : "is not at " + chromeDriver));
    }
    Browser browser = new Browser(settings, chromeDriver);
    Runtime.getRuntime().addShutdownHook(browser.closeAtExit);
    try {
      browser.launch();
      return browser;
    } catch (IOException | RuntimeException e) {
      browser.close();
      throw new IOException("Chromium did not start: " + firstLine(e), e);
    }
  }

  private static @Nullable Path onPath(String name) {
    String folders = Strings.nullToEmpty(System.getenv("PATH"));
    return Splitter.on(File.pathSeparator)
        .omitEmptyStrings()
        .splitToStream(folders)
        .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst()
        .orElse(null);
  }

  private void launch() throws IOException {
    ChromeOptions options = new ChromeOptions().addArguments(Words.split(ARGUMENTS));
    options.addArguments("--user-agent=" + settings.userAgent());
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium refuses to start as root with it on.
    }

    options.setExperimentalOption("prefs", Map.of("download_restrictions", 3));
    options.setUnhandledPromptBehaviour(UnexpectedAlertBehaviour.DISMISS);
    options.setPageLoadTimeout(settings.timeout()).setScriptTimeout(settings.timeout());
    service.start();
    RemoteWebDriver started = new RemoteWebDriver(service.getUrl(), options, false);
    driver = started;
    Map<?, ?> chrome =
        (Map<?, ?>)
            requireNonNull(started.getCapabilities().getCapability(ChromeOptions.CAPABILITY));
    String socket =
        "ws://" + chrome.get("debuggerAddress") + "/devtools/page/" + started.getWindowHandle();
    gate = new RequestGate(URI.create(socket), settings.credentials());
  }

  @Override
  public synchronized Page render(String url, Duration wait, Predicate<String> mayNavigate)
      throws IOException {
    try {
      RemoteWebDriver page = load(url, wait, mayNavigate);
      String shown = String.valueOf(page.executeScript("return location.href"));
      if (!shown.startsWith("http")) {
        String refused = requireNonNull(gate).refused();
        throw refused == null
            ? new IOException("the browser could not load it")
            : new Fetcher.SkippedException(refused, "redirected out of scope by a script");
      }
      int maxBytes = settings.reader().maxPageBytes();
      Object html =
          page.executeScript(
              "const html = document.documentElement.outerHTML;"
                  + " return new Blob([html]).size > arguments[0] ? null : html",
              maxBytes);
      if (html == null) {
        throw new Download.TooLargeException(maxBytes);
      }
      return Page.of(shown, "<!doctype html>" + html);
    } catch (WebDriverException e) {
      throw new IOException("the browser failed: " + firstLine(e), e);
    }
  }

  @Override
  public synchronized @Nullable Object evaluate(String url, String script) throws IOException {
    try {
      return load(url, Duration.ZERO, to -> Urls.host(to).equals(Urls.host(url)))
          .executeScript(script);
    } catch (WebDriverException e) {
      throw new IOException(firstLine(e), e);
    }
  }

  private RemoteWebDriver load(String url, Duration wait, Predicate<String> mayNavigate)
      throws IOException {
    RemoteWebDriver page = requireNonNull(driver);
    RequestGate requests = requireNonNull(gate);
    // Without this, a change of hash route could leave the last page's content showing.
    page.get("about:blank");
    requests.reset(mayNavigate);
    page.get(url);
    try {
      Thread.sleep(wait.toMillis());
      long deadline = System.nanoTime() + LONGEST_SETTLING.toNanos();
      Object before = null;
      while (System.nanoTime() - deadline < 0) {
        Object now = page.executeScript("return document.documentElement.outerHTML.length");
        if (Objects.equals(now, before) && requests.isIdle()) {
          break;
        }
        before = now;
        Thread.sleep(QUIET.toMillis());
      }
      return page;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private static String firstLine(Exception e) {
    return Problems.describe(e).lines().findFirst().orElse("");
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(closeAtExit);
    } catch (IllegalStateException exiting) {
      return; // The hook is closing it.
    }
    // An interrupted thread could not wait for the browser to end.
    boolean wasInterrupted = Thread.interrupted();
    quit();
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void quit() {
    Optional.ofNullable(gate).ifPresent(RequestGate::close);
    try {
      Optional.ofNullable(driver).ifPresent(RemoteWebDriver::quit);
    } catch (WebDriverException alreadyGone) {
      // Stopping the service ends what is left.
    } finally {
      service.stop();
    }
  }
}
