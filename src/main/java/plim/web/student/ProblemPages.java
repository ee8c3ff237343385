package plim.web.student;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.scores.ItemScore;
import plim.course.scores.Scores;
import plim.course.work.AnswerForm;
import plim.course.work.Coursework;
import plim.course.work.Exams;
import plim.course.work.Receipt;
import plim.course.work.StudentItem;
import plim.course.work.StudentItemId;
import plim.course.work.StudentProblem;
import plim.course.work.StudentProblems;
import plim.course.work.Submissions;
import plim.problem.Variant;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.DataCard;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** A problem's page, for a grade and for practice: its data, live readings, drafts, submissions and reviews. */
public final class ProblemPages implements Pages {
    public record ReadingView(Reading reading) {}

    private final Assignments assignments;
    private final Scores scores;
    private final StudentProblems studentProblems;
    private final Submissions submissions;
    private final Exams exams;

    public ProblemPages(Coursework coursework) {
        this.assignments = new Assignments(coursework.database());
        this.scores = new Scores(coursework.database());
        this.studentProblems = coursework.studentProblems();
        this.submissions = coursework.submissions();
        this.exams = coursework.exams();
    }

    @Override
    public void register(Router router) {
        String graded = Addresses.ASSIGNMENT + "/problems/{item}";
        String practice = Addresses.ASSIGNMENT + "/practice/{item}";
        register(router, graded, false);
        register(router, practice, true);
        router.post(graded + "/review", Access.STUDENT, request -> askReview(request, studentItem(request, false)));
        router.post(practice + "/again", Access.STUDENT, request -> practiseAgain(request, studentItem(request, true)));
    }

    private void register(Router router, String path, boolean practice) {
        router.get(path, Access.STUDENT, request -> show(request, studentItem(request, practice)));
        router.postRepeatable(path, Access.STUDENT, request -> submit(request, studentItemId(request, practice)));
        router.get(path + "/data/{file}", Access.STUDENT, request -> download(request, studentItem(request, practice)));
        router.postRepeatable(
                path + "/reading", Access.STUDENT, request -> read(request, studentItem(request, practice)));
        router.postRepeatable(
                path + "/draft", Access.STUDENT, request -> saveDraft(request, studentItemId(request, practice)));
    }

    private void show(Request request, StudentItem studentItem) {
        if (studentItem.assignment().policy().isTimed() && !request.isReadOnly()) {
            exams.collect(studentItem.assignment(), studentItem.studentId(), request.arrival());
        }
        request.render("student/problem", view(request, studentItem, Map.of(), ""));
    }

    private void download(Request request, StudentItem studentItem) {
        StudentProblem studentProblem = studentProblems.peek(studentItem, request.arrival());
        DataCard.download(
                request, studentProblem.loaded().variant(), ProblemView.tag(studentProblem), request.path("file"));
    }

    private void read(Request request, StudentItem studentItem) {
        Question question = studentProblems
                .loaded(studentItem, request.arrival())
                .variant()
                .question(request.query("part"))
                .orElseThrow(NotFound::new);
        request.render("student/reading", new ReadingView(question.read(typed(request, question))));
    }

    private void submit(Request request, StudentItemId studentItemId) {
        try {
            Receipt receipt = submissions.submit(studentItemId, variant -> entry(request, variant), request.arrival());
            OptionalInt first = receipt.firstPart();
            request.redirect(
                    Addresses.of(studentItemId) + (first.isPresent() ? "#part-" + first.getAsInt() : ""),
                    inWords(receipt));
        } catch (Refusal refusal) {
            StudentItem studentItem = studentItem(request, studentItemId.practice());
            AnswerForm entry = entry(
                    request,
                    studentProblems.loaded(studentItem, request.arrival()).variant());
            request.refuse("student/problem", view(request, studentItem, entry.answers(), refusal.sentence()));
        }
    }

    /** The page's script gets "changed" or "same", and then the parts that have a draft. */
    private void saveDraft(Request request, StudentItemId studentItemId) {
        Submissions.Saved saved =
                submissions.saveDraft(studentItemId, variant -> entry(request, variant), request.arrival());
        if (request.header("X-CSRF-Token").isPresent()) {
            request.text((saved.changed() ? "changed " : "same ")
                    .concat(String.join(" ", saved.parts()))
                    .strip());
        } else {
            request.redirect(Addresses.of(studentItemId), "Your draft is saved. It is not submitted.");
        }
    }

    private void askReview(Request request, StudentItem studentItem) {
        studentProblems.askReview(studentItem, request.field("part"), request.field("message"), request.arrival());
        request.redirect(
                Addresses.of(studentItem), "Your answer is with the staff. Their reply will appear beside it.");
    }

    private void practiseAgain(Request request, StudentItem studentItem) {
        studentProblems.practiseAgain(studentItem, request.arrival());
        request.redirect(Addresses.of(studentItem), "Here is a fresh variant.");
    }

    private static StudentItemId studentItemId(Request request, boolean practice) {
        return new StudentItemId(
                request.course().id(),
                request.id("assignment"),
                request.id("item"),
                request.person().id(),
                practice);
    }

    private StudentItem studentItem(Request request, boolean practice) {
        Assignment assignment = Addresses.assignment(request, assignments);
        return new StudentItem(
                assignment,
                assignment.item(request.id("item")).orElseThrow(NotFound::new),
                request.person().id(),
                practice);
    }

    private ProblemView view(Request request, StudentItem studentItem, Map<String, String> unsaved, String error) {
        StudentProblem studentProblem = request.isReadOnly()
                ? studentProblems.peek(studentItem, request.arrival())
                : studentProblems.open(studentItem, request.arrival());
        ItemScore score = studentItem.practice()
                ? null
                : scores.ofItems(studentItem.assignment(), studentItem.studentId())
                        .get(studentItem.item().number() - 1);
        return ProblemView.of(studentProblem, score, request.isReadOnly(), unsaved, error);
    }

    private static AnswerForm entry(Request request, Variant variant) {
        Map<String, String> answers = new HashMap<>();
        variant.questions().forEach(question -> answers.put(question.part().id(), typed(request, question)));
        return new AnswerForm(number(request, "variant"), number(request, "seen"), answers);
    }

    private static String typed(Request request, Question question) {
        List<String> values = request.fields("answer-" + question.part().id());
        return values.isEmpty() ? "" : question.compose(values);
    }

    private static long number(Request request, String field) {
        try {
            return Long.parseLong(request.field(field));
        } catch (NumberFormatException e) {
            throw new Refusal("This form is incomplete. Open the problem's page again.", e);
        }
    }

    private static String inWords(Receipt receipt) {
        int unreadable = receipt.unreadable().size();
        int counted = receipt.recorded().size() - unreadable;
        List<String> sentences = new ArrayList<>();
        if (receipt.repeated()) {
            sentences.add("Submitted. It arrived twice, and counts once.");
        } else if (counted > 0) {
            sentences.add("Submitted " + answers(counted) + ".");
        }
        if (unreadable > 0) {
            sentences.add(answers(unreadable) + " could not be read, which costs no attempt.");
        }
        if (!receipt.exhausted().isEmpty()) {
            sentences.add(answers(receipt.exhausted().size()) + " had no attempt left.");
        }
        return sentences.isEmpty() ? "There was nothing new to submit." : String.join(" ", sentences);
    }

    private static String answers(int count) {
        return count + (count == 1 ? " answer" : " answers");
    }
}
