package plim.problem.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.ListValue;
import plim.language.ScriptException;
import plim.language.Text;
import plim.language.Value;
import plim.language.Values;
import plim.problem.markup.Html;
import plim.problem.markup.RichText;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.Rewording;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Setting;
import plim.problem.part.Trail;
import plim.problem.part.Workings;

/** A choice in one variant. Options go by their index in the file. Several are marked together: all, or nothing. */
final class ChoiceQuestion implements Question, Setting.Named {
    private static final int UNKNOWN = -1;
    private static final int REMOVED = -2;

    private final ChoicePart part;
    private final Workings workings;
    private final List<String> texts = new ArrayList<>();
    private final Value truths;
    private final List<Integer> right;
    private final FormerWordings former;

    ChoiceQuestion(ChoicePart part, Workings workings) {
        this.part = part;
        this.workings = workings;
        for (ChoicePart.Option option : part.options()) {
            String text = tidy(workings.setting().text(option.text()));
            if (text.isEmpty()) {
                throw new ScriptException(option.span(), "This option has no text.");
            }
            texts.add(text);
        }
        this.truths = workings.at(part.truths(), value -> value);
        this.right = holding(truths);
        this.former = new FormerWordings(Map::of);
        if (right.isEmpty()) {
            throw new ScriptException("The choice `" + part.id() + "` has no right option.");
        }
    }

    private ChoiceQuestion(ChoiceQuestion same, FormerWordings former) {
        this.part = same.part;
        this.workings = same.workings;
        this.texts.addAll(same.texts);
        this.truths = same.truths;
        this.right = same.right;
        this.former = former;
    }

    @Override
    public Question following(Supplier<Optional<Question>> earlier) {
        return new ChoiceQuestion(
                this,
                new FormerWordings(() ->
                        earlier.get().orElse(null) instanceof ChoiceQuestion before ? wordingsOf(before) : Map.of()));
    }

    /** An option whose words and truth both changed may be another option altogether, so it is taken as removed. */
    private Map<String, Integer> wordingsOf(ChoiceQuestion before) {
        Map<Integer, Integer> places = Rewording.places(before.texts, texts);
        places.entrySet()
                .removeIf(place -> !before.texts.get(place.getKey()).equals(texts.get(place.getValue()))
                        && before.right.contains(place.getKey()) != right.contains(place.getValue()));
        Map<String, Integer> wordings = new HashMap<>(before.former.options());
        before.all().forEach(option -> wordings.put(before.texts.get(option), option));
        wordings.replaceAll((text, option) -> places.getOrDefault(option, REMOVED));
        return wordings;
    }

