package plim.web.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.fraction.BigFraction;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plim.cli.Run;
import plim.problem.markup.RichText;
import plim.problem.part.NumericEntry;

/** Expected keys are worked out from the exported data. */
class ExportCommandsTest {
    private static final String EVERY_KIND = "src/test/resources/examples/every-kind.md";

    /** As in Moodle, a field ends at the first closing brace with no backslash before it. */
    private static final Pattern FIELD = Pattern.compile("\\{(\\d*):([A-Z_]+):(.*?)(?<!\\\\)}");

    @TempDir
    Path folder;

    @Test
    void aMoodleQuestionHoldsAVariantsDataKeysWeightsAndFeedback() throws Exception {
        Run run = questions(EVERY_KIND, "moodle", 2);

        Document bank = xml(folder.resolve("out"));
        assertThat(bank.select("category").text()).isEqualTo("$course$/Tips & <tills> // every kind");
        assertThat(bank.select("question[type=cloze]")).hasSize(2);
        for (Element question : bank.select("question[type=cloze]")) {
            String text = question.selectFirst("questiontext > text").wholeText();
            assertThat(Jsoup.parse(text).select("a, img").stream().map(link -> link.attr("href") + link.attr("src")))
                    .hasSize(2)
                    .containsExactlyElementsOf(question.select("file").stream()
                            .map(file -> "@@PLUGINFILE@@/" + file.attr("name"))
                            .toList());
            double mean = mean(new String(
                    Base64.getDecoder().decode(question.selectFirst("file").text()), UTF_8));
            List<MatchResult> fields = FIELD.matcher(text).results().toList();
            assertThat(fields.stream().map(field -> field.group(1)))
                    .containsExactly("12", "6", "1", "1", "3", "3", "6", "6");
            String[] answers = fields.get(0).group(3).split("~", -1);
            String[] key = answers[0].substring(1).split(":", -1);
            assertThat(Double.parseDouble(key[0])).isCloseTo(mean, within(1e-5));
            assertThat(Double.parseDouble(key[1])).isCloseTo(mean / 1000, within(2e-5));
            assertThat(answers).hasSize(3);
            assertThat(answers[1]).startsWith("=10");
            assertThat(asMoodleShows(answers[2]))
                    .startsWith("%50%")
                    .endsWith("#That is the median \\(\\{x_{(4)}\\}\\), not ~ the mean.");
            assertThat(fields.get(1).group(3).split("~", -1))
                    .as("the second convention carries on")
                    .hasSize(2);
            assertThat(fields.get(6).group(3).split("~", -1))
                    .extracting(ExportCommandsTest::asMoodleShows)
                    .containsExactlyInAnyOrder("== positive, in \\(\\{x : x > 0\\}\\)", "%0%negative ~ #2#No tip is.");
            assertThat(fields.get(7).group(2)).isEqualTo("MULTIRESPONSE");
            assertThat(text).doesNotContain("Secret", "<svg", "class=\"math");
            assertThat(question.select("generalfeedback").text()).contains("Secret model answer.");
        }
        assertThat(run.err())
                .contains(
                        "part 7 (proof): Moodle cannot mark it",
                        "part 8 (text)",
                        "shows 38 marks. Set the question to 6.33");
    }

    @Test
    void oneNumberIsANumericalQuestionAndOnlyWritingIsAnEssay() throws Exception {
        questions(
                file("one.md", "---\ntitle: One\n---\nHalf?\n```number a\nanswer(0.5, absolute = 0.01)\n```\n"),
                "moodle",
                1);
        assertThat(xml(folder.resolve("out"))
                        .select("question[type=numerical] > answer[fraction=100]")
                        .text())
                .isEqualTo("0.5 0.01");

        questions(file("two.md", "---\ntitle: Two\n---\nWhy?\n```text a\npoints(3)\n```\n"), "moodle", 1);
        assertThat(xml(folder.resolve("out"))
                        .select("question[type=essay] > defaultgrade")
                        .text())
                .isEqualTo("3");
    }

