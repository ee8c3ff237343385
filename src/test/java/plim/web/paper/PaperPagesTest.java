package plim.web.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.marking.AnswerId;
import plim.course.marking.StaffMarks;
import plim.course.studio.ReplaceVariant;
import plim.course.work.History;
import plim.course.work.Replay;
import plim.course.work.StudentProblem;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.PageForm;

class PaperPagesTest extends PaperFixture {
    private Client staff;
    private Document paper;
    private double mean;

    @Test
    void whatIsWrittenOnAPaperEarnsFullMarksOnTime() throws IOException {
        print();
        List<Double> tips = paper.select(".data tbody td:last-child").eachText().stream()
                .map(Double::valueOf)
                .sorted()
                .toList();

        Client.Reply saved = type(
                form(),
                "answer m",
                "" + mean,
                "answer tiny",
                mean + "e-6",
                "answer ends",
                tips.get(0) + "; " + tips.get(7),
                "answer band",
                "[" + (mean - 1) + ", " + (mean + 1) + "]",
                "answer sign",
                letter("= positive").toLowerCase(Locale.ROOT),
                "answer kinds",
                letter("money") + letter("numbers"),
                "answer why",
                letter("Each tip") + ", " + letter("their sum") + ", " + letter("their mean"),
                "points words",
                "2");

        assertThat(staff.follow(saved).text())
                .contains(
                        "1 paper is saved and marked.",
                        paper.select(".candidate code").text());
        assertThat(course.score(ada)).isEqualTo("28/3");
        assertThat(course.score(ben)).isEqualTo("0");
        assertThat(server.as(ada).get(Addresses.of(course.studentItem(ada, 1))).status())
                .isEqualTo(200);
    }

    @Test
    void anErrorCarriesForwardAndACorrectionCostsNoAttempt() throws IOException {
        print();
        double slip = mean + 3.217;

        type(form(), "answer tiny", slip + "e-6");
        assertThat(course.score(ada)).isEqualTo("0");
        Client.Reply saved = type(form(), "answer m", "" + slip);
        assertThat(staff.follow(saved).text()).contains("Carried forward");
        assertThat(course.score(ada)).isEqualTo("1");
        StudentProblem problem = course.open(ada, 1);
        assertThat(Replay.of(problem.loaded().variant(), problem.history()))
                .as("a regrade changes nothing")
                .hasSize(2)
                .allMatch(again -> again.mark().equals(again.answer().mark()));

        type(form(), "answer m", "" + mean);
        assertThat(course.score(ada)).isEqualTo("2");
        History history = course.open(ada, 1).history();
        assertThat(history.counted("m")).hasSize(1);
        assertThat(staff.get("/courses/" + server.course().id() + "/gradebook/log")
                        .text())
                .contains("part 1 on paper", "" + slip);
    }

    @Test
    void pointsReplaceAMarkAndLoweringAScoreAsksFirst() throws IOException {
        print();
        type(form(), "answer m", "1", "points m", "1,5", "points ends", "0.33");
        assertThat(course.score(ada)).isEqualTo("11/6");

        Client.Reply question = type(form(), "points m", "");
        assertThat(question.text()).contains("Sample");
        assertThat(course.score(ada)).isEqualTo("11/6");
        PageForm.confirm(staff, question);
        assertThat(course.score(ada)).isEqualTo("1/3");

        long problem = course.open(ada, 1).stored().problemId();
        assertThat(new StaffMarks(course.work())
                        .latest(server.course().id(), problem, server.clock().instant())
                        .keySet())
                .as("what a regrade would restore")
                .extracting(AnswerId::partId)
                .containsExactly("ends");

        PageForm.confirm(staff, type(form(), "points ends", ""));
        assertThat(course.score(ada)).isEqualTo("0");
        assertThat(server.as(ada).get(Addresses.of(course.studentItem(ada, 1))).status())
                .isEqualTo(200);
        type(form(), "points ends", "1/3");
        assertThat(course.score(ada)).isEqualTo("1/3");
    }

