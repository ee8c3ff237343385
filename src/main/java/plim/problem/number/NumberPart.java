package plim.problem.number;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Builtin;
import plim.language.Numerals;
import plim.language.Origin;
import plim.language.Scalar;
import plim.language.ScriptReader;
import plim.language.Value;
import plim.language.Values;
import plim.problem.markup.RichText;
import plim.problem.part.Block;
import plim.problem.part.Key;
import plim.problem.part.Mark;
import plim.problem.part.NumericEntry;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Setting;
import plim.problem.part.Status;
import plim.problem.part.Trail;
import plim.problem.part.Workings;

/** Asks for one number. */
public final class NumberPart implements Part {
    /** What {@code templates/parts/number.ftlh} shows. */
    public record Form(String typed) {}

    private final String id;
    private final NumericBlock block;
    private final BigFraction points;

    public NumberPart(Block source, ScriptReader reader) {
        this.id = source.id();
        this.block = NumericBlock.read(source, reader, List.of(NumericBlock.ANSWER, NumericBlock.SIMULATED));
        this.points = block.directives().points();
    }

    /** The lines that its block may have, for the function reference. */
    public static List<Builtin> manual() {
        return List.of(NumericBlock.ANSWER, NumericBlock.SIMULATED, NumericBlock.ALSO, NumericBlock.MISTAKE);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "number";
    }

    @Override
    public BigFraction points() {
        return points;
    }

    @Override
    public Question pose(Setting setting) {
        Workings workings = new Workings(setting, block.directives().definitions());
        NumericKey key = new NumericKey(id, block, workings, value -> new Scalar(Values.number(value)));
        return new NumberQuestion(key, new Textbook(block, key, workings));
    }

    private TypedNumber number(String typed) {
        TypedNumber number = TypedNumber.read(typed);
        if (number.bound()
                && !(number.value() > 0
                        && number.value() <= block.constantAbsolute().orElse(0))) {
            throw new Unreadable(
                    block.constantAbsolute().isPresent()
                            ? "That bound is too wide to say what the value is. Give the value itself."
                            : "This part needs the value itself, not a bound.");
        }
        return number;
    }

    private final class NumberQuestion implements Question, Setting.Named {
        private final NumericKey key;
        private final Textbook textbook;
        private final TooFewDigits precision;

        NumberQuestion(NumericKey key, Textbook textbook) {
            this.key = key;
            this.textbook = textbook;
            this.precision = TooFewDigits.of(block, key);
        }

        @Override
        public Part part() {
            return NumberPart.this;
        }

        @Override
        public Form form(String typed) {
            return new Form(typed);
        }

        @Override
        public Reading read(String typed) {
            if (TypedNumber.isBlank(typed)) {
                return Reading.BLANK;
            }
            try {
                TypedNumber number = number(typed);
                String shown = number.percent()
                        ? Numerals.significant(number.atFaceValue().value(), 10) + "%"
                        : (number.bound() ? "less than " : "") + Numerals.significant(number.value(), 10);
                boolean rough = block.isExacting() && number.digits() > 0 && number.digits() < TooFewDigits.DIGITS;
                return new Reading(
                        Reading.State.READABLE,
                        RichText.words(shown),
                        rough || !precision.coarse(List.of(number)).isEmpty()
                                ? "Give four significant digits, unless this value is exact."
                                : "");
            } catch (Unreadable unreadable) {
                return unreadable.reading();
            }
        }

        @Override
        public Optional<Mark> sendBack(String typed) {
            if (read(typed).state() != Reading.State.READABLE
                    || precision
                            .toSendBack(List.of(likeliest(typed)), Entries.of(key.value()))
                            .isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(Mark.withoutCredit(
                    Status.UNREADABLE, "That has too few digits to be marked. " + TooFewDigits.ADVICE));
        }

        private TypedNumber likeliest(String typed) {
            return key.likeliest(block.percentSign().readings(List.of(number(typed))))
                    .get(0);
        }

        @Override
        public Mark grade(String typed, Trail trail) {
            TypedNumber number = likeliest(typed);
            double exact = Values.number(key.value());
            double value = number.bound() ? Math.max(0, Math.min(number.value(), exact)) : number.value();
            Mark mark = key.mark(new double[] {value}, trail);
            if (mark.status() != Status.WRONG || !mark.feedback().isEmpty()) {
                return mark;
            }
            boolean rounded = !TooFewDigits.roundedTooFar(List.of(number), new double[] {exact}, key.tolerance())
                    .isEmpty();
            return textbook.mark(new double[] {value})
                    .orElse(rounded ? Mark.wrong("That is rounded too far. Give four significant digits.") : mark);
        }

        @Override
        public OptionalDouble numberIn(String typed) {
            return read(typed).state() == Reading.State.READABLE
                    ? OptionalDouble.of(likeliest(typed).value())
                    : OptionalDouble.empty();
        }

        @Override
        public Value keyValue() {
            return key.value();
        }

        @Override
        public Optional<Origin> origin() {
            return Optional.of(key.origin());
        }

        @Override
        public List<Value> rightValues() {
            return key.rightValues();
        }

        @Override
        public Key key() {
            return key.describe(value -> RichText.words(Numerals.significant(Values.number(value), 6)));
        }

        @Override
        public List<NumericEntry> numericEntries() {
            return key.entries();
        }

        @Override
        public List<SampleAnswer> samples() {
            return key.samples(entries -> TooFewDigits.typed(entries[0]));
        }

        @Override
        public Optional<String> objection() {
            return key.objection();
        }

        @Override
        public List<String> faults() {
            return textbook.faults();
        }

        @Override
        public List<String> cautions() {
            return textbook.cautions();
        }
    }
}
