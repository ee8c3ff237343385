package plim.course.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import plim.problem.part.Question;

/**
 * The drafts of one problem, graded at the end of an exam and not yet stored. Each is a submission of its own, dated when
 * it was saved. They go in the order of the parts, whenever they were typed, so that errors carry forward.
 */
record HandIn(WorkState state, List<WorkRecords.Graded> submissions) {
    static HandIn grade(WorkState state, Map<String, PartDrafts> drafts) {
        var replay = new Replay(state.loaded().variant(), state.history());
        List<WorkRecords.Graded> submissions = new ArrayList<>();
        for (Question question : state.loaded().variant().questions()) {
            String part = question.part().id();
            Draft draft = drafts.getOrDefault(part, PartDrafts.NONE).current();
            if (draft != null && isDue(state, part, draft)) {
                Map<String, String> typed = Map.of(part, draft.typed());
                String token = "end-" + AnswerForm.token(state.history().lastSubmission(), typed);
                submissions.add(new WorkRecords.Graded(
                        token, draft.savedAt(), true, typed, replay.handIn(question, draft.typed())));
            }
        }
        return new HandIn(state, submissions);
    }

    /** An unreadable draft stays a draft once it is recorded, and a sitting may be collected again. */
    private static boolean isDue(WorkState state, String part, Draft draft) {
        History history = state.history();
        return state.hasAttemptLeft(part)
                && !draft.typed()
                        .strip()
                        .equals(history.standing().getOrDefault(part, "").strip())
                && history.answers().stream()
                        .noneMatch(answer -> answer.automatic()
                                && !answer.counted()
                                && answer.partId().equals(part)
                                && answer.typed().equals(draft.typed()));
    }

    /** Stores the submissions, given the state as it was read again under the student's lock. */
    void store(Handle handle, WorkRecords records, WorkState now) {
        records.add(handle, now, submissions);
        var drafts = new Drafts(handle, now.stored().id());
        submissions.forEach(graded -> graded.marks().forEach((part, mark) -> {
            if (mark.status().isAttempt()) {
                drafts.put(part, new PartDrafts(null, drafts.of(part).others()));
            }
        }));
    }
}
