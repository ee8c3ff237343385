package plim.course.paper;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Assignment;
import plim.course.changes.ChangeContext;
import plim.course.marking.AnswerId;
import plim.course.marking.AnswerToMark;
import plim.course.marking.Judgement;
import plim.course.marking.Marking;
import plim.course.marking.StaffMark;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.course.work.Marks;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Status;

/**
 * Writes one problem of one paper as a single submission. A correction replaces the answer in it, so that a slip in
 * typing costs the student no attempt and a regrade sees the paper whole. The log keeps what was there before.
 */
final class PaperWriter {
    private static final Mark CLEARED = Mark.withoutCredit(Status.UNREADABLE, "Staff took this entry back.");
    private static final Mark FOR_STAFF = Mark.withoutCredit(Status.PENDING, "");

    private final Coursework work;
    private final Assignment assignment;
    private final TypedPaper paper;
    private final Marking marking;

    PaperWriter(Coursework work, Assignment assignment, TypedPaper paper) {
        this.work = work;
        this.assignment = assignment;
        this.paper = paper;
        this.marking = new Marking(work);
    }

    /** Every part is marked again, since an error in one carries forward to the next. */
    void write(ChangeContext context, Map<Question, PaperEntry> changed, Instant receivedAt) {
        long submission = paper.submissionId()
                .orElseGet(() -> work.database().write(handle -> addSubmission(handle, receivedAt)));
        Map<String, String> answers =
                new HashMap<>(paper.history().until(submission - 1).standing());
        Map<String, String> onPaper = new HashMap<>();
        for (Question question : paper.questions()) {
            PaperEntry entry = changed.get(question);
            Optional<String> typed = entry == null
                    ? paper.answer(question).map(Answer::typed)
                    : entry.isEmpty() ? Optional.empty() : Optional.of(paper.answerIn(question, entry));
            typed.ifPresent(text -> onPaper.put(question.part().id(), text));
        }
        answers.putAll(onPaper);
        Map<String, Mark> marks = paper.problem().variant().gradeAgain(answers, onPaper::containsKey, false);
        work.database()
                .update(handle -> handle.execute(
                        "UPDATE variant SET revision_id = ? WHERE id = ?",
                        paper.revisionId(),
                        paper.stored().id()));

        for (Question question : paper.questions()) {
            String part = question.part().id();
            Mark mark = marks.getOrDefault(part, CLEARED);
            PaperEntry entry = changed.get(question);
            if (entry != null) {
                replace(context, question, entry, answer(submission, question, onPaper.get(part), mark, receivedAt));
            } else if (mark.status().isAttempt()) {
                paper.answer(question)
                        .filter(answer -> answer.markerId() == null && !mark.saysTheSameAs(answer.mark()))
                        .ifPresent(answer -> new Marks(work.database())
                                .supersede(answer, mark, paper.revisionId(), null, context.at()));
            }
        }
    }

    private void replace(ChangeContext context, Question question, PaperEntry entry, Answer answer) {
        Optional<Judgement> earlier = paper.answer(question)
                .flatMap(old -> marking.open(context.courseId(), AnswerId.of(old), context.at())
                        .earlier())
                .map(StaffMark::judgement);
        work.database().update(handle -> store(handle, answer, context.at()));
        new Marks(work.database()).supersedeAll(List.of(answer), context.at());
        paper.creditIn(question, entry)
                .ifPresentOrElse(
                        credit -> givePoints(context, answer, credit, earlier),
                        () -> marking.staffMarks().withdraw(AnswerId.of(answer)));
        PaperEntry was = paper.entry(question);
        if (!was.isEmpty()) {
            context.log(
                    paper.student().person().id(),
                    assignment.id(),
                    "%s, problem %s, part %s on paper"
                            .formatted(
                                    assignment.title(),
                                    paper.problem().number(),
                                    paper.questions().indexOf(question) + 1),
                    was.inWords(),
                    entry.inWords());
        }
    }

    /** A mark by staff like any other, which keeps the ticks and the comment of the one before. */
    private void givePoints(ChangeContext context, Answer answer, BigFraction credit, Optional<Judgement> earlier) {
        AnswerToMark current = marking.open(context.courseId(), AnswerId.of(answer), context.at());
        Judgement judgement = Judgement.worth(
                credit.multiply(current.rubric().full()),
                earlier.map(Judgement::ticks).orElse(Set.of()),
                earlier.map(Judgement::remark).orElse(""),
                current.rubric());
        var staffMark = new StaffMark(
                context.authorId(),
                judgement,
                current.rubric(),
                current.markId(),
                answer.mark(),
                marking.staffMarks().isClosed(assignment, context.at()));
        new Marks(work.database())
                .supersede(answer, staffMark.mark(), paper.revisionId(), context.authorId(), context.at());
        marking.staffMarks().attach(Map.of(current.id(), staffMark));
    }

    /** {@code typed} is null if the cell was cleared, and empty if it has only points. */
    private Answer answer(long submission, Question question, @Nullable String typed, Mark mark, Instant receivedAt) {
        return new Answer(
                submission,
                receivedAt,
                false,
                question.part().id(),
                Objects.requireNonNullElse(typed, ""),
                typed != null,
                question.options(),
                mark.status() == Status.BLANK ? FOR_STAFF : mark,
                paper.revisionId(),
                null,
                Answer.Review.NONE);
    }

    /** A correction settles any request for a review of what was there before. */
    private void store(Handle handle, Answer answer, Instant at) {
        handle.execute(
                "UPDATE review_request SET resolved_at = ? WHERE submission_id = ? AND part_id = ? AND resolved_at IS NULL",
                at,
                answer.submissionId(),
                answer.partId());
        handle.execute(
                paper.row(answer.partId()).isPresent()
                        ? "UPDATE answer SET typed = ?, counted = ?, options = ? WHERE submission_id = ? AND part_id = ?"
                        : "INSERT INTO answer (typed, counted, options, submission_id, part_id) VALUES (?, ?, ?, ?, ?)",
                answer.typed(),
                answer.counted(),
                answer.options(),
                answer.submissionId(),
                answer.partId());
    }

    private long addSubmission(Handle handle, Instant receivedAt) {
        return handle.createUpdate(
                        "INSERT INTO submission (variant_id, token, received_at, automatic) VALUES (?, ?, ?, FALSE)")
                .bind(0, paper.stored().id())
                .bind(1, ClassPapers.TOKEN)
                .bind(2, receivedAt)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }
}
