package plim.derivation.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.derivation.notation.MathFunction;
import plim.derivation.notation.Notation;
import plim.derivation.notation.Prefixes;
import plim.derivation.notation.TexWriter;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Scope;
import plim.language.Expr;
import plim.language.Names;
import plim.language.ScriptException;
import plim.language.Token;

/** Compiles one side of a statement, in every way in which it can be meant. */
final class SideReader {
    private static final int SHORTEST_MISSPELLING = 4;

    /**
     * @param readings empty if there is a fault
     * @param tex empty if the side cannot be parsed
     * @param unknown the names that kept it from being compiled
     */
    record Result(
            List<MathFormula> readings,
            String tex,
            List<Token> tokens,
            List<String> unknown,
            @Nullable ScriptException fault) {
        boolean isRead() {
            return !readings.isEmpty();
        }

        boolean isOneUnknownName() {
            return tokens.size() == 2 && unknown.size() == 1;
        }
    }

    private final Scope scope;
    private final OwnNames names;
    private final Habits habits;
    private final OwnFunctions functions;

    SideReader(Scope scope, OwnNames names, OwnFunctions functions) {
        this.functions = functions;
        this.scope = scope;
        this.names = names;
        this.habits = new Habits(scope);
    }

    /** @param shortened texts without a symbol at either end that may belong to the sentence */
    Result read(String text, List<String> shortened) {
        if (text.length() > Notation.MAX_LENGTH) {
            return compile(text);
        }
        List<Result> results = Stream.concat(habits.spellings(functions.writtenOut(text)).stream(), shortened.stream())
                .map(this::compile)
                .toList();
        List<MathFormula> readings =
                results.stream().flatMap(result -> result.readings().stream()).toList();
        Result shown = results.stream().filter(Result::isRead).findFirst().orElse(results.get(0));
        return new Result(readings, shown.tex(), shown.tokens(), shown.unknown(), shown.fault());
    }

    private Result compile(String text) {
        Notation notation;
        List<Token> typed;
        try {
            notation = new Notation(text, 1, scope.vocabulary());
            typed = notation.tokens();
        } catch (ScriptException fault) {
            return new Result(List.of(), "", List.of(), List.of(), fault);
        }
        List<Token> tokens = names.withLabels(typed);
        List<MathFormula> readings = new ArrayList<>();
        ScriptException plainFault = null;
        for (List<Token> reading : Prefixes.readings(tokens)) {
            try {
                Expr expr = notation.parse(reading);
                Optional<MathFormula> habit = habits.aboutSamples(expr).flatMap(this::ifSound);
                habit.ifPresent(readings::add);
                MathFormula plain = scope.compile(expr);
                // E[X'X] means something as it stands, while Var(x) of a whole sample is likelier one observation's.
                boolean meantAsWritten = plain.term().averagesSamples()
                        && habit.filter(other -> other.shape().equals(plain.shape()))
                                .isPresent();
                readings.add(readings.size() - (meantAsWritten ? 1 : 0), plain);
            } catch (ScriptException fault) {
                plainFault = plainFault == null ? fault : plainFault;
            }
        }
        if (readings.isEmpty()) {
            return new Result(List.of(), tex(notation, typed), typed, unknown(tokens), plainFault);
        }
        String tex = tokens.equals(typed) ? TexWriter.tex(readings.get(0).expr()) : tex(notation, typed);
        return new Result(readings, tex, typed, List.of(), null);
    }

    private Optional<MathFormula> ifSound(Expr expr) {
        try {
            return Optional.of(scope.compile(expr));
        } catch (ScriptException fault) {
            return Optional.empty();
        }
    }

    private static String tex(Notation notation, List<Token> tokens) {
        try {
            return TexWriter.tex(notation.parse(tokens));
        } catch (ScriptException fault) {
            return "";
        }
    }

    private List<String> unknown(List<Token> tokens) {
        List<String> unknown = new ArrayList<>();
        for (int at = 0; at < tokens.size() - 1; at++) {
            String name = tokens.get(at).text();
            boolean called =
                    scope.vocabulary().isFunction(name) && tokens.get(at + 1).is("(");
            boolean counter = at > 1 && tokens.get(at - 2).text().equals(MathFunction.SIGMA.spelling());
            if (tokens.get(at).kind() == Token.Kind.NAME
                    && scope.find(name).isEmpty()
                    && !(called || counter || name.equals("pi"))) {
                unknown.add(name);
            }
        }
        return unknown;
    }

    /** Whether an unknown name is nearly one of the symbols. */
    boolean isMisspelled(Result side) {
        List<String> symbols = scope.vocabulary().names().stream()
                .filter(name ->
                        name.length() >= SHORTEST_MISSPELLING && !names.words().contains(name))
                .toList();
        return side.unknown().stream()
                .anyMatch(name -> name.length() >= SHORTEST_MISSPELLING
                        && OwnNames.isEnglish(name)
                        && !Names.suggestion(name, symbols).isEmpty());
    }

    /** Whether the side is partly in words, as in "variance + bias^2", or has a function that nobody defined. */
    boolean isDescription(Result side) {
        List<Token> tokens = side.tokens();
        for (int at = 0; at < tokens.size() - 1; at++) {
            String name = tokens.get(at).text();
            Token next = tokens.get(at + 1);
            boolean function = next.is("'")
                    ? tokens.get(at + 2).is("(") && name.matches("[fgh]")
                    : next.is("(") && name.matches("[fgh]|[A-Z]{3,}");
            boolean word = OwnNames.isEnglish(name)
                    || name.matches("MSE|OLS|GLS|[LR]HS|Var|Cov")
                    || name.equals(Notation.INFINITY);
            if (side.unknown().contains(name) && (function || word)) {
                return !isMisspelled(side);
            }
        }
        return false;
    }
}
