package plim.course.work;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import plim.course.Refusal;
import plim.course.files.StoredFiles;
import plim.course.scores.Scores;
import plim.course.store.Database;
import plim.problem.Problem;
import plim.problem.file.AnswerWithFiles;
import plim.problem.part.Mark;

/**
 * Takes a student's drafts and submissions. Each reads the state of the work, grades with no lock held, takes the
 * student's lock, and writes if nothing has moved. If something has, it starts again.
 */
public final class Submissions {
    private static final int MOST_VERSIONS = 20;

    /**
     * What became of a draft.
     *
     * @param versions of the text that was sent for each part
     * @param drafts all that the variant now has, by part
     */
    public record Saved(boolean changed, Map<String, String> versions, Map<String, PartDrafts> drafts) {}

    /** Which version of a part to keep, of those that a page offered. An empty {@code kept} drops them all. */
    public record Choice(String partId, String kept, Set<String> offered) {}

    private final Database database;
    private final WorkRecords records;
    private final Scores scores;
    private final StoredFiles files;

    public Submissions(Database database, Variants variants) {
        this.database = database;
        this.records = new WorkRecords(database, variants);
        this.scores = new Scores(database);
        this.files = new StoredFiles(database);
    }

    /** Grades the new answers. It returns once they, their marks and the student's score are on disk. */
    public Receipt submit(StudentItemId id, AnswerForm form, Instant arrival) {
        WorkState state = readOpen(id, form, arrival);
        if (state.window().sitting() != null && !id.practice()) {
            // The exam may end during the grading. Its collection then hands in these answers, and not older drafts.
            saveDraft(id, state, form, arrival);
        }
        while (true) {
            Optional<Receipt> receipt = trySubmit(id, state, form, arrival);
            if (receipt.isPresent()) {
                return receipt.get();
            }
            state = records.read(id, arrival);
        }
    }

    public Receipt submit(StudentItem studentItem, AnswerForm form, Instant arrival) {
        return submit(studentItem.id(), form, arrival);
    }

    /** Saves the parts that the form's page has edited. It returns once they are on disk. */
    public Saved saveDraft(StudentItemId id, AnswerForm form, Instant arrival) {
        return saveDraft(id, readOpen(id, form, arrival), form, arrival);
    }

    public Saved saveDraft(StudentItem studentItem, AnswerForm form, Instant arrival) {
        return saveDraft(studentItem.id(), form, arrival);
    }

    /** Settles a disagreement between drafts, and says whether none is left. */
    public boolean choose(StudentItemId id, Choice choice, Instant arrival) {
        WorkState state = readOpen(id, arrival);
        return database.write(handle -> {
            scores.lock(id.courseId(), id.studentId());
            var drafts = new Drafts(handle, state.stored().id());
            if (drafts.put(
                    choice.partId(), drafts.of(choice.partId()).chosen(choice.kept(), choice.offered(), arrival))) {
                collectAgain(handle, state);
            }
            return drafts.of(choice.partId()).others().isEmpty();
        });
    }

    /** Refuses a form that names a file which was not uploaded to that part. */
    private WorkState readOpen(StudentItemId id, AnswerForm form, Instant arrival) {
        WorkState state = readOpen(id, arrival);
        for (TypedAnswer answer : form.read(state)) {
            files.requireStored(
                    state.stored().id(),
                    answer.partId(),
                    AnswerWithFiles.of(answer.text()).files());
        }
        return state;
    }

    private WorkState readOpen(StudentItemId id, Instant arrival) {
        WorkState state = records.read(id, arrival);
        if (!id.practice() && !state.window().phase(arrival).acceptsWork()) {
            throw new Refusal("This assignment is closed, so these answers were not taken.");
        }
        return state;
    }

