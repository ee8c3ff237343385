package plim.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import plim.language.Values;
import plim.problem.part.Question;
import plim.problem.script.Attachments;

class VariantTest {
    private static final Path SCHOOLING = Path.of("src/test/resources/examples/schooling.md");

    @Test
    void aSeedGivesTheSameBytesOnEveryMachineAndInEveryVersion() throws IOException, NoSuchAlgorithmException {
        byte[] csv = schooling(text -> text).draw(1).files().get(0).csv().getBytes(UTF_8);

        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(csv)))
                .isEqualTo("1fc7fa4df9a4c127b0fa41ce45ce564bcbfd3ef9b2170bdbd015d1bb8e1736af");
    }

    @Test
    void theKeysAreWhatRGivesOnTheDownloadedFile() throws IOException {
        // ivreg and vcovHC(type = "HC1") of AER and sandwich, on the file of seed 1.
        List<Question> questions = schooling(text -> text).draw(1).questions();

        assertThat(Values.number(questions.get(0).keyValue())).isCloseTo(0.1312210320914474, within(1e-12));
        assertThat(Values.number(questions.get(1).keyValue())).isCloseTo(0.0298911756096534, within(1e-12));
    }

    @Test
    void storedDataOutlivesAnEditWhileTheCorrectedPromptAndKeyReachIt() throws IOException {
        Variant first = schooling(text -> text).draw(7);
        Problem edited = schooling(text -> text.replace("n = 1000", "n = 50")
                .replace("stat > 20", "stat > 1e9")
                .replace("workers.", "people.")
                .replace("answer(fit.coef.educ,", "answer(100 fit.coef.educ,"));

        Variant restored = edited.restore(Draw.decode(first.draw().encode()));

        assertThat(restored.files().get(0).csv()).isEqualTo(first.files().get(0).csv());
        assertThat(restored.promptHtml("b")).contains("1000 people.");
        assertThat(Values.number(restored.questions().get(0).keyValue()))
                .isEqualTo(100 * Values.number(first.questions().get(0).keyValue()));
    }

    @Test
    void theSolutionHasTheStudentsNumbersAndAPlot() throws IOException {
        Variant variant = schooling(text -> text).draw(1);

        assertThat(variant.solution().plain())
                .contains(
                        "[plot]",
                        "2SLS gives "
                                + variant.questions().get(0).samples().get(0).typed());
    }

    @Test
    void everyKindOfValueAndAMonteCarloKeySurviveStorage() {
        Problem problem = Problems.of("""
                ```simulate
                all = {n: runif(1), t: "é", m: cbind(rnorm(2), 1), l: [1, ["a"]], i: 2 I}
                publish("a", {x: rnorm(3), name: rep("007", 3)})
                publish("b", {x: 1:2})
                ```
                {{ all.n }} {{ all.t }} {{ all.m all.i }} {{ all.l }} {{ a.x }} {{ b.x }} {{ name }}
                ```number a
                simulated(replicate(50, rnorm(1)), replications = 100)
                ```
                """);
        Variant drawn = problem.draw(3);

        Variant restored = problem.restore(Draw.decode(drawn.draw().encode()));

        assertThat(restored.promptHtml("a")).isEqualTo(drawn.promptHtml("a")).contains("007");
        assertThat(restored.questions().get(0).keyValue())
                .isEqualTo(drawn.questions().get(0).keyValue());
    }

    @Property(seed = "1", tries = 30)
    void aDrawIsRejectedUntilItsRequirementsHoldAndItsMistakesStandApart(@ForAll long seed) {
        Problem problem = Problems.of(
                "```simulate\nk = rint(1, 1, 4)\nrequire(k > 1)\n```\n```number a\nanswer(k)\nmistake(2, \"Two.\")\n```");

        assertThat(Values.number(problem.draw(seed).questions().get(0).keyValue()))
                .isIn(3.0, 4.0);
    }

    private static Problem schooling(UnaryOperator<String> edit) throws IOException {
        return Problem.parse("schooling.md", edit.apply(Files.readString(SCHOOLING)), Attachments.NONE);
    }

    @Test
    void thePromptAsTextHasAChoicesOptionsAndAProofsLinesButNoKey() {
        String text = Problems.of("""
                Pick one.
                ```choice c
                option("Big $x$", correct = true)
                option("Small", "Secret feedback.")
                ```
                ```proof p
                line("secret_a", "First.")
                line("secret_b", "Second.", after = ["secret_a"])
                decoy("Bogus.", "Secret objection.")
                ```
                """).draw(1).promptText();

        assertThat(text)
                .contains(
                        "Pick one.\n[choice c]\n",
                        "( ) Big $x$",
                        "( ) Small",
                        "___ First.",
                        "___ Second.",
                        "___ Bogus.")
                .doesNotContainIgnoringCase("secret");
    }
}
