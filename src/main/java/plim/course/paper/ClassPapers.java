package plim.course.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import plim.course.Digest;
import plim.course.Enrolment;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.work.Coursework;
import plim.course.work.LoadedVariant;
import plim.course.work.Marks;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.problem.Problem;
import plim.problem.Variant;
import plim.problem.markup.Markdown;
import plim.problem.paper.ExamPaper;
import plim.problem.paper.ExamPlan;
import plim.problem.paper.PaperProblem;

/** The papers of an assignment. A student's paper holds the same stored variants that they would get online. */
public final class ClassPapers {
    /** The token of the one submission that holds what was typed from a variant's paper. */
    static final String TOKEN = "paper";

    /** No two look alike. */
    private static final String CODE_LETTERS = "23456789ACDEFHJKMNPRTUVWXY";

    private static final int CODE_LENGTH = 4;

    private final Coursework work;

    public ClassPapers(Coursework work) {
        this.work = work;
    }

    /** Under the current revisions. */
    public ExamPlan plan(Assignment assignment) {
        Map<Long, Problem> problems = new HashMap<>();
        List<ExamPlan.Place> places = assignment.items().stream()
                .map(item -> new ExamPlan.Place(
                        item.problemIds().stream()
                                .map(id -> problems.computeIfAbsent(
                                        id,
                                        same -> work.bank().problem(work.bank().current(id))))
                                .toList(),
                        Optional.of(item.points())))
                .toList();
        return new ExamPlan(
                assignment.title(),
                Markdown.html(assignment.notes()),
                Optional.ofNullable(assignment.policy().minutes()),
                places);
    }

    /** Draws and stores the variants that the student does not have yet, so printing again gives the same paper. */
    public ExamPaper paper(Assignment assignment, Enrolment student, Instant at) {
        long id = student.person().id();
        List<PaperProblem> problems = assignment.items().stream()
                .map(item -> {
                    StoredVariant stored = work.variants().open(StudentItem.graded(assignment, item, id), at);
                    return problem(item, stored, work.variants().load(stored).variant());
                })
                .toList();
        return new ExamPaper(
                Long.toString(id),
                problems.stream().map(PaperProblem::code).collect(Collectors.joining("-")),
                student.person().name(),
                Objects.requireNonNullElse(student.studentNumber(), ""),
                problems);
    }

    /** Empty if the student has no variant of the item yet. */
    public Optional<TypedPaper> typed(Assignment assignment, Item item, Enrolment student) {
        return work.variants()
                .current(StudentItem.graded(assignment, item, student.person().id()))
                .map(stored -> {
                    LoadedVariant loaded = work.variants().load(stored);
                    return new TypedPaper(
                            student,
                            stored,
                            loaded.revision().id(),
                            problem(item, stored, loaded.variant()),
                            submission(stored),
                            new Marks(work.database()).history(stored.id()));
                });
    }

    private Optional<Long> submission(StoredVariant stored) {
        return work.database()
                .read(handle -> handle.select(
                                "SELECT id FROM submission WHERE variant_id = ? AND token = ?", stored.id(), TOKEN)
                        .mapTo(long.class)
                        .findOne());
    }

    /** The code tells nothing of the seed. It changes with the data, and with a correction of what the letters stand for. */
    private static PaperProblem problem(Item item, StoredVariant stored, Variant variant) {
        String printed = variant.questions().stream()
                .flatMap(question -> question.formLines().stream())
                .collect(Collectors.joining("\n", stored.id() + "\n", ""));
        byte[] digest = HexFormat.of().parseHex(Digest.of(printed.getBytes(UTF_8)));
        var code = new StringBuilder();
        for (int i = 0; i < CODE_LENGTH; i++) {
            code.append(CODE_LETTERS.charAt(Math.floorMod(digest[i], CODE_LETTERS.length())));
        }
        return new PaperProblem(item.number(), variant, item.points(), code.toString());
    }
}
