package plim.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plim.language.Budget;
import plim.language.Pauses;
import plim.language.Warning;
import plim.problem.code.Listing;
import plim.problem.code.LoadLines;
import plim.problem.markup.Html;
import plim.problem.markup.Piece;
import plim.problem.markup.Prose;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Setting;
import plim.problem.part.Trail;
import plim.problem.script.DataFile;
import plim.problem.study.StudySample;

/** A problem on one student's data: its prompts, questions and solution. Threads may share it. */
public final class Variant {
    /** A question with the setting in which it is asked. */
    record Section(ParsedProblem.Step step, Setting setting, Question question) {}

    private static final int OVERHEAD_BYTES = 10_000;
    private static final int LONGEST_KEPT_PROMPT = 3_000;

    private final Problem problem;
    private final ParsedProblem parsed;
    private final Draw draw;
    private final List<Section> sections;
    private final Setting finalSetting;
    private final List<Warning> warnings;
    private final long cells;
    private final long peakCells;
    private final Map<String, String> prompts = new HashMap<>();

    Variant(
            Problem problem,
            ParsedProblem parsed,
            Draw draw,
            List<Section> sections,
            Setting finalSetting,
            Budget spent,
            List<Warning> warnings) {
        this.warnings = warnings;
        this.problem = problem;
        this.parsed = parsed;
        this.draw = draw;
        this.sections = sections;
        this.finalSetting = finalSetting;
        this.cells = spent.mark();
        this.peakCells = spent.peak();
    }

    private Variant(Variant other, List<Section> sections) {
        this.warnings = other.warnings;
        this.problem = other.problem;
        this.parsed = other.parsed;
        this.draw = other.draw;
        this.sections = sections;
        this.finalSetting = other.finalSetting;
        this.cells = other.cells;
        this.peakCells = other.peakCells;
    }

    /** The same variant, whose questions are {@link Question#following} those of an earlier revision on its data. */
    public Variant following(Supplier<Optional<Variant>> earlier) {
        return new Variant(
                this,
                sections.stream()
                        .map(one -> new Section(
                                one.step(),
                                one.setting(),
                                one.question()
                                        .following(() -> earlier.get()
                                                .flatMap(variant -> variant.question(
                                                        one.step().part().id())))))
                        .toList());
    }

    public Problem problem() {
        return problem;
    }

    public Draw draw() {
        return draw;
    }

    /** What the author should know about the calls that gave the keys, such as an exact fit. */
    public List<Warning> warnings() {
        return warnings;
    }

    public List<DataFile> files() {
        return draw.files();
    }

    public List<Question> questions() {
        return sections.stream().map(Section::question).toList();
    }

    public Optional<Question> question(String part) {
        return find(part).map(Section::question);
    }

    /** The prose before a part's block. */
    public synchronized String promptHtml(String part) {
        String html = prompts.get(part);
        if (html == null) {
            Section one = find(part).orElseThrow();
            html = html(one.step().prompt(), one.setting());
            if (html.length() <= LONGEST_KEPT_PROMPT) {
                prompts.put(part, html);
            }
        }
        return html;
    }

    /** All that a student is shown, as plain text: each prompt, then the part's kind and id, and its options or lines. */
    public String promptText() {
        StringJoiner text = new StringJoiner("\n\n").add(problem.title());
        for (Question question : questions()) {
            String id = question.part().id();
            StringJoiner part = new StringJoiner("\n")
                    .add(plain(promptHtml(id)))
                    .add("[" + question.part().kind() + " " + id + "]");
            question.formLines().forEach(part::add);
            text.add(part.toString());
        }
        return text.add(plain(closingHtml())).toString().strip() + "\n";
    }

    private static String plain(String html) {
        return Html.text(html.replaceAll("(?s)<svg.*?</svg>", "[plot]"));
    }

    /** The prose after the last part. */
    public synchronized String closingHtml() {
        return html(parsed.closing(), finalSetting);
    }

    /** The worked solution, followed by the worked chains and proofs. It gives the keys away. */
    public synchronized RichText solution() {
        List<RichText> texts = new ArrayList<>(List.of(RichText.rendered(html(parsed.solution(), finalSetting))));
        for (int i = 0; i < sections.size(); i++) {
            RichText worked =
                    ProblemException.in(problem.file(), sections.get(i).question()::worked);
            if (!worked.isEmpty()) {
                texts.add(RichText.of(new Piece.Heading("Part " + (i + 1) + ", worked.")));
                texts.add(worked);
            }
        }
        return RichText.join("", texts);
    }

