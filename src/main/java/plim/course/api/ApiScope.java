package plim.course.api;

import java.util.stream.Stream;
import plim.course.Refusal;

/** Something that a token may do. No scope implies another. */
public enum ApiScope {
    PEOPLE_READ("people:read", "Read the class list"),
    ASSIGNMENTS_READ("assignments:read", "Read the assignments and their dates"),
    SCORES_READ("scores:read", "Read the gradebook, with scores that are held"),
    SUBMISSIONS_READ("submissions:read", "Read students' answers and their marks"),
    SCORES_WRITE("scores:write", "Enter scores in the columns that staff fill"),
    EXTENSIONS_WRITE("extensions:write", "Grant extensions");

    private final String key;
    private final String description;

    ApiScope(String key, String description) {
        this.key = key;
        this.description = description;
    }

    public static ApiScope of(String key) {
        return Stream.of(values())
                .filter(scope -> scope.key.equals(key))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no such scope. Reload the page."));
    }

    /** Its name in the database, in forms and in the OpenAPI file. */
    public String key() {
        return key;
    }

    public String description() {
        return description;
    }
}
