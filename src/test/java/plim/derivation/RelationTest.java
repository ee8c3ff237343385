package plim.derivation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plim.derivation.notation.Notation;
import plim.derivation.notation.RelationSign;
import plim.derivation.notation.TexWriter;
import plim.derivation.symbols.Declarations;
import plim.derivation.symbols.MathStatement;
import plim.derivation.symbols.Model;

class RelationTest {
    private static final Model MODEL = declared("""
            sizes(k < n)
            a = real()
            A = posdef(k)
            K = kernel()
            f = smooth()
            h = small()
            z = noise()
            g = normal(n)
            X = sample(n, k)
            e = sample(n)
            x_t = whitenoise(n)
            exogenous(X, e)
            unknown(a)""");

    private static final List<String> FRAGMENTS = List.of(
            "a",
            "A",
            "z",
            "g",
            "X'e",
            "e_i",
            "x_{t-1}",
            "n",
            "h",
            "0",
            "I",
            "inf",
            "o_p(1)",
            "O(h)",
            "N(0, A)",
            "N(a, 1)",
            "chi2(k)",
            "t(n)",
            "F(k, n)",
            "K(a)",
            "f'(z)",
            "Pr(z > a)",
            "1{a > 0}",
            "E[e | X]",
            "integral(K(u), u)",
            "sum(x_t)");
    private static final List<String> WRAPPERS = List.of(
            "%s",
            "%s",
            "%s + %s",
            "%s %s",
            "%s / %s",
            "(%s)^-1",
            "(%s)'",
            "E[%s]",
            "E[%s | %s]",
            "Var(%s)",
            "plim(%s)",
            "Avar(%s)",
            "abs(%s)",
            "sum(%s)",
            "O_p(%s)",
            "N(%s, %s)",
            "chi2(%s)",
            "f(%s)",
            "Pr(%s > %s)",
            "grad(%s, a)",
            "integral(%s, a, 0, %s)",
            "[%s, %s]");

    private static Model declared(String text) {
        Declarations declarations = new Declarations();
        MathStatement.split(text, 1).forEach(declarations::read);
        return declarations.model();
    }

    private static ClaimVerdict judge(String claim) {
        return Claims.judge(new MathStatement(claim, 1), MODEL, Checker.SEED);
    }

    private static Relation relation(String token) {
        return Relation.of(RelationSign.ofToken(token).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "=, >=, >=",
        ">=, >, >",
        "<, <=, <",
        ">=, <=, none",
        "→, =, →",
        "→, ⇝, ⇝",
        "⇝, ~, ⇝",
        "~, ~, ~",
        "<=, →, none"
    })
    void twoRelationsInAChainGiveAThirdOrNothing(String first, String second, String both) {
        assertEquals(
                both,
                relation(first).then(relation(second)).map(Relation::toString).orElse("none"));
    }

    @Test
    void aCounterexampleShowsTheNumbersAtWhichTheClaimFails() {
        Matcher narrow = Pattern.compile("With a = ([\\d.]+),")
                .matcher(judge("sign(a - 1) == sign(a - 1.01)").reason());
        assertTrue(narrow.find());
        assertEquals(1.005, Double.parseDouble(narrow.group(1)), 0.005);
        assertTrue(judge("A^2 >= A").reason().matches("With k = \\d and A = \\[\\[.*negative eigenvalue -.*"));
        assertTrue(judge("E[z^4] <= 3").reason().contains("with probabilities ["));
        assertTrue(judge("X'e == O_p(1)").reason().contains("of order `n^0.5`"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '$', textBlock = """
            Pr(|z| >= a)             @ \\operatorname{Pr}(\\left|z\\right| \\ge a)
            1{0 < a < 1}             @ \\mathbf{1}\\{0 < a,\\ a < 1\\}
            a + Op(h)                @ a + O_p(h)
            𝒩(0, A)                  @ \\mathcal{N}(0, A)
            \\chi^2_{n-k}            @ \\chi^2(n - k)
            t_{n-k}                  @ t(n - k)
            ∫ K(u) f''(a + hu) du    @ \\int K(u)\\,f''(a + h\\,u)\\,du
            integral(u, u, 0, inf)   @ \\int_{0}^{\\infty} u\\,du
            cos^2(a)                 @ \\operatorname{cos}(a)^{2}
            """)
    void theNewFormsAreTypesetAsTheyWereRead(String typed, String tex) {
        assertEquals(tex, TexWriter.tex(new Notation(typed, 1, MODEL.scope().vocabulary()).expression()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N(0, eye(5000)) ~ N(0, eye(5000))",
                "N(0, eye(100))'N(0, eye(100)) ~ chi2(100)",
                "integral(integral(integral(integral(K(u + v + w + s) K(v) K(w) K(s), u), v), w), s) == 1",
                "E[max(g'g, 3)] >= 0",
                "sum_{s=1}^{1e15} sin(s) >= -2"
            })
    void whatIsTooLargeIsUndecided(String claim) {
        assertEquals(ClaimVerdict.Kind.UNDECIDED, judge(claim).kind());
    }

    @Test
    void anyClaimGetsAVerdictWithAReason() {
        Random random = new Random(1);
        List<String> signs = List.of(" == ", " >= ", " < ", " -> ", " ->d ", " ~ ", " ~a ", " = 0 <=> a = ");
        for (int round = 0; round < 300; round++) {
            String claim = side(random, 2) + signs.get(random.nextInt(signs.size())) + side(random, 1);
            ClaimVerdict verdict = assertDoesNotThrow(() -> judge(claim), claim);
            assertNotEquals(verdict.holds(), !verdict.reason().isEmpty(), claim);
        }
    }

    private static String side(Random random, int depth) {
        return depth == 0
                ? FRAGMENTS.get(random.nextInt(FRAGMENTS.size()))
                : WRAPPERS.get(random.nextInt(WRAPPERS.size()))
                        .formatted(side(random, depth - 1), side(random, depth - 1));
    }
}
