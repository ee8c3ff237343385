package plim.problem;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plim.language.Expr;
import plim.language.Formula;
import plim.language.RecordValue;
import plim.language.Statement;
import plim.language.Value;
import plim.language.ValueScope;
import plim.problem.script.DataFile;
import plim.problem.script.Stage;

/**
 * The data of a variant: all that is stored at a student's first view, and never changes.
 *
 * @param attempt how many draws of this seed were rejected first
 * @param values what {@code simulate} defined, apart from columns and fits
 */
public record Draw(long seed, int attempt, List<DataFile> files, Map<String, Value> values) {
    static Draw of(long seed, int attempt, Stage.Simulated simulated) {
        Map<String, Value> values = new LinkedHashMap<>(simulated.values());
        values.values().removeIf(value -> !DrawFormat.isStorable(value));
        return new Draw(seed, attempt, simulated.files(), Collections.unmodifiableMap(values));
    }

    public static Draw decode(byte[] stored) {
        return DrawFormat.decode(stored);
    }

    public byte[] encode() {
        return DrawFormat.encode(this);
    }

    /** What {@code solve} starts from. With several files, each is also a record of its columns. */
    ValueScope scope(List<Statement> simulate) {
        ValueScope scope = ValueScope.empty();
        for (Statement statement : simulate) {
            if (statement instanceof Statement.Definition definition) {
                if (definition.value() instanceof Expr.Model model) {
                    scope.define(definition.name(), new Formula(model));
                } else {
                    scope.withhold(
                            definition.name(),
                            "`" + definition.name() + "` is not part of this variant's data. Of `simulate`, only"
                                    + " published columns, numbers, texts, lists and matrices are kept.");
                }
            }
        }
        values.forEach(scope::define);
        Set<String> published = new HashSet<>();
        for (DataFile file : files) {
            if (files.size() > 1 && scope.find(file.stem()).isEmpty()) {
                scope.define(file.stem(), new RecordValue(file.columns()));
            }
            file.columns().forEach((name, column) -> {
                if (published.add(name)) {
                    scope.define(name, column);
                } else {
                    scope.withhold(
                            name,
                            "Two files have a column `" + name + "`. Say which, as in `" + file.stem() + "." + name
                                    + "`.");
                }
            });
        }
        return scope;
    }
}
