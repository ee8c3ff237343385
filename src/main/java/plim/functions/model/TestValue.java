package plim.functions.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import plim.language.Builtin;
import plim.language.Numerals;
import plim.language.TextTable;
import plim.language.Value;
import plim.solver.TestResult;

/** A test as a value: {@code stat}, {@code df}, {@code p}, and whatever its function adds to the fields. */
public final class TestValue extends Computed {
    private final TestResult test;

    public TestValue(TestResult test) {
        this.test = test;
        fields.number("stat", test::stat).number("df", test::df);
        if (test.df2().isPresent()) {
            fields.number("df2", test.df2()::getAsInt);
        }
        fields.number("p", test::p);
    }

    /** Declares the fields in a function's manual. */
    public static Builtin.Draft documented(Builtin.Draft draft) {
        return draft.field("stat", "the statistic")
                .field("df", "its degrees of freedom; an F test has those of the denominator in `df2`")
                .field("p", "the p-value");
    }

    public TestValue with(String name, Supplier<Value> source) {
        fields.add(name, source);
        return this;
    }

    @Override
    public Optional<TextTable> table() {
        String law = test.df2().isPresent()
                ? "F(" + test.df() + ", " + test.df2().getAsInt() + ")"
                : "chi-squared(" + test.df() + ")";
        List<String> row = List.of(law, Numerals.significant(test.stat(), 5), Numerals.significant(test.p(), 4));
        return Optional.of(
                new TextTable(test.name(), List.of("Distribution", "Statistic", "p"), List.of(row), List.of()));
    }

    @Override
    public String description() {
        return "a test";
    }
}
