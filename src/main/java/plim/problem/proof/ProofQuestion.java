package plim.problem.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.ListValue;
import plim.language.Text;
import plim.language.Value;
import plim.problem.markup.Html;
import plim.problem.markup.RichText;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Setting;
import plim.problem.part.Trail;
import plim.problem.proof.ProofPart.Line;

/** A proof in one variant. The credit is the share of the proof that stands before the first fault. */
final class ProofQuestion implements Question {
    private static final int MAX_LENGTH = 2_000;
    private static final int MAX_SHUFFLES = 50;

    private final ProofPart part;
    private final Setting setting;

    ProofQuestion(ProofPart part, Setting setting) {
        this.part = part;
        this.setting = setting;
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public List<String> formLines() {
        return Stream.concat(
                        Stream.of("Number the lines of the proof in order. Leave out any that do not belong."),
                        form("").cards().stream().map(card -> "___ " + Html.text(card.html())))
                .toList();
    }

    @Override
    public ProofPart.Form form(String typed) {
        List<String> ids = ids(typed);
        return new ProofPart.Form(shuffled().stream()
                .map(line -> new ProofPart.Card(setting.inline(line.text()), ids.indexOf(line.id()) + 1))
                .toList());
    }

    /** The form gives each card's position, in the page's order. */
    @Override
    public String compose(List<String> values) {
        List<Line> cards = shuffled();
        return IntStream.range(0, Math.min(values.size(), cards.size()))
                .filter(i -> values.get(i).matches("[1-9][0-9]?"))
                .boxed()
                .sorted(Comparator.comparingInt(i -> Integer.parseInt(values.get(i))))
                .map(i -> cards.get(i).id())
                .collect(Collectors.joining("\n"));
    }

    @Override
    public Reading read(String typed) {
        List<String> ids = ids(typed);
        if (typed.isBlank()) {
            return Reading.BLANK;
        }
        if (ids.isEmpty() || !part.lines().keySet().containsAll(ids)) {
            return Reading.unreadable("That names a line which this proof does not have.");
        }
        if (Set.copyOf(ids).size() < ids.size()) {
            return Reading.unreadable("A line is used twice.");
        }
        return Reading.of(
                RichText.words(ids.size() == 1 ? "a proof of one line" : "a proof of " + ids.size() + " lines"));
    }

    @Override
    public RichText echo(String typed) {
        return listed(lines(typed));
    }

    @Override
    public Mark grade(String typed, Trail trail) {
        List<Line> answer = lines(typed);
        int sound = soundLines(answer);
        BigFraction credit =
                new BigFraction(sound, Math.max(answer.size(), part.model().size()));
        if (sound == answer.size()) {
            return Mark.earning(
                    credit, sound == part.model().size() ? "" : "That is sound so far, but the proof is not complete.");
        }
        Line fault = answer.get(sound);
        return fault.objection()
                .map(why -> Mark.earning(
                                credit,
                                RichText.words("Line " + (sound + 1) + " does not belong.")
                                        .then(setting.phrase(why)))
                        .forMistake(fault.text().source()))
                .orElseGet(() -> Mark.earning(
                        credit, "Line " + (sound + 1) + " rests on something that has not been shown before it."));
    }

    @Override
    public Value keyValue() {
        return new ListValue(
                part.model().stream().map(line -> new Text(line.id())).toList());
    }

    @Override
    public Key key() {
        List<Key.Note> decoys = decoys().map(decoy -> new Key.Note(
                        setting.phrase(decoy.text()),
                        setting.phrase(decoy.objection().orElseThrow())))
                .toList();
        return new Key(listed(part.model()), decoys);
    }

    @Override
    public RichText worked() {
        return listed(part.model());
    }

    @Override
    public List<SampleAnswer> samples() {
        List<String> ids = part.model().stream().map(Line::id).toList();
        List<SampleAnswer> samples =
                new ArrayList<>(List.of(new SampleAnswer(SampleAnswer.Kind.RIGHT, String.join("\n", ids))));
        decoys().forEach(decoy -> samples.add(new SampleAnswer(
                SampleAnswer.Kind.MISTAKE,
                ids.get(0) + "\n" + decoy.id(),
                decoy.text().source())));
        samples.add(new SampleAnswer(SampleAnswer.Kind.WRONG, String.join("\n", ids.subList(0, ids.size() - 1))));
        samples.add(new SampleAnswer(SampleAnswer.Kind.UNREADABLE, "?"));
        return samples;
    }

    /** Shuffles again while the page's own order would be a valid proof. */
    private List<Line> shuffled() {
        List<Line> cards = List.copyOf(part.lines().values());
        for (int round = 0; round < MAX_SHUFFLES; round++) {
            cards = setting.shuffled(cards, part.id() + " " + round);
            if (soundLines(cards.stream()
                            .filter(line -> line.objection().isEmpty())
                            .toList())
                    < part.model().size()) {
                break;
            }
        }
        return cards;
    }

    private static int soundLines(List<Line> answer) {
        Set<String> shown = new HashSet<>();
        for (Line line : answer) {
            if (line.objection().isPresent() || !shown.containsAll(line.after())) {
                break;
            }
            shown.add(line.id());
        }
        return shown.size();
    }

    private Stream<Line> decoys() {
        return part.lines().values().stream().filter(line -> line.objection().isPresent());
    }

    private List<Line> lines(String typed) {
        return ids(typed).stream()
                .flatMap(id -> Stream.ofNullable(part.lines().get(id)))
                .toList();
    }

    private static List<String> ids(String typed) {
        return typed.length() > MAX_LENGTH
                ? List.of()
                : Arrays.stream(typed.split("[\\s,;]+"))
                        .filter(id -> !id.isEmpty())
                        .toList();
    }

    private RichText listed(List<Line> lines) {
        return RichText.items(
                true, lines.stream().map(line -> setting.phrase(line.text())).toList());
    }
}
