package plim.course.lti;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.Role;
import plim.course.store.Database;

/** The links between platforms' courses and plim's, and who is in each of the former. */
public final class LmsCourses {
    /** {@code role} is null once the platform no longer lists the person. */
    public record LmsMember(
            long personId, String subject, @Nullable Role role, boolean testUser) {}

    private final Database database;

    public LmsCourses(Database database) {
        this.database = database;
    }

    public List<LmsCourse> of(long courseId) {
        return select("course_id = ?", courseId);
    }

    public LmsCourse get(long courseId, long id) {
        return select("course_id = ? AND id = ?", courseId, id).stream()
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    public Optional<LmsCourse> find(LaunchClaims launch) {
        return select(
                        "platform_id = ? AND deployment = ? AND lms_id = ?",
                        launch.platform().id(),
                        launch.deployment(),
                        launch.contextId())
                .stream()
                .findFirst();
    }

    /** The linked course of which the launch's is a copy. */
    public Optional<LmsCourse> original(LaunchClaims launch) {
        return launch.earlierContextIds().stream()
                .limit(20)
                .flatMap(id -> select(
                        "platform_id = ? AND lms_id = ?", launch.platform().id(), id)
                        .stream())
                .findFirst();
    }

    /** Accounts, enrolments and grades stay. */
    public void unlink(long id) {
        database.update(handle -> {
            handle.execute(
                    "DELETE FROM lti_score WHERE line_item_id IN (SELECT id FROM lti_line_item WHERE context_id = ?)",
                    id);
            handle.execute("DELETE FROM lti_line_item WHERE context_id = ?", id);
            handle.execute("DELETE FROM lti_member WHERE context_id = ?", id);
            handle.execute("DELETE FROM lti_context WHERE id = ?", id);
        });
    }

    /** False if the launch's course is linked already. */
    boolean link(LaunchClaims launch, long courseId) {
        return database.write(handle -> handle.execute(
                        """
                INSERT INTO lti_context (platform_id, deployment, lms_id, course_id, title) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT DO NOTHING""",
                        launch.platform().id(),
                        launch.deployment(),
                        launch.contextId(),
                        courseId,
                        launch.contextTitle()))
                == 1;
    }

    /** Keeps the title and the services that a launch names. Not every launch names them all. */
    LmsCourse update(LmsCourse was, LaunchClaims launch) {
        var now = new LmsCourse(
                was.id(),
                was.platformId(),
                was.courseId(),
                launch.contextTitle(),
                or(launch.lineItemsUrl(), was.lineItemsUrl()),
                or(launch.gradeScopes(), was.scopes()),
                or(launch.rosterUrl(), was.rosterUrl()),
                was.rosterReadAt(),
                was.rosterNote());
        if (!now.equals(was)) {
            database.update(handle -> handle.createUpdate("""
                    UPDATE lti_context SET title = :title, line_items_url = :lineItemsUrl, scopes = :scopes, roster_url = :rosterUrl
                    WHERE id = :id""").bindMethods(now).execute());
        }
        return now;
    }

    List<LmsCourse> inUse() {
        return select("course_id IN (SELECT id FROM course WHERE NOT archived)");
    }

    List<LmsMember> members(LmsCourse course) {
        return selectMembers("context_id = ?", course.id());
    }

    Optional<LmsMember> member(LmsCourse course, long personId) {
        return selectMembers("context_id = ? AND person_id = ?", course.id(), personId).stream()
                .findFirst();
    }

    void put(LmsCourse course, LmsMember member) {
        database.update(handle -> List.of(
                        "INSERT INTO lti_member VALUES (:course, :personId, :subject, :role, :testUser) ON CONFLICT DO NOTHING",
                        "UPDATE lti_member SET subject = :subject, role = :role, test_user = :testUser WHERE context_id = :course AND person_id = :personId")
                .forEach(sql -> handle.createUpdate(sql)
                        .bindMethods(member)
                        .bind("course", course.id())
                        .execute()));
    }

    void noteRoster(LmsCourse course, @Nullable Instant readAt, String note) {
        database.update(
                handle -> handle.createUpdate("UPDATE lti_context SET roster_read_at = ?, roster_note = ? WHERE id = ?")
                        .bindByType(0, readAt, Instant.class)
                        .bind(1, note)
                        .bind(2, course.id())
                        .execute());
    }

    private List<LmsMember> selectMembers(String where, Object... arguments) {
        return database.read(handle -> handle.select("SELECT * FROM lti_member WHERE " + where, arguments)
                .mapTo(LmsMember.class)
                .list());
    }

    private List<LmsCourse> select(String where, Object... arguments) {
        return database.read(
                handle -> handle.select("SELECT * FROM lti_context WHERE " + where + " ORDER BY id", arguments)
                        .mapTo(LmsCourse.class)
                        .list());
    }

    private static String or(String preferred, String otherwise) {
        return preferred.isEmpty() ? otherwise : preferred;
    }
}
