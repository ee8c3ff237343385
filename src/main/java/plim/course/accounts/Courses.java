package plim.course.accounts;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import plim.course.Alphabet;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Role;
import plim.course.ShortText;
import plim.course.store.Database;

/** The courses of the server, and who belongs to each. */
public final class Courses {
    /** A course as one of its current members sees it. */
    public record Membership(Course course, Role role) {}

    private static final int LONGEST_TITLE = 200;

    private static final String MEMBERSHIPS = """
            SELECT c.id, c.title, c.term, c.zone, c.archived, e.role FROM enrolment e JOIN course c ON c.id = e.course_id
            WHERE NOT e.dropped AND e.person_id = ?""";

    private static final RowMapper<Membership> MEMBERSHIP = (row, context) -> new Membership(
            new Course(
                    row.getLong("id"),
                    row.getString("title"),
                    row.getString("term"),
                    ZoneId.of(row.getString("zone")),
                    row.getBoolean("archived")),
            Role.valueOf(row.getString("role")));

    private static final String ENROLMENTS =
            "SELECT * FROM enrolment e JOIN person p ON p.id = e.person_id WHERE e.course_id = ?";

    private final Database database;

    public Courses(Database database) {
        this.database = database;
    }

    /** Makes a course with one member, its instructor. */
    public Course create(String title, String term, ZoneId zone, Person instructor) {
        return database.write(handle -> {
            Course course = get(handle.createUpdate("INSERT INTO course (title, term, zone) VALUES (?, ?, ?)")
                    .bind(0, title(title))
                    .bind(1, term(term))
                    .bind(2, zone)
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one());
            enrol(Enrolment.of(course, instructor, Role.INSTRUCTOR));
            return course;
        });
    }

    /** As it is stored. Refuses one that is blank or too long. */
    public static String title(String typed) {
        return ShortText.required("A course's title", typed, LONGEST_TITLE);
    }

    public static String term(String typed) {
        return ShortText.optional("A term", typed, LONGEST_TITLE);
    }

    public boolean mayCreate(Person person) {
        return person.administrator() || of(person).stream().anyMatch(member -> member.role() == Role.INSTRUCTOR);
    }

    public Course get(long id) {
        return database.read(handle -> handle.select("SELECT * FROM course WHERE id = ?", id)
                        .mapTo(Course.class)
                        .findOne())
                .orElseThrow(NotFound::new);
    }

    /** Every course of the server, for its operator. */
    public List<Course> all() {
        return database.read(handle -> handle.select("SELECT * FROM course ORDER BY id")
                .mapTo(Course.class)
                .list());
    }

    /** A person's courses, newest first. */
    public List<Membership> of(Person person) {
        return database.read(handle -> handle.select(MEMBERSHIPS + " ORDER BY c.id DESC", person.id())
                .map(MEMBERSHIP)
                .list());
    }

    /** Empty for a stranger to the course, and for someone who was dropped. */
    public Optional<Membership> membership(long courseId, Person person) {
        return database.read(handle -> handle.select(MEMBERSHIPS + " AND e.course_id = ?", person.id(), courseId)
                .map(MEMBERSHIP)
                .findOne());
    }

    /**
     * Adds a member with no section, and a student number if it is free. It moves no grade, because it does nothing and gives
     * false if the person has any place in the course.
     */
    public boolean join(long courseId, Person person, Role role, String studentNumber) {
        return database.write(handle -> {
            boolean taken = handle.select(
                            "SELECT 1 FROM enrolment WHERE course_id = ? AND student_number = ?",
                            courseId,
                            studentNumber)
                    .mapTo(int.class)
                    .findFirst()
                    .isPresent();
            return handle.execute("""
                    INSERT INTO enrolment (course_id, person_id, role, student_number) VALUES (?, ?, ?, NULLIF(?, ''))
                    ON CONFLICT DO NOTHING""", courseId, person.id(), role.name(), taken ? "" : studentNumber) == 1;
        });
    }

    /** Adds the enrolment, or replaces the one that the person has in that course. */
    public void enrol(Enrolment enrolment) {
        database.update(handle -> {
            handle.createUpdate("""
                            INSERT INTO enrolment (course_id, person_id, role) VALUES (:courseId, :person.id, :role)
                            ON CONFLICT DO NOTHING""").bindMethods(enrolment).execute();
            handle.createUpdate("""
                            UPDATE enrolment SET role = :role,  dropped = :dropped, lms_id = :lmsId,
                                student_number = :studentNumber, lms_login = :lmsLogin
                            WHERE course_id = :courseId AND person_id = :person.id""").bindMethods(enrolment).execute();
            new Sections(database)
                    .assign(enrolment.courseId(), enrolment.person().id(), enrolment.sections());
        });
    }

    /** Everyone in a course, the dropped included, by sort name. */
    public List<Enrolment> enrolments(long courseId) {
        Map<Long, List<String>> sections = new Sections(database).byMember(courseId);
        List<Enrolment> all = database.read(handle -> handle.select(ENROLMENTS + " ORDER BY p.id", courseId)
                .map(enrolmentIn(sections))
                .list());
        return Alphabet.sorted(all, member -> member.person().sortName());
    }

    /** Finds the dropped too. */
    public Optional<Enrolment> enrolment(long courseId, long personId) {
        Map<Long, List<String>> sections = new Sections(database).byMember(courseId, List.of(personId));
        return database.read(handle -> handle.select(ENROLMENTS + " AND e.person_id = ?", courseId, personId)
                .map(enrolmentIn(sections))
                .findOne());
    }

    private static RowMapper<Enrolment> enrolmentIn(Map<Long, List<String>> sections) {
        return (row, context) -> new Enrolment(
                row.getLong("course_id"),
                People.PERSON.map(row, context),
                Role.valueOf(row.getString("role")),
                sections.getOrDefault(row.getLong("person_id"), List.of()),
                row.getBoolean("dropped"),
                row.getString("lms_id"),
                row.getString("student_number"),
                row.getString("lms_login"));
    }
}
