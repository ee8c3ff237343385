package plim.web.export;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import plim.course.Course;
import plim.course.Refusal;
import plim.course.studio.BatchLimit;
import plim.course.studio.Workshop;
import plim.course.studio.Zip;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.paper.ExamPlan;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;
import plim.web.Templates;

/** Papers and LMS questions for a run of seeds, of an assignment or of one problem. Nothing is stored. */
public final class VariantExportPages implements Pages {
    private static final long SAMPLE_SEED = 1;

    /**
     * What is exported.
     *
     * @param address the page of what is exported, under which these routes lie
     */
    public record Source(ExamPlan plan, String address) {}

    public record PrintPage(Source source, List<String> needs) {}

    public record QuestionsPage(Source source, LmsFormat format, List<String> losses) {}

    private final String route;
    private final Function<Request, Source> sources;
    private final Workshop workshop;
    private final Templates templates = new Templates();

    public VariantExportPages(String route, Function<Request, Source> sources, Workshop workshop) {
        this.route = route;
        this.sources = sources;
        this.workshop = workshop;
    }

    @Override
    public void register(Router router) {
        router.get(route + "/print", Access.TA, this::offerPapers);
        router.get(route + "/print/file", Access.TA, this::papers);
        router.get(route + "/questions", Access.TA, this::offerQuestions);
        router.get(route + "/questions/file", Access.TA, this::questions);
    }

    /** What the plan's problems need beside the paper, judged by one variant of each. */
    public List<String> needs(ExamPlan plan) {
        return plan.problems().stream()
                .flatMap(problem ->
                        drawn(SAMPLE_SEED, () -> ExamPlan.of(problem).paper(SAMPLE_SEED)).problems().stream())
                .flatMap(problem -> PaperFiles.needsOf(problem).stream())
                .toList();
    }

    public PaperFiles startPapers(Course course, ExamPlan plan, Zip zip) {
        return new PaperFiles(
                templates, course.title() + (course.term().isEmpty() ? "" : ", " + course.term()), plan, zip::add);
    }

    public static void sendPapers(Request request, ExamPlan plan, Zip zip) {
        request.download(FileNames.plain(plan.title()) + "-papers.zip", "application/zip", zip.finish());
    }

    private void offerPapers(Request request) {
        Source source = sources.apply(request);
        request.render("paper/print", new PrintPage(source, needs(source.plan())));
    }

    private void papers(Request request) {
        ExamPlan plan = sources.apply(request).plan();
        var zip = new Zip();
        PaperFiles files = startPapers(request.course(), plan, zip);
        eachSeed(request, plan, zip::size, seed -> files.add(plan.paper(seed)));
        files.finish();
        sendPapers(request, plan, zip);
    }

    /** The losses are those of one variant of each problem. */
    private void offerQuestions(Request request) {
        Source source = sources.apply(request);
        LmsFormat format = format(request);
        Set<String> losses =
                new LinkedHashSet<>(format.start(templates, source.plan()).losses());
        for (Problem problem : source.plan().problems()) {
            losses.addAll(drawn(SAMPLE_SEED, () -> {
                LmsExport sample = format.start(templates, ExamPlan.of(problem));
                sample.add(SAMPLE_SEED);
                return sample.losses();
            }));
        }
        request.render("paper/questions", new QuestionsPage(source, format, List.copyOf(losses)));
    }

    private void questions(Request request) {
        ExamPlan plan = sources.apply(request).plan();
        LmsFormat format = format(request);
        LmsExport export = format.start(templates, plan);
        eachSeed(request, plan, export::size, export::add);
        request.download(format.fileName(plan), format.mediaType(), export.finish());
    }

    private void eachSeed(Request request, ExamPlan plan, LongSupplier size, LongConsumer action) {
        if (plan.places().isEmpty()) {
            throw new Refusal("This assignment has no problems yet.");
        }
        long first = whole(request.query("from"));
        long count = whole(request.query("count"));
        BatchLimit.requireSeeds(first, count);
        var limit = new BatchLimit();
        for (long done = 0; done < count; done++) {
            limit.requireRoom(size.getAsLong(), "Ask for " + done + " variants at most.");
            long seed = first + done;
            drawn(seed, () -> {
                action.accept(seed);
                return seed;
            });
        }
    }

    private <T> T drawn(long seed, Supplier<T> drawing) {
        try {
            return workshop.run(drawing);
        } catch (ProblemException fault) {
            throw new Refusal(
                    "Seed " + seed + " fails in " + fault.file() + " at line " + fault.line() + ": " + fault.reason(),
                    fault);
        }
    }

    private static LmsFormat format(Request request) {
        String word = request.query("format");
        return word.isEmpty()
                ? LmsFormat.MOODLE
                : LmsFormat.named(word).orElseThrow(() -> new Refusal("The format is moodle or qti."));
    }

    private static long whole(String typed) {
        try {
            return Long.parseLong(typed.strip());
        } catch (NumberFormatException notWhole) {
            throw new Refusal(
                    "The first seed and the number of variants are whole numbers of up to 18 digits.", notWhole);
        }
    }
}
