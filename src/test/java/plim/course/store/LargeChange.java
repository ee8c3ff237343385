package plim.course.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Course;
import plim.course.Person;
import plim.course.Role;
import plim.course.TestClock;
import plim.course.accounts.Courses;
import plim.course.accounts.People;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Schedule;
import plim.course.changes.Author;
import plim.course.changes.Change;
import plim.course.changes.Changes;
import plim.course.folder.CourseImport;
import plim.course.folder.ImportPlan;
import plim.course.folder.IncomingFolder;
import plim.course.gradebook.EnterScores;
import plim.course.gradebook.TypedColumns;
import plim.course.planning.ArrangeItems;
import plim.course.planning.ConfigureAssignment;
import plim.course.regrade.Regrades;
import plim.course.roster.ImportRoster;
import plim.course.roster.Mapping;
import plim.course.roster.Roster;
import plim.course.roster.RosterImport;
import plim.course.scores.Adjustment;
import plim.course.scores.Cause;
import plim.course.studio.Workshop;
import plim.course.studio.Zip;
import plim.course.terms.CourseTerms;
import plim.course.work.Coursework;
import plim.problem.ProblemFile;
import plim.table.Table;

/** Each kind of change that writes many rows at once, on the class that {@link CrashDrill} makes. */
public enum LargeChange {
    POINTS,
    DATES,
    REGRADE,
    TYPED_SCORES,
    ROSTER_IMPORT,
    FOLDER_IMPORT,
    COURSE_COPY,
    RESTORE,
    /** It starts from the file of release 0.1.0. */
    UPGRADE;

    /** No server runs during the others. */
    boolean allowsOtherWriters() {
        return this != RESTORE && this != UPGRADE;
    }

    static Path released(String file) {
        try {
            return Path.of(
                    LargeChange.class.getResource("/releases/0.1.0/" + file).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Does whatever comes before the change, and returns the change itself. */
    Runnable prepare(Database database) {
        return switch (this) {
            case POINTS -> new Staff(database).points();
            case DATES -> new Staff(database).dates();
            case REGRADE -> new Staff(database).regrade();
            case TYPED_SCORES -> new Staff(database).typedScores();
            case ROSTER_IMPORT -> new Staff(database).rosterImport();
            case FOLDER_IMPORT -> new Staff(database).folderImport();
            case COURSE_COPY -> new Staff(database).courseCopy();
            case RESTORE -> () -> new Backup(released("backup.zip")).restoreInto(database, () -> {});
            case UPGRADE ->
                () -> database.migrateTo(database.schema().versions().newest());
        };
    }

    private static final class Staff {
        private final TestClock clock = new TestClock();
        private final Database database;
        private final Coursework coursework;
        private final Course course;
        private final Person instructor;
        private final Assignment set;
        private final long problemId;
        private final ProblemFile problem;

        Staff(Database database) {
            this.database = database;
            this.coursework = Coursework.on(database);
            this.course = new Courses(database).get(1);
            this.instructor = new People(database).find("teacher").orElseThrow();
            this.set = new Assignments(database).of(course.id()).get(0);
            this.problemId = set.items().get(0).problemIds().get(0);
            this.problem = coursework.bank().file(coursework.bank().current(problemId));
        }

        Runnable points() {
            return making(new ArrangeItems(
                    set.id(), Map.of(set.items().get(0).id(), new ArrangeItems.Placement(1, new BigFraction(60)))));
        }

        /** Every submission becomes late. */
        Runnable dates() {
            Schedule old = set.schedule();
            var earlier = new Schedule(old.opens(), old.opens().plus(Duration.ofMinutes(1)), old.closes());
            return making(new ConfigureAssignment(set.id(), set.title(), "", earlier, set.policy()));
        }

        Runnable regrade() {
            var corrected =
                    new ProblemFile(problem.name(), problem.text().replace("answer(m)", "answer(m + 5)"), Map.of());
            coursework.bank().publish(course.id(), corrected, null, "", clock.instant());
            var regrades = new Regrades(coursework, clock, Runnable::run);
            long id = regrades.tryOut(course.id(), problemId, instructor.id());
            return () -> regrades.apply(course.id(), id, false, new Cause(instructor.id(), clock.instant(), "New key"));
        }

        Runnable typedScores() {
            long column = new TypedColumns(database)
                    .add(course.id(), "Paper", BigFraction.TWO, null)
                    .id();
            return making(new EnterScores(
                    column,
                    new Courses(database)
                            .enrolments(course.id()).stream()
                                    .filter(member -> member.role() == Role.STUDENT)
                                    .collect(toMap(
                                            member -> member.person().id(),
                                            member -> Adjustment.override(BigFraction.ONE))),
                    ""));
        }

        Runnable rosterImport() {
            Table table = Table.read(IntStream.range(0, 100)
                    .mapToObj(i -> "Newcomer " + i + ",new" + i + "@example.edu,B")
                    .collect(joining("\n", "Name,Email,Section\n", "\n"))
                    .getBytes(UTF_8));
            return making(new ImportRoster(
                    new RosterImport(database, clock), Roster.read(table, Mapping.guess(table)), false, Set.of()));
        }

        Runnable folderImport() {
            var zip = new Zip();
            List<String> names =
                    IntStream.range(0, 10).mapToObj(i -> "problem-" + i).toList();
            zip.add("more/assignment.md", ("---\ntitle: More\nproblems: " + names + "\n---\n").getBytes(UTF_8));
            names.forEach(name -> zip.add("more/" + name + ".md", problem.text().getBytes(UTF_8)));
            IncomingFolder incoming = IncomingFolder.unzip(zip.finish());
            var imports = new CourseImport(database, coursework.bank(), new Workshop());
            var importer = new CourseImport.Importer(course.id(), instructor, Role.INSTRUCTOR);
            ImportPlan plan = imports.plan(importer, incoming);
            return making(imports.checked(
                    importer,
                    incoming,
                    plan.fingerprint(),
                    plan.rows().stream().map(ImportPlan.Row::path).collect(toSet())));
        }

        Runnable courseCopy() {
            folderImport().run();
            var copy = new CourseTerms.Copy("Next year", "", LocalDate.of(2030, 9, 2), true);
            return () -> new CourseTerms(database, clock).copy(course, instructor, copy);
        }

        private Runnable making(Change change) {
            return () -> new Changes(database)
                    .make(course.id(), change, Author.consenting(instructor.id(), clock.instant()));
        }
    }
}
