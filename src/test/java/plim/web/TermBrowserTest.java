package plim.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import plim.course.accounts.People;
import plim.course.planning.CourseLoader;
import plim.problem.CourseFolder;

/** A whole term in Chromium, under a clock that the test moves. Every page of grades passes axe on the way. */
class TermBrowserTest {

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path files;

    @Test
    void aTermRunsFromRosterToExport() throws IOException {
        loadTheCourse();
        importTheRosterAndJoin();
        setTheDates();
        workOnTheSet();
        sitTheExam();
        correctTheKeyAndRegrade();
        markByRubric();
        enterTheFinalAndTheWeights();

        // Of the set's 4 + 3 points, late work keeps half, and a second attempt loses a tenth.
        double ada = total(4 + 3, 2, 45);
        double bo = total(4 * 0.5 + 2 * 0.5, 4, 30);
        double cy = total(4 * 0.9, 0, 40);
        instructor("/gradebook/export");
        browser.inspect("export");
        assertThat(Files.readAllLines(download("CSV")))
                .containsExactly(
                        "Name,Email,Username,Student ID,Section,Midterm,Set 1,Final,Sets (%),Exam (%),Paper (%),Course total,Letter",
                        "\"Abel, Ada\",,ada,001,A,2,7,45,100,50,90," + shown(ada) + ",A",
                        "\"Bayes, Bo\",,bo,002,A,4,3,30,42.86,100,60," + shown(bo) + ",B",
                        "\"Cox, Cy\",,cy,003,B,,3.6,40,51.43,0,80," + shown(cy) + ",F");
        browser.find("#file").sendKeys(download("Blackboard").toString());
        browser.click("Choose columns");
        browser.inspect("fill");

        student("bo", "Grades");
        assertThat(browser.find(".course-total").getText()).isEqualTo(shown(bo) + "% B");
        browser.inspect("own-grades");
        lookAround();
    }

    private static double total(double set, double exam, double paper) {
        return 20 * set / 7 + 30 * exam / 4 + 50 * paper / 50;
    }

    private static String shown(double percent) {
        return String.format(Locale.ROOT, "%.2f", percent).replaceFirst("\\.?0+$", "");
    }

    private void loadTheCourse() throws IOException {
        assertThat(new CourseLoader(
                                server.database(), server.wiring().coursework().bank())
                        .load(
                                server.course().id(),
                                CourseFolder.read(Path.of("src/test/resources/term")),
                                server.clock().instant()))
                .isEmpty();
    }

    private void importTheRosterAndJoin() throws IOException {
        instructor("/people/import");
        upload("Name;Username;Student ID;Section\nAbel, Ada;ada;001;A\nBayes, Bo;bo;002;A\nCox, Cy;cy;003;B\n");
        browser.click("Preview");
        browser.find("button[formaction$=confirm]").sendKeys(Keys.ENTER);
        browser.awaitText("3 added");
        browser.click("Links to join");
        List<String> links = Pattern.compile("http://[^,\\s]+")
                .matcher(Files.readString(download("Make links")))
                .results()
                .map(link -> link.group())
                .toList();
        assertThat(links).hasSize(3);
        for (String link : links) {
            browser.open(link);
            browser.type("password", "a long enough phrase");
            browser.type("password-again", "a long enough phrase");
            browser.click("Set password");
            assertThat(browser.text()).contains("Econometrics");
        }
    }

    private void setTheDates() {
        settings("Midterm");
        browser.type("opens", "2026-11-02T09:00");
        browser.type("due", "2026-11-02T12:00");
        browser.click("Save");
        settings("Set 1");
        browser.type("opens", "2026-09-07T06:00");
        browser.type("due", "2026-09-14T23:59");
        browser.type("closes", "2026-09-16T23:59");
        browser.type("lateCredit", "50");
        browser.type("penalty", "10");
        browser.click("Save");
        browser.click("Extensions");
        browser.select("who", "Cox, Cy (cy)");
        browser.type("due", "2026-09-16T12:00");
        browser.type("reason", "Ill");
        browser.click("Grant");
    }

    /** The key divides by 19, so the true mean is marked wrong. */
    private void workOnTheSet() throws IOException {
        at("2026-09-14T23:58");
        student("ada", "Set 1", "1. A sample mean");
        submit("m", data().sum() / 20, "Not right");
        student("ada", "Set 1", "2. Why average");
        submit("why", "Errors cancel, and the variance is $\\sigma^2/n$.", "Waits for staff");

        at("2026-09-15T00:01");
        student("bo", "Set 1", "1. A sample mean");
        submit("m", data().sum() / 19, "Correct");
        student("bo", "Set 1", "2. Why average");
        submit("why", "The variance falls with n.", "Waits for staff");
        student("cy", "Set 1", "1. A sample mean");
        double mean = data().sum() / 20;
        submit("m", 2 * mean, "Not right");
        submit("m", mean, "Not right");
    }

    /** Ada gets one of two right. Bo only saves a draft, and runs out of time. Cy stays away. */
    private void sitTheExam() throws IOException {
        at("2026-11-02T09:30");
        student("ada", "Midterm", "Start the exam", "1. The range");
        browser.type("answer-low", "-1");
        submit("high", data().max().orElseThrow(), "Submitted 2 answers");
        assertThat(browser.text()).doesNotContain("Correct", "Not right");

        student("bo", "Midterm", "Start the exam", "1. The range");
        double[] x = data().sorted().toArray();
        browser.type("answer-high", "" + x[19]);
        browser.type("answer-low", "" + x[0]);
        browser.awaitText("Draft saved");
        at("2026-11-02T10:31");
        server.runJobs();
        student("bo", "Grades");
        assertThat(browser.text()).contains("not released");
        at("2026-12-10T09:00");
    }

