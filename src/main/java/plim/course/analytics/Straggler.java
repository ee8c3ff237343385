package plim.course.analytics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.gradebook.Cell;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebook;

/** A student who is falling behind, with the signs of it in words. */
public record Straggler(Gradebook.Line line, List<String> signs) {
    private static final BigFraction LOW_TOTAL = new BigFraction(60);

    /** With this total nobody is behind, whatever else they did. */
    private static final BigFraction HIGH_TOTAL = new BigFraction(90);

    private static final int RECENT = 2;
    private static final double SHARP_FALL = 20;

    /** The lowest total first. Work that waits for staff is no sign of anything. */
    public static List<Straggler> of(Gradebook gradebook) {
        return gradebook.lines().stream()
                .map(line -> new Straggler(line, signs(gradebook.columns(), line)))
                .filter(straggler -> !straggler.signs().isEmpty())
                .sorted(Comparator.comparing(straggler ->
                        Objects.requireNonNullElse(straggler.line().total().percent(), BigFraction.ZERO)))
                .toList();
    }

    private static List<String> signs(List<GradeColumn> columns, Gradebook.Line line) {
        List<String> signs = new ArrayList<>();
        BigFraction total = line.total().percent();
        if (total != null && total.compareTo(HIGH_TOTAL) >= 0) {
            return signs;
        }
        if (total != null
                && total.compareTo(LOW_TOTAL) < 0
                && (!line.provisional() || isLowWherePendingIsLeftOut(line))) {
            signs.add(line.provisional() ? "Total below 60%, with marks pending" : "Total below 60%");
        }
        List<Cell> due = IntStream.range(0, columns.size())
                .filter(i -> !columns.get(i).typed())
                .mapToObj(line.cells()::get)
                .filter(Straggler::isSettled)
                .toList();
        long missing =
                due.stream().filter(cell -> cell.state() == Cell.State.MISSING).count();
        if (missing > 1) {
            signs.add(missing + " assignments missing");
        } else if (missing == 1 && due.get(due.size() - 1).state() == Cell.State.MISSING) {
            signs.add("The latest assignment is missing");
        }
        if (due.size() >= 2 * RECENT) {
            double earlier = mean(due.subList(0, due.size() - RECENT));
            double recent = mean(due.subList(due.size() - RECENT, due.size()));
            if (earlier - recent >= SHARP_FALL) {
                signs.add("Fell from " + Math.round(earlier) + "% to " + Math.round(recent) + "% on the last two");
            }
        }
        return signs;
    }

    /** Pending work counts in the total with its points so far, which can make a strong student's look low. */
    private static boolean isLowWherePendingIsLeftOut(Gradebook.Line line) {
        List<Cell> settled = line.cells().stream().filter(Straggler::isSettled).toList();
        return !settled.isEmpty() && mean(settled) < LOW_TOTAL.doubleValue();
    }

    private static boolean isSettled(Cell cell) {
        return cell.counts() && cell.state() != Cell.State.PENDING && !Double.isNaN(cell.percent());
    }

    private static double mean(List<Cell> cells) {
        return cells.stream().mapToDouble(Cell::percent).average().orElseThrow();
    }
}
