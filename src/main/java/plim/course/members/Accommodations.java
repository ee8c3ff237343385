package plim.course.members;

import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.store.Database;

/** The students who get more time in every exam of a course. */
public final class Accommodations {
    private final Database database;

    public Accommodations(Database database) {
        this.database = database;
    }

    /** The time factors, by student. */
    public Map<Long, BigFraction> of(long courseId) {
        return database.read(handle -> handle.select(
                        "SELECT student_id, time_factor FROM accommodation WHERE course_id = ?", courseId)
                .map((row, context) -> Map.entry(row.getLong(1), Points.ofExact(row.getString(2))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
