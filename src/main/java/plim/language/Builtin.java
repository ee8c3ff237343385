package plim.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A function of the language, with its entry in the function reference:
 *
 * <pre>
 * Builtin.named("quantile", "The sample quantile.")
 *         .takes("x", "a column")
 *         .optional("p", "0.5", "the probability")
 *         .formula("...").inR("quantile(x, p)")
 *         .slip("p = 1 - p", "That counts from the other end.")
 *         .does(call -&gt; new Scalar(...call.vector("x")...call.number("p")...))
 * </pre>
 */
public record Builtin(
        String name,
        List<Parameter> parameters,
        Manual manual,
        List<Function<Invocation, List<Slip>>> slips,
        Function<Invocation, Value> body) {
    public Builtin(String name, List<Parameter> parameters, Manual manual, Function<Invocation, Value> body) {
        this(name, parameters, manual, List.of(), body);
    }

    public enum Need {
        REQUIRED,
        OPTIONAL,
        /** Takes all the remaining arguments that have no name. */
        REPEATED
    }

    /** The fallback is the default as source text, or empty if there is none. It is parsed once, not at every call. */
    public record Parameter(String name, Need need, String fallback, String meaning, Optional<Expr> parsedFallback) {
        Parameter(String name, Need need, String fallback, String meaning) {
            this(name, need, fallback, meaning, fallback.isEmpty() ? Optional.empty() : Optional.of(parse(fallback)));
        }

        private static Expr parse(String text) {
            return Parser.parse(Lexer.statement(List.of(text), 0, Span.START), (function, spaced) -> false);
        }
    }

    public record ResultField(String name, String meaning) {}

    /** The texts are Markdown, and any but the summary may be empty. */
    public record Manual(String summary, List<ResultField> fields, String formula, String convention, String inR) {}

    public static Draft named(String name, String summary) {
        return new Draft(name, summary);
    }

    /** How it is called: {@code quantile(x, p = 0.5)}. */
    public String signature() {
        return parameters.stream()
                .map(parameter -> switch (parameter.need()) {
                    case REQUIRED -> parameter.name();
                    case REPEATED -> parameter.name() + ", ...";
                    case OPTIONAL ->
                        parameter.name() + " = " + (parameter.fallback().isEmpty() ? "..." : parameter.fallback());
                })
                .collect(Collectors.joining(", ", name + "(", ")"));
    }

    /** A function that is being declared. */
    public static final class Draft {
        private final String name;
        private final String summary;
        private final List<Parameter> parameters = new ArrayList<>();
        private final List<ResultField> fields = new ArrayList<>();
        private final List<Function<Invocation, List<Slip>>> slips = new ArrayList<>();
        private String formula = "";
        private String convention = "";
        private String inR = "";

        private Draft(String name, String summary) {
            this.name = name;
            this.summary = summary;
        }

        public Draft takes(String parameter, String meaning) {
            return parameter(new Parameter(parameter, Need.REQUIRED, "", meaning));
        }

        /** A parameter without a default: ask {@link Invocation#has} before reading it. */
        public Draft optional(String parameter, String meaning) {
            return optional(parameter, "", meaning);
        }

        /** A parameter whose default is the source text {@code fallback}, such as {@code 0.95} or {@code "HC0"}. */
        public Draft optional(String parameter, String fallback, String meaning) {
            return parameter(new Parameter(parameter, Need.OPTIONAL, fallback, meaning));
        }

        public Draft repeated(String parameter, String meaning) {
            return parameter(new Parameter(parameter, Need.REPEATED, "", meaning));
        }

        public Draft field(String field, String meaning) {
            fields.add(new ResultField(field, meaning));
            return this;
        }

        public Draft formula(String text) {
            formula = text;
            return this;
        }

        public Draft convention(String text) {
            convention = text;
            return this;
        }

        public Draft inR(String code) {
            inR = code;
            return this;
        }

        /** What a student may do instead: a change as {@link Rerun#run(String)} takes it, and its {@link Slip} cause. */
        public Draft slip(String change, String cause) {
            Expr parsed = Rerun.parse(change);
            return slips(call -> List.of(new Slip(cause, () -> call.rerun().run(parsed))));
        }

        /** Slips that depend on the call, such as one for each term of its formula. Listing them must be cheap. */
        public Draft slips(Function<Invocation, List<Slip>> source) {
            slips.add(source);
            return this;
        }

        /** Adds declarations that several functions share. */
        public Draft with(UnaryOperator<Draft> shared) {
            return shared.apply(this);
        }

        public Builtin does(Function<Invocation, Value> body) {
            return new Builtin(name, List.copyOf(parameters), manual(), List.copyOf(slips), body);
        }

        /** For a function with state, such as a random stream: it is declared once, and made cheaply for each state. */
        public <S> Function<S, Builtin> doesWith(BiFunction<S, Invocation, Value> body) {
            List<Parameter> declared = List.copyOf(parameters);
            Manual manual = manual();
            return state -> new Builtin(name, declared, manual, call -> body.apply(state, call));
        }

        private Manual manual() {
            return new Manual(summary, List.copyOf(fields), formula, convention, inR);
        }

        private Draft parameter(Parameter parameter) {
            parameters.add(parameter);
            return this;
        }
    }
}
