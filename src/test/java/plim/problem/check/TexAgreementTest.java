package plim.problem.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.web.Browser;
import plim.web.TestServer;

/** {@link TexCheck} against KaTeX itself, in Chromium. After an upgrade of KaTeX, run it with PLIM_RENEW_DOCS=1. */
class TexAgreementTest {
    private static final Path COMMANDS = Path.of("src/main/resources/plim/problem/check/katex-commands.txt");
    private static final Pattern FORMULA = Pattern.compile("\\$\\$([^$]+)\\$\\$|\\$([^$\\n]+)\\$");
    private static final List<String> STRAYS =
            List.of("{", "}", "^", "_", "&", "'", "$", "#", "\\", "\\left", "\\right)", "\\frac", "\\hat", "\\text");

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void theListOfCommandsIsKatexsAndSoAreTheVerdictsOnTheCourseAndOnTyposInIt() throws IOException {
        browser.open(server.url("/sign-in"));
        browser.driver().executeScript("console.log = console.error = console.warn = () => {}");
        String commands = probeKatex();
        if (System.getenv("PLIM_RENEW_DOCS") != null) {
            Files.writeString(COMMANDS, commands);
        }
        assertThat(Files.readString(COMMANDS)).isEqualTo(commands);

        List<String> formulas = formulasWithTypos();
        List<?> renders = (List<?>) browser.driver().executeScript("""
                return arguments[0].map((tex) => {
                  try { return !!katex.__parse(tex, { displayMode: true, strict: false }); } catch { return false; }
                })""", formulas);
        List<String> falseAlarms = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (int i = 0; i < formulas.size(); i++) {
            boolean passes = TexCheck.complaint(formulas.get(i), true).isEmpty();
            if (!renders.get(i).equals(passes)) {
                (passes ? missed : falseAlarms).add(formulas.get(i));
            }
        }
        long broken = renders.stream().filter(Boolean.FALSE::equals).count();
        System.err.printf("%d formulas, %d broken, missed: %s%n", formulas.size(), broken, missed);

        assertThat(broken).isGreaterThan(1_000);
        assertThat(falseAlarms).isEmpty();
        assertThat((long) missed.size()).as(missed.toString()).isLessThan(broken / 100);
    }

    private String probeKatex() throws IOException {
        try (InputStream script = TexAgreementTest.class.getResourceAsStream("probe-katex.js")) {
            String source =
                    server.stranger().get("/webjars/katex/dist/katex.js").body();
            return (String) browser.driver()
                    .executeScript(
                            new String(script.readAllBytes(), UTF_8) + "return probeKatex(arguments[0])", source);
        }
    }

    /** Each formula of the course as it is, with a character left out, and with a stray token put in. */
    private static List<String> formulasWithTypos() throws IOException {
        var random = new Random(4);
        List<String> formulas = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("assignments"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                String prose = Files.readString(file).replaceAll("\\{\\{.*?\\}\\}", "1.5");
                FORMULA.matcher(prose).results().forEach(match -> {
                    String tex = match.group(match.group(1) == null ? 2 : 1);
                    int at = random.nextInt(tex.length());
                    String stray = STRAYS.get(random.nextInt(STRAYS.size()));
                    formulas.add(tex);
                    formulas.add(tex.substring(0, at) + tex.substring(at + 1));
                    formulas.add(tex.substring(0, at) + stray + " " + tex.substring(at));
                });
            }
        }
        return formulas.stream().distinct().toList();
    }
}
