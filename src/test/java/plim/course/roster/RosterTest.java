package plim.course.roster;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Identity;
import plim.table.Sheet;
import plim.table.Table;

class RosterTest {
    private static Identity jane(String email, String username) {
        return new Identity("Jane Doe", "Doe, Jane", email, username);
    }

    @Test
    void canvasHasNoEmailAndRowsThatAreNotPeople() {
        Roster roster = read("""
                Student,ID,SIS User ID,SIS Login ID,Section,HW1 (123)
                ,,,,,Manual Posting
                    Points Possible,,,,,10.00
                "Doe, Jane",42,0071,JDoe,A,8.50
                "Student, Test",99,,0f3a9c,A,
                """);

        assertThat(roster.entries()).containsExactly(new Entry(4, jane(null, "jdoe"), null, "A", "42", "0071", "JDoe"));
        assertThat(roster.skipped()).map(Remark::row).containsExactly(2, 3, 5);
        assertThat(roster.faults()).isEmpty();
    }

    @Test
    void canvasMaySplitNamesLackTheSisIdAndLogInByEmail() {
        assertThat(
                        read("LastName;FirstName;ID;SIS Login ID;Integration ID;Section\nPoints Possible;;;;;\nDoe;Jane;42;jd@x.edu;i;A")
                                .entries())
                .containsExactly(new Entry(3, jane("jd@x.edu", null), null, "A", "42", null, "jd@x.edu"));
    }

    @Test
    void moodleIsReadInEnglishAndInGerman() {
        Entry expected = new Entry(2, jane("jd@x.edu", null), null, null, null, "007", null);
        byte[] english = "\"First name\",Surname,\"ID number\",Institution,\"Email address\"\nJane,Doe,007,,jd@x.edu"
                .getBytes(UTF_8);
        String german = "Vorname;Nachname;ID-Nummer;Abteilung;E-Mail-Adresse\nJane;Doe;007;Ökonomie;jd@x.edu";

        assertThat(read(english).entries()).containsExactly(expected);
        assertThat(read(Sheet.of(Table.read(english)).xlsx("Grades")).entries()).containsExactly(expected);
        assertThat(read(german.getBytes(Charset.forName("windows-1252"))).entries())
                .containsExactly(expected);
    }

    @Test
    void blackboardComesAsTabsInUtf16() {
        String file = """
                "Last Name","First Name","Username","Student ID","Last Access","HW1 [Total Pts: 100 Score] |660463"
                "Doe","Jane","jdoe","0071","2026-09-01 10:00:00","80.00"
                """.replace(',', '\t');

        assertThat(read(file.getBytes(UTF_16)).entries())
                .containsExactly(new Entry(2, jane(null, "jdoe"), null, null, null, "0071", "jdoe"));
    }

    @Test
    void brightspaceMarksItsIdsAndMayHaveNoNames() {
        assertThat(read("OrgDefinedId,Username,HW1 Points Grade,End-of-Line Indicator\n#0071,#jdoe,8.5,#\n#0072,,9,#")
                        .entries())
                .containsExactly(
                        new Entry(2, new Identity("jdoe", "jdoe", null, "jdoe"), null, null, null, "0071", "jdoe"),
                        new Entry(3, new Identity("0072", "0072", null, "0072"), null, null, null, "0072", null));
    }

    @Test
    void aListOfOnesOwnMayHaveATitleAndRoles() {
        assertThat(
                        read("Class list\nSection,A\n\nName,Contact,Role\n\"Doe,  Jane\",Jane <JD@x.edu>,Teaching Assistant\nAl Roe,ar@x.edu,")
                                .entries())
                .startsWith(new Entry(5, jane("jd@x.edu", null), Role.TA, null, null, null, null))
                .hasSize(2);
    }

