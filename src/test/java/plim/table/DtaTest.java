package plim.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DtaTest {
    private static final byte[] WRITTEN = DtaWriter.write(List.of(
            new DataSet.Numbers("wage", new double[] {0.1, Double.NaN, -1234567.891}),
            new DataSet.Texts("town", List.of("Zürich", "", "None")),
            new DataSet.Numbers("in", new double[] {1, 0, 1}),
            new DataSet.Numbers("log(größe)", new double[] {1, 2, 3})));

    @TempDir
    Path folder;

    @Test
    void pandasReadsOursAndWeReadEachOfItsFormats() throws IOException, InterruptedException {
        exchange("/usr/bin/python3", "exchange.py", "No module named");
        for (int format : List.of(114, 117, 118, 119)) {
            for (String order : List.of("little", "big")) {
                byte[] file = Files.readAllBytes(folder.resolve("pandas-" + format + "-" + order + ".dta"));
                assertThat(DataSetTest.shown(DataSet.read(file)))
                        .as(format + " " + order)
                        .isEqualTo("b=[-127.0, 0.0, 100.0] i=[-32767.0, 1.0, 32740.0]"
                                + " l=[-2.147483647E9, 2.0, 2.14748362E9] f=[0.5, NaN, -1.25] d=[0.1, -1.0E300, NaN]"
                                + " town=[Zürich, , 007] region=[0.0, NaN, 1.0] day=[-1.0, NaN, 21974.0]"
                                + " region_label=[North, , Süd] day_label=[1959-12-31, , 2020-02-29]");
                damage(file, 150);
            }
        }
    }

    @Test
    void havenReadsOursAndWeReadEachOfItsFormats() throws IOException, InterruptedException {
        exchange("/usr/bin/Rscript", "exchange.R", "there is no package");
        for (int stata : List.of(10, 12, 13, 14, 15)) {
            DataSet data = DataSet.read(Files.readAllBytes(folder.resolve("haven-" + stata + ".dta")));
            assertThat(DataSetTest.shown(data))
                    .as("Stata " + stata)
                    .isEqualTo(
                            "wage=[0.1, NaN, NaN] age=[7.0, NaN, -3.0] town=[Zürich, , 007] region=[1.0, 5.0, NaN]"
                                    + " day=[-1.0, NaN, 21974.0] region_label=[North, 5, ] day_label=[1959-12-31, , 2020-02-29]");
            assertThat(data.remarks()).singleElement().asString().contains("region_label, day_label");
        }
    }

    @Test
    void aFileThatIsCutShortOrTooOldIsRefusedWithTheReason() {
        assertThatThrownBy(() -> DataSet.read(Arrays.copyOf(WRITTEN, WRITTEN.length - 100)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> DataSet.read(new byte[] {110, 2, 1, 0, 0, 0})).hasMessageContaining("format 110");
        assertThatThrownBy(() -> Table.read(WRITTEN)).hasMessageContaining("Stata file");
    }

    /** A damaged file is read or refused, and never crashes the reader. */
    private static void damage(byte[] sound, int rounds) {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < rounds; i++) {
            byte[] file = sound.clone();
            for (int changes = 0; changes < 20; changes++) {
                file[random.nextInt(file.length)] = (byte) random.nextInt(256);
            }
            try {
                DataSet.read(file);
            } catch (TableException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private void exchange(String program, String script, String lacksLibrary) throws IOException, InterruptedException {
        boolean required = "true".equals(System.getenv("CI"));
        assumeTrue(required || Files.isExecutable(Path.of(program)), "Needs " + program);
        Files.write(folder.resolve("plim.dta"), WRITTEN);
        var builder = new ProcessBuilder(
                        program,
                        Path.of("src/test/resources/stata", script)
                                .toAbsolutePath()
                                .toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assumeTrue(required || !output.contains(lacksLibrary), "Needs pandas and haven: " + output);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
