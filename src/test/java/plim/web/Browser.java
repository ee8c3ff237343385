package plim.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import plim.course.Person;
import plim.course.accounts.SignIns;

/**
 * Real Chromium: {@code @RegisterExtension final Browser browser = new Browser()}. It starts at first
 * use. Controls are found as people find them, by their words.
 */
public final class Browser implements AfterEachCallback, AutoCloseable {
    private static final int DESKTOP = 1180;
    private static final int PHONE = 375;
    private static final int HEIGHT = 900;

    private ChromeDriver driver;

    public ChromeDriver driver() {
        if (driver == null) {
            driver = start();
            resize(DESKTOP, HEIGHT);
        }
        return driver;
    }

    public void open(String url) {
        driver().get(url);
    }

    /** Signs in without the cost of a password, and opens the path. */
    public void openAs(TestServer server, Person person, String path) {
        open(server.url("/sign-in"));
        driver.manage()
                .addCookie(new Cookie(
                        Client.SIGN_IN_COOKIE, new SignIns(server.database(), server.clock()).start(person)));
        open(server.url(path));
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** What a reader sees in the page's main part. */
    public String text() {
        return find("main").getText();
    }

    /** Replaces the text of the field with this name. A date and time is given as 2026-09-14T23:59. */
    public void type(String name, String text) {
        WebElement field = driver.findElement(By.name(name));
        if ("datetime-local".equals(field.getDomAttribute("type"))) {
            driver.executeScript("arguments[0].value = arguments[1]", field, text);
        } else {
            field.clear();
            field.sendKeys(text);
        }
    }

    public void select(String name, String optionText) {
        new Select(driver.findElement(By.name(name))).selectByVisibleText(optionText);
    }

    /** Clicks the first label or summary that starts with these words. */
    public void tick(String words) {
        press(byWords("label|//summary", words));
    }

    /** Clicks the first link or button that starts with these words, and waits for the next page. */
    public void click(String words) {
        driver.executeScript("window.beforeTheClick = true");
        press(byWords("a|//button", words));
        await(() -> Boolean.TRUE.equals(
                driver.executeScript("return !window.beforeTheClick && document.readyState === 'complete'")));
    }

    /** Cuts the current tab off from the network, or connects it again. */
    public void setOffline(boolean offline) {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    public void await(BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(40))
                .ignoring(WebDriverException.class)
                .until(ignored -> condition.getAsBoolean());
    }

    public void awaitText(String words) {
        await(() -> text().contains(words));
    }

    /** Fails on any finding of axe, any script error or breach of the content policy, and on sideways scrolling on a phone. */
    public void assertAccessible() {
        String page = driver.getCurrentUrl();
        var results = new AxeBuilder().setLegacyMode(true).analyze(driver);
        assertThat(results.isErrored()).as("axe failed on %s", page).isFalse();
        assertThat(results.getViolations().stream()
                        .map(rule -> rule.getId() + ": "
                                + rule.getNodes().stream()
                                        .map(node -> node.getHtml())
                                        .toList()))
                .as("findings of axe on %s", page)
                .isEmpty();
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                        .map(LogEntry::getMessage)
                        .filter(message ->
                                !message.matches("(?s).*(Failed to load resource|Response Status Error Code).*")
                                        || message.contains("/static/")
                                        || message.matches("\\S*/webjars/\\S* - Failed.*")))
                .as("errors in the console up to %s", page)
                .isEmpty();
        resize(PHONE, HEIGHT);
        long width = measure("scrollWidth");
        resize(DESKTOP, HEIGHT);
        assertThat(width).as("width of %s on a phone", page).isLessThanOrEqualTo(PHONE);
    }

    /** If PLIM_SCREENSHOTS names a folder, saves the whole page there as NAME.png, NAME-phone.png and NAME-dark.png. */
    public void screenshot(String name) {
        String folder = System.getenv("PLIM_SCREENSHOTS");
        if (folder != null) {
            capture(Path.of(folder, name + "-phone.png"), PHONE);
            colourScheme("dark");
            capture(Path.of(folder, name + "-dark.png"), DESKTOP);
            colourScheme("light");
            capture(Path.of(folder, name + ".png"), DESKTOP);
        }
    }

    /** {@link #screenshot}, then {@link #assertAccessible}. */
    public void inspect(String name) {
        screenshot(name);
        assertAccessible();
    }

    /** Clicks a link to a file, and returns the file once it has arrived in the empty folder. */
    public Path download(String words, Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        press(byWords("a|//button", words));
        Supplier<Optional<String>> file = () -> Stream.of(folder.toFile().list())
                .filter(name -> !name.endsWith(".crdownload") && !name.startsWith("."))
                // Chromium makes an empty file of the final name just before it moves the download there.
                .filter(name -> folder.resolve(name).toFile().length() > 0)
                .findFirst();
        await(() -> file.get().isPresent());
        return folder.resolve(file.get().orElseThrow());
    }

    private WebElement byWords(String elements, String words) {
        return driver.findElement(By.xpath("(//" + elements + ")[starts-with(normalize-space(), \"" + words + "\")]"));
    }

    private void press(WebElement element) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        element.click();
    }

    private void capture(Path file, int width) {
        resize(width, 400);
        resize(width, (int) Math.min(measure("scrollHeight"), 8000));
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        resize(DESKTOP, HEIGHT);
    }

    private long measure(String property) {
        return (Long) driver.executeScript("return document.documentElement." + property);
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private void colourScheme(String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    private static ChromeDriver start() {
        Optional<Path> chromium =
                onPath("chromium").or(() -> onPath("chromium-browser")).or(() -> onPath("google-chrome"));
        Optional<Path> chromedriver = onPath("chromedriver");
        boolean installed = chromium.isPresent() && chromedriver.isPresent();
        assertThat(installed || !"true".equals(System.getenv("CI")))
                .as("CI needs chromium and chromedriver")
                .isTrue();
        assumeTrue(installed, "Needs chromium and chromedriver on the PATH");
        var options = new ChromeOptions()
                .setBinary(chromium.orElseThrow().toFile())
                .addArguments(
                        "--headless=new",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--hide-scrollbars",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        // Third-party cookies are blocked, as in a private window.
        options.setExperimentalOption("prefs", Map.of("profile.cookie_controls_mode", 1));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow().toFile())
                        .build(),
                options);
    }

    private static Optional<Path> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }

    @Override
    public void close() {
        if (driver != null) {
            driver.quit();
            driver = null;
        }
    }
}
