package plim.problem.number;

import java.util.Arrays;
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
import plim.language.RecordValue;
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

    /** What {@code templates/parts/matrix.ftlh} shows: an answer is either in the grid or pasted. */
    public record Form(List<List<String>> cells, List<String> labels, String pasted) {}

    private final String id;
    private final NumericBlock block;
    private final BigFraction points;

    public MatrixPart(Block source, ScriptReader reader) {
        this.id = source.id();
        this.block = NumericBlock.read(source, reader, List.of(NumericBlock.ANSWER));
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
        return new MatrixQuestion(new NumericKey(
                id, block, new Workings(setting, block.directives().definitions()), value -> {
                    Matrix matrix = Values.matrix(value);
                    if (matrix.cells() == 0 || matrix.rows() > MAX_SIDE || matrix.columns() > MAX_SIDE) {
                        throw new ScriptException("This is " + value.description() + ". The limit of an answer is "
                                + MAX_SIDE + " by " + MAX_SIDE + ".");
                    }
                    return value;
                }));
    }

    private final class MatrixQuestion implements Question, Setting.Named {
        private final NumericKey key;
        private final int rows;
        private final int columns;
        private final List<String> labels;

        MatrixQuestion(NumericKey key) {
            this.key = key;
            this.rows = Values.matrix(key.value()).rows();
            this.columns = Values.matrix(key.value()).columns();
            this.labels = key.value() instanceof RecordValue named ? named.fieldNames() : List.of();
        }

        @Override
        public Part part() {
            return MatrixPart.this;
        }

        @Override
        public Form form(String typed) {
            List<List<String>> cells = Arrays.stream(typed.split("\n", -1))
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
            boolean fits = cells.size() == rows
                    && cells.stream().allMatch(row -> row.size() == columns)
                    && !typed.contains("\r");
            return fits
                    ? new Form(cells, labels, "")
                    : new Form(Collections.nCopies(rows, Collections.nCopies(columns, "")), labels, typed);
        }

        /** The grid's cells come first, then the box to paste in, which wins if it holds anything. */
        @Override
        public String compose(List<String> values) {
            if (values.size() != rows * columns + 1) {
                return String.join("\n", values);
            }
            String pasted = values.get(rows * columns);
            String grid = laidOut(i -> values.get(i).replace('\t', ' '));
            return !pasted.isBlank() ? pasted : grid.isBlank() ? "" : grid;
        }

        @Override
        public Reading read(String typed) {
            if (TypedNumber.isBlank(typed)) {
                return Reading.BLANK;
            }
            try {
                return Reading.of(shown(new Matrix(rows, columns, entries(typed)), 10));
            } catch (Unreadable unreadable) {
                return unreadable.reading();
            }
        }

        @Override
        public RichText echo(String typed) {
            return RichText.of(new Piece.Verbatim(typed));
        }

        @Override
        public Mark grade(String typed, Trail trail) {
            double[] entries = entries(typed);
            Mark mark = key.mark(entries, trail);
            if (mark.status() != Status.CORRECT && mark.mistake().isEmpty() && rows == columns) {
                double[] flipped = IntStream.range(0, entries.length)
                        .mapToDouble(i -> entries[i % rows * rows + i / rows])
                        .toArray();
                if (key.accepts(flipped)) {
                    return Mark.earning(mark.credit(), "That is the transpose: your rows are the columns.");
                }
            }
            return mark;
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
        public List<SampleAnswer> samples() {
            return key.samples(entries -> laidOut(i -> Numerals.significant(entries[i], 4)));
        }

        @Override
        public Optional<String> objection() {
            return key.objection();
        }

        private double[] entries(String typed) {
            return TypedMatrix.read(typed, rows, columns, labels);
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
