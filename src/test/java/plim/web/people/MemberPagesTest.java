package plim.web.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.People;
import plim.table.Row;
import plim.table.Table;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.TestServer;

class MemberPagesTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @Test
    void aPersonIsAddedEditedAndLetInByALink() {
        Client instructor = instructor();
        Reply refused =
                instructor.post(people("/new"), "name", "Jane Doe", "email", "jane", "role", "STUDENT", "section", "A");
        assertThat(refused.text()).contains("\"jane\" is not an email address");
        assertThat(refused.html().select("#section").val()).isEqualTo("A");

        String page = instructor
                .post(people("/new"), "name", "Jane Doe", "email", "jd@x.edu", "role", "STUDENT")
                .location();
        instructor.post(page, "name", "Jane Poe", "email", "jp@x.edu", "role", "TA", "studentNumber", "007");
        assertThat(instructor.get(people("?search=poe")).text())
                .contains("Poe, Jane jp@x.edu 007 Needs a link TA")
                .doesNotContain("Teacher, Ines");

        String link = instructor.post(page + "/link").html().select("#link").text();
        assertThat(server.stranger().get(URI.create(link).getPath()).text()).contains("Jane Poe");
        assertThat(instructor
                        .post(people("/new"), "name", "J", "email", "JP@x.edu", "role", "TA")
                        .text())
                .contains("in this course already");
    }

    @Test
    void addingSomeonesAccountGivesNoPowerOverIt() {
        server.newCourse("Another course", "colleague");
        Person colleague = new People(server.database()).find("colleague").orElseThrow();
        Client instructor = instructor();

        String page = instructor
                .post(people("/new"), "name", "Mine", "username", "colleague", "email", "mine@x.edu", "role", "STUDENT")
                .location();
        assertThat(instructor
                        .post(page, "name", "Mine", "email", "mine@x.edu", "role", "STUDENT")
                        .text())
                .contains("cannot change their account");
        assertThat(instructor.post(page + "/link").text()).contains("only the server's operator");
        assertThat(links("EVERYONE"))
                .singleElement()
                .satisfies(row -> assertThat(row.cell(4)).isEmpty());
        assertThat(new People(server.database()).get(colleague.id())).isEqualTo(colleague);

        instructor.post(
                page,
                "name",
                colleague.name(),
                "sortName",
                colleague.sortName(),
                "username",
                "colleague",
                "role",
                "TA");
        assertThat(new Courses(server.database()).enrolment(server.course().id(), colleague.id()))
                .map(Enrolment::role)
                .contains(Role.TA);
    }

    @Test
    void linksForTheClassSpareThoseWhoHaveOne() {
        server.enrol("=Ann Abel", "ann", Role.STUDENT);
        List<Row> first = links("WITHOUT_LINK");
        server.enrol("Bo Best", "bo@x.edu", Role.STUDENT);

        assertThat(links("WITHOUT_LINK")).map(row -> row.cell(1)).containsExactly("bo@x.edu");
        String ann = URI.create(first.get(0).cell(4)).getPath();
        assertThat(server.stranger().get(ann).text()).contains("=Ann Abel");
        assertThat(instructor()
                        .post(people("/links"), "audience", "WITHOUT_LINK")
                        .text())
                .contains("no links were made");

        assertThat(links("NOT_JOINED")).hasSize(2);
        assertThat(server.stranger().get(ann).text()).contains("has been used or has expired");
    }

    @Test
    void aDroppedMemberLosesAccessUntilBroughtBack() {
        Person ta = server.enrol("Tom Aide", "tom", Role.TA);
        String page = people("/" + ta.id());

        assertThat(instructor().get(page + "/drop").text()).contains("Drop Tom Aide?", "Nothing is deleted");
        instructor().post(page + "/drop");
        assertThat(server.as(ta).get(people("")).status()).isEqualTo(404);

        instructor().post(page + "/restore");
        assertThat(server.as(ta).get(people("")).status()).isEqualTo(200);
    }

    @Test
    void anInstructorCannotLeaveTheCourseWithoutOne() {
        String self = people("/" + server.instructor().id());

        assertThat(instructor().post(self + "/drop").text()).contains("cannot drop yourself");
        assertThat(instructor()
                        .post(self, "name", "New Name", "username", "instructor", "role", "TA")
                        .text())
                .contains("change your own role");
        assertThat(server.instructor().name()).isEqualTo("Ines Teacher");
    }

    @Test
    void onlyInstructorsChangePeopleAndOnlyInTheirOwnCourse() {
        Person student = server.enrol("Sam Roe", "sam", Role.STUDENT);
        Client ta = server.as(server.enrol("Tom Aide", "tom", Role.TA));
        Course other = server.newCourse("Another course", "colleague");
        Client colleague =
                server.as(new People(server.database()).find("colleague").orElseThrow());

        assertThat(server.as(student).get(people("")).status()).isEqualTo(403);
        for (String action : List.of("", "/link", "/drop", "/restore")) {
            assertThat(ta.post(people("/" + student.id() + action)).status()).isEqualTo(403);
            assertThat(colleague
                            .post("/courses/" + other.id() + "/people/" + student.id() + action)
                            .status())
                    .isEqualTo(404);
        }
    }

    private List<Row> links(String audience) {
        List<Row> rows = Table.read(instructor()
                        .post(people("/links"), "audience", audience)
                        .bytes())
                .rows();
        return rows.subList(1, rows.size());
    }

    private Client instructor() {
        return server.as(server.instructor());
    }

    private String people(String rest) {
        return "/courses/" + server.course().id() + "/people" + rest;
    }
}
