package plim.derivation.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.derivation.exercise.Exercise.Mistake;
import plim.derivation.exercise.Exercise.Stage;
import plim.derivation.exercise.Exercise.Step;
import plim.derivation.exercise.Exercise.Written;
import plim.derivation.exercise.ExerciseDirective.Argument;
import plim.derivation.notation.Notation;
import plim.derivation.symbols.Declarations;
import plim.derivation.symbols.MathStatement;
import plim.derivation.symbols.Model;
import plim.derivation.symbols.Scope;
import plim.language.Expr;
import plim.language.Names;
import plim.language.ScriptException;
import plim.language.Span;

/** Reads a derivation block: first all its declarations, then what it asks. */
final class ExerciseReader {
    private static final List<String> DIRECTIVES = List.of("start", "milestone", "finish", "answer", "mistake", "step");
    private static final int MAX_DIRECTIVES = 100;

    private final int firstLine;
    private final List<Stage> milestones = new ArrayList<>();
    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<String> allowed = new ArrayList<>();
    private @Nullable Written start;
    private @Nullable Stage finish;
    private @Nullable Expr points;

    ExerciseReader(int firstLine) {
        this.firstLine = firstLine;
    }

    Exercise read(String text) {
        Declarations declarations = new Declarations();
        List<ExerciseDirective> directives = new ArrayList<>();
        for (MathStatement statement : MathStatement.split(text, firstLine)) {
            if (DIRECTIVES.stream().anyMatch(name -> statement.text().matches("(?s)\\s*" + name + "\\s*\\(.*"))) {
                directives.add(ExerciseDirective.of(statement).orElseThrow());
            } else {
                declare(statement, declarations);
            }
        }
        Span block = new Span(Math.max(1, firstLine - 1), 1, 0);
        if (directives.size() > MAX_DIRECTIVES) {
            throw new ScriptException(block, "A derivation can have " + MAX_DIRECTIVES + " steps and stages at most.");
        }
        Model model = declarations.model();
        directives.forEach(directive -> take(directive, model.scope()));
        if (finish == null) {
            throw new ScriptException(block, "A derivation needs a `finish(...)`: the result, in its simplest form.");
        }
        if (start == null && !milestones.isEmpty()) {
            throw new ScriptException(block, "A derivation with milestones needs a `start(...)`.");
        }
        return new Exercise(
                model,
                Optional.ofNullable(start),
                List.copyOf(milestones),
                finish,
                List.copyOf(allowed),
                List.copyOf(mistakes),
                List.copyOf(steps),
                Optional.ofNullable(points));
    }

    private static void declare(MathStatement statement, Declarations declarations) {
        declarations.redefinition(statement).ifPresent(again -> {
            throw new ScriptException(again.span(), "`" + again.word() + "` is already defined.");
        });
        if (!declarations.read(statement)) {
            List<String> words = Stream.concat(DIRECTIVES.stream(), Declarations.statements().stream())
                    .toList();
            String word = statement.text().strip().split("\\W", 2)[0];
            throw new ScriptException(
                    new Span(statement.line(), 1, 1),
                    "Expected a definition such as `X = matrix(n, k)`, or one of " + String.join(", ", words) + "."
                            + Names.suggestion(word, words));
        }
    }

    private void take(ExerciseDirective directive, Scope scope) {
        int count = directive.expressions().size();
        boolean isStage = List.of("milestone", "finish", "answer").contains(directive.name());
        if (count == 0 || (count > 1 && !isStage)) {
            throw new ScriptException(directive.span(), "`" + directive.name() + "` takes one expression.");
        }
        readSettings(directive, scope);
        if (directive.name().equals("step")) {
            steps.add(new Step(directive.expressions().get(0).text(), directive.message()));
            return;
        }
        if (directive.name().equals("mistake")) {
            mistakes.add(mistake(directive, scope));
            return;
        }
        List<Written> forms = directive.expressions().stream()
                .map(argument -> new Written(argument.text(), scope.compile(parse(argument, directive, scope))))
                .toList();
        switch (directive.name()) {
            case "start" -> start = once(start, forms.get(0), directive);
            case "milestone" -> milestones.add(new Stage(forms, directive.message()));
            default -> finish = once(finish, new Stage(forms, directive.message()), directive);
        }
    }

    private static Mistake mistake(ExerciseDirective directive, Scope scope) {
        if (directive.message().isBlank()) {
            throw new ScriptException(directive.span(), "A mistake needs a message, in quotes.");
        }
        Argument argument = directive.expressions().get(0);
        Expr expr = parse(argument, directive, scope);
        try {
            return new Mistake(argument.text(), expr, Optional.of(scope.compile(expr)), directive.message());
        } catch (ScriptException fault) {
            if (expr.names().stream().anyMatch(name -> scope.find(name).isEmpty())) {
                throw fault;
            }
            return new Mistake(argument.text(), expr, Optional.empty(), directive.message());
        }
    }

    private void readSettings(ExerciseDirective directive, Scope scope) {
        for (Argument argument : directive.arguments()) {
            if (argument.setting().isEmpty()) {
                continue;
            }
            if (!List.of("start", "finish", "answer").contains(directive.name())) {
                throw new ScriptException(
                        directive.span(), "`" + argument.setting() + "` belongs in `start` or `finish`.");
            }
            Expr value = parse(argument, directive, scope);
            if (argument.setting().equals("points")) {
                points = once(points, value, directive);
            } else {
                for (Expr item : value instanceof Expr.ListOf ? value.children() : List.of(value.unbracketed())) {
                    if (!(item instanceof Expr.Name name)
                            || scope.find(name.name()).isEmpty()) {
                        throw new ScriptException(item.span(), "List declared symbols, as in `using = [X, sigma]`.");
                    }
                    allowed.add(name.name());
                }
            }
        }
    }

    private static Expr parse(Argument argument, ExerciseDirective directive, Scope scope) {
        return new Notation(argument.placed(), directive.span().line(), scope.vocabulary()).expression();
    }

    private static <T> T once(@Nullable T earlier, T value, ExerciseDirective directive) {
        if (earlier != null) {
            throw new ScriptException(directive.span(), "This is given a second time.");
        }
        return value;
    }
}
