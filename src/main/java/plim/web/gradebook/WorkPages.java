package plim.web.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.gradebook.Gradebooks;
import plim.course.marking.ClassAnswers;
import plim.course.scores.ScoringRule;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.course.work.LoadedVariant;
import plim.course.work.Marks;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.problem.Variant;
import plim.problem.code.Listing;
import plim.problem.markup.RichText;
import plim.problem.part.Key;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.script.DataFile;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** A student's variant of one problem as staff see it: the data, the keys and every submission. Nothing is stored. */
public final class WorkPages implements Pages {
    private static final String ROUTE = CellPages.ROUTE + "/problems/{item}";

    /** A stored answer, ready to show.
     *
     * @param number from 1; 0 for a part that the problem no longer has */
    public record AnswerView(int number, Answer answer, RichText shown, boolean late) {}

    public record PartView(Part part, String promptHtml, Key key) {}

    /**
     * One variant.
     *
     * @param stored empty if the student has not opened the problem, and {@code loaded} is what they will get
     * @param submissions newest first
     */
    public record WorkPage(
            Enrolment student,
            StudentItem studentItem,
            Optional<StoredVariant> stored,
            List<StoredVariant> generations,
            LoadedVariant loaded,
            List<PartView> parts,
            List<List<AnswerView>> submissions,
            RichText solution,
            List<Listing> code) {}

    private final Coursework work;
    private final Gradebooks gradebooks;

    public WorkPages(Coursework work) {
        this.work = work;
        this.gradebooks = new Gradebooks(work.database());
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.TA, this::show);
        router.get(ROUTE + "/files/{file}", Access.TA, this::download);
    }

    private void show(Request request) {
        StudentItem studentItem = studentItem(request);
        Optional<StoredVariant> stored = stored(request, studentItem);
        LoadedVariant loaded = load(studentItem, stored);
        Variant variant = loaded.variant();
        ScoringRule rule = new ClassAnswers(work.database()).rule(studentItem);
        List<List<AnswerView>> submissions = new ArrayList<>();
        stored.ifPresent(found -> new Marks(work.database())
                .history(found.id())
                .submissions()
                .forEach(answers -> submissions.add(answers.stream()
                        .map(answer -> view(variant, answer, rule))
                        .sorted(Comparator.comparingInt(AnswerView::number))
                        .toList())));
        Collections.reverse(submissions);
        List<PartView> parts = variant.questions().stream()
                .map(question -> new PartView(
                        question.part(), variant.promptHtml(question.part().id()), question.key()))
                .toList();
        request.render(
                "gradebook/work",
                new WorkPage(
                        gradebooks.student(request.course().id(), studentItem.studentId()),
                        studentItem,
                        stored,
                        work.variants().all(studentItem),
                        loaded,
                        parts,
                        submissions,
                        variant.solution(),
                        variant.code()));
    }

    private void download(Request request) {
        StudentItem studentItem = studentItem(request);
        DataFile file = load(studentItem, stored(request, studentItem)).variant().files().stream()
                .filter(each -> each.name().equals(request.path("file")))
                .findFirst()
                .orElseThrow(NotFound::new);
        String login = gradebooks
                .student(request.course().id(), studentItem.studentId())
                .person()
                .login();
        request.download(
                file.stem() + "-" + login + ".csv",
                "text/csv; charset=utf-8",
                file.csv().getBytes(UTF_8));
    }

    private static AnswerView view(Variant variant, Answer answer, ScoringRule rule) {
        Optional<Question> question = variant.question(answer.partId());
        return new AnswerView(
                question.map(found -> variant.questions().indexOf(found) + 1).orElse(0),
                answer,
                question.map(found -> found.echo(answer.typed())).orElseGet(() -> RichText.words(answer.typed())),
                rule.isLate(answer.receivedAt()));
    }

    private LoadedVariant load(StudentItem studentItem, Optional<StoredVariant> stored) {
        return stored.map(work.variants()::load).orElseGet(() -> work.variants().foresee(studentItem));
    }

    /** The current variant, unless the query names an earlier one. */
    private Optional<StoredVariant> stored(Request request, StudentItem studentItem) {
        String generation = request.query("variant");
        return generation.isEmpty()
                ? work.variants().current(studentItem)
                : Optional.of(work.variants().all(studentItem).stream()
                        .filter(each -> Integer.toString(each.generation()).equals(generation))
                        .findFirst()
                        .orElseThrow(NotFound::new));
    }

    private StudentItem studentItem(Request request) {
        Enrolment student = gradebooks.student(request.course().id(), request.id("student"));
        Assignment assignment = Addresses.assignment(request, new Assignments(work.database()));
        return StudentItem.graded(
                assignment,
                assignment.item(request.id("item")).orElseThrow(NotFound::new),
                student.person().id());
    }
}
