package plim.problem.derivation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Status;

class DerivationTemplateTest {
    private static Problem problem(String simulate, String block) {
        return Problems.of("```simulate\n" + simulate + "\n```\n\n```derivation a\n" + block + "\n```");
    }

    private static Status status(Variant variant, String typed) {
        return Problems.mark(variant, typed).status();
    }

    @Test
    void eachVariantHasItsOwnResult() {
        Problem problem = problem("c = pick([2, 3])", """
                u = noise()
                start(Var({{ c }} u), points = 3)
                finish({{ c^2 }})""");
        Set<String> accepted = new HashSet<>();
        for (int seed = 1; seed <= 8; seed++) {
            Variant variant = problem.draw(seed);
            boolean two = variant.questions().get(0).form("").toString().contains("Var(2 u)");
            assertEquals(Status.CORRECT, status(variant, two ? "4" : "9"));
            assertNotEquals(Status.CORRECT, status(variant, two ? "9" : "4"));
            accepted.add(two ? "4" : "9");
        }
        assertEquals(Set.of("4", "9"), accepted);
        assertEquals(3, problem.parts().get(0).points().intValue());
        assertFalse(problem.parts().get(0).sharesKey());
    }

    @Test
    void negativeAndTinyNumbersMatricesAndTextsKeepTheirMeaning() {
        Variant variant = problem("c = -3\ntiny = 2e-9\nA = [[1, 2], [0, 1]]\nf = \"x^2\"", """
                x = real()
                e = real()
                answer(x {{ c }} + {{ c }}^2 + {{ tiny }} e + tr({{ A }}' {{ A }}) + {{ f }})""")
                .draw(1);
        assertEquals(Status.CORRECT, status(variant, "x^2 - 3 x + 15 + 0.000000002 e"));
    }

    @Test
    void doubleBracesOfTexAreNoInsert() {
        Problem problem = problem("x = 5", "x = real()\nanswer({{x}}^2 + \\frac{{x}}{2})");
        assertTrue(problem.parts().get(0).sharesKey());
        assertEquals(Status.CORRECT, status(problem.draw(1), "x^2 + x/2"));
    }

    @Test
    void faultsNameTheirLine() {
        ProblemException points =
                assertThrows(ProblemException.class, () -> problem("c = 2", "answer(1, points = {{ c }})"));
        assertTrue(points.getMessage().contains("the same in every variant"), points.getMessage());
        ProblemException unknown = assertThrows(
                ProblemException.class,
                () -> problem("c = 2", "x = real()\nanswer({{ d }} x)").draw(1));
        assertTrue(unknown.getMessage().contains("test.md:10:"), unknown.getMessage());
    }
}
