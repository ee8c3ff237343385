package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterCommandTest {
    @TempDir
    Path folder;

    @Test
    void itPrintsThePeopleAndNamesEachBadRow() throws IOException {
        Path file = Files.writeString(
                folder.resolve("class.csv"), "Name;Email;Student ID\nJane Doe;jd@x.edu;007\nSam Roe;sam;8\n");

        Run run = Run.plim("roster", "--json", file);

        assertThat(run.objects()).singleElement().satisfies(jane -> {
            assertThat(jane.get("name").asText()).isEqualTo("Jane Doe");
            assertThat(jane.get("student_number").textValue()).isEqualTo("007");
        });
        assertThat(run.err()).contains("Row 3 (Sam Roe): \"sam\" is not an email address.");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void columnsAndTheEncodingCanBeGiven() throws IOException {
        Path file = Files.writeString(
                folder.resolve("class.csv"), "Kdo,Konto\nPetr Kovač,pk\n", Charset.forName("windows-1250"));
        assertThat(Run.plim("roster", file).err()).contains("No column was recognised");

        Run run = Run.plim(
                "roster", "--column", "FULL_NAME=1", "--column", "USERNAME=2", "--encoding", "windows-1250", file);

        assertThat(run.out()).containsPattern("Petr Kovač +- +pk");
        assertThat(run.status()).isZero();
    }
}
