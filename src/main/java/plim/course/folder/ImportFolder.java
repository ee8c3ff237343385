package plim.course.folder;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.problems.ProblemBank;
import plim.course.studio.PublishProblem;

/**
 * Takes the chosen paths from a checked folder. A problem gets a new revision, so its history keeps what it replaces.
 *
 * @param fingerprint of the plan that the importer saw
 */
record ImportFolder(ProblemBank bank, IncomingFolder incoming, String fingerprint, Set<String> chosen)
        implements Change {
    static final String OUTDATED =
            "The course has changed since the preview, so nothing was imported. Look at it again.";

    @Override
    public String apply(ChangeContext context) {

        var held = new CourseFiles(context.database(), bank);
        FolderComparison now = FolderComparison.of(context.courseId(), context.authorId(), incoming, held);
        if (!now.fingerprint().equals(fingerprint)) {
            throw new Refusal(OUTDATED);
        }
        List<FolderFile> taken = now.pairs().stream()
                .filter(pair -> pair.verdict() != FileStatus.SAME
                        && chosen.contains(pair.folder().path()))
                .map(FolderComparison.Pair::folder)
                // Problems go first, since sets name them.
                .sorted(Comparator.comparing(file -> file instanceof FolderFile.Assignment))
                .toList();
        for (FolderFile file : taken) {
            take(context, file);
            held.markLoaded(context.courseId(), file, incoming.shipped() ? null : context.authorId());
        }
        return "Imported " + taken.size() + (taken.size() == 1 ? " file." : " files.");
    }

    @Override
    public String reason() {
        return incoming.shipped() ? "A shipped set was imported." : "A folder was imported.";
    }

    private void take(ChangeContext context, FolderFile file) {
        if (file instanceof FolderFile.Problem problem) {
            new PublishProblem(
                            bank,
                            problem.file(),
                            incoming.shipped() ? "From the shipped set." : "Imported from a folder.")
                    .apply(context);
        } else if (file instanceof FolderFile.Assignment set) {
            try {
                new SetImport(context.database(), bank).take(context, set);
            } catch (Refusal refusal) {
                throw new Refusal(
                        "Nothing was imported, because of " + set.path() + ". " + refusal.sentence(), refusal);
            }
        }
    }
}
