package plim.web.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Enrolment;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.People;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.TestServer;

class RosterPagesTest {
    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section
                Points Possible,,,,
            "Doe, Jane",42,0071,JDoe,A
            "<b>Roe</b>, Sam",43,0072,sroe,B
            """;

    @RegisterExtension
    final TestServer server = new TestServer();

    @Test
    void aPreviewChangesNothingAndImportingTwiceChangesNothingMore() {
        Reply preview = upload(CANVAS);
        assertThat(preview.text()).contains("To add 2", "Sam <b>Roe</b>", "Skipped. Row 2");
        assertThat(students()).isEmpty();

        assertThat(submit(preview, "confirm").text()).contains("2 added, 0 changed");
        List<Enrolment> once = students();
        assertThat(once)
                .map(one -> one.person().username() + " " + one.section() + " " + one.lmsId() + " "
                        + one.studentNumber() + " " + one.lmsLogin())
                .containsExactlyInAnyOrder("jdoe A 42 0071 JDoe", "sroe B 43 0072 sroe");

        assertThat(submit(preview, "confirm").text()).contains("counted once");
        assertThat(submit(upload(CANVAS), "confirm").text()).contains("0 added, 0 changed, 2 unchanged");
        assertThat(submit(upload(CANVAS.replace(",00", ",")), "confirm").text()).contains("2 unchanged");
        assertThat(students()).isEqualTo(once);
    }

    @Test
    void aLaterFileFillsGapsMovesSectionsAndDropsOnlyWhoIsTicked() {
        submit(upload(CANVAS), "confirm");
        long lee = server.enrol("Kim Lee", "klee", Role.STUDENT).id();

        Reply preview = upload("First name,Last name,ID number,Email address,Group\nJane,Doe,0071,jd@x.edu,C");
        assertThat(preview.text()).contains("email jd@x.edu; section from A to C", "2 current students are not among");
        submit(preview, "confirm", "drop", "" + lee);

        assertThat(students())
                .filteredOn(Enrolment::dropped)
                .map(one -> one.person().id())
                .containsExactly(lee);
        assertThat(students()).hasSize(3).anySatisfy(jane -> {
            assertThat(jane.person().email()).isEqualTo("jd@x.edu");
            assertThat(jane.section()).isEqualTo("C");
            assertThat(jane.lmsId()).isEqualTo("42");
        });
    }

    @Test
    void badRowsStopTheImportUntilTheyAreLeftOut() {
        Reply preview = upload("Name,Email,Role\nJane Doe,jd@x.edu,\nSam Roe,sam,\n");

        Reply refused = submit(preview, "confirm");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text()).contains("Nothing was imported", "Row 3 (Sam Roe)");
        assertThat(students()).isEmpty();

        assertThat(submit(refused, "confirm", "withoutFaults", "yes").text()).contains("1 added", "1 left out");
    }

    @Test
    void theInstructorMapsUnknownHeadersAndCorrectsTheEncoding() {
        Reply unread = upload("Jméno;Přihlášení\nPetr Kovač;pkovac".getBytes(Charset.forName("windows-1250")));
        assertThat(unread.text()).contains("No column was recognised");

        Reply mapped = submit(unread, "preview", "FULL_NAME", "0", "USERNAME", "1", "encoding", "windows-1250");
        assertThat(submit(mapped, "confirm", "FULL_NAME", "").text()).contains("here is a new preview");
        submit(mapped, "confirm");

        assertThat(students()).map(one -> one.person().name()).containsExactly("Petr Kovač");
    }

    @Test
    void aRosterCannotChangeAnOutsidersAccountOrTheInstructorsOwnRole() {
        server.newCourse("Another course", "colleague");

        Reply preview = upload("Name,Username,Email,Role\nX,colleague,mine@x.edu,Student\nMe,instructor,,Student");
        assertThat(preview.text()).contains("Joins with their account", "It would change your own role");
        submit(preview, "confirm", "withoutFaults", "yes");

        assertThat(students()).map(one -> one.person().name()).containsExactly("Ines Teacher");
        assertThat(new People(server.database()).find("mine@x.edu")).isEmpty();
    }

    @Test
    void aFileThatIsNoTableIsRefusedWithItsReason() {
        Reply reply = upload("%PDF-1.7");
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.text()).contains("This file is not a table");
    }

    private Reply upload(String file) {
        return upload(file.getBytes(UTF_8));
    }

    private Reply upload(byte[] file) {
        return server.as(server.instructor())
                .upload("/courses/" + server.course().id() + "/people/import", "file", "roster.csv", file);
    }

    /** Sends the preview's form to one of its actions, as a browser would, with some fields set. */
    private Reply submit(Reply page, String action, String... changed) {
        FormElement form = (FormElement) page.html().expectFirst("main form");
        List<String> fields = new ArrayList<>(List.of(changed));
        form.formData().forEach(field -> fields.addAll(List.of(field.key(), field.value())));
        Client instructor = server.as(server.instructor());
        return instructor.follow(
                instructor.post(form.attr("action").replace("preview", action), fields.toArray(String[]::new)));
    }

    private List<Enrolment> students() {
        return new Courses(server.database())
                .enrolments(server.course().id()).stream()
                        .filter(one -> one.role() == Role.STUDENT)
                        .toList();
    }
}
