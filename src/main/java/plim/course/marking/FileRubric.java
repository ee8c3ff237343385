package plim.course.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import plim.course.Points;
import plim.course.problems.Revision;
import plim.problem.part.Part;
import plim.problem.part.Rewording;

/**
 * One part's rubric as a revision's text has it. Reading it in keeps each line's id. A marker's edit of a line's words
 * or points stands until the file changes the same thing.
 */
record FileRubric(Handle handle, Revision revision, Part part) {
    private record Stored(long id, String text, BigFraction points, boolean inFile) {}

    void readIn() {
        List<Stored> stored = handle.select("""
                SELECT id, file_text, file_points, file_place IS NOT NULL FROM rubric_line
                WHERE problem_id = ? AND part_id = ? AND file_text IS NOT NULL ORDER BY file_place, id""", revision.problemId(), part.id())
                .map((row, context) -> new Stored(
                        row.getLong(1), row.getString(2), Points.ofExact(row.getString(3)), row.getBoolean(4)))
                .list();
        Map<Integer, Stored> byPlace = match(stored);
        stored.stream()
                .filter(line -> line.inFile() && !byPlace.containsValue(line))
                .forEach(line -> handle.execute(
                        "UPDATE rubric_line SET removed = TRUE, file_place = NULL WHERE id = ?", line.id()));
        List<Long> ids = new ArrayList<>();
        for (int place = 0; place < part.rubric().size(); place++) {
            Stored line = byPlace.get(place);
            ids.add(line == null ? add(place) : update(line, place));
        }
        convertTicks(ids);
    }

    /** A line that the file lost and has again, as when staff go back to a revision, gets its ticks back. */
    private Map<Integer, Stored> match(List<Stored> stored) {
        List<Stored> present = stored.stream().filter(Stored::inFile).toList();
        List<String> texts = part.rubric().stream().map(Part.Criterion::text).toList();
        Map<Integer, Stored> byPlace = new HashMap<>();
        Rewording.places(present.stream().map(Stored::text).toList(), texts)
                .forEach((was, now) -> byPlace.put(now, present.get(was)));
        for (Stored line : stored) {
            int place = texts.indexOf(line.text());
            if (!line.inFile()
                    && place >= 0
                    && present.stream().noneMatch(other -> other.text().equals(line.text()))) {
                byPlace.put(place, line);
            }
        }
        return byPlace;
    }

    /** If the file takes up a line that a marker added, the two are one line. */
    private long add(int place) {
        Part.Criterion line = part.rubric().get(place);
        long id = handle.select("""
                SELECT id FROM rubric_line WHERE problem_id = ? AND part_id = ? AND text = ? AND file_text IS NULL AND NOT removed
                ORDER BY id LIMIT 1""", revision.problemId(), part.id(), line.text())
                .mapTo(long.class)
                .findOne()
                .orElseGet(() -> insert(handle, revision.problemId(), part.id(), line));
        handle.execute("UPDATE rubric_line SET points = ? WHERE id = ?", line.points(), id);
        return place(id, place);
    }

    static long insert(Handle handle, long problemId, String partId, Part.Criterion line) {
        return handle.createUpdate(
                        "INSERT INTO rubric_line (problem_id, part_id, text, points, removed) VALUES (?, ?, ?, ?, FALSE)")
                .bind(0, problemId)
                .bind(1, partId)
                .bind(2, line.text())
                .bind(3, Points.exact(line.points()))
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    private long update(Stored was, int place) {
        Part.Criterion now = part.rubric().get(place);
        if (!now.text().equals(was.text())) {
            handle.execute("UPDATE rubric_line SET text = ? WHERE id = ?", now.text(), was.id());
        }
        if (!now.points().equals(was.points())) {
            handle.execute("UPDATE rubric_line SET points = ? WHERE id = ?", now.points(), was.id());
        }
        if (!was.inFile()) {
            handle.execute("UPDATE rubric_line SET removed = FALSE WHERE id = ?", was.id());
        }
        return place(was.id(), place);
    }

    private long place(long id, int place) {
        Part.Criterion line = part.rubric().get(place);
        handle.execute(
                "UPDATE rubric_line SET file_text = ?, file_points = ?, file_place = ? WHERE id = ?",
                line.text(),
                line.points(),
                place,
                id);
        return id;
    }

    /** Release 0.1.0 stored ticks by place. Whatever their lines do not explain of a mark's points is its adjustment. */
    private void convertTicks(List<Long> ids) {
        record Old(long markId, String places, BigFraction credit) {}
        List<Old> marks = handle.select("""
                SELECT m.id, t.places, m.credit FROM tick_by_place t JOIN mark m ON m.id = t.mark_id
                WHERE m.revision_id = ? AND m.part_id = ?""", revision.id(), part.id())
                .map((row, context) -> new Old(row.getLong(1), row.getString(2), Points.ofExact(row.getString(3))))
                .list();
        for (Old mark : marks) {
            BigFraction adjustment = mark.credit().multiply(part.points());
            List<String> ticked = List.of(mark.places().split(" "));
            for (int place = 0; place < ids.size(); place++) {
                if (ticked.contains(Integer.toString(place))) {
                    handle.execute("INSERT INTO rubric_tick VALUES (?, ?)", mark.markId(), ids.get(place));
                    adjustment = adjustment.subtract(part.rubric().get(place).points());
                }
            }
            handle.execute("UPDATE staff_mark SET adjustment = ? WHERE mark_id = ?", adjustment, mark.markId());
            handle.execute("DELETE FROM tick_by_place WHERE mark_id = ?", mark.markId());
        }
    }
}
