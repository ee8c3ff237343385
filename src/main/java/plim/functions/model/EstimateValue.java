package plim.functions.model;

import java.util.function.Supplier;
import plim.language.Builtin;
import plim.language.Value;
import plim.solver.Estimate;

/** One estimated quantity as a value: {@code value}, {@code se}, {@code t}, {@code p}, and whatever its function adds. */
public final class EstimateValue extends Computed {
    private final Estimate estimate;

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
    public String description() {
        return "an estimate";
    }
}
