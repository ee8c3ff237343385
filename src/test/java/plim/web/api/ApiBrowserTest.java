package plim.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.course.Person;
import plim.course.assignments.Policy;
import plim.course.changes.Author;
import plim.course.changes.Changes;
import plim.course.gradebook.EnterScores;
import plim.course.gradebook.TypedColumns;
import plim.course.scores.Adjustment;
import plim.drill.Cohort;
import plim.web.Addresses;
import plim.web.Browser;
import plim.web.TestServer;

/** Takes a token and a data address from the pages, and runs the manual's own R and Python with them. */
class ApiBrowserTest {
    private static final String R = "/usr/bin/Rscript";
    private static final String PYTHON = "/usr/bin/python3";

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>(Map.of("no_proxy", "127.0.0.1"));

    @Test
    void rAndPythonReadAClassOfTwoPagesAndAStudentsData() throws Exception {
        var cohort = new Cohort(server.database(), server.clock(), 101);
        long course = cohort.course().id();
        var set = cohort.assign("Set", Policy.HOMEWORK, "schooling");
        Person last = cohort.students().get(100).person();
        long column = new TypedColumns(server.database())
                .add(course, "Midterm", new BigFraction(8), null)
                .id();
        new Changes(server.database())
                .make(
                        course,
                        new EnterScores(column, Map.of(last.id(), Adjustment.override(new BigFraction(7))), ""),
                        Author.consenting(
                                cohort.instructor().id(), server.clock().instant()));

        browser.openAs(server, cohort.instructor(), "/courses/" + course + "/settings");
        browser.click("API tokens");
        browser.type("name", "Weekly report");
        browser.tick("Read the class list");
        browser.tick("Read the gradebook");
        browser.click("Make the token");
        browser.inspect("api-new-token");
        environment.put("PLIM_TOKEN", browser.find("#token").getText());
        environment.put("PLIM_COURSE", browser.find("#address").getText());
        browser.click("API tokens");
        browser.inspect("api-tokens");

        browser.openAs(
                server,
                last,
                Addresses.of(set) + "/problems/" + set.items().get(0).id());
        String rows = browser.find(".data h2 .muted").getText().replaceAll(",|\\s.*", "");
        browser.tick("Load it in");
        browser.screenshot("data-card");
        browser.click("Get a private address");
        browser.inspect("data-address");
        String inR = browser.find("code[id$=-R]").getText();
        String inPython = browser.find("code[id$=-Python]").getText();

        assertThat(run(R, example("r") + "cat('rows', nrow(" + inR + "))").lines())
                .hasSize(103)
                .contains("Student 100,87.5", "rows " + rows);
        String loaded = inPython.replaceAll(".*; (\\w+) = .*", "$1");
        assertThat(run(PYTHON, example("python") + inPython + "\nprint('rows', len(" + loaded + "))")
                        .lines())
                .hasSize(104)
                .contains(last.id() + ",87.5,,False", "rows " + rows);
    }

    private static String example(String language) throws IOException {
        String code =
                Files.readString(Path.of("docs/api.md")).replaceAll("(?s).*```" + language + "\n(.*?)```.*", "$1");
        assertThat(code.lines()).hasSize(5);
        return code;
    }

    private String run(String program, String code) throws IOException, InterruptedException {
        boolean required = "true".equals(System.getenv("CI"));
        assumeTrue(required || Files.isExecutable(Path.of(program)), "Needs " + program);
        Path script = Files.writeString(folder.resolve("script"), code + "\n");
        var builder = new ProcessBuilder(program, script.toString()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assumeTrue(
                required || !(output.contains("no package called") || output.contains("No module named")),
                "Needs jsonlite and pandas: " + output);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
