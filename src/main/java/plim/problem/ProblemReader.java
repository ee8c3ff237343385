package plim.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.language.Statement;
import plim.language.Warning;
import plim.problem.choice.ChoicePart;
import plim.problem.code.SolutionCode;
import plim.problem.derivation.DerivationPart;
import plim.problem.file.FilePart;
import plim.problem.markup.Images;
import plim.problem.markup.Prose;
import plim.problem.number.IntervalPart;
import plim.problem.number.MatrixPart;
import plim.problem.number.NumberPart;
import plim.problem.part.Block;
import plim.problem.part.Part;
import plim.problem.proof.ProofPart;
import plim.problem.script.Stage;
import plim.problem.study.StudyLine;
import plim.problem.text.TextPart;

/** Builds a {@link Problem} from its file's text. */
final class ProblemReader {
    private static final int MAX_PARTS = 50;
    private static final Pattern ID = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,39}");

    /** A new part type is one line here, one class and one template. */
    private static final Map<String, BiFunction<Block, ScriptReader, Part>> PART_TYPES = Map.of(
            "number",
            NumberPart::new,
            "matrix",
            MatrixPart::new,
            "interval",
            IntervalPart::new,
            "choice",
            ChoicePart::new,
            "derivation",
            DerivationPart::new,
            "proof",
            ProofPart::new,
            "text",
            TextPart::new,
            "file",
            FilePart::new);

    private static final Set<String> KINDS = Stream.concat(
                    Stream.of("simulate", "solve", "solution"), PART_TYPES.keySet().stream())
            .collect(Collectors.toCollection(TreeSet::new));

    private static final Pattern BLOCK_LINE = Pattern.compile(" {0,3}(?:`{3,}+|~{3,}+) *+(?:simulate|solve|(?:"
            + String.join("|", PART_TYPES.keySet()) + ") +\\w).*|answer\\(.*");

    private final ScriptReader reader = new ScriptReader(Stage.ALL::has);
    private final List<Block> blocks;
    private final List<Warning> strays;
    private final Images images;
    private final List<Warning> imageWarnings = new ArrayList<>();

    private ProblemReader(Fences.Split body, Images images) {
        this.images = images;
        this.blocks = body.blocks();
        this.strays = body.strays();
    }

    /** Whether any line opens a part or a script, or gives a key. */
    static boolean hasBlock(String text) {
        return text.lines().anyMatch(BLOCK_LINE.asMatchPredicate());
    }

    static ParsedProblem read(String text, Images images) {
        FrontMatter header = FrontMatter.read(text, List.of("title", "topics"));
        String title = header.title();
        List<String> topics = header.find("topics").stream()
                .flatMap(node -> FrontMatter.items(node).stream())
                .map(FrontMatter::text)
                .toList();
        return new ProblemReader(Fences.split(header.body(), header.bodyLine(), KINDS), images).parsed(title, topics);
    }

    private ParsedProblem parsed(String title, List<String> topics) {
        List<Statement> simulate = script("simulate");
        List<Statement> solve = script("solve");
        for (Statement statement : simulate) {
            if (StudyLine.in(statement).isPresent()) {
                throw StudyLine.misplaced(statement);
            }
        }
        List<ParsedProblem.Step> steps = new ArrayList<>();
        List<Prose> prose = new ArrayList<>();
        for (Block block : blocks) {
            BiFunction<Block, ScriptReader, Part> type = PART_TYPES.get(block.kind());
            if (type != null) {
                requireId(block, steps);
                imageWarnings.addAll(Images.misplaced(block.text(), block.firstLine()));
                steps.add(new ParsedProblem.Step(List.copyOf(prose), type.apply(block, reader.branch()), block.span()));
                reader.define(block.id());
                prose.clear();
            } else if (block.kind().equals(Fences.PROSE) && !block.text().isBlank()) {
                prose.add(prose(block));
            } else if (!block.id().isEmpty() && !block.kind().equals("solution")) {
                throw new ScriptException(block.span(), "A `" + block.kind() + "` block takes no name.");
            }
        }
        if (steps.isEmpty() && !strays.isEmpty()) {
            throw new ScriptException(strays.get(0).span(), strays.get(0).message());
        }
        if (steps.isEmpty()) {
            throw new ScriptException(Span.START, "A problem needs at least one part, such as a block ```number b.");
        }
        return new ParsedProblem(
                title,
                topics,
                simulate,
                solve.stream().filter(line -> StudyLine.in(line).isEmpty()).toList(),
                solve.stream().flatMap(line -> StudyLine.in(line).stream()).toList(),
                steps,
                prose,
                ofKind("solution")
                        .filter(block -> block.id().isEmpty())
                        .map(this::prose)
                        .toList(),
                SolutionCode.read(
                        ofKind("solution")
                                .filter(block -> !block.id().isEmpty())
                                .toList(),
                        reader),
                strays,
                Stream.concat(reader.warnings().stream(), imageWarnings.stream())
                        .toList());
    }

    private static void requireId(Block block, List<ParsedProblem.Step> earlier) {
        if (!ID.matcher(block.id()).matches()) {
            throw new ScriptException(
                    block.span(),
                    "A part needs an id, as in ```" + block.kind()
                            + " b: a letter, then up to 39 letters, digits or `_`.");
        }
        if (earlier.stream().anyMatch(step -> step.part().id().equals(block.id()))) {
            throw new ScriptException(block.span(), "Two parts have the id `" + block.id() + "`.");
        }
        if (earlier.size() == MAX_PARTS) {
            throw new ScriptException(block.span(), "There are too many parts: the limit is " + MAX_PARTS + ".");
        }
    }

    private List<Statement> script(String kind) {
        List<Statement> script = new ArrayList<>();
        ofKind(kind)
                .forEachOrdered(block -> script.addAll(reader.statements(block.text(), block.firstLine(), Set.of())));
        for (Statement statement : script) {
            if (statement instanceof Statement.Broken broken) {
                throw broken.fault();
            }
        }
        return script;
    }

    private Prose prose(Block block) {
        imageWarnings.addAll(images.warnings(block.text(), block.firstLine()));
        return Prose.parse(block.text(), new Span(block.firstLine(), 1, 0), reader);
    }

    private Stream<Block> ofKind(String kind) {
        return blocks.stream().filter(block -> block.kind().equals(kind));
    }
}
