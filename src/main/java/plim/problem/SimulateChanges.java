package plim.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.language.Value;

/**
 * What a problem's {@code simulate} block would now give otherwise than it gave the students who have their data. The
 * block runs once for each student, so none of this can reach them.
 *
 * @param values the names of the values that differ
 * @param files the names of the data files that differ
 */
public record SimulateChanges(Set<String> values, Set<String> files) {
    /** Enough to notice a change that shows in most draws. */
    public static final int DRAWS_TO_TRY = 5;

    public static SimulateChanges of(Problem problem, List<Draw> stored) {
        Set<String> values = new TreeSet<>();
        Set<String> files = new TreeSet<>();
        for (Draw old : stored) {
            problem.simulateAgain(old).ifPresent(fresh -> {
                fresh.values().forEach((name, value) -> {
                    Value was = old.values().get(name);
                    if (was != null && !Arrays.equals(encoded(was), encoded(value))) {
                        values.add(name);
                    }
                });
                fresh.files().stream()
                        .filter(file -> old.files().stream()
                                .noneMatch(was -> was.name().equals(file.name())
                                        && was.csv().equals(file.csv())))
                        .forEach(file -> files.add(file.name()));
            });
        }
        return new SimulateChanges(values, files);
    }

    /** What cannot reach those students and what to do instead, with names between backticks. Empty if all can. */
    public String inWords() {
        if (values.isEmpty() && files.isEmpty()) {
            return "";
        }
        String names = Stream.concat(values.stream(), files.stream())
                .map(name -> "`" + name + "`")
                .collect(Collectors.joining(", "));
        return "The change to `simulate` cannot reach students who have opened the problem, even by a regrade: they keep "
                + names + " as first drawn."
                + (values.isEmpty()
                        ? ""
                        : " To correct a key, work it out in `solve` under a new name, and use that in the part.")
                + " To give a student new data, give them a fresh variant from their work in the gradebook.";
    }

    private static byte[] encoded(Value value) {
        return new Draw(0, 0, List.of(), Map.of("value", value)).encode();
    }
}
