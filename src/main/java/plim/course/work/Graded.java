package plim.course.work;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import plim.problem.Problem;
import plim.problem.part.Mark;

/**
 * An entry with its marks, not yet stored.
 *
 * @param automatic whether it is a student's drafts, handed in at the end of an exam
 * @param marks of the answers that are new and had an attempt left, in the order of the parts
 */
record Graded(
        WorkState state, AnswerForm entry, String token, boolean automatic, Map<String, Mark> marks, Receipt receipt) {
    static Graded of(
            Handle handle,
            WorkState state,
            AnswerForm entry,
            boolean automatic,
            BiFunction<WorkState, Map<String, String>, Map<String, Mark>> grading) {
        Problem problem = state.loaded().variant().problem();
        String token = entry.token(state.history());
        List<String> before = handle.select("""
                        SELECT a.part_id FROM submission s JOIN answer a ON a.submission_id = s.id
                        WHERE s.variant_id = ? AND s.token = ?""", state.stored().id(), token)
                .map((row, context) -> row.getString(1))
                .list();
        if (!before.isEmpty()) {
            return new Graded(
                    state, entry, token, automatic, Map.of(), new Receipt(problem, before, List.of(), List.of(), true));
        }
        Map<String, String> fresh = entry.newTo(state.history());
        List<String> exhausted = fresh.keySet().stream()
                .filter(part -> !state.hasAttemptLeft(part))
                .toList();
        exhausted.forEach(fresh::remove);
        if (automatic) {
            // An unreadable draft stays a draft once it is recorded, and a sitting may be collected again.
            state.history().answers().stream()
                    .filter(answer -> !answer.counted() && answer.automatic())
                    .forEach(answer -> fresh.remove(answer.partId(), answer.typed()));
        }
        Map<String, Mark> marks = grading.apply(state, fresh);
        List<String> unreadable = marks.entrySet().stream()
                .filter(mark -> !mark.getValue().status().isAttempt())
                .map(Map.Entry::getKey)
                .toList();
        return new Graded(
                state,
                entry,
                token,
                automatic,
                marks,
                new Receipt(problem, List.copyOf(marks.keySet()), unreadable, exhausted, false));
    }

    List<Answer> answers(long submissionId, Instant at) {
        List<Answer> answers = new ArrayList<>();
        marks.forEach((part, mark) -> answers.add(new Answer(
                submissionId,
                at,
                automatic,
                part,
                typed(part),
                mark.status().isAttempt(),
                state.loaded().variant().question(part).orElseThrow().options(),
                mark,
                state.loaded().revision().id(),
                null,
                Answer.Review.NONE)));
        return answers;
    }

    /** The text that could not be read, by part. It stays in its field, to be mended. */
    Map<String, String> unreadable() {
        return receipt.unreadable().stream().collect(Collectors.toMap(part -> part, this::typed));
    }

    private String typed(String part) {
        return requireNonNull(entry.answers().get(part));
    }
}
