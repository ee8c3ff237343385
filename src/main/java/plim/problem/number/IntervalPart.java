package plim.problem.number;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.ScriptReader;
import plim.problem.part.Block;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Setting;
import plim.problem.part.Workings;

/** Asks for a confidence set: an interval, or a union of them that may be unbounded or empty. */
public final class IntervalPart implements Part {
    /** What {@code templates/parts/interval.ftlh} shows. */
    public record Form(String typed) {}

    private final String id;
    private final NumericBlock block;
    private final BigFraction points;

    public IntervalPart(Block source, ScriptReader reader) {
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
        return "interval";
    }

    @Override
    public BigFraction points() {
        return points;
    }

    @Override
    public Question pose(Setting setting) {
        return new IntervalQuestion(
                this, block, new Workings(setting, block.directives().definitions()));
    }
}
