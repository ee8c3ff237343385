package plim.course.marking;

import plim.course.work.Answer;

/** Names one stored answer. */
public record AnswerId(long submissionId, String partId) {
    public static AnswerId of(Answer answer) {
        return new AnswerId(answer.submissionId(), answer.partId());
    }
}
