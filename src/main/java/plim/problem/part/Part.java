package plim.problem.part;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/** One thing that a problem asks, as it stands in the file. It is immutable, and faults are {@code ScriptException}s. */
public interface Part {
    /** A line of the rubric by which staff mark a written answer. The text is Markdown. */
    record Criterion(String text, BigFraction points) {}

    String id();

    /** The word that opens its block, and the name of its template. */
    String kind();

    /** The same in every variant. */
    BigFraction points();

    default List<Criterion> rubric() {
        return List.of();
    }

    /** Whether every student has the same key, as in a derivation or a proof. */
    default boolean sharesKey() {
        return false;
    }

    Question pose(Setting setting);
}
