package plim.course.planning;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import plim.course.ShortText;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.forms.CourseEdits;
import plim.course.store.Database;

/** Adds empty assignments. They have no dates, so they touch no grade. */
public final class NewAssignments {
    private static final int LONGEST_TITLE = 200;

    private final Database database;
    private final Assignments assignments;

    public NewAssignments(Database database) {
        this.database = database;
        this.assignments = new Assignments(database);
    }

    public long create(long courseId, String typedTitle, Policy policy) {
        String title = title(typedTitle);
        return database.write(handle -> {
            new CourseEdits(database).lock(courseId);
            Set<String> taken =
                    assignments.of(courseId).stream().map(Assignment::folder).collect(Collectors.toSet());
            String words = title.toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9]+", " ")
                    .strip()
                    .replace(' ', '-');
            String stem = words.isEmpty() ? "assignment" : words;
            String folder = stem;
            for (int copy = 2; taken.contains(folder); copy++) {
                folder = stem + "-" + copy;
            }
            return assignments.create(courseId, folder, title, "", policy);
        });
    }

    static String title(String typed) {
        return ShortText.required("An assignment's title", typed, LONGEST_TITLE);
    }
}
