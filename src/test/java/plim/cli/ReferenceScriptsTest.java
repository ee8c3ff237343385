package plim.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ReferenceScriptsTest {
    @TestFactory
    Stream<DynamicTest> theLanguageMeansWhatItsManualSays() throws IOException {
        return ReferenceScript.inFolder(Path.of("src/test/resources/reference/language"));
    }

    @TestFactory
    Stream<DynamicTest> theSolverAgreesWithR() throws IOException {
        return ReferenceScript.inFolder(Path.of("src/test/resources/reference/solver"));
    }

    @TestFactory
    Stream<DynamicTest> theAppliedEstimatorsAgreeWithR() throws IOException {
        return ReferenceScript.inFolder(Path.of("src/test/resources/reference/applied"));
    }
}
