package plim.web.gradebook;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Scheme;
import plim.course.gradebook.Schemes;
import plim.course.gradebook.TypedColumns;
import plim.course.terms.CourseTerms;
import plim.course.work.TestCourse;
import plim.language.Numerals;
import plim.web.Client;
import plim.web.PageForm;
import plim.web.TestServer;

/** The test course's one assignment has a problem of 4 points (m 2, twice 1, sign 1) and one of 2. */
class GradebookPagesTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;
    private Person bo;
    private Client instructor;
    private String home;

    private void open(Policy policy) {
        course = new TestCourse(server, policy);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        bo = server.enrol("Bö Example", "bo@example.edu", Role.STUDENT);
        instructor = server.as(server.instructor());
        home = "/courses/" + server.course().id() + "/gradebook";
    }

    private void passDays(int days) {
        server.clock().advance(Duration.ofDays(days));
        instructor = server.as(server.instructor());
    }

    private List<String> rows(String query) {
        return instructor.get(home + query).html().select(".gradebook tbody tr").eachText();
    }

    private String cell(Person student) {
        return home + "/students/" + student.id() + "/assignments/"
                + course.assignment().id();
    }

    private String ownGrades(Person student) {
        return server.as(student)
                .get("/courses/" + server.course().id() + "/grades")
                .html()
                .select("main")
                .text();
    }

    private String addColumn(String title, String points) {
        return instructor
                .post(home + "/columns", "title", title, "points", points)
                .location();
    }

    @Test
    void missingZeroExcusedAndPendingLookDifferent() {
        open(Policy.HOMEWORK);
        Person cy = server.enrol("Cy Zero", "cy", Role.STUDENT);
        Person di = server.enrol("Di Away", "di", Role.STUDENT);
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada)));
        course.submit(ada, 2, Map.of("why", "Errors cancel."));
        course.submit(cy, 1, Map.of("m", "-1"));
        instructor.post(cell(di), "action", "excuse", "reason", "Ill");
        assertThat(rows(""))
                .containsExactly("Away, Di excused", "Example, Bö –", "Sample, Ada 2 pending", "Zero, Cy 0");

        passDays(8);
        assertThat(rows(""))
                .containsExactly(
                        "Away, Di excused", "Example, Bö 0 missing", "Sample, Ada 33.33 2 pending", "Zero, Cy 0 0");
        assertThat(rows("?sort=total&order=down")).first().asString().startsWith("Sample");
        assertThat(rows("?search=BO+exam")).containsExactly("Example, Bö 0 missing");
        assertThat(rows("?section=Z&page=99")).isEmpty();
    }

    @Test
    void aCellOpensDownToTheDataTheKeyAndTheTextAsTyped() {
        open(Policy.HOMEWORK);
        course.submit(ada, 1, Map.of("m", "<b>12", "twice", "7,5"));
        Client assistant = server.as(server.enrol("Tam Aide", "tam", Role.TA));

        String problem = assistant.get(cell(ada)).html().selectFirst("tbody a").attr("href");
        Document page = assistant.get(problem).html();
        assertThat(page.select(".submission code").eachText()).containsExactly("<b>12", "7,5");
        assertThat(page.selectFirst(".key").text()).contains(Numerals.significant(course.mean(ada), 6));
        assertThat(assistant.get(page.selectFirst(".facts a").attr("href")).body())
                .isEqualTo(course.open(ada, 1).loaded().variant().files().get(0).csv());

        assertThat(assistant
                        .get(problem.replace("students/" + ada.id(), "students/" + bo.id()))
                        .text())
                .contains("has not opened");
        assertThat(course.work().variants().current(course.studentItem(bo, 1))).isEmpty();
        assertThat(assistant.get(home + "/students/" + server.instructor().id()).status())
                .isEqualTo(404);
    }

    @Test
    void anOverrideNeedsAReasonOutlastsASubmissionAndIsLogged() {
        open(Policy.HOMEWORK);
        String item = "" + course.assignment().items().get(0).id();
        Client.Reply refused =
                instructor.post(cell(ada), "item", item, "action", "override", "points", "3.5", "reason", " ");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().selectFirst("#points").val()).isEqualTo("3.5");

        instructor.post(cell(ada), "item", item, "action", "override", "points", "3.5", "reason", "Seen on paper");
        course.submit(ada, 1, Map.of("sign", "Yes"));
        assertThat(course.score(ada)).isEqualTo("7/2");
        instructor.post(cell(ada), "item", item, "action", "restore", "reason", "Wrong student");

        assertThat(instructor.get(home + "/log").html().select("tbody tr").eachText())
                .containsExactly(
                        "Ada Sample Sums, problem 1 3.5 (override) 1 Wrong student Ines Teacher Mon 7 Sep 2026, 07:00 CDT",
                        "Ada Sample Sums, problem 1 missing 3.5 (override) Seen on paper Ines Teacher Mon 7 Sep 2026, 07:00 CDT");
    }

    @Test
    void whileAScoreIsHeldTheStudentsPageIsTheSameWhateverItIs() {
        open(new Policy(
                null,
                0,
                Policy.Keep.LAST,
                100,
                Policy.Release.LAST_CLOSE,
                Policy.Release.LAST_CLOSE,
                Policy.Practice.NEVER,
                null));
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada)));
        course.submit(bo, 1, Map.of("m", "-1"));
        String quiz = addColumn("Quiz", "10");
        instructor.post(quiz, "score" + ada.id(), "5", "score" + bo.id(), "5");
        instructor.post(quiz + "/settings", "title", "Quiz", "points", "10", "released", "yes", "consent", "yes");
        instructor.post(addColumn("Secret", "10"), "score" + ada.id(), "9");

        passDays(8);
        assertThat(rows("?search=ada")).containsExactly("Sample, Ada 61.54 2 5 9");
        assertThat(ownGrades(ada))
                .isEqualTo(ownGrades(bo))
                .contains("50%", "not released")
                .doesNotContain("Secret");

        passDays(2);
        assertThat(ownGrades(ada)).contains("43.75%");
    }

    @Test
    void aSchemeThatLowersTotalsAsksFirstAndEveryMoveIsLogged() {
        open(Policy.HOMEWORK);
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada), "sign", "Yes"));
        String exam = addColumn("Exam", "10");
        instructor.post(exam, "score" + ada.id(), "9");
        passDays(8);
        String[] form = {
            "name0",
            "Sets",
            "weight0",
            "20",
            "name1",
            "Exams",
            "weight1",
            "70",
            "letters",
            "A 82\nF 0",
            "a" + course.assignment().id(),
            "0",
            "c" + exam.substring(exam.lastIndexOf('/') + 1),
            "1",
            "consent",
            ""
        };
        assertThat(instructor.post(home + "/scheme", form).text()).contains("add up to 90%");
        form[3] = "80";
        form[7] = "20";
        assertThat(instructor.post(home + "/scheme", form).text()).contains("Ada Sample", "from 75% to 58% F");
        assertThat(rows("?search=ada")).containsExactly("Sample, Ada 75 3 9");

        form[3] = "20";
        form[7] = "80";
        instructor.post(home + "/scheme", form);
        assertThat(rows("?search=ada")).containsExactly("Sample, Ada 82 A 50 90 3 9");
        assertThat(instructor.get(home + "/log").text()).contains("Course total 75% 82% A The grading scheme changed.");
    }

    @Test
    void twoPeopleTypingOneColumnKeepEachOthersScores() {
        open(Policy.HOMEWORK);
        String exam = addColumn("Exam", "10");
        instructor.post(exam, "score" + ada.id(), "7,5", "score" + bo.id(), "");
        instructor.post(exam, "score" + ada.id(), "", "score" + bo.id(), "ex");
        assertThat(rows("")).containsExactly("Example, Bö – excused", "Sample, Ada 75 – 7.5");

        Client.Reply slip =
                instructor.post(exam, "score" + ada.id(), "85", "seen" + ada.id(), "7.5", "reason", "Recount");
        assertThat(slip.html().selectFirst("[aria-invalid]").val()).isEqualTo("85");
        assertThat(instructor
                        .post(exam, "score" + ada.id(), "8.5", "seen" + ada.id(), "7.5")
                        .text())
                .contains("give a reason");
    }

    @Test
    void aFileOfScoresIsPreviewedAndABadOneChangesNothing() {
        open(Policy.HOMEWORK);
        String address = addColumn("Exam", "10") + "/import";
        Document bad = instructor
                .upload(address, "file", "x.csv", "Name;Exam\nAda Sample;8,5\nBö Example;absent\n".getBytes(UTF_16))
                .html();
        assertThat(bad.text()).contains("Row 3: Bö Example, with “absent”");
        assertThat(instructor
                        .post(
                                address,
                                "carried",
                                bad.selectFirst("[name=carried]").val(),
                                "apply",
                                "yes")
                        .status())
                .isEqualTo(422);
        assertThat(instructor
                        .upload(address, "file", "x.csv", new byte[] {'P', 'K', 3, 4, 0})
                        .status())
                .isEqualTo(422);
        assertThat(instructor.post(address, "carried", "%%").status()).isEqualTo(422);
        assertThat(rows("")).containsExactly("Example, Bö – –", "Sample, Ada – –");

        Document good = instructor
                .upload(
                        address,
                        "file",
                        "x.csv",
                        "Results\nExam,Name,Seat\n8.333333,Ada Sample,4\n3,Nobody,5\n".getBytes(UTF_8))
                .html();
        assertThat(good.text()).contains("Row 4: Nobody", "Import 1 score");
        PageForm form = new PageForm(
                instructor,
                address,
                List.of(Map.entry("carried", good.selectFirst("[name=carried]").val()), Map.entry("apply", "yes")));
        assertThat(form.send().text()).contains("Mend or skip each row");
        assertThat(form.send("skip", "0-4").text()).contains("no score for some students", "Example, Bö: no row");
        assertThat(rows("?search=ada")).containsExactly("Sample, Ada – –");
        form.send(
                "skip",
                "0-4",
                "accept-absent",
                good.selectFirst("[name=accept-absent]").val());
        assertThat(rows("?search=ada")).containsExactly("Sample, Ada 83.3 – 8.33");
    }

    @Test
    void anExcusedProblemReadsAsItIsExportedAndAnOverrideKeepsItsShare() {
        open(Policy.HOMEWORK);
        String second = "" + course.assignment().items().get(1).id();
        instructor.post(cell(ada), "action", "override", "points", "4.5", "reason", "On paper");
        instructor.post(cell(ada), "item", second, "action", "excuse", "reason", "Ill");

        assertThat(rows("?search=ada")).containsExactly("Sample, Ada 75 4.5 (3 of 4)*");
        assertThat(instructor.get(home + "/export/csv").body()).contains(",4.5,75");
        assertThat(instructor
                        .post(cell(ada), "action", "override", "points", "5", "reason", "Slip")
                        .text())
                .contains("their assignment is out of 4");
    }

    @Test
    void goingBackToTheEarnedScoreEndsAProblemsOverrideTooAndTheLogCanBeSearched() {
        open(Policy.HOMEWORK);
        String first = "" + course.assignment().items().get(0).id();
        instructor.post(cell(ada), "item", first, "action", "override", "points", "3", "reason", "On paper");
        instructor.post(cell(ada), "action", "restore", "reason", "Wrong student");

        assertThat(course.score(ada)).isEqualTo("0");
        assertThat(instructor.get(home + "/log?search=paper+ada").html().select("tbody tr"))
                .hasSize(1);
    }

    @Test
    void namesSortWhateverTheirAccentsAndARenameShows() {
        open(Policy.HOMEWORK);
        Stream.of("Wei Wang", "Can Çelik", "Ola Łuk", "Amy Lin", "Zhen Li")
                .forEach(name -> server.enrol(name, name.substring(0, 3), Role.STUDENT));
        PageForm.on(instructor, "/courses/" + server.course().id() + "/people/" + ada.id(), "/" + ada.id())
                .send("name", "Ada Dale");

        assertThat(rows(""))
                .extracting(row -> row.substring(0, row.indexOf(',')))
                .containsExactly("Çelik", "Dale", "Example", "Li", "Lin", "Łuk", "Wang");
    }

    @Test
    void aCopyOfTheCourseKeepsItsSchemeAndColumnsButNoScores() {
        open(Policy.HOMEWORK);
        String exam = addColumn("Exam", "10");
        instructor.post(
                home + "/scheme",
                "name0",
                "All",
                "weight0",
                "100",
                "drop0",
                "1",
                "letters",
                "P 0",
                "a" + course.assignment().id(),
                "0",
                "c" + exam.substring(exam.lastIndexOf('/') + 1),
                "0");
        instructor.post(exam, "score" + ada.id(), "9");

        long next = new CourseTerms(server.database(), server.clock())
                .copy(server.course(), server.instructor(), new CourseTerms.Copy("Again", "Spring", null, false))
                .id();

        var schemes = new Schemes(server.database());
        Scheme.Category all = schemes.of(next).categories().get(0);
        assertThat(all.dropLowest()).isEqualTo(1);
        assertThat(schemes.of(next).letters()).extracting(Scheme.Letter::letter).containsExactly("P");
        assertThat(schemes.columns(next)).extracting(GradeColumn::categoryId).containsExactly(all.id(), all.id());
        assertThat(new TypedColumns(server.database())
                        .entries(schemes.columns(next).get(1), null))
                .isEmpty();
    }
}