    /** Empty if the state moved during the grading. */
    private Optional<Receipt> trySubmit(StudentItemId id, WorkState state, AnswerForm form, Instant arrival) {
        List<TypedAnswer> typed = form.read(state);
        Problem problem = state.loaded().variant().problem();
        History history = state.history();
        String token = AnswerForm.token(Math.min(form.seen(), history.lastSubmission()), texts(typed));
        List<String> before = history.answers().isEmpty() ? List.of() : records.partsSubmitted(state, token);
        if (!before.isEmpty()) {
            return Optional.of(Receipt.ofRepeat(problem, before));
        }
        Drafts known = database.read(handle -> new Drafts(handle, state.stored().id()));
        List<TypedAnswer> fresh = typed.stream()
                .filter(answer -> answer.isNew(history, known.of(answer.partId())))
                .toList();
        if (fresh.stream().anyMatch(answer -> history.hasLaterAnswer(answer.partId(), form.seen(), arrival))) {
            // Stored now, these older answers would stand in place of the newer ones.
            throw new Refusal(
                    "You sent other answers to this problem while these were being checked, so these were not taken.");
        }
        Map<String, String> allowed = texts(fresh);
        List<String> exhausted = allowed.keySet().stream()
                .filter(part -> !state.hasAttemptLeft(part))
                .toList();
        exhausted.forEach(allowed::remove);
        Map<String, Mark> marks = new Replay(state.loaded().variant(), history).submit(allowed);

        return database.write(handle -> {
            scores.lock(id.courseId(), id.studentId());
            WorkState now = records.read(id, arrival);
            if (!state.gradesLike(now)) {
                return Optional.empty();
            }
            records.add(handle, now, List.of(new WorkRecords.Graded(token, arrival, false, allowed, marks)));
            var drafts = new Drafts(handle, now.stored().id());
            for (TypedAnswer answer : typed) {
                Mark mark = marks.get(answer.partId());
                PartDrafts old = drafts.of(answer.partId());
                boolean counted = mark != null && mark.status().isAttempt();
                drafts.put(answer.partId(), counted ? old.submitted(answer) : old.saved(answer, now, arrival));
            }
            drafts.markSubmitted(form.source());
            return Optional.of(Receipt.of(problem, marks, exhausted));
        });
    }

    private Saved saveDraft(StudentItemId id, WorkState read, AnswerForm form, Instant arrival) {
        return database.write(handle -> {
            scores.lock(id.courseId(), id.studentId());
            WorkState state = records.isCurrent(handle, read) ? read : records.read(id, arrival);
            var drafts = new Drafts(handle, state.stored().id());
            boolean overtaken = form.seen() < state.history().lastSubmission() && drafts.wasSubmitted(form.source());
            boolean changed = false;
            Map<String, String> versions = new LinkedHashMap<>();
            for (TypedAnswer answer : form.read(state)) {
                versions.put(answer.partId(), Draft.version(answer.text()));
                if (!overtaken) {
                    changed |= drafts.put(
                            answer.partId(), limited(drafts.of(answer.partId()).saved(answer, state, arrival)));
                }
            }
            if (changed) {
                collectAgain(handle, state);
            }
            return new Saved(changed, versions, drafts.byPart());
        });
    }

    private static PartDrafts limited(PartDrafts drafts) {
        if (drafts.others().size() > MOST_VERSIONS) {
            throw new Refusal("A part has more than " + MOST_VERSIONS + " versions. Choose one of them first.");
        }
        return drafts;
    }

    /** A draft that arrived in time may be stored after its exam was collected. */
    static void collectAgain(Handle handle, WorkState state) {
        if (state.window().sitting() != null && !state.studentItem().practice()) {
            handle.execute(
                    "UPDATE sitting SET collected = FALSE WHERE assignment_id = ? AND student_id = ? AND collected",
                    state.studentItem().assignment().id(),
                    state.studentItem().studentId());
        }
    }

    private static Map<String, String> texts(List<TypedAnswer> answers) {
        Map<String, String> texts = new LinkedHashMap<>();
        answers.forEach(answer -> texts.put(answer.partId(), answer.text()));
        return texts;
    }
}
