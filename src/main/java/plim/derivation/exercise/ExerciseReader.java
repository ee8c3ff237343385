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
import plim.derivation.notation.RelationSign;
import plim.derivation.symbols.Declarations;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.MathStatement;
import plim.derivation.symbols.Model;
import plim.derivation.symbols.Scope;
import plim.language.Expr;
import plim.language.Names;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token;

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
            if (isDirective(statement)) {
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
        requireOneKind(model, finish, block);
        return new Exercise(
                model,
                Optional.ofNullable(start).filter(written -> written.left().isEmpty()),
                Optional.ofNullable(start).filter(written -> written.left().isPresent()),
                List.copyOf(milestones),
                finish,
                List.copyOf(allowed),
                List.copyOf(mistakes),
                List.copyOf(steps),
                Optional.ofNullable(points));
    }

    private static boolean isDirective(MathStatement statement) {
        return DIRECTIVES.stream().anyMatch(name -> statement.text().matches("(?s)\\s*" + name + "\\s*\\(.*"));
    }

    static Optional<Expr> points(String text, int firstLine) {
        Scope empty = new Declarations().model().scope();
        return MathStatement.split(text, firstLine).stream()
                .filter(ExerciseReader::isDirective)
                .flatMap(statement -> ExerciseDirective.of(statement).stream())
                .flatMap(directive -> directive.arguments().stream()
                        .filter(argument -> argument.setting().equals("points"))
                        .map(argument -> parse(argument, directive, empty)))
                .findFirst();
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
                .map(argument -> written(argument, directive, scope))
                .toList();
        switch (directive.name()) {
            case "start" -> start = once(start, forms.get(0), directive);
            case "milestone" -> milestones.add(new Stage(forms, directive.message()));
            default -> finish = once(finish, new Stage(forms, directive.message()), directive);
        }
    }

    /** An expression, perhaps after a relation's sign, or an equation. */
    private static Written written(Argument argument, ExerciseDirective directive, Scope scope) {
        Notation notation = new Notation(argument.placed(), directive.span().line(), scope.vocabulary());
        List<List<Token>> pieces = Notation.cut(notation.tokens(), RelationSign.TOKENS);
        MathFormula last = scope.compile(notation.parse(pieces.get(pieces.size() - 1)));
        if (pieces.size() == 1) {
            return new Written(argument.text(), Optional.empty(), RelationSign.EQUAL, last);
        }
        List<Token> first = pieces.get(0);
        RelationSign sign =
                RelationSign.ofToken(first.get(first.size() - 1).text()).orElseThrow();
        boolean signOnly = first.size() == 1 && !directive.name().equals("start");
        if (pieces.size() > 2 || (!signOnly && (sign != RelationSign.EQUAL || first.size() == 1))) {
            throw new ScriptException(
                    directive.span(), "Write only the sign and the right side of a stage, as in `finish(>= 0)`.");
        }
        return new Written(
                argument.text(),
                signOnly ? Optional.empty() : Optional.of(scope.compile(notation.parse(first))),
                sign,
                last);
    }

    /** Either an equation is solved, with equations as its milestones, or no stage has a left side. */
    private void requireOneKind(Model model, Stage result, Span block) {
        boolean solving = start != null && start.left().isPresent();
        if (solving && model.unknown().isEmpty()) {
            throw new ScriptException(block, "Say what the equation is solved for, as in `unknown(c)`.");
        }
        if (milestones.stream()
                        .flatMap(stage -> stage.forms().stream())
                        .anyMatch(form -> form.left().isPresent() != solving)
                || (!solving
                        && result.forms().stream().anyMatch(form -> form.left().isPresent()))) {
            throw new ScriptException(block, "Milestones are equations exactly when the start is one.");
        }
        if (result.forms().stream()
                        .anyMatch(form -> form.sign() != result.first().sign())
                || (result.first().sign() != RelationSign.EQUAL && (start == null || solving))) {
            throw new ScriptException(block, "A finish with a sign needs a start, and the same sign in each form.");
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
