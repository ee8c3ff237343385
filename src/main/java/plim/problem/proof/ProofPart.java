package plim.problem.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Names;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.language.Statement;
import plim.problem.markup.Prose;
import plim.problem.part.Block;
import plim.problem.part.Directive;
import plim.problem.part.Directives;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Setting;
import plim.problem.part.Workings;

/** Asks to arrange lines into a proof, leaving out the decoys. An answer is the lines' ids, in order. */
public final class ProofPart implements Part {
    private static final int MAX_LINES = 30;
    private static final Builtin LINE = Directive.declare(Builtin.named("line", "A line of a proof.")
            .takes("id", "its name, which students never see")
            .takes("text", "what the student reads")
            .optional("after", "[]", "the ids of the lines that it rests on")
            .optional("points", "what the whole part is worth"));
    private static final Builtin DECOY = Directive.declare(
            Builtin.named("decoy", "A line that does not belong. Its id is `decoy1`, `decoy2` and so on.")
                    .takes("text", "what the student reads")
                    .takes("feedback", "why it does not belong"));

    /** What {@code templates/parts/proof.ftlh} shows: the lines in a shuffled order, without their ids. */
    public record Form(List<Card> cards) {}

    /** A line on the page, and its place in the student's proof from 1, or 0 if it is not used. */
    public record Card(String html, int position) {}

    /** Only a decoy has an objection. */
    record Line(String id, Prose text, List<String> after, Optional<Prose> objection, Span span) {}

    private final String id;
    private final BigFraction points;
    private final List<Statement.Definition> definitions;
    private final Map<String, Line> lines = new LinkedHashMap<>();
    private final List<Line> model = new ArrayList<>();

    public ProofPart(Block block, ScriptReader reader) {
        Directives directives = new Directives(block, reader, List.of(LINE, DECOY, Directives.POINTS));
        this.id = block.id();
        this.points = directives.points();
        this.definitions = directives.definitions();
        for (Directive line : directives.all("line")) {
            Expr after = line.get("after");
            List<String> needs = (after instanceof Expr.ListOf list ? list.items() : List.of(after))
                    .stream().map(ProofPart::lineId).toList();
            add(new Line(lineId(line.get("id")), line.prose("text", reader), needs, Optional.empty(), line.span()));
        }
        int needed = lines.size();
        for (Directive decoy : directives.all("decoy")) {
            add(new Line(
                    "decoy" + (lines.size() - needed + 1),
                    decoy.prose("text", reader),
                    List.of(),
                    Optional.of(decoy.prose("feedback", reader)),
                    decoy.span()));
        }
        if (needed < 2 || lines.size() > MAX_LINES) {
            throw new ScriptException(
                    block.span(),
                    "A proof needs at least 2 lines `line(...)`, and the limit with decoys is " + MAX_LINES + ".");
        }
        arrange();
    }

    private static String lineId(Expr expr) {
        if (expr instanceof Expr.Quoted quoted && quoted.text().matches("[\\w.-]{1,40}")) {
            return quoted.text();
        }
        throw new ScriptException(expr.span(), "A line's id is one word in quotes, such as \"square\".");
    }

    private void add(Line line) {
        if (lines.put(line.id(), line) != null) {
            throw new ScriptException(line.span(), "Two lines have the id \"" + line.id() + "\".");
        }
    }

    /** Finds a valid order, as near to the file's as can be. */
    private void arrange() {
        List<Line> waiting = new ArrayList<>(lines.values());
        waiting.removeIf(line -> line.objection().isPresent());
        List<String> known = waiting.stream().map(Line::id).toList();
        for (Line line : waiting) {
            for (String need : line.after()) {
                if (!known.contains(need)) {
                    throw new ScriptException(
                            line.span(),
                            "There is no line \"" + need + "\", so the proof has no valid order."
                                    + Names.suggestion(need, known));
                }
            }
        }
        Set<String> placed = new HashSet<>();
        while (!waiting.isEmpty()) {
            Line next = waiting.stream()
                    .filter(line -> placed.containsAll(line.after()))
                    .findFirst()
                    .orElseThrow(() -> new ScriptException(
                            waiting.get(0).span(),
                            "The proof `" + id + "` has no valid order: its lines rest on each other in a circle."));
            waiting.remove(next);
            placed.add(next.id());
            model.add(next);
        }
    }

    /** The lines that its block may have, for the function reference. */
    public static List<Builtin> manual() {
        return List.of(LINE, DECOY);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "proof";
    }

    @Override
    public BigFraction points() {
        return points;
    }

    @Override
    public boolean sharesKey() {
        return true;
    }

    @Override
    public Question pose(Setting setting) {
        return new ProofQuestion(this, new Workings(setting, definitions).setting());
    }

    Map<String, Line> lines() {
        return lines;
    }

    /** The true lines in one valid order. */
    List<Line> model() {
        return model;
    }
}
