package plim.solver;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import plim.cli.ReferenceScript;

/** Scripts of NIST's Statistical Reference Datasets. They are kept outside the project, and run where they lie. */
class CertifiedValuesTest {
    @TestFactory
    Stream<DynamicTest> nistsCertifiedValuesHoldFromFarAndNearStarts() throws IOException {
        Path folder = Path.of(System.getProperty("plim.nist", "../shared/nist"));
        assumeTrue(
                Files.isDirectory(folder),
                "No NIST scripts in " + folder + ". Name their folder with -Dplim.nist=DIR.");
        return ReferenceScript.inFolder(folder);
    }
}
