package plim.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import plim.problem.script.Stage;

class FunctionReferenceTest {
    private static final Path PAGE = Path.of("docs/functions.md");

    @Test
    void thePageInTheDocsIsCurrent() throws IOException {
        if (System.getenv("PLIM_RENEW_DOCS") != null) {
            Files.writeString(PAGE, FunctionManual.markdown());
        }
        assertThat(Files.readString(PAGE).lines().toList())
                .as("%s is stale. Renew it: PLIM_RENEW_DOCS=1 mvn test -Dtest=FunctionReferenceTest", PAGE)
                .containsExactlyElementsOf(FunctionManual.markdown().lines().toList());
    }

    @Test
    void everyFunctionExplainsItsArgumentsAndNamesItsEquivalentInR() {
        assertThat(Stage.ALL.chapters().stream().flatMap(chapter -> chapter.functions().stream()))
                .allSatisfy(function -> {
                    assertThat(function.manual().inR()).as(function.name()).isNotBlank();
                    assertThat(function.parameters())
                            .as(function.name())
                            .noneMatch(parameter -> parameter.meaning().isBlank());
                });
    }
}