    /** The solution's code, for data files under their own names. It gives the keys away. */
    public List<Listing> code() {
        return code(DataFile::name);
    }

    /** The solution's code, for data files that were downloaded under other names. */
    public synchronized List<Listing> code(Function<DataFile, String> fileName) {
        List<LoadLines> loads = loadLines(fileName);
        return ProblemException.in(
                problem.file(),
                () -> parsed.code().stream()
                        .map(code -> code.listing(finalSetting, loads, questions()))
                        .toList());
    }

    /** What this variant adds to each of the problem's class studies. It gives the keys away. */
    public synchronized List<StudySample> studies() {
        Setting solved = sections.get(0).setting();
        return ProblemException.in(
                problem.file(),
                () -> parsed.studies().stream()
                        .map(line -> (StudySample) solved.value(line))
                        .toList());
    }

    /** How each of {@link #files} is read. */
    public List<LoadLines> loadLines(Function<DataFile, String> fileName) {
        List<DataFile> files = files();
        return IntStream.range(0, files.size())
                .mapToObj(i ->
                        new LoadLines(files.get(i), fileName.apply(files.get(i)), LoadLines.variable(i, files.size())))
                .toList();
    }

    /**
     * Marks every part, in order. Give all of the student's standing answers, new or not, since later parts carry errors
     * forward from earlier ones. A part without an answer is blank.
     */
    public Map<String, Mark> grade(Map<String, String> answers) {
        return grade(answers, part -> true);
    }

    /** Marks only the wanted parts, which saves checking an unchanged derivation again. */
    public Map<String, Mark> grade(Map<String, String> answers, Predicate<String> wanted) {
        return grade(answers, wanted, false);
    }

    /** If {@code cutOff}, the wanted answers are marked by {@link Question#markCutOff}. */
    public Map<String, Mark> grade(Map<String, String> answers, Predicate<String> wanted, boolean cutOff) {
        return marks(answers, wanted, cutOff, !cutOff);
    }

    /** For a regrade. The answers have used their attempts, so none is {@linkplain Question#sendBack sent back}. */
    public Map<String, Mark> gradeAgain(Map<String, String> answers, Predicate<String> wanted, boolean cutOff) {
        return marks(answers, wanted, cutOff, false);
    }

    private Map<String, Mark> marks(
            Map<String, String> answers, Predicate<String> wanted, boolean cutOff, boolean maySendBack) {
        Trail trail = new Trail();
        Map<String, Mark> marks = new LinkedHashMap<>();
        for (Section one : sections) {
            String id = one.step().part().id();
            if (wanted.test(id) || one.question() instanceof Setting.Named) {
                String typed = answers.getOrDefault(id, "");
                Optional<Mark> sentBack =
                        maySendBack && wanted.test(id) ? one.question().sendBack(typed) : Optional.empty();
                marks.put(id, sentBack.orElseGet(() -> mark(one.question(), typed, trail, cutOff && wanted.test(id))));
            }
        }
        marks.keySet().removeIf(wanted.negate());
        return marks;
    }

    /** The variant's scripts run one at a time. A long derivation needs none of them, and holds up no other request. */
    private Mark mark(Question question, String typed, Trail trail, boolean cutOff) {
        Supplier<Mark> marking = () -> ProblemException.in(
                problem.file(), () -> cutOff ? question.markCutOff(typed, trail) : question.mark(typed, trail));
        if (question.standsAlone()) {
            return marking.get();
        }
        synchronized (this) {
            return Pauses.none(marking);
        }
    }

    /** About how many bytes of memory it holds, for a cache. */
    public long weight() {
        long data = files().stream()
                .mapToLong(file ->
                        file.csv().length() + 8L * file.rows() * file.columns().size())
                .sum();
        return OVERHEAD_BYTES + (long) LONGEST_KEPT_PROMPT * sections.size() + data + 8 * cells;
    }

    /** About how many bytes of memory it took to make. */
    public long peakBytes() {
        return 8 * peakCells;
    }

    private Optional<Section> find(String part) {
        return sections.stream()
                .filter(one -> one.step().part().id().equals(part))
                .findFirst();
    }

    private String html(List<Prose> pieces, Setting setting) {
        return ProblemException.in(
                problem.file(),
                () -> problem.images().embed(pieces.stream().map(setting::html).collect(Collectors.joining("\n"))));
    }
}
