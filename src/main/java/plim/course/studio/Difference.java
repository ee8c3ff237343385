package plim.course.studio;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import plim.problem.ProblemFile;

/**
 * What changed from one text of a problem to another.
 *
 * @param rows the changed lines, each stretch with a few lines around it
 * @param files a sentence on each data file or image that changed
 */
public record Difference(List<Row> rows, List<String> files) {
    private static final int CONTEXT = 2;

    public enum Change {
        SAME,
        REMOVED,
        ADDED,
        /** Stands for lines that are the same, and left out. */
        GAP
    }

    /** The line's number is that in the older text if it was removed, and otherwise that in the newer. */
    public record Row(Change change, int line, String text) {}

    public static Difference between(ProblemFile older, ProblemFile newer) {
        return new Difference(
                between(older.text(), newer.text()).rows(), files(older.attachments(), newer.attachments()));
    }

    public static Difference between(String older, String newer) {
        List<String> lines = newer.lines().toList();
        List<Row> rows = new ArrayList<>();
        int next = 0;
        for (AbstractDelta<String> delta : deltas(older.lines().toList(), lines)) {
            int start = delta.getTarget().getPosition();
            int shown = rows.isEmpty() ? 0 : Math.min(start, next + CONTEXT);
            add(rows, Change.SAME, next, lines.subList(Math.min(next, shown), shown));
            if (start - CONTEXT > shown && !rows.isEmpty()) {
                rows.add(new Row(Change.GAP, 0, ""));
            }
            int from = Math.max(shown, start - CONTEXT);
            add(rows, Change.SAME, from, lines.subList(from, start));
            add(
                    rows,
                    Change.REMOVED,
                    delta.getSource().getPosition(),
                    delta.getSource().getLines());
            add(rows, Change.ADDED, start, delta.getTarget().getLines());
            next = start + delta.getTarget().size();
        }
        if (!rows.isEmpty()) {
            add(rows, Change.SAME, next, lines.subList(next, Math.min(lines.size(), next + CONTEXT)));
        }
        return new Difference(List.copyOf(rows), List.of());
    }

    public boolean isEmpty() {
        return rows.isEmpty() && files.isEmpty();
    }

    /** The library gives a replaced line as an insertion and a deletion that touch. Here they are one change. */
    static List<AbstractDelta<String>> deltas(List<String> older, List<String> newer) {
        List<AbstractDelta<String>> joined = new ArrayList<>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(older, newer, new MyersDiffWithLinearSpace<>()).getDeltas()) {
            boolean touches = !joined.isEmpty()
                    && end(joined.get(joined.size() - 1).getSource())
                            == delta.getSource().getPosition();
            AbstractDelta<String> first = touches ? joined.remove(joined.size() - 1) : delta;
            joined.add(new ChangeDelta<>(
                    spanning(older, first.getSource(), delta.getSource()),
                    spanning(newer, first.getTarget(), delta.getTarget())));
        }
        return joined;
    }

    private static Chunk<String> spanning(List<String> lines, Chunk<String> first, Chunk<String> last) {
        return new Chunk<>(first.getPosition(), lines.subList(first.getPosition(), end(last)));
    }

    private static int end(Chunk<String> chunk) {
        return chunk.getPosition() + chunk.size();
    }

    private static void add(List<Row> rows, Change change, int index, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            rows.add(new Row(change, index + i + 1, lines.get(i)));
        }
    }

    private static List<String> files(Map<String, byte[]> older, Map<String, byte[]> newer) {
        var names = new TreeSet<>(older.keySet());
        names.addAll(newer.keySet());
        return names.stream()
                .filter(name -> !Arrays.equals(older.get(name), newer.get(name)))
                .map(name -> "The file " + name
                        + (!older.containsKey(name) ? " is new." : newer.containsKey(name) ? " differs." : " is gone."))
                .toList();
    }
}
