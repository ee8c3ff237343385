package plim.course.paper;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.work.Answer;
import plim.course.work.History;
import plim.course.work.StoredVariant;
import plim.problem.paper.Letters;
import plim.problem.paper.PaperProblem;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;

/**
 * One problem of one student's paper, with what staff have typed from it.
 *
 * @param submissionId empty until something has been typed
 * @param history with any answers that the student gave online
 */
public record TypedPaper(
        Enrolment student,
        StoredVariant stored,
        long revisionId,
        PaperProblem problem,
        Optional<Long> submissionId,
        History history) {

    /** Any other kind is a written answer, which gets only points. */
    private static final Set<String> TYPED_KINDS = Set.of("number", "matrix", "interval", "choice", "proof");

    private static final int LONGEST_ANSWER = 4_000;

    public static boolean takesAnswer(Part part) {
        return TYPED_KINDS.contains(part.kind());
    }

    /** Names it in a form. It changes if the variant or its letters do. */
    public String key() {
        return stored.id() + problem.code();
    }

    public List<Question> questions() {
        return problem.variant().questions();
    }

    /** The answer that was typed for a part, even if it was cleared since. */
    Optional<Answer> row(String partId) {
        return history.answers().stream()
                .filter(answer -> isOnPaper(answer) && answer.partId().equals(partId))
                .findFirst();
    }

    public Optional<Answer> answer(Question question) {
        return row(question.part().id()).filter(Answer::counted);
    }

    public boolean hasOnlineAnswers() {
        return history.answers().stream().anyMatch(answer -> answer.counted() && !isOnPaper(answer));
    }

    /** What a part's mark is worth on this paper. */
    public BigFraction points(Question question) {
        return answer(question)
                .map(answer -> answer.mark().credit().multiply(problem.pointsOf(question.part())))
                .orElse(BigFraction.ZERO);
    }

    public BigFraction points() {
        return questions().stream().map(this::points).reduce(BigFraction.ZERO, BigFraction::add);
    }

    public PaperEntry entry(Question question) {
        return answer(question)
                .map(answer -> new PaperEntry(
                        Letters.of(question).isEmpty() ? answer.typed() : Letters.written(question, answer.typed()),
                        answer.markerId() == null ? "" : Points.rounded(points(question))))
                .orElse(PaperEntry.EMPTY);
    }

    /**
     * The entry as {@link #entry} would give it back.
     *
     * @throws Refusal if it cannot be read, with the reason
     */
    public PaperEntry checked(Question question, PaperEntry entry) {
        String typed = answerIn(question, entry);
        return new PaperEntry(
                Letters.of(question).isEmpty() ? typed : Letters.written(question, typed),
                creditIn(question, entry)
                        .map(credit -> Points.rounded(credit.multiply(problem.pointsOf(question.part()))))
                        .orElse(""));
    }

    /** As a student would have sent it, or empty. */
    String answerIn(Question question, PaperEntry entry) {
        if (entry.answer().isEmpty()) {
            return "";
        }
        if (!takesAnswer(question.part()) || entry.answer().length() > LONGEST_ANSWER) {
            throw new Refusal("This answer cannot be typed in. Give its points.");
        }
        List<String> letters = Letters.of(question);
        String typed = letters.isEmpty()
                ? entry.answer()
                : Letters.read(question, entry.answer())
                        .orElseThrow(() -> new Refusal(
                                "Give letters from A to " + letters.get(letters.size() - 1) + ", each at most once."));
        Reading reading = question.read(typed);
        if (reading.state() != Reading.State.READABLE) {
            throw new Refusal(
                    (reading.shown().plain() + " If the paper says just that, give points in its place.").strip());
        }
        return typed;
    }

    /** The paper shows a part's worth to two decimals, and that number is full marks. */
    Optional<BigFraction> creditIn(Question question, PaperEntry entry) {
        if (entry.points().isEmpty()) {
            return Optional.empty();
        }
        BigFraction given = Points.ofTyped(entry.points());
        BigFraction full = problem.pointsOf(question.part());
        if (Points.rounded(given).equals(Points.rounded(full))) {
            return Optional.of(BigFraction.ONE);
        }
        if (given.compareTo(full) > 0) {
            throw new Refusal("This part is out of " + Points.rounded(full) + ".");
        }
        return Optional.of(given.divide(full));
    }

    private boolean isOnPaper(Answer answer) {
        return submissionId.filter(id -> id == answer.submissionId()).isPresent();
    }
}
