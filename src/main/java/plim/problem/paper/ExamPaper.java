package plim.problem.paper;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What one student gets.
 *
 * @param id a number that no other paper of its batch has
 * @param code tells its variants from others: the seed, or a code for each problem
 * @param name the student's, or empty if they write it in; likewise {@code studentNumber}
 */
public record ExamPaper(String id, String code, String name, String studentNumber, List<PaperProblem> problems) {
    public BigFraction points() {
        return problems.stream().map(PaperProblem::points).reduce(BigFraction.ZERO, BigFraction::add);
    }
}