    @Override
    public String normalised(String typed) {
        List<Integer> chosen = chosen(typed);
        return chosen.stream().allMatch(option -> option >= 0)
                ? chosen.stream().map(texts::get).collect(Collectors.joining("\n"))
                : typed.strip();
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public List<String> formLines() {
        ChoicePart.Form form = form("");
        Stream<String> options =
                form.boxes().stream().map(box -> (form.several() ? "[ ] " : "( ) ") + Html.text(box.html()));
        return Stream.concat(form.several() ? Stream.of("Choose all that apply.") : Stream.empty(), options)
                .toList();
    }

    @Override
    public ChoicePart.Form form(String typed) {
        List<Integer> chosen = chosen(typed);
        return new ChoicePart.Form(
                isSeveral(),
                workings.setting().shuffled(all(), part.id()).stream()
                        .map(i -> new ChoicePart.Box(texts.get(i), html(i), chosen.contains(i)))
                        .toList());
    }

    @Override
    public Reading read(String typed) {
        List<Integer> chosen = chosen(typed);
        if (chosen.isEmpty()) {
            return Reading.BLANK;
        }
        if (chosen.contains(REMOVED)) {
            return Reading.unreadable(
                    "The option that you chose was replaced or removed when the problem was corrected.");
        }
        if (chosen.contains(UNKNOWN)) {
            return Reading.unreadable("That is not one of the options.");
        }
        return chosen.size() > 1 && !isSeveral()
                ? Reading.unreadable("Choose one option only.")
                : Reading.of(RichText.EMPTY);
    }

    @Override
    public RichText echo(String typed) {
        return listed(typed.lines().map(RichText::markdown).toList());
    }

    @Override
    public Mark grade(String typed, Trail trail) {
        List<Integer> chosen = chosen(typed);
        Optional<Workings.Outcome> fit = outcomes(trail)
                .filter(outcome -> holding(outcome.value()).equals(chosen))
                .findFirst();
        trail.offer(
                part.id(), value(chosen), fit.map(Workings.Outcome::erroneous).orElse(true));
        if (fit.isPresent()) {
            return fit.get().erroneous()
                    ? Workings.carried(BigFraction.ONE, part.carry())
                    : Mark.correct(feedback(chosen.stream()
                            .filter(i -> part.options().get(i).fixed())
                            .toList()));
        }
        List<Integer> wrong = chosen.stream().filter(i -> !right.contains(i)).toList();
        if (wrong.isEmpty()) {
            return Mark.wrong("There is more that applies.");
        }
        return Mark.wrong(feedback(wrong)).forMistake(label(wrong.get(0)));
    }

    @Override
    public int options() {
        return texts.size();
    }

    @Override
    public Value keyValue() {
        return value(right);
    }

    @Override
    public List<Value> rightValues() {
        return rightSets().stream().map(this::value).toList();
    }

    @Override
    public Key key() {
        List<Key.Note> mistakes = all().stream()
                .filter(i -> !right.contains(i))
                .map(i -> new Key.Note(shown(i), feedback(List.of(i))))
                .toList();
        return new Key(listed(right.stream().map(this::shown).toList()), mistakes);
    }

    @Override
    public List<SampleAnswer> samples() {
        List<SampleAnswer> samples = new ArrayList<>();
        samples.add(new SampleAnswer(
                SampleAnswer.Kind.RIGHT, right.stream().map(texts::get).collect(Collectors.joining("\n"))));
        List<List<Integer>> accepted = rightSets();
        for (int i : all()) {
            if (!right.contains(i) && !accepted.contains(List.of(i))) {
                samples.add(new SampleAnswer(SampleAnswer.Kind.MISTAKE, texts.get(i), label(i)));
            }
        }
        samples.add(new SampleAnswer(SampleAnswer.Kind.UNREADABLE, "none of the options on the page"));
        return samples;
    }

    @Override
    public Optional<String> objection() {
        return Set.copyOf(texts).size() < texts.size() ? Optional.of("two options read the same.") : Optional.empty();
    }

    private boolean isSeveral() {
        return part.asksForSeveral() || right.size() > 1;
    }

    private Stream<Workings.Outcome> outcomes(Trail trail) {
        return workings.outcomes(part.truths(), truths, trail).stream()
                .filter(outcome -> Values.isNumeric(outcome.value())
                        && Arrays.stream(Values.vector(outcome.value())).noneMatch(Double::isNaN));
    }

    private List<List<Integer>> rightSets() {
        return outcomes(new Trail())
                .map(outcome -> holding(outcome.value()))
                .filter(set -> !set.isEmpty())
                .distinct()
                .toList();
    }

    private List<Integer> holding(Value conditions) {
        List<Value> items = ((ListValue) conditions).items();
        return all().stream().filter(i -> Values.truth(items.get(i))).toList();
    }

    /** The indices of the lines' options, in order, negative for a line that is none. Case matters only to break a tie. */
    private List<Integer> chosen(String typed) {
        return typed.lines()
                .map(ChoiceQuestion::tidy)
                .filter(line -> !line.isEmpty())
                .map(line -> texts.contains(line)
                        ? texts.indexOf(line)
                        : all().stream()
                                .filter(i -> texts.get(i).equalsIgnoreCase(line))
                                .findFirst()
                                .orElseGet(() -> former.options().getOrDefault(line, UNKNOWN)))
                .distinct()
                .sorted()
                .toList();
    }

    private Value value(List<Integer> options) {
        List<Text> chosen = options.stream().map(i -> new Text(texts.get(i))).toList();
        return chosen.size() == 1 ? chosen.get(0) : new ListValue(chosen);
    }

    private List<Integer> all() {
        return IntStream.range(0, texts.size()).boxed().toList();
    }

    private String html(int option) {
        return workings.setting().inline(part.options().get(option).text());
    }

    private RichText shown(int option) {
        return RichText.rendered(html(option));
    }

    private static RichText listed(List<RichText> options) {
        return options.size() == 1 ? options.get(0) : RichText.items(false, options);
    }

    private RichText feedback(List<Integer> options) {
        return RichText.join(
                " ",
                options.stream()
                        .map(i ->
                                workings.setting().phrase(part.options().get(i).feedback()))
                        .toList());
    }

    private String label(int option) {
        return part.options().get(option).text().source();
    }

    private static String tidy(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
