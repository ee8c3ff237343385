package plim.problem.derivation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.problem.ProblemException;
import plim.problem.Problems;
import plim.problem.part.Question;
import plim.problem.part.Reading;

class AuthoringTest {
    private static final String SYMBOLS = """
            sizes(k < n)
            X = matrix(n, k)
            rho = between(-1, 1)
            P = X (X'X)^-1 X'
            """;

    /** The statements begin on line 9 of the file. */
    private static Question question(String statements) {
        return Problems.onePart("derivation", SYMBOLS + statements).questions().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '$', textBlock = """
            finish(X^-1)                         @ 9:9: X is n by k, so it has no inverse
            finish(k, using = [Y])               @ 9:20: List declared symbols
            start(tr(P))                         @ 4:1: A derivation needs a `finish
            milestone(k); finish(k)              @ 4:1: A derivation with milestones needs a `start
            finish(k); finish(k)                 @ 10:1: This is given a second time
            finish(k); mistake(n)                @ 10:1: A mistake needs a message
            finsh(k)                             @ Did you mean `finish`?
            finish(k                             @ 9:1: This statement's bracket is never closed
            X = vector(n)                        @ 9:1: `X` is already defined
            e = noise(n, variance = X'X)         @ 9:5: The variance of this noise must be n by n
            e = noise(n, var = 1)                @ 9:5: Write this as in `noise(n, variance
            e = sample(n); orthogonal(X, e)      @ 10:12: `orthogonal` takes names that were declared with `sample`
            sizes(n < k)                         @ 9:11: These sizes cannot all be smaller
            t = tr(I)                            @ 9:5: Nothing here fixes the size of I
            """)
    void aBrokenBlockGivesItsPlaceAndCause(String statements, String message) {
        ProblemException fault = assertThrows(ProblemException.class, () -> question(statements.replace("; ", "\n")));
        assertTrue(fault.getMessage().contains(message), fault.getMessage());
    }

    @Test
    void aFalseMilestoneARepeatedStartAndATrueMistakeAreFaults() {
        List<String> faults = question("""
                start(tr(P))
                milestone(tr(P) + 0 + 1)
                milestone(trace(P))
                finish(k)
                mistake(tr(P P), "No.")""").faults();
        assertEquals(3, faults.size(), faults.toString());
        assertTrue(faults.get(0).contains("is not shown to equal the start"));
        assertTrue(faults.get(1).contains("only respells the start"));
        assertTrue(faults.get(2).contains("is not shown to be wrong"));
    }

    @Test
    void theWorkedChainIsTheFirstSampleAndIsShownWithItsRemarks() {
        Question question = question("""
                start(tr(P))
                milestone(tr((X'X)^-1 X'X))
                finish(k)
                step(Let A = X'X)
                step(tr(A^-1 A),
                     "Cycle, as in $\\operatorname{tr}(BC)$.")
                step(k)""");
        assertEquals(
                "Let A = X'X\ntr(P) = tr(A^-1 A)\n= k",
                question.samples().get(0).typed());
        assertTrue(question.worked().plain().contains("Cycle, as in $\\operatorname{tr}(BC)$."));
    }

    @Test
    void theFormAndTheReadingHoldNothingOfTheKey() {
        Question one = question("start(tr(P))\nmilestone(tr(I_k), \"Cycle.\")\nfinish(k)");
        Question other = question("start(tr(P))\nmilestone(n, \"Other.\")\nfinish(X'X)\nmistake(2, \"No.\")");
        assertEquals(one.form(""), other.form(""));
        for (String typed : List.of("k", "n", "X'X", "X^-1")) {
            assertEquals(one.read(typed), other.read(typed));
        }
    }

    @Test
    void aChangeOfSizeIsPointedOutBeforeSubmitting() {
        Reading reading = question("start(tr(P))\nfinish(k)").read("tr(P)\n= X'X");
        assertEquals("Line 2 is k by k, but what comes before is a number.", reading.warning());
        assertFalse(reading.shown().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '$', textBlock = """
            1/2 rho                     @ \\frac{1}{2}\\,\\rho
            1/(2 rho)                   @ \\frac{1}{2\\,\\rho}
            solve(t(X) %*% X)           @ (X'X)^{-1}
            \\frac{X^TX}{n}^{-1}         @ \\left(\\frac{X'X}{n}\\right)^{-1}
            {n - k} rho                 @ (n - k)\\,\\rho
            P^-1/2                      @ \\frac{P^{-1}}{2}
            E[rho | X]                  @ \\operatorname{E}(\\rho \\mid X)
            \\ell = rho                  @ \\ell := \\rho
            \\hat\\rho_1 = 2 * 3          @ \\hat{\\rho}_{1} := 2 \\cdot 3
            """)
    void aLineIsTypesetAsItWasRead(String typed, String tex) {
        assertEquals(
                "1. $\\displaystyle " + tex + "$",
                question("finish(k)").read(typed).shown().plain());
    }
}
