package dev.xsdk.examples.planner;

import static dev.xsdk.examples.planner.Fixtures.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeX;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.springframework.boot.SpringApplication;

/** A customer's visit, in Chromium and on SQLite. It leaves screenshots in {@code target/}. */
@Tag("slow")
class BrowserTest {
  private static final String MARKUP =
      "<img src=x onerror=\"document.title='run'\"> <b>&amp;</b> [[${7*7}]]";

  @TempDir Path folder;
  private ChromeDriver browser;

  @AfterEach
  void quit() {
    Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
  }

  @Test
  void aCustomerConnectsPostsAPictureSeesAMentionAndLeaves() throws Exception {
    browser = openBrowser();
    int port = Fixtures.freePort();
    String home = "http://127.0.0.1:" + port + "/";
    try (FakeX x =
            FakeX.builder()
                .withoutSamples()
                .withSelfServeLimits()
                .time(TimeSource.system())
                .start();
        var unused =
            SpringApplication.run(
                PlannerApp.class,
                Demo.arguments(
                    x,
                    port,
                    "--planner.file=" + folder.resolve("db"),
                    "--db-scheduler.polling-interval=200ms"))) {
      browser.get(home + "callback?state=forged&code=c");
      awaitText("body", "not connected");
      screenshot("welcome");
      browser.findElement(By.id("connect")).click();
      awaitText("#user", "Sample App");
      until(() -> x.activity().subscriptions().size() == 2);
      x.streams().awaitConnections(1);

      browser.executeScript("document.getElementById('local-time').value = '2099-01-02T09:30'");
      schedule("مرحبا بالعالم 🎉");
      Path picture = Files.write(folder.resolve("sky.png"), Fixtures.picture(256));
      browser.findElement(By.name("picture")).sendKeys(picture.toString());
      schedule("We open today " + MARKUP);
      awaitText("#posts", "Posted");
      x.user("ann").post("@sample_app When? " + MARKUP);
      awaitText("#mentions", "When? " + MARKUP);
      until(() -> browser.executeScript("return document.images[0].naturalWidth").equals(256L));
      screenshot("planner");
      assertThat(text("#posts")).contains("Scheduled", "2099");
      assertThat(browser.findElements(By.cssSelector(".text *"))).isEmpty();
      assertThat(browser.getTitle()).isEqualTo("Post planner");
      assertThat(x.me().tweets()).singleElement().matches(tweet -> tweet.attachments().isPresent());

      x.me().setLocked(true);
      schedule("While locked");
      awaitText("#posts", "Waiting for your X account");
      x.me().setLocked(false);

      browser.findElement(By.id("disconnect")).click();
      awaitText("body", "Connect your X account");
      assertThat(x.activity().subscriptions()).isEmpty();
      browser.get(home + "connect");
      awaitText("#posts", "Nothing is scheduled");
      x.activity().revoke(x.me());
      awaitText("#live", "Connect again");
    }
  }

  private void schedule(String text) throws InterruptedException {
    // ChromeDriver cannot type emoji.
    browser.executeScript("document.querySelector('textarea').value = arguments[0]", text);
    browser.findElement(By.id("schedule")).click();
    awaitText("#posts", text);
  }

  private String text(String selector) {
    return (String)
        browser.executeScript(
            "return document.querySelector(arguments[0])?.innerText ?? ''", selector);
  }

  private void awaitText(String selector, String wanted) throws InterruptedException {
    Instant deadline = Instant.now().plusSeconds(60);
    until(() -> text(selector).contains(wanted) || Instant.now().isAfter(deadline));
    assertThat(text(selector)).contains(wanted);
  }

  private void screenshot(String name) throws IOException {
    Files.write(Path.of("target", name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
  }

  private ChromeDriver openBrowser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-extensions",
                "--renderer-process-limit=1",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1100,960");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium will not start as root with its sandbox on.
    }
    // Given a driver, Selenium downloads nothing.
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
        options);
  }

  private static File onPath(String program) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(directory -> new File(directory, program))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent(), "Skipped: needs " + program + " on the PATH.");
    return found.get();
  }
}
