package plim.course.privacy;

import java.util.List;
import java.util.Set;
import plim.course.store.ForeignKeys;

/**
 * A column that refers to a person.
 *
 * @param own whether the row is the person's own, with all that depends on it. Otherwise the row belongs to a course or
 *     to someone else, and only records that the person acted as staff.
 */
record PersonReference(String table, String column, boolean own) {
    private static final Set<String> OWN_IN_ANY_TABLE = Set.of("person_id", "student_id");

    private static final Set<String> OWN = Set.of(
            "marking_step.marker_id", "one_time_link.issuer_id", "problem_draft.author_id", "unsaved_mark.marker_id");

    private static final Set<String> AS_STAFF = Set.of(
            "extension.granted_by",
            "folder_baseline.importer_id",
            "grade_change.changed_by",
            "last_edit.editor_id",
            "mark.marker_id",
            "regrade.started_by",
            "revision.author_id");

    static List<PersonReference> all(ForeignKeys keys) {
        return keys.to("person").stream()
                .map(key -> of(key.child(), key.childColumns().get(0)))
                .toList();
    }

    private static PersonReference of(String table, String column) {
        String name = table + "." + column;
        boolean own = OWN_IN_ANY_TABLE.contains(column) || OWN.contains(name);
        if (!own && !AS_STAFF.contains(name)) {
            throw new IllegalStateException(
                    name + " refers to a person. Add it to OWN or AS_STAFF in PersonReference.");
        }
        return new PersonReference(table, column, own);
    }
}
