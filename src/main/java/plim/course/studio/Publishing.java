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
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.problem.ConflictMarks;
import plim.problem.ProblemFile;
import plim.problem.check.Report;
import plim.problem.markup.OneLine;

/** Turns drafts and old revisions into new revisions. It changes no mark: that is a regrade's job. */
public final class Publishing {
    private static final int LONGEST_NOTE = 500;

    /** A draft that builds on an older revision than the current one, and what has been published since. */
    public record Overtaken(Revision current, Difference since) {}

    /**
     * The checks of a text, and of the other problems whose shared files it replaces. They are too slow to run under the
     * lock.
     */
    private record Checked(Report report, SharedFiles shared, List<Report> ofSharers) {}

    private record Publication(
            Publishing publishing,
            ProblemFile file,
            Checked checked,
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
        return new Publication(this, file, check(draft.courseId(), file), draft.baseId(), note, draft);
    }

    /** The change that publishes an old text anew, if {@code seenId} is still the current revision. */
    public Change rollback(long courseId, Revision old, long seenId, String note) {
        ProblemFile file = bank.file(old);
        String why = ("Back to revision " + old.number() + ". " + note).strip();
        return new Publication(this, file, check(courseId, file), seenId, why, null);
    }

    /** What a sound text would mean for the students who hold a variant of the problem of that name. */
    public PublishImpact impact(long courseId, ProblemFile file) {
        return current(courseId, file.name() + ".md")
                .map(revision ->
                        new VariantHolders(database, workshop).impact(revision, bank.problem(revision), file.parse()))
                .orElse(PublishImpact.NONE);
    }

    /** How many students have submitted answers to a problem. */
    public int submitters(long problemId) {
        return new VariantHolders(database, workshop).submitted(problemId);
    }

    private PublishReview review(long courseId, ProblemFile file, @Nullable Long baseId) {
        Optional<Revision> current = current(courseId, file.name() + ".md");
        Checked checked = check(courseId, file);
        Report report = checked.report();
        return new PublishReview(
                current,
                Difference.between(current.map(bank::file).orElse(nothing(file.name())), file),
                report,
                report.passed() ? impact(courseId, file) : PublishImpact.NONE,
                checked.shared().sharers().stream()
                        .map(
                                sharer -> sharer.file().name() + ".md also uses "
                                        + String.join(" and ", sharer.replaced())
                                        + ", and gets a revision with the new one. Students who have opened it keep their data.")
                        .toList(),
                obstacles(courseId, file, checked, baseId));
    }

    private Checked check(long courseId, ProblemFile file) {
        SharedFiles shared = shared(courseId, file);
        return new Checked(
                workshop.check(file, Workshop.VARIANTS),
                shared,
                shared.sharers().stream()
                        .map(sharer -> workshop.check(sharer.file(), Workshop.FEWEST_VARIANTS))
                        .toList());
    }

    private SharedFiles shared(long courseId, ProblemFile file) {
        return SharedFiles.of(database, bank, courseId, file, current(courseId, file.name() + ".md"));
    }

    private String append(ChangeContext context, Publication text) {
        if (text.note().length() > LONGEST_NOTE) {
            throw new Refusal("The note can have " + LONGEST_NOTE + " characters at most.");
        }
        List<String> obstacles = obstacles(context.courseId(), text.file(), text.checked(), text.baseId());
        if (!obstacles.isEmpty()) {
            throw new Refusal(obstacles.get(0));
        }
        SharedFiles shared = shared(context.courseId(), text.file());
        if (!shared.clashes().isEmpty()
                || !shared.revisionIds().equals(text.checked().shared().revisionIds())) {
            throw new Refusal("A problem that shares a file with this one has just changed. Look again, and publish.");
        }
        for (SharedFiles.Sharer sharer : shared.sharers()) {
            String note = String.join(" and ", sharer.replaced()) + " was replaced in the editor of another problem.";
            new PublishProblem(bank, sharer.file(), note).apply(context);
        }
        ProblemDraft draft = text.draft();
        if (draft != null) {
            drafts.discard(draft, draft.version());
        }
        return new PublishProblem(bank, text.file(), OneLine.of(text.note())).apply(context);
    }

    private List<String> obstacles(long courseId, ProblemFile file, Checked checked, @Nullable Long baseId) {
        List<String> obstacles = new ArrayList<>();
        current(courseId, file.name() + ".md").ifPresent(current -> {
            if (!Objects.equals(baseId, current.id())) {
                obstacles.add("Revision " + current.number()
                        + " has been published in the meantime, and this would undo it.");
            } else if (ProblemFiles.digest(bank.file(current)).equals(ProblemFiles.digest(file))) {
                obstacles.add("This is the same as the current revision.");
            }
        });
        ConflictMarks.first(file.text().lines().toList())
                .ifPresent(line -> obstacles.add("Line " + line + " still has the mark of a conflict."));
        if (!checked.report().passed()) {
            obstacles.add("Publishing needs a check without faults.");
        }
        obstacles.addAll(checked.shared().clashes());
        checked.ofSharers().stream()
                .filter(report -> !report.passed())
                .forEach(report -> obstacles.add("The new file breaks a problem that shares it: "
                        + report.faults().get(0).describe(report.file())
                        + " Upload it under a new name, or mend that problem first."));
        return obstacles;
    }

    private ProblemFile base(ProblemDraft draft) {
        Long baseId = draft.baseId();
        return baseId == null ? nothing(draft.name()) : bank.file(bank.revision(baseId));
    }

    private static ProblemFile nothing(String name) {
        return new ProblemFile(name, "", Map.of());
    }
}
