package plim.problem.derivation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import plim.derivation.Checker;
import plim.derivation.ClaimFile;
import plim.derivation.ClaimVerdict;
import plim.derivation.Claims;
import plim.derivation.symbols.MathStatement;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.markup.Piece;
import plim.problem.part.Mark;
import plim.problem.part.Status;

class BadInputTest {
    /** {@code -Dfuzz.rounds=100} runs a hundred times as long. */
    private static final int ROUNDS = 4000 * Integer.getInteger("fuzz.rounds", 1);

    private static final List<String> FRAGMENTS =
            List.of(("X e b y beta sigma n k I I_n 0 1 2 1e308 .5 x_i e_j ebar T A ( ( ) )"
                            + " [ ] { } | ‖ ' ^ ^-1 ^T _ + - * / = = == , ; & . \" # % < <b> → \n \n \\ \\\\ \\frac \\sqrt \\sum _{i=1} ^n"
                            + " \\hat \\bar{ \\left( \\text{ \\begin{pmatrix} \\end{pmatrix} ∂ ∇_ ⊗ ∞ ² ᵢ β̂ 𝛽 😀 \u0001 \u0000"
                            + " Let E[ Var( Cov( plim Avar( tr( det( grad( at( sum( diag( kron( ones( cbind( log [1] [9,9]")
                    .split(" ", -1));

    private final Variant variant = Problems.onePart("derivation", """
            sizes(k < n)
            X = matrix(n, k)
            beta = vector(k)
            sigma = positive()
            e = noise(n, variance = sigma^2 I)
            y = X beta + e
            b = (X'X)^-1 X'y
            start(Var(b))
            milestone((X'X)^-1 X' Var(e) X (X'X)^-1)
            finish(sigma^2 (X'X)^-1)""");

    private void assertRefused(String typed, String words) {
        Mark mark = Problems.mark(variant, typed);
        assertEquals(Status.UNREADABLE, mark.status());
        assertTrue(mark.feedback().plain().contains(words), mark.feedback().plain());
    }

    @Test
    void anAnswerOverALimitIsRefusedWithThatLimit() {
        assertRefused("Var(b)\n".repeat(201), "200 lines");
        assertRefused("Var(b)" + " + 0".repeat(500), "2000 characters");
        assertRefused("Var(b)" + " ".repeat(20_000), "20000 characters");
        assertRefused(("n = ".repeat(50) + "n\n").repeat(9), "400 steps");
        assertRefused("(".repeat(41) + "n" + ")".repeat(41), "40 deep");
        assertRefused("so " + "(".repeat(9_000) + "n" + ")".repeat(9_000), "2000 characters");
        assertRefused("\\sqrt".repeat(300) + " n", "40 deep");
        assertRefused("n" + "^n".repeat(300), "100 levels");
        assertRefused("X" + "'".repeat(1500), "500 operations");
    }

    @Test
    void honestWorkOfAHundredLinesIsWithinTheLimits() {
        String steps = "= (X'X)^-1 X' E[(y - X beta)(y - X beta)' | X] X (X'X)^-1\n".repeat(100);
        assertEquals(
                Status.CORRECT,
                Problems.mark(variant, steps + "= sigma^2 (X'X)^-1").status());
    }

    @Test
    void namesThatDoubleAnExpressionAreRefused() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "Let A_" + i + " = A_" + (i - 1) + " A_" + (i - 1))
                .collect(Collectors.joining("\n", "Let A_0 = X'X\n", ""));
        assertRefused(doubling, "With its names written out");
    }

    @Test
    void tooMuchArithmeticGoesToStaff() {
        assertEquals(
                Status.PENDING,
                Problems.mark(variant, "tr(kron(kron(X X', X X'), kron(X X', X X'))) X'X")
                        .status());
        assertEquals(
                Status.PENDING,
                Problems.mark(variant, "sum_{s=1}^{1e9} log(s) X'X").status());
    }

    @Test
    void anyTextGetsAMarkAndItsMarkupStaysText() {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            String typed = IntStream.range(0, 1 + random.nextInt(9))
                    .mapToObj(i -> FRAGMENTS.get(random.nextInt(FRAGMENTS.size())))
                    .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
            try {
                Mark mark = Problems.mark(variant, typed);
                assertNotEquals(Status.CORRECT, mark.status(), typed);
                assertFalse(
                        mark.feedback()
                                .then(variant.questions().get(0).echo(typed))
                                .allPieces()
                                .anyMatch(piece -> piece instanceof Piece.Rendered rendered
                                        && rendered.html().contains("<b>")),
                        typed);
            } catch (RuntimeException crash) {
                throw new AssertionError(typed, crash);
            }
        }
    }

    @Test
    void aDamagedClaimGetsAVerdictWithAReason() {
        Random random = new Random(2);
        List<ClaimFile.Claim> claims = ClaimFile.in(ClaimFile.FURTHER).stream()
                .flatMap(file -> file.claims().stream())
                .toList();
        for (int round = 0; round < ROUNDS / 2; round++) {
            ClaimFile.Claim claim = claims.get(random.nextInt(claims.size()));
            String text = claim.statement().text().replaceAll(" *#.*", "");
            int at = random.nextInt(text.length());
            String damaged = text.substring(0, at)
                    + FRAGMENTS.get(random.nextInt(FRAGMENTS.size()))
                    + text.substring(Math.min(text.length(), at + random.nextInt(3)));
            try {
                ClaimVerdict verdict = Claims.judge(new MathStatement(damaged, 1), claim.model(), Checker.SEED);
                assertEquals(verdict.holds(), verdict.reason().isEmpty(), damaged);
            } catch (RuntimeException crash) {
                throw new AssertionError(damaged, crash);
            }
        }
    }
}
