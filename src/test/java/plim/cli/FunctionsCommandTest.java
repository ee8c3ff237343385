package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FunctionsCommandTest {
    @Test
    void aNameGivesItsWholeEntryAndOtherWordsSearchAllEntries() {
        assertThat(Run.plim("functions", "ols").out())
                .contains("- `cluster`: ", "- Fields:", "- In R: ")
                .containsOnlyOnce("### ");
        assertThat(Run.plim("functions", "bptest").out()).contains("### breusch_pagan", "### white_test");
        assertThat(Run.plim("functions").out()).contains("### abs", "### rubric", "### replicate");

        Run nothing = Run.plim("functions", "no such thing");
        assertThat(nothing.status()).isOne();
        assertThat(nothing.err()).contains("No function's entry has \"no such thing\"");
    }
}
