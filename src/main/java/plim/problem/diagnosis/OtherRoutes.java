package plim.problem.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.language.Expr;
import plim.language.Origin;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Span;
import plim.language.Structure;
import plim.language.Value;
import plim.language.ValueScope;

/**
 * Finds a key among the solution's fits and tests. An author may build a key by hand where the student calls a
 * package, and the slips are then those of the call.
 */
public final class OtherRoutes {
    private static final List<String> FIELDS = List.of("coef", "se", "t", "p", "stat");

    private OtherRoutes() {}

    /** The fields that have the key's value, of results in the scope that the key does not come from. */
    public static List<Origin> to(Origin key, ValueScope scope) {
        List<Origin> routes = new ArrayList<>();
        if (!(key.value() instanceof Scalar number)) {
            return routes;
        }
        for (String name : scope.names()) {
            Optional<Origin> result = scope.origin(name);
            if (result.isPresent()
                    && result.get().value() instanceof Structure structure
                    && structure.fieldNames().contains("p")
                    && !key.restsOn(result.get()::equals)) {
                for (String field : FIELDS) {
                    Expr path = new Expr.Field(new Expr.Name(name, Span.START), field, Span.START);
                    find(number, path, structure.fieldOrMissing(field))
                            .ifPresent(route -> routes.add(scope.originOf(route, number)));
                }
            }
        }
        return routes;
    }

    private static Optional<Expr> find(Scalar key, Expr path, Value value) {
        if (value instanceof RecordValue entries) {
            return entries.fields().entrySet().stream()
                    .flatMap(entry ->
                            find(key, new Expr.Field(path, entry.getKey(), Span.START), entry.getValue()).stream())
                    .findFirst();
        }
        return value instanceof Scalar number && Diagnosis.same(number.value(), key.value())
                ? Optional.of(path)
                : Optional.empty();
    }
}
