package plim.course.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.assignments.Assignments;
import plim.course.changes.Change;
import plim.course.folder.FolderComparison.Pair;
import plim.course.problems.ProblemBank;
import plim.course.store.Database;
import plim.course.studio.ProblemDrafts;
import plim.course.studio.PublishImpact;
import plim.course.studio.Publishing;
import plim.course.studio.Workshop;
import plim.language.Names;
import plim.problem.ProblemException;
import plim.problem.check.ProblemCheck;
import plim.problem.check.Report;

/** Brings a folder into a course: a plan first, and then what was chosen of it, wholly or not at all. */
public final class CourseImport {
    /** When more problems than this differ, each is checked on fewer variants. */
    private static final int FEW = 5;

    /** Who imports, and their role in the course. Only an instructor changes assignments. */
    public record Importer(long courseId, Person person, Role role) {}

    private final Database database;
    private final ProblemBank bank;
    private final Workshop workshop;
    private final CourseFiles holdings;

    public CourseImport(Database database, ProblemBank bank, Workshop workshop) {
        this.database = database;
        this.bank = bank;
        this.workshop = workshop;
        this.holdings = new CourseFiles(database, bank);
    }

    /** Compares, and checks each problem that differs. Nothing changes. */
    public ImportPlan plan(Importer importer, IncomingFolder incoming) {
        FolderComparison comparison =
                FolderComparison.of(importer.courseId(), importer.person().id(), incoming, holdings);
        List<Pair> differing = comparison.pairs().stream()
                .filter(pair -> pair.verdict() != FileStatus.SAME)
                .sorted(Comparator.comparing(Pair::verdict))
                .toList();
        List<String> faults = new ArrayList<>(incoming.folder().faults().stream()
                .map(ProblemException::getMessage)
                .toList());
        List<String> paths = Stream.concat(
                        comparison.pairs().stream().map(pair -> pair.folder().path()), comparison.courseOnly().stream())
                .toList();
        List<ImportPlan.Row> rows = new ArrayList<>();
        // A new course takes the shipped sets unchecked, and an upgrade can bring a hundred problems at once.
        int variants = incoming.shipped() ? 1 : differing.size() > FEW ? Workshop.FEWEST_VARIANTS : Workshop.VARIANTS;
        for (Pair pair : differing) {
            Report report = check(pair.folder(), variants);
            List<String> found = Stream.concat(
                            report.faults().stream().map(fault -> fault.describe(report.file())),
                            unknownProblems(pair.folder(), paths))
                    .toList();
            if (pair.verdict().isSafe()) {
                faults.addAll(found);
            }
            boolean forbidden = pair.folder() instanceof FolderFile.Assignment && importer.role() != Role.INSTRUCTOR;
            rows.add(new ImportPlan.Row(
                    pair.folder().path(),
                    pair.verdict(),
                    pair.difference(),
                    found.isEmpty() ? cautions(importer.courseId(), pair) : List.of(),
                    !found.isEmpty() ? found.get(0) : forbidden ? "Only an instructor can change an assignment." : ""));
        }
        return new ImportPlan(
                rows,
                comparison.pairs().size() - rows.size(),
                comparison.courseOnly(),
                incoming.folder().notes(),
                faults,
                comparison.fingerprint());
    }

    /**
     * Checks the folder again, which is too slow to do under the lock, and gives the change that takes the chosen paths.
     *
     * @param fingerprint of the plan that the importer saw
     */
    public Change checked(Importer importer, IncomingFolder incoming, String fingerprint, Set<String> chosen) {
        ImportPlan plan = plan(importer, incoming);
        if (!plan.faults().isEmpty()) {
            throw new Refusal("The folder has faults, so nothing was imported.");
        }
        for (ImportPlan.Row row : plan.rows()) {
            if (chosen.contains(row.path()) && !row.obstacle().isEmpty()) {
                throw new Refusal("Nothing was imported, because of " + row.path() + ". " + row.obstacle());
            }
        }
        if (!plan.fingerprint().equals(fingerprint)) {
            throw new Refusal(ImportFolder.OUTDATED);
        }
        return new ImportFolder(bank, incoming, fingerprint, chosen);
    }

    /** A set may name the problems of other sets, in the folder or already in the course. */
    private static Stream<String> unknownProblems(FolderFile piece, List<String> paths) {
        List<List<String>> items = piece instanceof FolderFile.Assignment set ? set.items() : List.of();
        return items.stream()
                .flatMap(List::stream)
                .map(name -> name + ".md")
                .distinct()
                .filter(path -> !paths.contains(path))
                .map(path -> piece.path() + ": There is no problem file " + path + " in the folder or in the course."
                        + Names.suggestion(path, paths));
    }

    private Report check(FolderFile piece, int variants) {
        if (piece instanceof FolderFile.Assignment set) {
            return workshop.run(() -> ProblemCheck.notes(set.path(), set.set(), set.text()));
        }
        return workshop.check(((FolderFile.Problem) piece).file(), variants);
    }

    private List<String> cautions(long courseId, Pair pair) {
        List<String> cautions = new ArrayList<>();
        if (pair.folder() instanceof FolderFile.Problem problem) {
            PublishImpact impact = new Publishing(database, bank, workshop).impact(courseId, problem.file());
            cautions.addAll(impact.sentences());
            new ProblemDrafts(database, bank)
                    .of(courseId).stream()
                            .filter(draft -> draft.path().equals(problem.path()))
                            .forEach(draft -> cautions.add(draft.authorName()
                                    + " has a draft of it, which stays, and must be merged before it is published."));
        } else if (pair.folder() instanceof FolderFile.Assignment set && changesWork(set, pair.course())) {
            new Assignments(database)
                    .of(courseId).stream()
                            .filter(assignment ->
                                    assignment.folder().equals(set.folder()) && assignment.schedule() != null)
                            .forEach(
                                    assignment -> cautions.add(
                                            "This assignment has dates. Other problems or another time limit"
                                                    + " can change students' scores, and what they typed for a removed problem no longer counts."));
        }
        return cautions;
    }

    private static boolean changesWork(FolderFile.Assignment set, Optional<FolderFile> course) {
        return course.orElse(null) instanceof FolderFile.Assignment held
                && !(held.items().equals(set.items()) && held.minutes().equals(set.minutes()));
    }
}
