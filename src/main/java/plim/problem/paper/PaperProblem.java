package plim.problem.paper;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import plim.problem.Variant;
import plim.problem.part.Part;
import plim.problem.script.DataFile;

/**
 * A variant in its place on a paper.
 *
 * @param number from 1
 * @param points what the place is worth
 * @param code tells the variant from others
 */
public record PaperProblem(int number, Variant variant, BigFraction points, String code) {
    private static final int MOST_ROWS = 60;
    private static final int MOST_COLUMNS = 8;
    private static final int MOST_CELLS = 240;

    /** Whether a file is small enough to be printed as a table. */
    public static boolean isPrinted(DataFile file) {
        int columns = file.header().size();
        return file.rows() <= MOST_ROWS && columns <= MOST_COLUMNS && file.rows() * columns <= MOST_CELLS;
    }

    public String title() {
        return variant.problem().title();
    }

    /** The files that a student needs beside the paper. */
    public List<DataFile> unprintedFiles() {
        return variant.files().stream().filter(file -> !isPrinted(file)).toList();
    }

    /** A part's share of the place's points. */
    public BigFraction pointsOf(Part part) {
        BigFraction own = variant.problem().points();
        return own.equals(BigFraction.ZERO)
                ? own
                : part.points().multiply(points).divide(own);
    }
}
