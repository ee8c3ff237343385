package plim.problem.part;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Arguments;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Names;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Statement;

/** The lines of a part's block: its directives, and the definitions that only this part sees. */
public final class Directives {
    public static final Builtin POINTS =
            Directive.declare(Builtin.named("points", "What the part is worth, if not one point.")
                    .takes("points", "a constant, such as 2 or 1/2"));
    public static final Builtin CARRY = Directive.declare(
            Builtin.named("carry", "The credit for an answer that follows from an earlier error, if not all of it.")
                    .takes("carry", "a constant from 0 to 1; `false` turns it off"));

    private final Block block;
    private final List<Directive> directives = new ArrayList<>();
    private final List<Statement.Definition> definitions = new ArrayList<>();

    /** Reads a block in which each of {@code allowed} may start a line. */
    public Directives(Block block, ScriptReader reader, List<Builtin> allowed) {
        this.block = block;
        Set<String> keywords = allowed.stream().map(Builtin::name).collect(Collectors.toCollection(LinkedHashSet::new));
        for (Statement statement : reader.statements(block.text(), block.firstLine(), keywords)) {
            if (statement instanceof Statement.Broken broken) {
                throw broken.fault();
            } else if (statement instanceof Statement.Definition definition) {
                definitions.add(definition);
            } else if (((Statement.Bare) statement).value() instanceof Expr.Call call
                    && keywords.contains(call.function())) {
                Builtin declared = allowed.stream()
                        .filter(each -> each.name().equals(call.function()))
                        .findFirst()
                        .orElseThrow();
                directives.add(new Directive(call.function(), new Arguments(declared, call), call.span()));
            } else {
                Expr stray = ((Statement.Bare) statement).value();
                String word = stray instanceof Expr.Call call
                        ? call.function()
                        : stray.names().stream().findFirst().orElse("");
                throw new ScriptException(
                        statement.span(),
                        "A line of a " + block.kind() + " block defines a name, or starts with one of: "
                                + String.join(", ", keywords) + "." + Names.suggestion(word, keywords));
            }
        }
    }

    public List<Statement.Definition> definitions() {
        return definitions;
    }

    public List<Directive> all(String... names) {
        return directives.stream()
                .filter(directive -> List.of(names).contains(directive.name()))
                .toList();
    }

    /** The one directive that has one of these names. */
    public Directive one(String... names) {
        List<Directive> found = all(names);
        if (found.size() != 1) {
            throw new ScriptException(
                    found.isEmpty() ? block.span() : found.get(1).span(),
                    "The part `" + block.id() + "` needs exactly one `" + names[0] + "(...)`.");
        }
        return found.get(0);
    }

    /** From {@code points(...)}, or any directive's {@code points =}. */
    public BigFraction points() {
        return setting("points").map(FixedSettings::points).orElse(BigFraction.ONE);
    }

    /** From {@code carry(...)}, or any directive's {@code carry =}. */
    public BigFraction carry() {
        return setting("carry").map(FixedSettings::share).orElse(BigFraction.ONE);
    }

    private Optional<Expr> setting(String name) {
        List<Expr> given = directives.stream()
                .flatMap(directive -> directive.find(name).stream())
                .toList();
        if (given.size() > 1) {
            throw new ScriptException(given.get(1).span(), "The part gives `" + name + "` twice.");
        }
        return given.stream().findFirst();
    }
}
