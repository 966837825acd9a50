package org.shearproof;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.shearproof.evidence.Claim;
import org.shearproof.evidence.Claim.Verdict;
import org.shearproof.table.Checksum;

/** Opens a report from disk in headless Chromium. With no browser it is skipped, unless -Dbrowser.required is given. */
class BrowserIT {
    private static final String TRAP = "<script>window.ran=1</script><img src=x onerror=window.ran=1>";

    @Test
    void theReportShowsItsPlotsRunsNoUserTextAndRequestsNothing(@TempDir Path root) throws Exception {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        if (System.getProperty("browser.required") == null && (browser.isEmpty() || driver.isEmpty())) {
            System.out.println("SKIPPED: the browser test needs chromium and chromedriver on the PATH");
            Assumptions.abort("no browser");
        }
        Project project = new Project(root);
        project.write("t.csv", "# source: " + TRAP + "\n# kind: measured\n<img/src=x>x,<script>y\n1,2\n2,4\n3,6\n");
        project.write("r.csv", "<img/src=x>x,<script>y\n0,0\n2,4.2\n4,8.4\n");
        project.write(
                "a.feature",
                "@<img/src=x>\nFeature: F " + TRAP + "\nScenario: S | " + TRAP + "\n" + TRAP
                        + "\nWhen the result is read from \"r.csv\"\n"
                        + "Then <script>y against <img/src=x>x matches \"t.csv\" within 6%\nAnd <script>y against <img/src=x>x matches \"t.csv\" within 1%\n");
        Jar.run(root, "-Xmx512m", "validate", "a.feature", "--out", "out").gave(1, "1 held, 1 failed");
        String page = root.resolve("out/index.html").toUri().toString();

        ChromeDriver chrome = start(browser.orElseThrow(), driver.orElseThrow(), root);
        try {
            chrome.get(page);
            assertThat(chrome.findElement(By.cssSelector(".front")).getText())
                    .contains("1 held, 1 failed", "S | " + TRAP);
            assertThat(chrome.findElement(By.cssSelector(".figures svg")).getText())
                    .contains("Predicted against measured");
            for (Claim claim : project.results().claims()) {
                chrome.get(page + "#");
                chrome.executeScript(
                        "arguments[0].click()",
                        chrome.findElement(By.cssSelector(
                                ".front a[href$='" + Checksum.of(claim.id()).substring(0, 16) + "']")));
                String status = claim.verdict() == Verdict.HELD ? "passed" : "failed";
                chrome.findElement(By.cssSelector(".test-result__status .label_status_" + status));
                WebElement plot = chrome.findElement(By.cssSelector(".test-result .plot > svg"));
                assertThat(plot.getSize().getWidth()).isGreaterThan(400);
                assertThat(plot.getText()).contains("<script>y", "t (measured)", "error [%]");
                assertThat(chrome.findElement(By.cssSelector(".test-result .claim"))
                                .getText())
                        .contains(
                                TRAP,
                                "shearproof validate a.feature:3",
                                "from 1 to 3, 3 points, largest gap 2",
                                "r.csv (result), SHA-256",
                                "Warning: the result has a gap");
            }
            chrome.findElement(
                            By.xpath("//*[contains(@class,'attachment-row__name') and contains(.,'Compared points')]"))
                    .click();
            assertThat(chrome.findElement(By.cssSelector(".attachment__table")).getText())
                    .contains("<img/src=x>x", "lowest_allowed", "6.3");
            for (String tab : List.of("suites", "categories", "graph", "timeline")) {
                chrome.get(page + "#" + tab);
                chrome.findElement(By.cssSelector(".side-nav__link_active[href='#" + tab + "']"));
            }
            chrome.get(page + "#categories");
            chrome.findElement(By.cssSelector(".node__title")).click();
            assertThat(chrome.findElement(By.cssSelector(".tree__content")).getText())
                    .contains("outside allowance", "script>y");
            assertThat(chrome.executeScript("return window.ran")).isNull();
            assertThat(requests(chrome))
                    .contains(page)
                    .allMatch(url -> url.equals(page) || url.matches("(?s)(data|blob|chrome|chrome-untrusted):.*"));
            assertThat(chrome.manage().logs().get(LogType.BROWSER).getAll())
                    .as("a request that the page's policy blocked is logged here")
                    .isEmpty();
        } finally {
            chrome.quit();
        }
    }

    private static ChromeDriver start(File browser, File driver, Path root) {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        logs.enable(LogType.BROWSER, Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1400,1600",
                        "--user-data-dir=" + root.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", logs);
        ChromeDriver chrome = new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
        chrome.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
        return chrome;
    }

    private static List<String> requests(ChromeDriver chrome) throws IOException {
        List<String> urls = new ArrayList<>();
        for (LogEntry entry : chrome.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = new ObjectMapper().readTree(entry.getMessage()).path("message");
            if (message.path("method").asText().equals("Network.requestWillBeSent")) {
                urls.add(message.at("/params/request/url").asText().replaceFirst("^file:/+", "file:///"));
            }
        }
        return urls;
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
