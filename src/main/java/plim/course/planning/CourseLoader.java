package plim.course.planning;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.problem.CourseFolder;
import plim.problem.ProblemException;
import plim.problem.ProblemFile;
import plim.problem.ProblemSet;

/** Fills a new course from a course folder. Its assignments have no dates, so students see nothing yet. */
public final class CourseLoader {
    private final Database database;
    private final ProblemBank bank;
    private final Assignments assignments;

    public CourseLoader(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
        this.assignments = new Assignments(database);
    }

    /** Loads all that is sound, and returns the faults of what it left out. */
    public List<ProblemException> load(long courseId, CourseFolder folder, Instant at) {
        return database.write(handle -> {
            List<ProblemException> faults = new ArrayList<>(folder.faults());
            Map<String, Revision> problems = new HashMap<>();
            for (ProblemFile file : folder.problems()) {
                try {
                    problems.put(file.name(), bank.publish(courseId, file, null, "From the course folder.", at));
                } catch (ProblemException fault) {
                    faults.add(fault);
                }
            }
            folder.sets().forEach(set -> add(courseId, set, problems));
            return faults;
        });
    }

    /**
     * Adds a set as an assignment, without those of its problems that are not given.
     *
     * @param problems by their names in the folder: "09-instruments/schooling"
     */
    public long add(long courseId, ProblemSet set, Map<String, Revision> problems) {
        Policy policy = set.minutes().isPresent() ? Policy.exam(set.minutes().getAsInt()) : Policy.HOMEWORK;
        return database.write(handle -> {
            long id = assignments.create(courseId, set.name(), set.title(), set.notes(), policy);
            for (ProblemSet.Slot slot : set.slots()) {
                List<Revision> pool = slot.problems().stream()
                        .map(problems::get)
                        .filter(Objects::nonNull)
                        .toList();
                BigFraction points = pool.stream()
                        .map(problem -> bank.points(problem.id()))
                        .max(Comparator.naturalOrder())
                        .orElse(BigFraction.ZERO);
                for (int i = 0; i < Math.min(slot.choose(), pool.size()); i++) {
                    assignments.addItem(
                            id, points, pool.stream().map(Revision::problemId).toList());
                }
            }
            return id;
        });
    }
}
