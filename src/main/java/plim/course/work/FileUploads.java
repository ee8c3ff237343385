package plim.course.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import org.jdbi.v3.core.Handle;
import plim.course.Refusal;
import plim.course.files.IncomingFile;
import plim.course.files.StoredFiles;
import plim.course.scores.Scores;
import plim.course.store.Database;
import plim.problem.file.AnswerWithFiles;
import plim.problem.markup.AttachedFile;
import plim.problem.part.Question;

/**
 * Adds an uploaded file to a part's draft. The file is accepted and the draft changed in one transaction, so the end of
 * an exam hands in every file that was acknowledged, whatever became of the reply or the page.
 */
public final class FileUploads {
    public static final int MOST_FILES = 20;
    private static final long MOST_BYTES_FOR_A_PROBLEM = 1L << 30;

    /**
     * Where a file is to go.
     *
     * @param variantId the variant that the page showed
     * @param blankSince if the part was blank on the page, the last submission that the page showed. A student who has
     *     taken out all that they submitted begins afresh.
     */
    public record Target(StudentItemId studentItem, long variantId, String partId, OptionalLong blankSince) {}

    private final Database database;
    private final WorkRecords records;
    private final StoredFiles files;

    public FileUploads(Database database, Variants variants) {
        this.database = database;
        this.records = new WorkRecords(database, variants);
        this.files = new StoredFiles(database);
    }

    /**
     * Returns once the file and the draft are on disk. The same file a second time changes nothing.
     *
     * @param arrival when its last byte came
     */
    public void add(Target target, IncomingFile incoming, Instant arrival) {
        readOpen(target, arrival);
        if (incoming.size() == 0) {
            throw new Refusal("The file is empty.");
        }
        if (incoming.size() > StoredFiles.LARGEST_FILE) {
            throw new Refusal("A file can have " + (StoredFiles.LARGEST_FILE >> 20) + " MB at most.");
        }
        StoredFiles.Written written;
        try {
            written = files.write(target.variantId(), target.partId(), incoming, arrival);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            database.update(handle -> attach(handle, target, written, arrival));
        } finally {
            files.discard(written.file().id());
        }
    }

    private void attach(Handle handle, Target target, StoredFiles.Written written, Instant arrival) {
        StudentItemId id = target.studentItem();
        new Scores(database).lock(id.courseId(), id.studentId());
        WorkState state = readOpen(target, arrival);
        var drafts = new Drafts(handle, target.variantId());
        PartDrafts old = drafts.of(target.partId());
        Draft current = old.current();
        String standing = state.history().standing().getOrDefault(target.partId(), "");
        boolean afresh =
                target.blankSince().equals(OptionalLong.of(state.history().lastSubmission()));
        String before = current != null ? current.typed() : afresh ? "" : standing;

        Optional<AttachedFile> earlier = files.earlierCopy(written);
        AnswerWithFiles answer = AnswerWithFiles.of(before).with(earlier.orElse(written.file()));
        requireRoom(answer);
        if (earlier.isEmpty()) {
            if (files.bytesUploaded(id.itemId(), id.studentId())
                            + written.file().size()
                    > MOST_BYTES_FOR_A_PROBLEM) {
                throw new Refusal("You can upload 1 GB to a problem in all, and this file would be over that.");
            }
            files.accept(written);
        }
        if (!answer.typed().equals(before)) {
            Instant savedAt = current != null && current.savedAt().isAfter(arrival) ? current.savedAt() : arrival;
            Draft draft = answer.typed().equals(standing) ? null : new Draft(answer.typed(), savedAt, PageEdit.UNKNOWN);
            drafts.put(target.partId(), new PartDrafts(draft, old.others()));
            Submissions.collectAgain(handle, state);
        }
    }

    private static void requireRoom(AnswerWithFiles answer) {
        if (answer.files().size() > MOST_FILES) {
            throw new Refusal("An answer can have " + MOST_FILES + " files at most. Untick one first.");
        }
        if (answer.typed().length() > AnswerForm.LONGEST_ANSWER) {
            throw new Refusal("The typed answer is too long to take a file as well. Shorten it first.");
        }
    }

    private WorkState readOpen(Target target, Instant arrival) {
        WorkState state = records.read(target.studentItem(), arrival);
        if (!target.studentItem().practice() && !state.window().phase(arrival).acceptsWork()) {
            throw new Refusal("This assignment had closed by the time that the file arrived.");
        }
        if (state.stored().id() != target.variantId()) {
            throw new Refusal("You have new data for this problem since this page was opened. Load it again.");
        }
        if (state.loaded()
                .variant()
                .question(target.partId())
                .filter(Question::takesFiles)
                .isEmpty()) {
            throw new Refusal("This part takes no files.");
        }
        if (!state.hasAttemptLeft(target.partId())) {
            throw new Refusal("This part has no attempt left.");
        }
        return state;
    }
}
