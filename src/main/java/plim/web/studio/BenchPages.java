package plim.web.studio;

import java.util.function.Function;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.analytics.ClassStudy;
import plim.course.studio.VariantBatch;
import plim.course.studio.Workshop;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.paper.ExamPlan;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.web.Access;
import plim.web.DataCard;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;
import plim.web.analytics.StudyView;
import plim.web.export.VariantExportPages;

/** What staff can do alike with a revision and with a draft: check it, have an answer read, and download its data and its variants. */
public final class BenchPages implements Pages {
    private static final int THOROUGH = 200;

    public record Checked(String address, String path, String label, CheckView check, boolean thorough) {}

    public record Studied(String address, String path, StudyView study) {}

    public record Read(Reading reading) {}

    private final String route;
    private final Function<Request, Subject> subjects;
    private final Workshop workshop;

    BenchPages(String route, Function<Request, Subject> subjects, Workshop workshop) {
        this.route = route;
        this.subjects = subjects;
        this.workshop = workshop;
    }

    @Override
    public void register(Router router) {
        router.get(route + "/check", Access.TA, this::check);
        router.get(route + "/class-study", Access.TA, this::study);
        router.get(route + "/data/{file}", Access.TA, this::data);
        router.postRepeatable(route + "/reading", Access.TA, this::read);
        router.get(route + "/variants", Access.TA, this::variants);
        new VariantExportPages(route, this::source, workshop).register(router);
    }

    private void check(Request request) {
        Subject subject = subjects.apply(request);
        boolean thorough = !request.query("thorough").isEmpty();
        CheckView check = CheckView.of(workshop.check(subject.file(), thorough ? THOROUGH : Workshop.VARIANTS));
        request.render(
                "studio/check",
                new Checked(subject.address(), subject.file().name() + ".md", subject.label(), check, thorough));
    }

    private void study(Request request) {
        Subject subject = subjects.apply(request);
        Problem problem = parse(subject);
        if (!problem.hasClassStudy()) {
            throw new Refusal("This problem has no class_study line in its solve block.");
        }
        ClassStudy study = ClassStudy.ofSeeds(
                problem.title(), seed -> workshop.run(() -> ClassStudy.Drawn.of(() -> problem.draw(seed))));
        request.render(
                "studio/class-study",
                new Studied(subject.address(), subject.file().name() + ".md", StudyView.of(study)));
    }

    private void data(Request request) {
        long seed = Subject.seed(request.query("seed"));
        DataCard.download(request, draw(subjects.apply(request), seed), Preview.tag(seed), request.path("file"));
    }

    private void read(Request request) {
        Variant variant = draw(subjects.apply(request), Subject.seed(request.field("answered")));
        Question question = variant.question(request.query("part")).orElseThrow(NotFound::new);
        String typed =
                question.compose(request.fields("answer-" + question.part().id()));
        request.render("student/reading", new Read(workshop.run(() -> question.read(typed))));
    }

    private Variant draw(Subject subject, long seed) {
        Problem problem = parse(subject);
        try {
            return workshop.run(() -> problem.draw(seed));
        } catch (ProblemException fault) {
            throw broken(fault);
        }
    }

    private void variants(Request request) {
        Subject subject = subjects.apply(request);
        long first = Subject.seed(request.query("from"));
        long count = Subject.whole(request.query("count"), "The number of variants");
        byte[] zip = VariantBatch.zip(parse(subject), first, count, workshop);
        request.download(
                subject.stem() + "-seeds-" + first + "-to-" + (first + count - 1) + ".zip", "application/zip", zip);
    }

    private VariantExportPages.Source source(Request request) {
        Subject subject = subjects.apply(request);
        return new VariantExportPages.Source(ExamPlan.of(parse(subject)), subject.address());
    }

    private static Problem parse(Subject subject) {
        try {
            return subject.file().parse();
        } catch (ProblemException fault) {
            throw broken(fault);
        }
    }

    private static Refusal broken(ProblemException fault) {
        return new Refusal("The problem has a fault at line " + fault.line() + ": " + fault.reason(), fault);
    }
}
