package plim.web.student;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.work.AnswerForm;
import plim.course.work.Coursework;
import plim.course.work.Exams;
import plim.course.work.Receipt;
import plim.course.work.StudentItem;
import plim.course.work.StudentItemId;
import plim.course.work.StudentProblem;
import plim.course.work.StudentProblems;
import plim.course.work.Submissions;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.DataCard;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Route;
import plim.web.Router;

/** A problem's page, for a grade and for practice: its data, live readings, drafts, submissions and reviews. */
public final class ProblemPages implements Pages {
    public record ReadingView(Reading reading) {}

    private final Assignments assignments;

    private final StudentProblems studentProblems;
    private final Submissions submissions;
    private final Exams exams;

    public ProblemPages(Coursework coursework) {
        this.assignments = new Assignments(coursework.database());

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
        router.postWhileTyping(
                path + "/reading", Access.STUDENT, Route.Priority.PREVIEW, request -> read(request, practice));
        router.postWhileTyping(
                path + "/draft",
                Access.STUDENT,
                Route.Priority.DRAFT,
                request -> saveDraft(request, studentItemId(request, practice)));
    }

    private void show(Request request, StudentItem studentItem) {
        if (studentItem.assignment().policy().isTimed() && !request.isReadOnly()) {
            exams.collect(studentItem.assignment(), studentItem.studentId(), request.arrival());
        }
        request.render("student/problem", view(request, studentItem, ProblemView.Unsent.NOTHING));
    }

    private void download(Request request, StudentItem studentItem) {
        StudentProblem studentProblem = studentProblems.peek(studentItem, request.arrival());
        DataCard.download(
                request, studentProblem.loaded().variant(), ProblemView.tag(studentProblem), request.path("file"));
    }

    private void read(Request request, boolean practice) {
        Question question = studentProblems
                .forReading(studentItemId(request, practice), request.arrival(), () -> studentItem(request, practice))
                .question(request.query("part"))
                .orElseThrow(NotFound::new);
        request.render(
                "student/reading",
                new ReadingView(question.read(
                        AnswerFields.field(request, question.part().id()).text(question))));
    }

    private void submit(Request request, StudentItemId id) {
        AnswerForm form = null;
        try {
            form = AnswerFields.read(request);
            Receipt receipt = submissions.submit(id, form, request.arrival());
            OptionalInt first = receipt.firstPart();
            request.redirect(
                    Addresses.of(id) + (first.isPresent() ? "#part-" + first.getAsInt() : ""), inWords(receipt));
        } catch (Refusal refusal) {
            StudentItem studentItem = studentItem(request, id.practice());
            // A problem that the student may not see is not found, whatever was wrong with the form.
            studentProblems.loaded(studentItem, request.arrival());
            if (form == null || request.isHtmx()) {
                throw refusal;
            }
            request.refuse(
                    "student/problem",
                    view(request, studentItem, new ProblemView.Unsent(form.fields(), Map.of(), refusal.sentence())));
        }
    }

    private void saveDraft(Request request, StudentItemId id) {
        Submissions.Saved saved = submissions.saveDraft(id, AnswerFields.read(request), request.arrival());
        Optional<Submissions.Choice> choice = AnswerFields.choice(request);
        if (choice.isPresent()) {
            request.redirect(
                    Addresses.of(id),
                    submissions.choose(id, choice.get(), request.arrival())
                            ? "Your choice is saved. Nothing was submitted."
                            : "That part has changed again. Choose once more.");
        } else if (request.header("X-CSRF-Token").isPresent()) {
            request.text(forScript(saved));
        } else {
            request.redirect(Addresses.of(id), "Your draft is saved. It is not submitted.");
        }
    }

    /**
     * The first line has "changed" or "same", and then the parts that have a draft. Each part that was sent has a line
     * "base PART VERSION", and each whose drafts disagree a line "versions PART VERSION...".
     */
    private static String forScript(Submissions.Saved saved) {
        var first = new StringBuilder(saved.changed() ? "changed" : "same");
        var rest = new StringBuilder();
        saved.versions().forEach((part, version) -> rest.append("\nbase " + part + " " + version));
        saved.drafts().forEach((part, drafts) -> {
            first.append(drafts.current() == null ? "" : " " + part);
            if (!drafts.others().isEmpty()) {
                rest.append("\nversions " + part);
                drafts.all().forEach(draft -> rest.append(' ').append(draft.version()));
            }
        });
        return first.append(rest).toString();
    }

    /** One form holds the messages for all parts. Those that are not sent go back into their fields. */
    private void askReview(Request request, StudentItem studentItem) {
        String part = request.field("part");
        Map<String, String> messages = new HashMap<>(Map.of(part, request.field("message")));
        request.form().keySet().stream()
                .filter(name ->
                        name.startsWith("message-") && !request.field(name).isBlank())
                .forEach(name -> messages.put(name.substring("message-".length()), request.field(name)));
        studentProblems.askReview(studentItem, part, messages.getOrDefault(part, ""), request.arrival());
        messages.remove(part);
        if (messages.isEmpty()) {
            request.redirect(
                    Addresses.of(studentItem), "Your answer is with the staff. Their reply will appear beside it.");
        } else {
            request.render(
                    "student/problem", view(request, studentItem, new ProblemView.Unsent(Map.of(), messages, "")));
        }
    }

    private void practiseAgain(Request request, StudentItem studentItem) {
        studentProblems.practiseAgain(studentItem, request.arrival());
        request.redirect(Addresses.of(studentItem), "Here is a fresh variant.");
    }

    static StudentItemId studentItemId(Request request, boolean practice) {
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

    private ProblemView view(Request request, StudentItem studentItem, ProblemView.Unsent unsent) {
        StudentProblem studentProblem = request.isReadOnly()
                ? studentProblems.peek(studentItem, request.arrival())
                : studentProblems.open(studentItem, request.arrival());
        return ProblemView.of(
                studentProblem,
                studentProblems.score(studentProblem).orElse(null),
                request.isReadOnly() || request.course().archived(),
                unsent);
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