    @Test
    void aCanvasQuizAsksOneNumberAtATimeAndCountsNoMistakeAsRight() throws Exception {
        Run run = questions(EVERY_KIND, "qti", 2);

        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("out"))) {
            Document manifest = xml(zip.getPath("imsmanifest.xml"));
            assertThat(manifest.select("file"))
                    .hasSize(8)
                    .allMatch(file -> Files.exists(zip.getPath(file.attr("href"))));
            for (Element resource : manifest.select("resource[type=imsqti_xmlv1p2] > file")) {
                List<Element> items = xml(zip.getPath(resource.attr("href"))).select("item");
                assertThat(items.stream()
                                .map(item ->
                                        item.selectFirst("fieldentry").text().replace("_question", "")))
                        .containsExactly(
                                "numerical",
                                "numerical",
                                "numerical",
                                "numerical",
                                "numerical",
                                "numerical",
                                "multiple_choice",
                                "multiple_answers",
                                "essay",
                                "essay");
                String data = Jsoup.parse(items.get(0).selectFirst("mattext").text())
                        .selectFirst("a")
                        .attr("href");
                double mean = mean(Files.readString(zip.getPath(data)));
                assertThat(items.get(0).select("response_str, varlte"))
                        .as("Canvas must keep both ranges")
                        .hasSize(3);
                assertThat(items.get(2).select("response_num, varlte")).hasSize(2);
                assertThat(number(items.get(0), "vargte")).isCloseTo(0.999 * mean, within(1e-4));
                assertThat(number(items.get(0), "varlte")).isCloseTo(1.001 * mean, within(1e-4));
                assertThat(items.get(0).select("itemfeedback").text()).contains("If you got", "That is the median");
                assertThat(items.get(1).text()).contains("multiplied by \\(10^{3}\\)");
                assertThat(number(items.get(1), "varequal")).isCloseTo(mean / 1000, within(1e-7));
                String right = items.get(6)
                        .selectFirst("respcondition:has(setvar) varequal")
                        .text();
                assertThat(items.get(6)
                                .select("response_label[ident=" + right + "]")
                                .text())
                        .contains("positive");
                assertThat(items.get(7).select("not")).hasSize(1);
            }
        }
        assertThat(run.err())
                .contains("part 2 (number): Canvas keeps four decimals", "part 8 (text): Canvas cannot mark it");
    }

    @Test
    void aRightAnswerOfAnySizeSurvivesCanvasRoundingIt() {
        var random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            double key = random.nextGaussian() * Math.pow(10, random.nextInt(20) - 12);
            var entry = new NumericEntry(
                    "",
                    List.of(new NumericEntry.Range(key, Math.abs(key) / 1000, BigFraction.ONE, RichText.EMPTY)),
                    List.of());
            int power = CanvasItem.power(entry);
            DecimalRange range = CanvasItem.accepted(entry.key(), power);
            for (int digits = 4; digits <= 10; digits++) {
                BigDecimal typed = BigDecimal.valueOf(key).movePointRight(power).round(new MathContext(digits));
                for (RoundingMode tie : List.of(RoundingMode.HALF_UP, RoundingMode.HALF_DOWN)) {
                    assertThat(typed.setScale(4, tie))
                            .as("%s", key)
                            .isBetween(new BigDecimal(range.lower()), new BigDecimal(range.upper()));
                }
            }
            assertThat(range.width().doubleValue())
                    .isLessThan(0.011 * range.value().abs().doubleValue());
        }
    }

    @Test
    void aPaperHasTheDataAndNoKeyAndItsKeyFitsThatData() throws IOException {
        Run run = Run.plim("print", EVERY_KIND, "--seed", 5, "--count", 2, "--out", folder);

        assertThat(run.err()).isEmpty();
        Document paper = Jsoup.parse(folder.resolve("paper-6.html"));
        Document key = Jsoup.parse(folder.resolve("key-6.html"));
        double mean = paper.select(".data tbody td:last-child").stream()
                .mapToDouble(cell -> Double.parseDouble(cell.text()))
                .average()
                .orElseThrow();
        assertThat(Double.parseDouble(key.selectFirst(".part > div").ownText())).isCloseTo(mean, within(1e-4));
        assertThat(paper.text()).contains("Tips & <tills>", "Variant6").doesNotContain("Secret", "median", "Says why");
        assertThat(paper.select(".part"))
                .hasSize(8)
                .allMatch(part ->
                        !part.select(".box, .entries, .lettered, .lines").isEmpty());
        assertThat(key.select(".part").get(4).selectFirst("strong").text())
                .isEqualTo(paper.select(".lettered tr:contains(= positive) th").text());
        assertThat(key.text()).contains("Secret model answer.", "Says why (2 points)");
        assertThat(paper.select("link, script"))
                .allMatch(asset -> Files.exists(folder.resolve(asset.attr("href") + asset.attr("src"))));
        assertThat(Files.readString(folder.resolve("assets/katex.css"))).doesNotContain("url(fonts");
        assertThat(Jsoup.parse(folder.resolve("all-papers.html")).select("article"))
                .hasSize(2);
    }

    @Test
    void aSetsPapersTakeDifferentProblemsFromAPoolAndPointOutALargeFile() throws IOException {
        for (String name : List.of("a", "b", "c")) {
            file(
                    "exam/" + name + ".md",
                    "---\ntitle: T" + name
                            + "\n---\n```simulate\nx = rnorm(61)\npublish(\"d\", [x])\n```\n```number m\nanswer(sd(x))\n```\n");
        }
        file("other/d.md", "---\ntitle: Td\n---\n```number m\nanswer(4)\n```\n");
        file(
                "exam/assignment.md",
                "---\ntitle: Exam\nminutes: 30\nproblems:\n  - pool: [a, b, c]\n    choose: 2\n  - other/d\n---\nGood luck.\n");

        Run run = Run.plim("print", folder.resolve("exam"), "--count", 12, "--out", folder.resolve("out"));

        assertThat(run.err().lines()).hasSize(3).allMatch(line -> line.contains("needs the file d.csv"));
        for (Element paper : Jsoup.parse(folder.resolve("out/all-papers.html")).select("article")) {
            assertThat(paper.select(".tally tbody td:eq(1)").stream().map(Element::ownText))
                    .hasSize(3)
                    .doesNotHaveDuplicates()
                    .endsWith("Td");
            assertThat(paper.select("header").text()).contains("30 minutes", "Good luck.");
            assertThat(paper.select("header small code"))
                    .hasSize(2)
                    .allMatch(name -> Files.exists(folder.resolve("out/data")
                            .resolve(paper.select(".candidate code").text())
                            .resolve(name.text())));
        }
    }

    @Test
    void badArgumentsAndFaultyProblemsAreExplainedAndWriteNoQuestions() throws IOException {
        Path out = folder.resolve("out");
        assertThat(Run.plim("questions", EVERY_KIND, "--format", "word", "--out", out)
                        .err())
                .contains("moodle or qti");
        assertThat(Run.plim("print", EVERY_KIND, "--count", 0, "--out", out).status())
                .isEqualTo(2);
        assertThat(Run.plim("print", folder, "--out", out).err()).contains("has no assignment.md");
        Path broken = file("broken.md", "---\ntitle: B\n---\n```number a\nanswer(nothing)\n```\n");
        Run run = Run.plim("questions", broken, "--format", "qti", "--out", out);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("broken.md:5");
        assertThat(out).doesNotExist();
    }

    private Run questions(Object path, String format, int count) {
        Run run = Run.plim(
                "questions", path, "--format", format, "--seed", 3, "--count", count, "--out", folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** A strict parser must take it first. */
    private static Document xml(Path file) throws Exception {
        DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Files.readAllBytes(file)));
        return Jsoup.parse(Files.readString(file), Parser.xmlParser());
    }

    private static String asMoodleShows(String alternative) {
        return Jsoup.parse(Parser.unescapeEntities(alternative, false).replace("\\}", "}"))
                .text();
    }

    private static double number(Element item, String tag) {
        return Double.parseDouble(item.selectFirst(tag).text());
    }

    private static double mean(String csv) {
        return csv.lines().skip(1).mapToDouble(Double::parseDouble).average().orElseThrow();
    }
}
