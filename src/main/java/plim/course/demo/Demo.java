package plim.course.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.accounts.People;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Extension;
import plim.course.assignments.Schedule;
import plim.course.changes.Author;
import plim.course.changes.Changes;
import plim.course.folder.CourseFiles;
import plim.course.planning.CourseLoader;
import plim.course.planning.GrantExtension;
import plim.course.store.Database;
import plim.course.work.Coursework;
import plim.problem.CourseFolder;
import plim.problem.ProblemException;

/**
 * Builds the demo in three steps, of which only the first must come before the server starts: the people, the course,
 * and the class's work. Each step is kept whole or not at all, so a start that was cut short is completed by the next.
 */
public final class Demo {
    /** Adds a feature's own content, once the class has done its work. It runs once, in a transaction. */
    public interface Scene {
        void play(Coursework coursework, Cast cast, Instant now);
    }

    private static final Logger LOG = LoggerFactory.getLogger(Demo.class);
    private static final int COPIER = 14;
    private static final int EXTENDED = 7;

    private final Coursework coursework;
    private final Database database;
    private final Instant now;
    private final Cast cast;
    private final Calendar calendar;
    private volatile int percentDone;

    /** Makes the people, or finds those of an earlier start. It refuses any other server's database. */
    public Demo(Coursework coursework, Clock clock) {
        this.coursework = coursework;
        this.database = coursework.database();
        this.now = clock.instant();
        this.cast = database.write(handle -> {
            Optional<String> course = setting("demo course");
            if (course.isPresent()) {
                return Cast.find(database, Long.parseLong(course.get()));
            }
            if (!new People(database).isEmpty()) {
                throw new Refusal(
                        "This data folder belongs to a real server, and the demo would let anyone in. Choose another.");
            }
            Cast made = Cast.create(database, clock.getZone());
            handle.execute(
                    "INSERT INTO setting VALUES ('demo course', ?)",
                    Long.toString(made.course().id()));
            return made;
        });
        this.calendar = new Calendar(database, cast.course(), now);
    }

    public Cast cast() {
        return cast;
    }

    /** How much of the class's work is in. */
    public int percentDone() {
        return percentDone;
    }

    /** Loads the course and dates it. Broken files are logged and left out. */
    public void loadCourse(CourseFolder folder) {
        once("demo loaded", () -> {
            new CourseLoader(database, coursework.bank())
                    .load(cast.course().id(), folder, now.minus(Duration.ofDays(40)))
                    .forEach(fault -> LOG.warn("{}", fault.getMessage()));
            new CourseFiles(database, coursework.bank())
                    .markLoaded(cast.course().id());
            calendar.schedule();
        });
    }

    /** Has each student do their work, the visitor first, and then plays the scenes. It gives up once {@code stopped}. */
    public void holdClass(List<Scene> scenes, BooleanSupplier stopped) {
        List<Assignment> worked = calendar.workedOn();
        for (int i = 0; i < cast.students().size() && !stopped.getAsBoolean(); i++) {
            int student = i;
            worked.forEach(assignment -> once(
                    "demo work " + student + " " + assignment.id(),
                    () -> work(student, assignment, worked.indexOf(assignment))));
            percentDone = 95 * (i + 1) / cast.students().size();
        }
        if (!stopped.getAsBoolean()) {
            once("demo scenes", () -> {
                grantExtensions();
                scenes.forEach(scene -> scene.play(coursework, cast, now));
            });
            percentDone = 100;
        }
    }

    private void work(int student, Assignment assignment, int week) {
        var random = new Random(new SplittableRandom(100L * student + week).nextLong());
        double skill = student == 0 ? 0.8 : 0.45 + 0.5 * (student * 11 % 30) / 29;
        var pupil = new Pupil(coursework, cast.students().get(student), skill, random);
        Schedule dates = Calendar.dates(assignment);
        int all = assignment.items().size();
        if (assignment.policy().isTimed()) {
            pupil.work(assignment, all, dates.opens().plus(Duration.ofMinutes(random.nextInt(15))));
        } else if (dates.due().isAfter(now)) {
            Instant start = now.minus(Duration.ofHours(6 + random.nextInt(90)));
            pupil.work(assignment, student == 0 ? 0 : random.nextInt(all + 1), start);
            if (student == 0 && all > 0) {
                pupil.breakOff(assignment, assignment.items().get(0), start);
            }
        } else if (student == COPIER && week == 1) {
            pupil.copy(assignment, cast.students().get(COPIER - 1), dates.due().minus(Duration.ofMinutes(40)));
        } else if (skill > 0.52 || random.nextBoolean()) {
            boolean late = student > 0 && random.nextInt(12) == 0;
            pupil.work(assignment, all, dates.due().plus(Duration.ofHours(late ? 9 : -6 - random.nextInt(120))));
        }
    }

    private void grantExtensions() {

        long student = cast.students().get(EXTENDED).id();
        for (Assignment assignment : new Assignments(database).of(cast.course().id())) {
            Schedule dates = assignment.schedule();
            if (dates != null && dates.closes().isAfter(now)) {
                if (assignment.policy().isTimed()) {
                    grant(assignment, new Extension(student, null, null, null, 45, "Exam accommodation"));
                } else if (dates.due().isBefore(now)) {
                    grant(assignment, new Extension(student, null, dates.closes(), null, 0, "Away at a conference"));
                }
            }
        }
    }

    private void grant(Assignment assignment, Extension extension) {
        new Changes(database)
                .make(
                        cast.course().id(),
                        new GrantExtension(assignment.id(), extension),
                        Author.consenting(cast.instructor().id(), now));
    }

    /** A step that is refused, say because a visitor has changed the dates meanwhile, is left out. */
    private void once(String step, Runnable work) {
        if (setting(step).isPresent()) {
            return;
        }
        try {
            database.update(handle -> {
                work.run();
                handle.execute("INSERT INTO setting VALUES (?, 'done')", step);
            });
        } catch (Refusal | NotFound | ProblemException refusal) {
            LOG.warn("The step '{}' was left out: {}", step, refusal.getMessage());
        }
    }

    private Optional<String> setting(String name) {
        return database.read(handle -> handle.select("SELECT content FROM setting WHERE name = ?", name)
                .mapTo(String.class)
                .findOne());
    }
}
