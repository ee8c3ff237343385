package plim.derivation.reading;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.derivation.notation.Notation;
import plim.derivation.symbols.Scope;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.language.Span;

/** Functions of one number that an answer defines, as in "g(t) = 1/t", so that g(m) and g'(mu) can be checked. */
final class OwnFunctions {
    private static final Pattern HEAD = Pattern.compile("\\s*([fgh]) *\\( *\\\\?([A-Za-z]+) *\\)\\s*");
    private static final Pattern USE = Pattern.compile(
            "(?<![A-Za-z\\\\_])([fgh])(['′]{0,2}) *(?:\\\\left)?\\(((?:[^()]|\\([^()]*\\))+?)(?:\\\\right)?\\)");
    private static final int LONGEST_BODY = 120;

    /** A variable that the exercise does not have takes this value. A formula that is right there is right by no accident. */
    private static final double ANY_VALUE = 0.6180339887;

    private record Definition(String variable, String body) {}

    private final Scope scope;
    private final OwnNames names;
    private final Map<String, Definition> definitions = new HashMap<>();

    OwnFunctions(Scope scope, OwnNames names) {
        this.scope = scope;
        this.names = names;
    }

    /** Takes in the equation if it defines a new function. */
    void define(String left, String body) {
        Matcher head = HEAD.matcher(left);
        if (!head.matches()
                || body.length() > LONGEST_BODY
                || scope.find(head.group(1)).isPresent()
                || definitions.containsKey(head.group(1))) {
            return;
        }
        String variable = head.group(2);
        boolean isNew = scope.vocabulary().find(variable).isEmpty();
        Scope trial = scope.copy();
        if (isNew) {
            trial.name(variable, trial.compile(new Expr.Literal(ANY_VALUE, Span.START)));
        }
        try {
            Expr expr = new Notation(body, 1, trial.vocabulary()).expression();
            if (expr.names().contains(variable) && trial.compile(expr).shape().isNumber()) {
                definitions.put(head.group(1), new Definition(variable, body.strip()));
                if (isNew) {
                    names.define(variable, scope.compile(new Expr.Literal(ANY_VALUE, Span.START)));
                }
            }
        } catch (ScriptException notAFormula) {
            // Then the line is only a label, or words.
        }
    }

    String writtenOut(String text) {
        return definitions.isEmpty()
                ? text
                : USE.matcher(text).replaceAll(use -> Matcher.quoteReplacement(writtenOut(use)));
    }

    private String writtenOut(MatchResult use) {
        Definition definition = definitions.get(use.group(1));
        if (definition == null) {
            return use.group();
        }
        String function = switch (use.group(2).length()) {
            case 0 -> "(" + definition.body() + ")";
            case 1 -> "grad(" + definition.body() + ", " + definition.variable() + ")";
            default -> "hessian(" + definition.body() + ", " + definition.variable() + ")";
        };
        boolean atItsVariable = use.group(3).replace("\\", "").strip().equals(definition.variable());
        return " "
                + (atItsVariable
                        ? function
                        : "at(" + function + ", " + definition.variable() + " = " + use.group(3) + ")");
    }
}
