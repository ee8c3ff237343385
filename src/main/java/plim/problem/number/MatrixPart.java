package plim.problem.number;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.Origin;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Value;
import plim.language.Values;
import plim.problem.markup.Insert;
import plim.problem.markup.Piece;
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

/** Asks for a vector or a matrix, and gives credit by entry. The grid shows the size, so the size is no secret. */
public final class MatrixPart implements Part {
    private static final int MAX_SIDE = 12;

    /** What {@code templates/parts/matrix.ftlh} shows: the grid, or in its place a pasted text that is not in it. */
    public record Form(List<List<String>> cells, List<String> labels, String pasted) {}

    private final String id;
    private final NumericBlock block;
    private final BigFraction points;

    public MatrixPart(Block source, ScriptReader reader) {
        this.id = source.id();
        this.block = NumericBlock.read(source, reader, List.of(NumericBlock.ANSWER, NumericBlock.SIMULATED));
        this.points = block.directives().points();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String kind() {
        return "matrix";
    }

    @Override
    public BigFraction points() {
        return points;
    }

    @Override
    public Question pose(Setting setting) {
        Workings workings = new Workings(setting, block.directives().definitions());
        NumericKey key = new NumericKey(id, block, workings, value -> {
            Matrix matrix = Values.matrix(value);
            if (matrix.cells() == 0 || matrix.rows() > MAX_SIDE || matrix.columns() > MAX_SIDE) {
                throw new ScriptException("This is " + value.description() + ". The limit of an answer is " + MAX_SIDE
                        + " by " + MAX_SIDE + ".");
            }
            return value;
        });
        return new MatrixQuestion(key, new Textbook(block, key, workings));
    }

    private final class MatrixQuestion implements Question, Setting.Named {
        private final NumericKey key;
        private final Textbook textbook;
        private final int rows;
        private final int columns;
        private final Grid grid;
        private final TooFewDigits precision;

        MatrixQuestion(NumericKey key, Textbook textbook) {
            this.textbook = textbook;
            this.key = key;
            this.grid = key.grid();
            this.rows = grid.rows();
            this.columns = grid.columns();
            this.precision = TooFewDigits.of(block, key);
        }

        @Override
        public Part part() {
            return MatrixPart.this;
        }

        @Override
        public List<String> formLines() {
            return List.of("Size: " + rows + " by " + columns
                    + (grid.labels().isEmpty() ? "." : ", in the order " + String.join(", ", grid.labels()) + "."));
        }

        @Override
        public Form form(String typed) {
            return TypedMatrix.cells(typed, grid)
                    .map(cells -> new Form(cells, grid.labels(), ""))
                    .orElseGet(() -> new Form(
                            Collections.nCopies(rows, Collections.nCopies(columns, "")), grid.labels(), typed));
        }

        /**
         * The grid's cells come first, then the box that stands in for the grid after a paste. A page shows one of them.
         * If both hold text all the same, both are kept, for the student to sort out.
         */
        @Override
        public String compose(List<String> values) {
            if (values.size() != grid.size() + 1) {
                return String.join("\n", values);
            }
            String pasted = values.get(grid.size());
            String cells = laidOut(i -> values.get(i).replace('\t', ' '));
            if (cells.isBlank()) {
                return pasted.isBlank() ? "" : pasted;
            }
            if (!pasted.isBlank()) {
                return cells + "\n\n" + pasted;
            }
            // Without JavaScript, a whole matrix that is pasted into the first cell stays there.
            boolean allInFirst = values.stream().skip(1).allMatch(String::isBlank)
                    && read(values.get(0)).state() == Reading.State.READABLE;
            return allInFirst ? values.get(0) : cells;
        }

        @Override
        public Reading read(String typed) {
            if (TypedNumber.isBlank(typed)) {
                return Reading.BLANK;
            }
            try {
                List<List<TypedNumber>> orders = TypedMatrix.read(typed, grid);
                List<TypedNumber> entries = orders.get(0);
                List<TypedNumber> meant = block.percentSign().readings(entries).get(0);
                List<Integer> coarse = precision.coarse(entries);
                return new Reading(
                        Reading.State.READABLE,
                        shown(new Matrix(rows, columns, Entries.typed(meant)), 10),
                        coarse.isEmpty()
                                ? ""
                                : "Give four significant digits, unless exact, for: "
                                        + grid.names(coarse).replace("`", "") + ".",
                        orders.size() > 1
                                ? Optional.empty()
                                : Optional.of(new Reading.Fill(
                                        typed,
                                        entries.stream().map(TypedNumber::text).toList())));
            } catch (Unreadable unreadable) {
                return unreadable.reading();
            }
        }

        @Override
        public Optional<Mark> sendBack(String typed) {
            if (read(typed).state() != Reading.State.READABLE) {
                return Optional.empty();
            }
            List<Integer> coarse = precision.toSendBack(likeliest(typed), Entries.of(key.value()));
            return coarse.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Mark.withoutCredit(
                            Status.UNREADABLE,
                            "Too few digits to be marked: " + grid.names(coarse) + ". " + TooFewDigits.ADVICE));
        }

        @Override
        public RichText echo(String typed) {
            return RichText.of(new Piece.Verbatim(typed));
        }

        @Override
        public Mark grade(String typed, Trail trail) {
            List<TypedNumber> answer = likeliest(typed);
            double[] entries = Entries.typed(answer);
            Mark mark = key.mark(entries, trail);
            Optional<Mark> theory = textbook.mark(entries);
            if (mark.status() == Status.WRONG && mark.mistake().isEmpty() && theory.isPresent()) {
                return theory.get();
            }
            if (mark.status() != Status.CORRECT && mark.mistake().isEmpty() && rows == columns) {
                double[] flipped = IntStream.range(0, entries.length)
                        .mapToDouble(i -> entries[i % rows * rows + i / rows])
                        .toArray();
                if (key.accepts(flipped)) {
                    return Mark.earning(mark.credit(), "That is the transpose: your rows are the columns.");
                }
            }
            List<Integer> rounded = TooFewDigits.roundedTooFar(answer, Entries.of(key.value()), key.tolerance());
            return mark.status() == Status.CORRECT || !mark.mistake().isEmpty() || rounded.isEmpty()
                    ? mark
                    : mark.withFeedback(mark.feedback()
                            .then(RichText.sentence(
                                    "Rounded too far: " + grid.names(rounded) + ". Give four significant digits.")));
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
            return key.describe(value -> shown(new Matrix(rows, columns, Entries.of(value)), 6));
        }

        @Override
        public List<NumericEntry> numericEntries() {
            return key.entries();
        }

        @Override
        public List<SampleAnswer> samples() {
            return key.samples(entries -> laidOut(i -> TooFewDigits.typed(entries[i])));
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

        private List<TypedNumber> likeliest(String typed) {
            return key.likeliest(TypedMatrix.read(typed, grid).stream()
                    .flatMap(order -> block.percentSign().readings(order).stream())
                    .toList());
        }

        private String laidOut(IntFunction<String> cell) {
            return IntStream.range(0, rows)
                    .mapToObj(i -> IntStream.range(i * columns, (i + 1) * columns)
                            .mapToObj(cell)
                            .collect(Collectors.joining("\t")))
                    .collect(Collectors.joining("\n"));
        }

        private static RichText shown(Matrix matrix, int digits) {
            return RichText.tex(Insert.tex(matrix, entry -> Numerals.significant(entry, digits)));
        }
    }
}
