package plim.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import plim.language.Budget;
import plim.language.Builtin;
import plim.language.Display;
import plim.language.ScriptException;
import plim.problem.part.Question;
import plim.problem.script.Attachments;
import plim.problem.script.Stage;
import plim.problem.script.StandaloneScript;

/** Seeded mutations of good input. Each must be read or refused with a reason, and never end in another exception. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "(", ")", "[", "]", "{", "}", "{{", "}}", "\"", "'", "$", "$$", "`", "```", "\n", "\t", " ", ",", ";", ".",
            ":", "=", "==", "<", "~", "|", "^", "-", "*", "/", "\\", "#", "%", "0", "1", "-1", "1e308", "2e9", "0.5",
            "NA", "I", "[]", "{}", "x", "e", "not ", "---", "&a", "*a", "⁻²", "½", "\0", "\uD83D", "\uE000");
    private static final List<String> VALUES = List.of(
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "1e308",
            "2e9",
            "NA",
            "I",
            "[]",
            "[[]]",
            "{}",
            "\"\"",
            "\"x\"",
            "x",
            "y",
            "g",
            "gap",
            "none",
            "A",
            "[x, y]",
            "[1, 2]",
            "{a: 1}",
            "y ~ x",
            "y ~ 1",
            "y ~ x | g",
            "[x == 0]",
            "fit",
            "rep(\"a\", 8)",
            "1e308 x");
    private static final String DATA = """
            x = 1:8
            y = concat(2, 1, 4, 3, 7, 5, 9, 6)
            g = x > 4
            gap = ifelse(x > 1, y, NA)
            none = x[x > 9]
            A = cbind(1, x)
            fit = ols(y ~ x)
            """;
    private static final String PROBLEM = """
            ---
            title: Fuzz
            topics: [a, b]
            ---
            ```simulate
            x = seq(1, 5) / 3
            k = {a: [1, 2], b: "t"}
            publish("d", [x], decimals = 2)
            ```
            With $x^{2}$ and {{ k.a[2] }}: | a | {{ cbind(x, 1)'x }}
            ```number n
            answer(sum(x[x > 1]), relative = 0.01, points = 1/2)
            mistake(2, "No, {{ k.b }}.")
            ```
            ```matrix m
            answer(inv([[n, 1], [0, 2]]))
            ```
            ```choice c
            option("Yes", correct = n > 0)
            option("No", "Why $n$", correct = not n > 0)
            ```
            ```proof p
            line("a", "A")
            line("b", "B", after = ["a"])
            decoy("C", "No")
            ```
            ```solution
            {{ m }} {{ c }}
            ```
            """;

    /** {@code -Dfuzz.rounds=100} runs a hundred times as long. */
    private final int rounds = Integer.getInteger("fuzz.rounds", 1);

    private final SplittableRandom random = new SplittableRandom(2026);
    private final Map<String, String> crashes = new TreeMap<>();

    @Test
    void aDamagedProblemFileIsReadOrRefusedAtAPlace() {
        for (int i = 0; i < 1_500 * rounds; i++) {
            String text = mutated(PROBLEM);
            attempt(text, () -> {
                try {
                    Problem problem = Problem.parse("f.md", text, Attachments.NONE);
                    Variant variant =
                            problem.restore(Draw.decode(problem.draw(1).draw().encode()));
                    variant.solution().plain();
                    for (Question question : variant.questions()) {
                        variant.promptHtml(question.part().id());
                        question.form("");
                        question.samples()
                                .forEach(sample ->
                                        variant.grade(Map.of(question.part().id(), sample.typed())));
                    }
                } catch (ProblemException refused) {
                    assertThat(refused.line()).isBetween(1, (int) text.lines().count() + 1);
                } catch (ScriptException refused) {
                    assertThat(refused.span()).isPresent();
                }
            });
        }
        assertThat(crashes).isEmpty();
    }

    @Test
    void anyTypedAnswerGetsAMark() {
        Variant variant = Problem.parse("f.md", PROBLEM, Attachments.NONE).draw(1);
        List<String> seeds = List.of(
                "b = 8.341×10⁻²***",
                "$1,794.34",
                "[1] (0.5)/sqrt(2)",
                "[1 2; 3 4]",
                "  [,1] [,2]\n[1,] 1 2\n[2,] 3 4",
                "array([[1., 2.],\n [3., 4.]])",
                "a\nb",
                "Yes");
        for (int i = 0; i < 3_000 * rounds; i++) {
            String typed = mutated(pick(seeds));
            attempt(
                    typed,
                    () -> assertThat(variant.grade(Map.of("n", typed, "m", typed, "c", typed, "p", typed)))
                            .hasSize(4));
        }
        assertThat(crashes).isEmpty();
    }

    @Test
    void everyFunctionGivesAValueOrAReasonWhateverItsArguments() {
        StandaloneScript worksheet = new StandaloneScript(
                1, Attachments.NONE, new Budget.Limits(3_000_000, 200_000, Duration.ofSeconds(30)));
        worksheet.run(DATA, result -> crashes.put("data", result.toString()));
        for (Builtin function : Stage.ALL.chapters().stream()
                .flatMap(chapter -> chapter.functions().stream())
                .toList()) {
            for (int i = 0; i < 40 * rounds; i++) {
                String call = function.parameters().stream()
                        .filter(parameter -> parameter.need() != Builtin.Need.OPTIONAL || random.nextInt(4) == 0)
                        .map(parameter -> (parameter.need() == Builtin.Need.REPEATED ? "" : parameter.name() + " = ")
                                + pick(VALUES))
                        .collect(Collectors.joining(", ", function.name() + "(", ")"));
                attempt(
                        call,
                        () -> worksheet.run(call, result -> {
                            if (result instanceof StandaloneScript.Shown shown) {
                                assertThat(Display.text(shown.value())).isNotNull();
                            } else if (result instanceof StandaloneScript.Failed failed
                                    && failed.reason().contains("failed on these arguments")) {
                                crashes.putIfAbsent(failed.reason(), call);
                            }
                        }));
            }
        }
        assertThat(crashes).isEmpty();
    }

    /** Keeps one input for each place that crashes. */
    private void attempt(String input, Runnable use) {
        try {
            use.run();
        } catch (RuntimeException crash) {
            String place = Arrays.stream(crash.getStackTrace())
                    .map(String::valueOf)
                    .filter(frame -> frame.startsWith("plim."))
                    .findFirst()
                    .orElse("");
            crashes.putIfAbsent(crash.getClass().getSimpleName() + " at " + place, input);
        }
    }

    private String mutated(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            damaged.replace(
                    at, Math.min(damaged.length(), at + random.nextInt(4)), random.nextInt(5) == 0 ? "" : pick(PIECES));
        }
        return damaged.toString();
    }

    private String pick(List<String> from) {
        return from.get(random.nextInt(from.size()));
    }
}
