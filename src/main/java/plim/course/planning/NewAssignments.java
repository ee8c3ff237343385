package plim.course.planning;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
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

    /** The Latin letters that are not a plain letter with an accent. */
    private static final Map<String, String> SPELT_OUT =
            Map.of("ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i");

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
            String stem = folderName(title);
            String folder = stem;
            for (int copy = 2; taken.contains(folder); copy++) {
                folder = stem + "-" + copy;
            }
            return assignments.create(courseId, folder, title, "", policy);
        });
    }

    /** In the letters that any file system takes: "Übung 1" is {@code ubung-1}, and "Задание 1" is {@code assignment-1}. */
    static String folderName(String title) {
        String plain = Normalizer.normalize(title.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "");
        for (Map.Entry<String, String> letter : SPELT_OUT.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        String words = plain.replaceAll("[^a-z0-9]+", " ").strip();
        boolean lostItsWords = words.isEmpty() || (!words.matches(".*[a-z].*") && plain.matches(".*\\p{L}.*"));
        return (lostItsWords ? "assignment " + words : words).strip().replace(' ', '-');
    }

    static String title(String typed) {
        return ShortText.required("An assignment's title", typed, LONGEST_TITLE);
    }
}
