package plim.problem.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import plim.course.Together;
import plim.derivation.exercise.Exercise;
import plim.derivation.marking.Examiner;
import plim.derivation.reading.Working;
import plim.problem.part.Mark;
import plim.problem.part.Status;

class ExaminerTest {
    private static final String ROUTE = "Var(b) = Var((X'X)^-1 X'e) = ";

    private final Exercise exercise = Exercise.read("""
            sizes(k < n)
            X = matrix(n, k)
            sigma = positive()
            e = noise(n, variance = sigma^2 I)
            b = (X'X)^-1 X'e
            start(Var(b))
            milestone((X'X)^-1 X' Var(e) X (X'X)^-1, "Move the fixed matrices out.")
            finish(sigma^2 (X'X)^-1)
            """, 1);

    @Test
    void anAnswerIsJudgedAlikeWhateverOtherThreadsAreJudging() {
        List<String> answers = List.of(
                ROUTE + "(X'X)^-1 X' Var(e) X (X'X)^-1 = sigma^2 (X'X)^-1",
                ROUTE + "(X'X)^-1 X' Var(e) X (X'X)^-1 = sigma^2 X'X",
                ROUTE + "sigma^2 (X'X)^-1",
                "Var(b) = Var(b) tr(kron(X X', X X' + I)^15) / tr(kron(X X' + I, X X')^15)\n".repeat(3));
        List<Mark> alone = answers.stream()
                .map(typed -> assess(new Examiner(exercise, false), typed))
                .toList();
        var shared = new Examiner(exercise, false);

        List<List<Mark>> together = Together.run(
                8,
                thread -> answers.stream().map(typed -> assess(shared, typed)).toList());

        assertThat(alone).extracting(Mark::status).startsWith(Status.CORRECT, Status.PARTIAL, Status.PARTIAL);
        assertThat(together).containsOnly(alone);
    }

    private Mark assess(Examiner examiner, String typed) {
        Working working = Working.read(typed, exercise.model(), false);
        return new Feedback(exercise, working, examiner.assess(working)).mark();
    }
}