    @Test
    void anIdThatWasFormattedAsANumberIsTheSameId() {
        assertThat(read("Username;Student ID\na;20,067,931\nb;20 067 932\nc;20067933.0")
                        .entries())
                .map(Entry::studentNumber)
                .containsExactly("20067931", "20067932", "20067933");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Student Name,Student ID,Student SIS ID,Email\nJane Doe,42,0071,jd@x.edu",
                "name,id,sis_id,email\nJane Doe,42,0071,jd@x.edu",
                "name,canvas_user_id,user_id,email\nJane Doe,42,0071,jd@x.edu"
            })
    void canvasOwnIdIsNotTheStudentNumber(String file) {
        assertThat(read(file).entries())
                .containsExactly(new Entry(2, jane("jd@x.edu", null), null, null, "42", "0071", null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Perm #,Student Last,Student First Middle,Section Name,Campus Email,NetID,Advisor Name",
                "Student #,Legal Last Name,Preferred First Name,Sec,Email Addr,User ID,Instructor Last Name",
                "EMPLID,LName,FName,Class Section,Preferred Email,Login Name,Course ID",
                "UID,Surname,Given Name(s),Discussion,Student E-mail Address,uniqname,Term"
            })
    void aRegistrarsHeadersAreKnown(String header) {
        assertThat(read(header + "\n0071,Doe,Jane,A,jd@x.edu,jdoe,other").entries())
                .containsExactly(new Entry(2, jane("jd@x.edu", "jdoe"), null, "A", null, "0071", "jdoe"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Doe,Jane,\nRoe,Al,ar@x.edu\nPoe,Bo,bp@x.edu",
                "17,Doe,jd at x.edu\n18,Roe,ar@x.edu\n19,Poe,bp@x.edu",
                "Doe,Student,\nRoe,Student,ar@x.edu\nPoe,Student,bp@x.edu",
                "Doe,jd.x.edu\nRoe,ar@x.edu\nPoe,bp@x.edu",
                "Doe,,,\nRoe,Al,A,ar@x.edu\nPoe,Bo,A,bp@x.edu"
            })
    void withoutAHeaderAFirstRowThatHasNoAddressIsStillNamed(String file) {
        Roster roster = read(file);
        assertThat(roster.entries()).hasSize(2);
        assertThat(Stream.concat(roster.faults().stream(), roster.skipped().stream())
                        .map(Remark::sentence))
                .singleElement()
                .asString()
                .contains("Row 1 ", "Doe");
    }

    @Test
    void bareAddressesNeedNoHeader() {
        assertThat(read("a@x.edu\nb@x.edu").entries())
                .map(entry -> entry.identity().email())
                .containsExactly("a@x.edu", "b@x.edu");
    }

    @Test
    void eachBadRowIsNamedWithItsCause() {
        Roster roster = read("""
                Name,Email,Student ID,Role
                Jane Doe,jd@x.edu,1,
                Jane Doe,jd@x.edu,1,
                Jo Doe,JD@x.edu,2,
                Al Roe,al at x.edu,3,
                Bo Poe,,,
                Cy Loe,cy@x.edu,2.00679E+11,
                Di Moe,di@x.edu,5,Dean
                Noe, Ed,ed@x.edu,6,TA
                """);

        assertThat(roster.entries()).hasSize(1);
        assertThat(roster.skipped()).map(Remark::sentence).containsExactly("Row 3 (Jane Doe): It repeats row 2.");
        assertThat(roster.faults())
                .map(Remark::sentence)
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .isEqualTo("Row 4 (Jo Doe): Row 2 has the email address jd@x.edu too."),
                        fault -> assertThat(fault).contains("Row 5", "not an email address"),
                        fault -> assertThat(fault).contains("Row 6", "no email address, username or id"),
                        fault -> assertThat(fault).contains("Row 7", "rounded the id"),
                        fault -> assertThat(fault).contains("Row 8", "\"Dean\" is not a role"),
                        fault -> assertThat(fault).contains("Row 9", "more cells than the header"));
    }

    @Test
    void aFileThatTellsNobodyApartIsRefused() {
        assertThatThrownBy(() -> read("Name,Score\nJane Doe,3"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("No column");
    }

    private static Roster read(String file) {
        return read(file.getBytes(UTF_8));
    }

    private static Roster read(byte[] file) {
        Table table = Table.read(file);
        return Roster.read(table, Mapping.guess(table));
    }
}
