package plim.functions.nonparametric;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Value;
import plim.language.Values;

/** Where a call's {@code at} asks for an estimate: one point, or with one variable a column of points. */
final class EvaluationPoints {
    static final String AT = "the point, with a number for each variable; with one variable, also a column of points";

    private final List<String> names;
    private final List<double[]> points;
    private final boolean single;

    EvaluationPoints(Invocation call, List<String> names) {
        double[] given =
                call.value("at") instanceof RecordValue entries ? byName(call, entries, names) : call.vector("at");
        if (!Arrays.stream(given).allMatch(Double::isFinite)) {
            throw call.fault("at", "`at` has a missing or infinite value.");
        }
        if (names.size() > 1 && given.length != names.size()) {
            throw call.fault("at", "`at` needs one number for each of " + String.join(", ", names) + ".");
        }
        call.budget().allocate(8.0 * given.length);
        this.names = names;
        this.single = given.length == names.size();
        this.points = single
                ? List.of(given)
                : Arrays.stream(given).mapToObj(x -> new double[] {x}).toList();
    }

    private static double[] byName(Invocation call, RecordValue entries, List<String> names) {
        return names.stream()
                .map(name -> entries.field(name)
                        .orElseThrow(() -> call.fault("at", "`at` gives no value for `" + name + "`.")))
                .mapToDouble(Values::number)
                .toArray();
    }

    int count() {
        return points.size();
    }

    /** A number at the point, or a column at the points. */
    Value each(ToDoubleFunction<double[]> function) {
        double[] values = points.stream().mapToDouble(function).toArray();
        return single ? new Scalar(values[0]) : new Column(values);
    }

    /** The same for a derivative. With several variables, it is a record with one for each. */
    Value slopes(Function<double[], double[]> gradient) {
        return names.size() == 1
                ? each(point -> gradient.apply(point)[0])
                : RecordValue.of(names, gradient.apply(points.get(0)));
    }
}
