package plim.functions.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import plim.language.Builtin;
import plim.language.Structure;
import plim.language.Value;
import plim.solver.Estimate;

/** One estimated quantity as a value: {@code value}, {@code se}, {@code t}, {@code p}, and whatever its function adds. */
public final class EstimateValue implements Structure {
    private final Estimate estimate;
    private final Fields fields = new Fields();

    public EstimateValue(Estimate estimate) {
        this.estimate = estimate;
        fields.number("value", estimate::value)
                .number("se", estimate::se)
                .number("t", estimate::t)
                .number("p", estimate::p);
    }

    /** Declares the fields in a function's manual. */
    public static Builtin.Draft documented(Builtin.Draft draft) {
        return draft.field("value", "the estimate")
                .field("se", "its standard error")
                .field("t", "`value / se`")
                .field("p", "the two-sided p-value of `t`");
    }

    public Estimate estimate() {
        return estimate;
    }

    public EstimateValue with(String name, Supplier<Value> source) {
        fields.add(name, source);
        return this;
    }

    @Override
    public List<String> fieldNames() {
        return fields.names();
    }

    @Override
    public Optional<Value> field(String name) {
        return fields.get(name);
    }

    @Override
    public String description() {
        return "an estimate";
    }
}
