package plim.course.studio;

import java.util.List;
import org.jdbi.v3.core.Handle;
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;

/** Gives a problem another folder or file name. Its history, its drafts and all work on it go with it. */
public record MoveProblem(long problemId, String folder, String name) implements Change {
    @Override
    public String apply(ChangeContext context) {
        long course = context.courseId();
        var catalogue = new Catalogue(context.database(), new ProblemBank(context.database()));
        Revision problem = catalogue.history(course, problemId).get(0);
        // Some file systems would make one folder of two that differ only in case.
        String spelt = catalogue.folders(course).stream()
                .filter(folder::equalsIgnoreCase)
                .findFirst()
                .orElse(folder);
        String path = ProblemFiles.path(spelt, name);
        if (!path.equals(problem.path())) {
            context.overwrite("problem " + problemId + " path", "the name of this problem to " + problem.path());
            context.database().update(handle -> {
                refuseTakenPath(handle, course, problem.path(), path);
                refuseOtherData(handle, course, problem, spelt);
                handle.execute("DELETE FROM folder_baseline WHERE course_id = ? AND path = ?", course, path);
                for (String table : List.of("problem", "problem_draft", "folder_baseline")) {
                    handle.execute(
                            "UPDATE " + table + " SET path = ? WHERE course_id = ? AND path = ?",
                            path,
                            course,
                            problem.path());
                }
            });
        }
        return "The problem is now " + path + ".";
    }

    @Override
    public String reason() {
        return "A problem was moved.";
    }

    private static void refuseTakenPath(Handle handle, long course, String own, String path) {
        List<String> taken = handle.select(
                        "SELECT path FROM problem WHERE course_id = ? UNION SELECT path FROM problem_draft WHERE course_id = ?",
                        course,
                        course)
                .mapTo(String.class)
                .list();
        if (taken.stream().anyMatch(other -> !other.equals(own) && other.equalsIgnoreCase(path))) {
            throw new Refusal("There is already a problem or a draft named " + path + ".");
        }
    }

    /** The problems of one folder share its data files. */
    private static void refuseOtherData(Handle handle, long course, Revision problem, String folder) {
        if (folder.equals(problem.folder())) {
            return;
        }
        handle.select("""
                SELECT own.name FROM revision_file own
                JOIN revision_file other ON other.name = own.name AND other.digest <> own.digest
                JOIN revision r ON r.id = other.revision_id JOIN problem p ON p.id = r.problem_id
                WHERE own.revision_id = ? AND p.course_id = ? AND POSITION(? IN p.path) = 1
                  AND r.number = (SELECT MAX(number) FROM revision WHERE problem_id = p.id)""", problem.id(), course, folder + "/")
                .mapTo(String.class)
                .findFirst()
                .ifPresent(file -> {
                    throw new Refusal("The folder " + folder + " has another data file named " + file
                            + ". Give this problem's file another name first.");
                });
    }
}
