package plim.course.studio;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import plim.course.Digest;
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.problem.ProblemFile;
import plim.problem.check.Report;
import plim.problem.markup.OneLine;

/** Turns drafts and old revisions into new revisions. It changes no mark: that is a regrade's job. */
public final class Publishing {
    private static final int LONGEST_NOTE = 500;

    /** A draft that builds on an older revision than the current one, and what has been published since. */
    public record Overtaken(Revision current, Difference since) {}

    /** A text with the report of its check, which is too slow to run under the lock. */
    private record Publication(
            Publishing publishing,
            ProblemFile file,
            Report report,
            @Nullable Long baseId,
            String note,
            @Nullable ProblemDraft draft)
            implements Change {
        @Override
        public String apply(ChangeContext context) {
            return publishing.append(context, this);
        }

        @Override
        public String reason() {
            return "A problem was published.";
        }
    }

    private final Database database;
    private final ProblemBank bank;
    private final ProblemDrafts drafts;
    private final Workshop workshop;

    public Publishing(Database database, ProblemBank bank, Workshop workshop) {
        this.database = database;
        this.bank = bank;
        this.drafts = new ProblemDrafts(database, bank);
        this.workshop = workshop;
    }

    public Optional<Revision> current(long courseId, String path) {
        return database.read(
                handle -> handle.select("SELECT id FROM problem WHERE course_id = ? AND path = ?", courseId, path)
                        .mapTo(long.class)
                        .findOne()
                        .map(bank::current));
    }

    public Optional<Overtaken> overtaken(ProblemDraft draft) {
        return current(draft.courseId(), draft.path())
                .filter(current -> !Objects.equals(draft.baseId(), current.id()))
                .map(current -> new Overtaken(current, Difference.between(base(draft), bank.file(current))));
    }

    /** What the draft's author has changed. */
    public Difference work(ProblemDraft draft) {
        return Difference.between(base(draft), drafts.file(draft));
    }

    /** Brings what others have published into the draft, and returns a sentence on how it went. */
    public String merge(ProblemDraft draft, Instant at) {
        Optional<Overtaken> overtaken = overtaken(draft);
        if (overtaken.isEmpty()) {
            return "Your draft already builds on the current revision.";
        }
        Revision current = overtaken.get().current();
        ProblemFile base = base(draft);
        ProblemFile mine = drafts.file(draft);
        ProblemFile theirs = bank.file(current);
        Merge merge = Merge.of(base.text(), mine.text(), theirs.text());
        StringBuilder outcome = new StringBuilder("Your draft now builds on revision " + current.number() + ".");
        if (merge.conflicts() > 0) {
            outcome.append(
                    " Where you both changed the same lines, both versions stand between marks: keep what is right.");
        }
        Map<String, byte[]> files = new TreeMap<>(mine.attachments());
        var names = new TreeSet<>(base.attachments().keySet());
        names.addAll(theirs.attachments().keySet());
        for (String name : names) {
            byte[] before = base.attachments().get(name);
            byte[] their = theirs.attachments().get(name);
            if (Arrays.equals(files.get(name), before)) {
                files.compute(name, (same, my) -> their);
            } else if (!Arrays.equals(their, before) && !Arrays.equals(their, files.get(name))) {
                outcome.append(" You both changed ").append(name).append(", and your draft keeps yours.");
            }
        }
        drafts.replace(draft, new ProblemFile(mine.name(), merge.text(), files), current, at);
        return outcome.toString();
    }

    public PublishReview review(ProblemDraft draft) {
        return review(draft.courseId(), ProblemFiles.withoutUnusedData(drafts.file(draft)), draft.baseId());
    }

    /** The review of going back to an old revision. */
    public PublishReview review(long courseId, Revision old) {
        return review(courseId, bank.file(old), bank.current(old.problemId()).id());
    }

    /** Checks the draft as it was at {@code seenVersion}, and gives the change that publishes and removes it. */
    public Change publication(ProblemDraft draft, int seenVersion, String note) {
        if (draft.version() != seenVersion) {
            throw new StaleDraft();
        }
        ProblemFile file = ProblemFiles.withoutUnusedData(drafts.file(draft));
        return new Publication(this, file, workshop.check(file, Workshop.VARIANTS), draft.baseId(), note, draft);
    }

