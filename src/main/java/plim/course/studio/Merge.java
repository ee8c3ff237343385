package plim.course.studio;

import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Two edits of one text, joined line by line. Where they change the same or adjacent lines differently, both versions
 * stand between marks, as git leaves them.
 */
record Merge(String text, int conflicts) {
    private static final String MINE = "<<<<<<< your draft";
    private static final String BETWEEN = "=======";
    private static final String THEIRS = ">>>>>>> published";

    /** The lines {@code from} (inclusive) to {@code to} of the base become {@code lines}. */
    private record Edit(boolean mine, int from, int to, List<String> lines) {
        static Edit of(boolean mine, AbstractDelta<String> delta) {
            int from = delta.getSource().getPosition();
            return new Edit(
                    mine,
                    from,
                    from + delta.getSource().size(),
                    delta.getTarget().getLines());
        }
    }

    static Merge of(String base, String mine, String theirs) {
        List<String> lines = lines(base);
        List<Edit> edits = Stream.concat(edits(true, lines, mine), edits(false, lines, theirs))
                .sorted(Comparator.comparingInt(Edit::from))
                .toList();
        List<String> merged = new ArrayList<>();
        int copied = 0;
        int conflicts = 0;
        for (int next = 0; next < edits.size(); ) {
            int first = next;
            int from = edits.get(first).from();
            int to = from;
            for (; next < edits.size() && edits.get(next).from() <= to; next++) {
                to = Math.max(to, edits.get(next).to());
            }
            merged.addAll(lines.subList(copied, from));
            List<String> original = lines.subList(from, to);
            List<String> my = applied(true, edits.subList(first, next), lines, from, to);
            List<String> their = applied(false, edits.subList(first, next), lines, from, to);
            if (my.equals(original) || their.equals(original) || my.equals(their)) {
                merged.addAll(my.equals(original) ? their : my);
            } else {
                Stream.of(List.of(MINE), my, List.of(BETWEEN), their, List.of(THEIRS))
                        .forEach(merged::addAll);
                conflicts++;
            }
            copied = to;
        }
        merged.addAll(lines.subList(copied, lines.size()));
        return new Merge(String.join("\n", merged), conflicts);
    }

    private static Stream<Edit> edits(boolean mine, List<String> base, String text) {
        return Difference.deltas(base, lines(text)).stream().map(delta -> Edit.of(mine, delta));
    }

    private static List<String> applied(boolean mine, List<Edit> edits, List<String> base, int from, int to) {
        List<String> lines = new ArrayList<>();
        int copied = from;
        for (Edit edit : edits) {
            if (edit.mine() == mine) {
                lines.addAll(base.subList(copied, edit.from()));
                lines.addAll(edit.lines());
                copied = edit.to();
            }
        }
        lines.addAll(base.subList(copied, to));
        return lines;
    }

    private static List<String> lines(String text) {
        return List.of(text.split("\n", -1));
    }
}
