package plim.course.folder;

import java.util.Optional;
import plim.course.store.Database;

/** The zip that each person last uploaded to a course, kept until they import it or cancel. */
public final class Uploads {
    private final Database database;

    public Uploads(Database database) {
        this.database = database;
    }

    public void keep(long courseId, long personId, byte[] zip) {
        database.update(handle -> {
            forget(courseId, personId);
            handle.execute(
                    "INSERT INTO folder_upload VALUES (?, ?, ?) ON CONFLICT DO NOTHING", courseId, personId, zip);
        });
    }

    public Optional<byte[]> find(long courseId, long personId) {
        return database.read(handle -> handle.select(
                        "SELECT content FROM folder_upload WHERE course_id = ? AND person_id = ?", courseId, personId)
                .mapTo(byte[].class)
                .findOne());
    }

    public void forget(long courseId, long personId) {
        database.update(handle ->
                handle.execute("DELETE FROM folder_upload WHERE course_id = ? AND person_id = ?", courseId, personId));
    }
}
