package plim.web.api;

import java.util.List;
import java.util.Map;
import plim.course.NotFound;
import plim.course.accounts.Courses;
import plim.course.api.SubmissionFeed;
import plim.course.assignments.Assignments;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebook;
import plim.course.gradebook.Gradebooks;
import plim.course.store.Database;
import plim.web.Addresses;
import plim.web.Request;
import plim.web.api.ApiJson.AssignmentJson;
import plim.web.api.ApiJson.ColumnJson;
import plim.web.api.ApiJson.PersonJson;
import plim.web.api.ApiJson.ScoreJson;
import plim.web.api.ApiJson.SubmissionJson;
import plim.web.api.ApiJson.TotalJson;

/** The API's lists. They show what an instructor's pages show. */
final class ApiReads {
    private final Courses courses;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final SubmissionFeed feed;

    ApiReads(Database database) {
        this.courses = new Courses(database);
        this.assignments = new Assignments(database);
        this.gradebooks = new Gradebooks(database);
        this.feed = new SubmissionFeed(database);
    }

    void people(Request request) {
        List<PersonJson> rows = courses.enrolments(request.course().id()).stream()
                .map(PersonJson::of)
                .toList();
        Paging.of(request).answer(rows, PersonJson::id);
    }

    void assignments(Request request) {
        List<AssignmentJson> rows = assignments.of(request.course().id()).stream()
                .map(AssignmentJson::of)
                .toList();
        Paging.of(request).answer(rows, AssignmentJson::id);
    }

    void submissions(Request request) {
        Paging paging = Paging.of(request);
        List<SubmissionFeed.Entry> entries =
                feed.after(Addresses.assignment(request, assignments).id(), paging.after(), paging.limit() + 1);
        Map<Long, List<SubmissionFeed.Marked>> answers = feed.answersOf(entries);
        List<SubmissionJson> rows = entries.stream()
                .map(entry -> SubmissionJson.of(entry, answers.getOrDefault(entry.id(), List.of())))
                .toList();
        paging.answer(rows, SubmissionJson::id);
    }

    void columns(Request request) {
        List<ColumnJson> rows =
                gradebook(request).columns().stream().map(ColumnJson::of).toList();
        Paging.of(request).answer(rows, ApiReads::pagingKey);
    }

    void scores(Request request) {
        Gradebook gradebook = gradebook(request);
        int column = gradebook.columns().stream().map(GradeColumn::key).toList().indexOf(request.path("column"));
        if (column < 0) {
            throw noSuchColumn();
        }
        List<ScoreJson> rows = gradebook.lines().stream()
                .map(line -> ScoreJson.of(line.student(), line.cells().get(column)))
                .toList();
        Paging.of(request).answer(rows, ScoreJson::student);
    }

    void totals(Request request) {
        Paging.of(request)
                .answer(gradebook(request).lines().stream().map(TotalJson::of).toList(), TotalJson::student);
    }

    static NotFound noSuchColumn() {
        return new NotFound("There is no such column. Its id is like a7 or c2, as /columns lists them.");
    }

    private Gradebook gradebook(Request request) {
        return gradebooks.ofClass(request.course().id(), request.arrival());
    }

    /** Assignments and typed columns are numbered apart, so one kind gets the even keys and the other the odd. */
    private static long pagingKey(ColumnJson column) {
        return 2 * Long.parseLong(column.id().substring(1)) + (column.assignment() == null ? 1 : 0);
    }
}