    /** Bo's answer fitted the wrong key, and keeps its mark. */
    private void correctTheKeyAndRegrade() {
        instructor("/problems");
        browser.click("A sample mean");
        browser.click("Edit");
        browser.driver().executeScript("source.value = source.value.replace('/ 19', '/ 20')");
        browser.click("Publish");
        browser.type("note", "Divide by n");
        browser.click("Publish as revision 2");
        assertThat(browser.text()).contains("Regrade");
        instructor("/regrades");
        browser.inspect("regrades");
        browser.click("A sample mean");
        browser.click("Start a dry run");
        browser.awaitText("It changed nothing");
        assertThat(browser.text())
                .contains("Bo Bayes Set 1 2 0 −2 2", "Cy Cox Set 1 0 3.6 +3.6 3.6", "Ada Abel Set 1 0 4 +4 4");
        browser.inspect("dry-run");
        browser.tick("Never lower");
        browser.click("Apply the regrade");
        browser.awaitText("was applied");
    }

    /** From the keyboard: Ada meets both lines of the rubric, and Bo the second. */
    private void markByRubric() {
        instructor("/marking");
        browser.inspect("queue");
        browser.click("Start marking");
        browser.inspect("marking");
        new Actions(browser.driver()).sendKeys("12s").perform();
        browser.awaitText("Bo Bayes's answer");
        browser.await(() -> browser.find("#shortcuts").isDisplayed());
        new Actions(browser.driver())
                .sendKeys("2cSay why, in 1 line.")
                .keyDown(Keys.CONTROL)
                .sendKeys(Keys.ENTER)
                .keyUp(Keys.CONTROL)
                .perform();
        browser.awaitText("Nothing waits");
    }

    private void enterTheFinalAndTheWeights() throws IOException {
        instructor("/gradebook/columns");
        browser.type("title", "Final");
        browser.type("points", "50");
        browser.click("Add the column");
        browser.inspect("entries");
        upload("Student ID,Final\n1,45\n2,30\n3,40\n");
        browser.click("Preview");
        browser.inspect("import-scores");
        browser.click("Import 3 scores");
        browser.open(browser.driver().getCurrentUrl().replace("?page=1", "/settings"));
        browser.tick("Release it");
        browser.inspect("column");
        browser.click("Save");

        instructor("/gradebook/scheme");
        List<String> names = List.of("Sets", "Exam", "Paper");
        for (int i = 0; i < names.size(); i++) {
            browser.type("name" + i, names.get(i));
            browser.type("weight" + i, List.of("20", "30", "50").get(i));
            String column = List.of("Set 1", "Midterm", "Final").get(i);
            browser.select(
                    browser.find("[aria-label='Category of " + column + "']").getDomAttribute("name"), names.get(i));
        }
        browser.type("letters", "A 80\nB 65\nF 0");
        browser.inspect("scheme");
        browser.click("Save");
        browser.click("Go ahead");
    }

    private void lookAround() {
        instructor("/gradebook");
        browser.inspect("gradebook");
        browser.click("3.6");
        assertThat(browser.text()).contains("0 3.6 Regraded: Divide by n Ines Teacher");
        browser.inspect("cell");
        browser.click("A sample mean");
        browser.inspect("work");
        browser.click("Cy Cox");
        browser.inspect("student-grades");
        instructor("/gradebook/log");
        browser.inspect("log");
        browser.click("Analytics");
        assertThat(browser.text()).contains("Cox, Cy 50.29% Total below 60%", "sample-moments");
        browser.inspect("analytics");
        browser.click("Set 1");
        browser.inspect("parts");
        browser.click("Answers that fit");
        browser.inspect("matches");
    }

    private void at(String time) {
        server.clock()
                .set(LocalDateTime.parse(time).atZone(server.course().zone()).toInstant());
    }

    private void instructor(String path) {
        browser.openAs(
                server, server.instructor(), "/courses/" + server.course().id() + path);
    }

    private void settings(String assignment) {
        instructor("");
        browser.click(assignment);
        browser.click("Dates and rules");
    }

    private void student(String login, String... clicks) {
        browser.openAs(
                server,
                new People(server.database()).find(login).orElseThrow(),
                "/courses/" + server.course().id());
        Stream.of(clicks).forEach(browser::click);
    }

    private void submit(String part, Object answer, String expected) {
        browser.type("answer-" + part, answer.toString());
        browser.click("Submit answers");
        assertThat(browser.text()).contains(expected);
    }

    private DoubleStream data() throws IOException {
        List<String> lines = Files.readAllLines(download("Download CSV"));
        assertThat(lines).hasSize(21);
        return lines.stream().skip(1).mapToDouble(Double::parseDouble);
    }

    private Path download(String words) throws IOException {
        return browser.download(words, Files.createTempDirectory(files, "saved"));
    }

    private void upload(String csv) throws IOException {
        browser.find("#file")
                .sendKeys(Files.writeString(Files.createTempFile(files, "upload", ".csv"), csv)
                        .toString());
    }
}
