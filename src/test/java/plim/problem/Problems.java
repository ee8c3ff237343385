package plim.problem;

import java.util.Map;
import plim.problem.part.Mark;
import plim.problem.script.Attachments;

/** Small problems for tests. */
public final class Problems {
    private Problems() {}

    /** A problem with this body, which begins on line 4. */
    public static Problem of(String body) {
        return Problem.parse("test.md", "---\ntitle: Test\n---\n" + body, Attachments.NONE);
    }

    /** The variant of a problem that has one part, with the id {@code a}. */
    public static Variant onePart(String kind, String block) {
        return of("```" + kind + " a\n" + block + "\n```").draw(1);
    }

    public static Mark mark(Variant onePart, String typed) {
        return onePart.grade(Map.of("a", typed)).get("a");
    }
}
