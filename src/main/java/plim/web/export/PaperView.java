package plim.web.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.problem.Variant;
import plim.problem.markup.RichText;
import plim.problem.paper.ExamPaper;
import plim.problem.paper.ExamPlan;
import plim.problem.paper.Letters;
import plim.problem.paper.PaperProblem;
import plim.problem.part.Key;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.script.DataFile;

/**
 * What templates/export/paper.ftlh and key.ftlh show.
 *
 * @param course its title and term, or empty
 * @param serial the paper's place in its batch, which gives its pages a style of their own
 */
public record PaperView(String course, ExamPlan plan, ExamPaper paper, int serial, List<PrintedProblem> problems) {
    public record PrintedProblem(
            PaperProblem place, List<PrintedData> data, List<PrintedPart> parts, String closingHtml) {}

    /**
     * A data file on a paper.
     *
     * @param name of the file among the papers' files
     * @param blocks its rows, cut into tables that stand side by side; none if it is too large to print
     */
    public record PrintedData(String name, DataFile file, List<List<List<String>>> blocks) {}

    public record PrintedPart(Question question, String promptHtml, BigFraction points, List<String> letters) {
        public String kind() {
            return question.part().kind();
        }

        public Record form() {
            return question.form("");
        }

        public Key key() {
            return question.key();
        }

        public String rightLetters() {
            return letters.isEmpty()
                    ? ""
                    : Letters.written(question, question.samples().get(0).typed());
        }

        /** Each line with its points on this paper. */
        public List<Criterion> rubric() {
            Part part = question.part();
            return part.rubric().stream()
                    .map(line -> new Criterion(
                            RichText.markdown(line.text()),
                            part.points().equals(BigFraction.ZERO)
                                    ? points
                                    : line.points().multiply(points).divide(part.points())))
                    .toList();
        }
    }

    public record Criterion(RichText text, BigFraction points) {}

    private static final int COLUMNS_ACROSS = 10;
    private static final int FEWEST_ROWS = 5;
    private static final int MOST_DECIMALS = 8;

    static PaperView of(String course, ExamPlan plan, ExamPaper paper, int serial) {
        return new PaperView(
                course,
                plan,
                paper,
                serial,
                paper.problems().stream().map(PaperView::printed).toList());
    }

    /** The head of each page, as the inside of a CSS string. All but letters and digits is escaped. */
    public String runningHead() {
        return ((paper.name().isEmpty() ? plan.title() : paper.name()) + "  ·  Variant " + paper.code())
                .codePoints()
                .mapToObj(
                        c -> Character.isLetterOrDigit(c) ? Character.toString(c) : "\\" + Integer.toHexString(c) + " ")
                .collect(Collectors.joining());
    }

    private static PrintedProblem printed(PaperProblem place) {
        Variant variant = place.variant();
        return new PrintedProblem(
                place,
                variant.files().stream()
                        .map(file -> new PrintedData(FileNames.of(file, place), file, blocks(file)))
                        .toList(),
                variant.questions().stream()
                        .map(question -> new PrintedPart(
                                question,
                                variant.promptHtml(question.part().id()),
                                place.pointsOf(question.part()),
                                Letters.of(question)))
                        .toList(),
                variant.closingHtml());
    }

    /** Each row begins with its number. */
    private static List<List<List<String>>> blocks(DataFile file) {
        if (!PaperProblem.isPrinted(file)) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>();
        List<List<String>> all = file.head(file.rows());
        for (List<String> cells : all) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(rows.size() + 1)));
            for (int j = 0; j < cells.size(); j++) {
                row.add(file.isText(file.header().get(j)) ? cells.get(j) : aligned(cells.get(j), all, j));
            }
            rows.add(row);
        }
        int across = Math.max(1, COLUMNS_ACROSS / (file.header().size() + 1));
        int height = Math.max(FEWEST_ROWS, (rows.size() + across - 1) / across);
        return IntStream.iterate(0, from -> from < rows.size(), from -> from + height)
                .mapToObj(from -> rows.subList(from, Math.min(from + height, rows.size())))
                .toList();
    }

    /** With as many decimals as the longest number of its column, so that the points line up. */
    private static String aligned(String number, List<List<String>> rows, int column) {
        int decimals = rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .mapToInt(cell -> Math.max(0, new BigDecimal(cell).scale()))
                .max()
                .orElse(0);
        return number.isEmpty() || decimals > MOST_DECIMALS
                ? number
                : new BigDecimal(number)
                        .setScale(decimals, RoundingMode.UNNECESSARY)
                        .toPlainString();
    }
}