    @Test
    void anEntryThatCannotBeReadSavesNothingAndKeepsWhatWasTyped() throws IOException {
        print();
        Client.Reply refused =
                type(form(), "answer m", "" + mean, "answer tiny", "lots", "answer sign", "Q", "points words", "2.5");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select("td .error").eachText())
                .hasSize(3)
                .contains("Give letters from A to B, each at most once.", "This part is out of 2.");
        assertThat(course.score(ada)).isEqualTo("0");
        type(PageForm.in(staff, refused, "page=1"), "answer tiny", "", "answer sign", "", "points words", "1");
        assertThat(course.score(ada)).isEqualTo("3");
    }

    @Test
    void twoMarkersShareAPaperButNotACell() throws IOException {
        print();
        PageForm first = form();
        PageForm second = form();
        PageForm third = form();
        type(first, "points words", "1");
        type(first, "points words", "1");
        type(second, "answer m", "" + mean);
        assertThat(course.score(ada)).isEqualTo("3");

        Client.Reply refused = type(third, "points words", "2");
        assertThat(refused.text()).contains("This became 1 point while you typed.");
        assertThat(course.score(ada)).isEqualTo("3");
        type(PageForm.in(staff, refused, "page=1"));
        assertThat(course.score(ada)).isEqualTo("4");
    }

    @Test
    void entriesForAReplacedVariantAreShownBackAndNotSaved() throws IOException {
        print();
        PageForm stale = form();
        server.make(new ReplaceVariant(
                course.work().variants(),
                course.open(ada, 1).stored(),
                course.assignment().id(),
                "Lost"));

        assertThat(type(stale, "answer m", "12.345").text()).contains("Nothing was saved.", "part m: 12.345");
        assertThat(course.open(ada, 1).history().answers()).isEmpty();
    }

    @Test
    void aPaperOfSomeoneWhoAlsoAnsweredOnlineIsPointedOut() throws IOException {
        course.submit(ada, 1, Map.of("m", "1.234"));
        print();

        Client.Reply question = type(form(), "answer m", "" + mean);
        assertThat(question.text()).contains("has also answered this problem online");
        PageForm.confirm(staff, question);
        assertThat(course.score(ada)).as("a second attempt").isEqualTo("1");
    }

    @Test
    void aTimedExamIsPrintedWithoutDatesAndItsWrittenPartsTakePoints() throws IOException {
        course.correct(1, "Explain.", """
                ```derivation square
                sizes(n)
                a = vector(n)
                finish(a'a, points = 2)
                step(a'a)
                ```
                ```file plot
                points(2)
                ```
                """);
        var assignments = new Assignments(server.database());
        assignments.setRules(course.assignment().id(), null, Policy.exam(60));
        staff = server.as(ta);
        assertThat(unzip(PageForm.on(staff, home + "/paper", "/paper").send()).get("all-papers.html"))
                .contains("60 minutes");
        assertThat(server.as(ada).get(Addresses.of(course.studentItem(ada, 1))).status())
                .isEqualTo(404);
        Client.Reply early = type(form(), "points square", "1", "points plot", "0.5");
        assertThat(early.text()).contains("needs its dates first");

        Instant sat = server.clock().instant().minus(Duration.ofDays(1));
        assignments.setRules(course.assignment().id(), new Schedule(sat.minusSeconds(3600), sat, sat), Policy.exam(60));
        type(PageForm.in(staff, early, "page=1"));

        assertThat(course.score(ada)).isEqualTo("3/2");
        String courseHome = "/courses/" + server.course().id();
        assertThat(server.as(ada).get(courseHome + "/grades").text()).contains("1.5");
        assertThat(server.as(ada).get(Addresses.of(course.studentItem(ada, 1))).status())
                .isEqualTo(200);
        List<String> pages = new ArrayList<>(staff.get(courseHome + "/marking/marked")
                .html()
                .select("main tbody a")
                .eachAttr("href"));
        assertThat(pages).isNotEmpty();
        pages.add(courseHome + "/analytics/" + course.assignment().id());
        assertThat(pages).allMatch(page -> staff.follow(staff.get(page)).status() == 200);
    }

    @Test
    void theBrowserExportsBySeedAndSaysFirstWhatIsLost() throws IOException {
        staff = server.as(ta);
        String problem = "/courses/" + server.course().id() + "/problems/"
                + course.assignment().items().get(0).problemIds().get(0);
        String ofProblem = staff.follow(staff.get(problem))
                .html()
                .selectFirst("a[href$=/questions]")
                .attr("href");

        for (String questions : List.of(home + "/questions", ofProblem)) {
            assertThat(staff.get(questions + "?format=qti").text()).contains("part 7 (proof): Canvas cannot mark it");
            assertThat(staff.get(questions + "/file?format=moodle&from=4&count=2")
                            .body())
                    .contains("variant 4", "variant 5");
            assertThat(staff.get(questions + "/file?format=qti&from=4&count=501")
                            .text())
                    .contains("from 1 to 500");
        }
        assertThat(unzip(staff.get(home + "/print/file?from=4&count=1"))).containsKeys("paper-4.html", "key-4.html");
        assertThat(course.work().variants().current(course.studentItem(ada, 1))).isEmpty();
    }

    private void print() throws IOException {
        closeIt();
        staff = server.as(ta);
        Map<String, String> files =
                unzip(PageForm.on(staff, home + "/paper", "/paper").send());
        assertThat(unzip(PageForm.on(staff, home + "/paper", "/paper").send()))
                .as("printed again")
                .isEqualTo(files);
        paper = Jsoup.parse(files.get("paper-ada-style-sample-" + ada.id() + ".html"));
        assertThat(paper.select(".candidate").text()).contains(ada.name());
        assertThat(paper.select("style").html()).endsWith("}").doesNotContain("<");
        mean = paper.select(".data tbody td:last-child").eachText().stream()
                .mapToDouble(Double::parseDouble)
                .average()
                .orElseThrow();
        assertThat(mean).isEqualTo(course.mean(ada));
    }

    private String letter(String words) {
        return paper.select(".lettered tr:contains(" + words + ") th").text();
    }

    private PageForm form() {
        return PageForm.on(staff, grid, "page=1");
    }

    /** Fills in Ada's cells, given as "answer m", value, "points m", value. Hers is the first row. */
    private Client.Reply type(PageForm form, String... cells) {
        List<String> fields = new ArrayList<>(List.of(cells));
        for (int i = 0; i < cells.length; i += 2) {
            String pattern = cells[i].replace(" ", "-\\w+-");
            fields.set(
                    i,
                    form.fields().stream()
                            .map(Map.Entry::getKey)
                            .filter(name -> name.matches(pattern))
                            .findFirst()
                            .orElseThrow());
        }
        return form.send(fields.toArray(String[]::new));
    }

    private static Map<String, String> unzip(Client.Reply reply) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(reply.bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
