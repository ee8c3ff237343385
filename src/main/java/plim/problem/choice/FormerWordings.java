package plim.problem.choice;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a choice's options read in earlier revisions. It is worked out once, when an answer first needs it. */
final class FormerWordings {
    private final Supplier<Map<String, Integer>> source;
    private volatile @Nullable Map<String, Integer> options;

    FormerWordings(Supplier<Map<String, Integer>> source) {
        this.source = source;
    }

    /** The index that each former text's option has now, which is negative if it is gone. */
    Map<String, Integer> options() {
        Map<String, Integer> known = options;
        if (known == null) {
            known = Map.copyOf(source.get());
            options = known;
        }
        return known;
    }
}
