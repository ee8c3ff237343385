package plim.web.api;

import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.api.EnterScoresUnseen;
import plim.course.api.GrantExtensionOnce;
import plim.course.assignments.Extension;
import plim.course.assignments.Schedule;
import plim.course.changes.Author;
import plim.course.changes.Change;
import plim.course.changes.Changes;
import plim.course.changes.NeedsConsent;
import plim.course.gradebook.EnterScores;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.TypedColumns;
import plim.course.gradebook.TypedScore;
import plim.course.planning.GrantExtension;
import plim.course.scores.Adjustment;
import plim.course.store.Database;
import plim.web.Request;

/** The API's changes. Each is made whole or not at all, and is safe to send twice. */
final class ApiWrites {
    private static final int MOST_MINUTES = 99_999;

    private final Changes changes;
    private final TypedColumns columns;

    ApiWrites(Database database) {
        this.changes = new Changes(database);
        this.columns = new TypedColumns(database);
    }

    void enterScores(Request request) {
        JsonFields body = JsonFields.of(request, "scores", "reason", "consent");
        GradeColumn column = typedColumn(request);
        Map<Long, Adjustment> byStudent = new HashMap<>();
        for (JsonFields score : body.objects("scores", "student", "points")) {
            Long student = score.whole("student", Long.MAX_VALUE);
            if (student == null) {
                throw score.refusal("student", "must be given.");
            }
            if (byStudent.put(student, points(score, column)) != null) {
                throw score.refusal("student", "is in the list twice.");
            }
        }
        make(request, new EnterScoresUnseen(new EnterScores(column.id(), byStudent, body.text("reason"))), body);
    }

    void grantExtension(Request request) {
        JsonFields body =
                JsonFields.of(request, "student", "section", "opens", "due", "closes", "minutes", "reason", "consent");
        Long minutes = body.whole("minutes", MOST_MINUTES);
        var extension = new Extension(
                body.whole("student", Long.MAX_VALUE),
                body.text("section").isEmpty() ? null : body.text("section"),
                body.time("opens"),
                deadline(body.time("due")),
                deadline(body.time("closes")),
                minutes == null ? 0 : minutes.intValue(),
                body.text("reason"));
        make(request, new GrantExtensionOnce(new GrantExtension(request.id("assignment"), extension)), body);
    }

    private GradeColumn typedColumn(Request request) {
        String key = request.path("column");
        if (key.matches("a[0-9]+")) {
            throw new Refusal("An assignment's scores come from its answers. Only a column such as c2 can be written.");
        }
        return columns.of(request.course().id()).stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow(ApiReads::noSuchColumn);
    }

    private static Adjustment points(JsonFields score, GradeColumn column) {
        String typed = score.typed("points");
        try {
            return TypedScore.read(typed, column.points());
        } catch (Refusal refusal) {
            throw score.refusal("points", "is refused. " + refusal.sentence());
        }
    }

    /** As on the pages, a deadline of 23:59 includes that minute. */
    private static @Nullable Instant deadline(@Nullable Instant time) {
        return time != null && time.equals(time.truncatedTo(ChronoUnit.MINUTES)) ? Schedule.endOfMinute(time) : time;
    }

    private void make(Request request, Change change, JsonFields body) {
        var author = new Author(request.person().id(), request.arrival(), OptionalLong.empty(), body.text("consent"));
        try {
            request.json(new ApiJson.DoneJson(changes.make(request.course().id(), change, author)));
        } catch (NeedsConsent needed) {
            request.json(HttpStatus.CONFLICT, ApiJson.ImpactJson.of(needed.impact()));
        }
    }
}