    /** The change that publishes an old text anew, if {@code seenId} is still the current revision. */
    public Change rollback(Revision old, long seenId, String note) {
        ProblemFile file = bank.file(old);
        String why = ("Back to revision " + old.number() + ". " + note).strip();
        return new Publication(this, file, workshop.check(file, Workshop.VARIANTS), seenId, why, null);
    }

    /** What a sound text would mean for the students who hold a variant of the problem of that name. */
    public PublishImpact impact(long courseId, ProblemFile file) {
        return current(courseId, file.name() + ".md")
                .map(revision -> new VariantHolders(database, workshop).impact(revision, file.parse()))
                .orElse(PublishImpact.NONE);
    }

    /** How many students have submitted answers to a problem. */
    public int submitters(long problemId) {
        return new VariantHolders(database, workshop).submitted(problemId);
    }

    private PublishReview review(long courseId, ProblemFile file, @Nullable Long baseId) {
        Optional<Revision> current = current(courseId, file.name() + ".md");
        Report report = workshop.check(file, Workshop.VARIANTS);
        return new PublishReview(
                current,
                Difference.between(current.map(bank::file).orElse(nothing(file.name())), file),
                report,
                report.passed() ? impact(courseId, file) : PublishImpact.NONE,
                obstacles(courseId, file, report, baseId));
    }

    private String append(ChangeContext context, Publication text) {
        if (text.note().length() > LONGEST_NOTE) {
            throw new Refusal("The note can have " + LONGEST_NOTE + " characters at most.");
        }
        List<String> obstacles = obstacles(context.courseId(), text.file(), text.report(), text.baseId());
        if (!obstacles.isEmpty()) {
            throw new Refusal(obstacles.get(0));
        }
        ProblemDraft draft = text.draft();
        if (draft != null) {
            drafts.discard(draft, draft.version());
        }
        return new PublishProblem(bank, text.file(), OneLine.of(text.note())).apply(context);
    }

    private List<String> obstacles(long courseId, ProblemFile file, Report report, @Nullable Long baseId) {
        List<String> obstacles = new ArrayList<>();
        current(courseId, file.name() + ".md").ifPresent(current -> {
            if (!Objects.equals(baseId, current.id())) {
                obstacles.add("Revision " + current.number()
                        + " has been published in the meantime, and this would undo it.");
            } else if (ProblemFiles.digest(bank.file(current)).equals(ProblemFiles.digest(file))) {
                obstacles.add("This is the same as the current revision.");
            }
        });
        if (Merge.firstMark(file.text()) > 0) {
            obstacles.add("Line " + Merge.firstMark(file.text()) + " still has the mark of a conflict.");
        }
        if (!report.passed()) {
            obstacles.add("Publishing needs a check without faults.");
        }
        file.attachments()
                .forEach((name, content) -> clash(courseId, file, name, content)
                        .ifPresent(other -> obstacles.add("The problem " + other + " has another file named " + name
                                + ", and a folder can hold only one. Upload yours under a new name.")));
        return obstacles;
    }

    private Optional<String> clash(long courseId, ProblemFile file, String name, byte[] content) {
        String folder = file.name().substring(0, file.name().indexOf('/') + 1);
        return database.read(
                handle -> handle
                        .select("""
                        SELECT p.path
                        FROM problem p JOIN revision r ON r.problem_id = p.id JOIN revision_file f ON f.revision_id = r.id
                        WHERE p.course_id = ? AND p.path <> ? AND f.name = ? AND f.digest <> ?
                            AND r.number = (SELECT MAX(number) FROM revision WHERE problem_id = p.id)
                        ORDER BY p.path""", courseId, file.name() + ".md", name, Digest.of(content))
                        .mapTo(String.class)
                        .list()
                        .stream()
                        .filter(path -> path.startsWith(folder))
                        .findFirst());
    }

    private ProblemFile base(ProblemDraft draft) {
        Long baseId = draft.baseId();
        return baseId == null ? nothing(draft.name()) : bank.file(bank.revision(baseId));
    }

    private static ProblemFile nothing(String name) {
        return new ProblemFile(name, "", Map.of());
    }
}
