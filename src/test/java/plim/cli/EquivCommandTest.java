package plim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import plim.derivation.ClaimFile;

class EquivCommandTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyReferenceClaimGetsItsVerdict() {
        List<ClaimFile> files = ClaimFile.in(ClaimFile.REFERENCE);
        assertEquals(120, files.stream().mapToInt(file -> file.claims().size()).sum());
        return files.stream().flatMap(EquivCommandTest::verdicts);
    }

    @TestFactory
    Stream<DynamicTest> everyReferenceClaimOfTheoryGetsItsVerdict() {
        List<ClaimFile> files = ClaimFile.in(ClaimFile.THEORY);
        assertEquals(88, files.stream().mapToInt(file -> file.claims().size()).sum());
        return files.stream().flatMap(EquivCommandTest::verdicts);
    }

    @TestFactory
    Stream<DynamicTest> everyFurtherClaimGetsItsVerdict() {
        return ClaimFile.in(ClaimFile.FURTHER).stream().flatMap(EquivCommandTest::verdicts);
    }

    private static Stream<DynamicTest> verdicts(ClaimFile file) {
        Run run = Run.plim("equiv", "--json", file.path());
        List<JsonNode> printed = run.objects();
        assertEquals(0, run.status(), run.out());
        assertEquals(file.claims().size(), printed.size());
        return IntStream.range(0, printed.size()).mapToObj(i -> {
            ClaimFile.Claim claim = file.claims().get(i);
            JsonNode line = printed.get(i);
            String verdict = line.get("verdict").asText();
            return dynamicTest(
                    file.path().getFileName() + ":" + claim.statement().line(), () -> {
                        assertEquals(claim.statement().line(), line.get("line").asInt());
                        assertTrue(
                                claim.verdicts().contains(verdict)
                                        || (line.has("undecided")
                                                && claim.verdicts().contains("undecided")),
                                claim.statement().text() + " got " + line);
                        assertEquals(!List.of("equal", "holds").contains(verdict), line.has("reason"));
                    });
        });
    }

    @Test
    void aBrokenDeclarationIsReportedWithItsPlaceAndTheRestIsJudged() throws IOException {
        Path file = Files.writeString(folder.resolve("a.plim"), "sizes(n)\nX = matrix(n, m)\nn + n == 2 n\n");
        Run run = Run.plim("equiv", file);
        assertEquals(1, run.status());
        assertEquals(
                file + ":2:15: `m` is not one of the declared sizes.", run.err().strip());
        assertEquals("Line 3: equal.", run.out().strip());
    }

    @Test
    void whatCannotBeDecidedIsFlagged() throws IOException {
        Path file = Files.writeString(folder.resolve("a.plim"), "z = normal(3)\nE[abs(z'z)] == 3\n");
        assertTrue(Run.plim("equiv", "--json", file)
                .objects()
                .get(0)
                .get("undecided")
                .asBoolean());
        assertTrue(Run.plim("equiv", file).out().startsWith("Line 2: undecided."));
    }
}
