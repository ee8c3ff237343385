package plim.course.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.assignments.Assignment;
import plim.course.assignments.Extension;
import plim.course.assignments.Policy;
import plim.course.changes.Author;
import plim.course.changes.Change;
import plim.course.changes.Changes;
import plim.course.gradebook.AdjustScore;
import plim.course.planning.GrantExtension;
import plim.course.scores.Adjustment;
import plim.course.store.Contents;
import plim.course.store.ForeignKeys;
import plim.drill.Cohort;
import plim.drill.Paper;
import plim.web.PageForm;
import plim.web.TestServer;

class PersonalDataTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private Cohort cohort;
    private Assignment set;
    private Person staff;

    @Test
    void everyColumnThatMeansAPersonIsKnown() {
        List<String> known = server.database().read(handle -> PersonReference.all(new ForeignKeys(handle))).stream()
                .map(reference -> reference.table() + "." + reference.column())
                .toList();
        List<String> columns = server.database()
                .read(handle -> handle.select(
                                "SELECT table_name || '.' || column_name FROM information_schema.columns WHERE table_schema = CURRENT_SCHEMA")
                        .mapTo(String.class)
                        .list());

        assertThat(columns)
                .filteredOn(name -> name.matches(".*\\.(.*_by|.*(person|student|user|member|[eo]r)_id)"))
                .filteredOn(name -> !name.startsWith("flyway"))
                .as("Give each of these columns REFERENCES person (id), or export and erasure will miss it")
                .hasSizeGreaterThan(20)
                .isSubsetOf(known);
    }

    @Test
    void aNewTableIsCoveredOrStopsTheWork() {
        Person person = server.enrol("Sam Student", "sam", Role.STUDENT);
        sql("CREATE TABLE diary (id INT PRIMARY KEY, person_id BIGINT REFERENCES person (id))");
        sql("CREATE TABLE diary_page (diary_id INT REFERENCES diary (id), words VARCHAR)");
        sql("INSERT INTO diary VALUES (1, " + person.id() + ")");
        sql("INSERT INTO diary_page VALUES (1, 'Dear diary')");
        assertThat(export(person)).contains("Dear diary");

        sql("CREATE TABLE praise (praised BIGINT REFERENCES person (id))");
        assertThatThrownBy(() -> export(person)).hasMessageContaining("praise.praised");
        assertThatThrownBy(() -> erase(person)).hasMessageContaining("praise.praised");

        sql("DROP TABLE praise");
        erase(person);
        assertThat(contents().toString()).doesNotContain("Dear diary");
    }

    @Test
    void aStudentsExportHasAllTheirRowsAndErasureLeavesNoneOfThem() {
        List<Paper> papers = aCourse();
        work(papers.get(1), "Other-canary");
        Person student = papers.get(0).student().person();
        var withoutTheirWork = contents();
        work(papers.get(0), "Own-canary");
        sql("INSERT INTO sent_form VALUES ('d', '/', CURRENT_TIMESTAMP, '/', 'Student 0 is dropped.')");
        launch(student, "31", "Own-canary");
        launch(papers.get(1).student().person(), "3", "Other-canary");
        sql("INSERT INTO answer_file VALUES ('f', 1, 'why', 'Own-canary.txt', 3, 'TEXT', '', CURRENT_TIMESTAMP)");
        server.database()
                .update(handle -> handle.execute(
                        "INSERT INTO answer_file_chunk VALUES ('f', 0, ?)", (Object) "Man".getBytes(UTF_8)));
        var before = contents();
        PersonExport.Holdings holdings = PersonExport.of(server.database(), student);

        erase(student);

        var after = contents();
        assertThat(holdings.toString())
                .contains("Own-canary answer", "Own-canary draft", "Own-canary illness", "Own-canary appeal")
                .contains("Own-canary launch", "content=TWFu")
                .contains("Own-canary remark", "Econometrics", "seed=(withheld)", "token_hash=(withheld)")
                .doesNotContain("Other-canary", "student1");
        before.forEach(
                (table, rows) -> assertThat(rows.size() - after.get(table).size())
                        .as("rows of " + table + " that went, against those exported")
                        .isEqualTo(
                                holdings.own().containsKey(table)
                                        ? holdings.own().get(table).size()
                                        : 0));
        assertThat(after.toString()).doesNotContain("Own-canary", "Student 0", "student0");
        for (String table : List.of("answer", "mark", "assignment_score", "grade_change", "extension")) {
            assertThat(after.get(table)).isEqualTo(withoutTheirWork.get(table));
        }
        assertThat(server.stranger()
                        .signedInWith(papers.get(0).student().token())
                        .get("/")
                        .status())
                .isEqualTo(303);
    }

    @Test
    void whatStaffDidStaysWithoutTheirNameAndNoGradeMoves() {
        work(aCourse().get(0), "Other-canary");
        var before = contents();
        assertThat(export(staff)).contains("mark.marker_id", "changed_at").doesNotContain("Other-canary");

        erase(staff);

        var after = contents();
        assertThat(after.toString()).doesNotContain("Staff-canary", "staff@example.edu");
        assertThat(after.get("assignment_score")).isEqualTo(before.get("assignment_score"));
        assertThat(after.get("mark")).hasSameSizeAs(before.get("mark"));
        assertThat(server.as(cohort.instructor())
                        .get("/courses/" + set.courseId() + "/gradebook/log")
                        .text())
                .contains("Other-canary appeal", "Erased person");
        assertThatThrownBy(() -> erase(cohort.instructor()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("only instructor of Econometrics");
    }

    private List<Paper> aCourse() {
        cohort = new Cohort(server.database(), server.clock(), 2);
        set = cohort.assign("Set", Policy.HOMEWORK, "secrets");
        staff = new People(server.database()).add(Identity.of("Staff-canary", "staff@example.edu"));
        new Courses(server.database()).enrol(Enrolment.of(cohort.course(), staff, Role.INSTRUCTOR));
        return cohort.open(set, 0);
    }

    private void work(Paper paper, String canary) {
        long student = paper.student().person().id();
        paper.submit(server.url(""), Map.of("m", "41777", "why", canary + " answer"));
        long submission = server.database()
                .read(handle -> handle.select("SELECT MAX(id) FROM submission")
                        .mapTo(long.class)
                        .one());
        PageForm.on(server.as(staff), "/courses/" + set.courseId() + "/marking/" + submission + "/why", "/why")
                .send("points", "1", "remark", canary + " remark");
        server.stranger()
                .signedInWith(paper.student().token())
                .post(paper.path() + "/draft", paper.form(Map.of("m", canary + " draft")));
        make(new GrantExtension(set.id(), new Extension(student, null, null, null, 5, canary + " illness")));
        make(new AdjustScore(set.id(), null, student, Adjustment.override(BigFraction.ONE), canary + " appeal"));
    }

    private void launch(Person person, String subject, String canary) {
        sql("INSERT INTO lti_platform VALUES (1, 'lms', 'plim', '', '', '', '', '', '') ON CONFLICT DO NOTHING");
        sql("INSERT INTO outside_identity VALUES ('lms', 'plim', '%s', %d)".formatted(subject, person.id()));
        sql("INSERT INTO lti_ticket VALUES ('%s', 1, '{\"sub\":\"%s\",\"name\":\"%s launch\"}', CURRENT_TIMESTAMP)"
                .formatted(subject, subject, canary));
    }

    private void make(Change change) {
        new Changes(server.database())
                .make(
                        set.courseId(),
                        change,
                        Author.consenting(staff.id(), server.clock().instant()));
    }

    private String export(Person person) {
        return PersonExport.of(server.database(), person).toString();
    }

    private void erase(Person person) {
        new PersonErasure(server.database()).erase(person);
    }

    private SortedMap<String, List<String>> contents() {
        return Contents.of(server.database());
    }

    private void sql(String statement) {
        server.database().update(handle -> handle.execute(statement));
    }
}
