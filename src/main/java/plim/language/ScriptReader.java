package plim.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads the pieces of one script in order, and remembers their names, since a defined name hides a function. */
public final class ScriptReader {
    public static final int MAX_STATEMENTS = 20_000;

    private final Predicate<String> functions;
    private final Set<String> defined = new HashSet<>();
    private final Set<String> columns = new HashSet<>();
    private final Set<Warning> warnings;

    public ScriptReader(Predicate<String> functions) {
        this(functions, new LinkedHashSet<>());
    }

    private ScriptReader(Predicate<String> functions, Set<Warning> warnings) {
        this.functions = functions;
        this.warnings = warnings;
    }

    /** About all that this reader and its branches have read. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** A reader that knows the names defined so far, and keeps its own to itself. */
    public ScriptReader branch() {
        ScriptReader branch = new ScriptReader(functions, warnings);
        branch.defined.addAll(defined);
        branch.columns.addAll(columns);
        return branch;
    }

    public void define(String name) {
        defined.add(name);
    }

    /** A data file's column is not the script's choice, so it leaves {@code count(x)} a call. */
    public void supply(String column) {
        columns.add(column);
    }

    /** Reads an expression that begins at {@code origin}. */
    public Expr expression(String text, Span origin) {
        List<String> lines = text.isEmpty() ? List.of("") : text.lines().toList();
        List<Token> tokens = Lexer.statement(lines, 0, origin);
        Span end = tokens.get(tokens.size() - 1).span();
        if (lines.stream().skip(end.line() - origin.line() + 1L).anyMatch(line -> !line.isBlank())) {
            throw new ScriptException(end, "Expected one expression, but another line follows.");
        }
        return parse(tokens, this::isCall);
    }

    /**
     * Reads statements, going on after a fault.
     *
     * @param firstLine the number in its file of the text's first line
     * @param keywords names that are calls at the start of a statement, whatever the script has defined
     */
    public List<Statement> statements(String text, int firstLine, Set<String> keywords) {
        List<String> lines = text.lines().toList();
        List<Statement> statements = new ArrayList<>();
        int index = 0;
        while (index < lines.size()) {
            Span start = new Span(firstLine + index, indent(lines.get(index)) + 1, 1);
            if (statements.size() == MAX_STATEMENTS) {
                String reason = "The script is too long: the limit is " + MAX_STATEMENTS + " statements.";
                statements.add(new Statement.Broken(new ScriptException(start, reason), start));
                break;
            }
            try {
                List<Token> tokens = Lexer.statement(lines, index, new Span(firstLine, 1, 0));
                if (tokens.size() > 1) {
                    statements.add(statement(tokens, keywords));
                }
                index = tokens.get(tokens.size() - 1).span().line() - firstLine + 1;
            } catch (ScriptException fault) {
                statements.add(new Statement.Broken(firstLineFault(lines, index, start, fault), start));
                index = resume(lines, index);
            }
        }
        return statements;
    }

    private Statement statement(List<Token> tokens, Set<String> keywords) {
        Token first = tokens.get(0);
        if (first.kind() == Token.Kind.NAME && tokens.get(1).is("=")) {
            Expr value = parse(tokens.subList(2, tokens.size()), this::isCall);
            defined.add(first.text());
            return new Statement.Definition(first.text(), value, first.span());
        }
        if (tokens.size() > 2
                && tokens.get(1).is("<")
                && tokens.get(2).is("-")
                && !tokens.get(2).spaced()) {
            throw new ScriptException(tokens.get(1).span(), "A name is defined with `=`. To compare, write `< -`.");
        }
        String keyword = keywords.contains(first.text()) ? first.text() : "";
        Expr value = parse(tokens, (name, spaced) -> name.equals(keyword) || isCall(name, spaced));
        return new Statement.Bare(value, first.span());
    }

    private Expr parse(List<Token> tokens, Callables callables) {
        Expr expr = Parser.parse(tokens, callables);
        warnings.addAll(FormulaTraps.in(expr, tokens));
        return expr;
    }

    private boolean isCall(String name, boolean spaced) {
        return functions.test(name) && !defined.contains(name) && !(spaced && columns.contains(name));
    }

    /** A bracket left open swallows the next statements. The fault to report is then the bracket, not theirs. */
    private ScriptException firstLineFault(List<String> lines, int index, Span start, ScriptException fault) {
        int end = resume(lines, index);
        if (fault.span().orElse(start).line() < start.line() + end - index) {
            return fault;
        }
        try {
            List<Token> own = Lexer.statement(lines.subList(index, end), 0, new Span(start.line(), 1, 0));
            statement(own, Set.of());
            return fault;
        } catch (ScriptException earlier) {
            return earlier;
        }
    }

    /** After a fault, reading resumes at the next line that does not look like a continuation. */
    private static int resume(List<String> lines, int failed) {
        int margin = indent(lines.get(failed));
        int index = failed + 1;
        while (index < lines.size()) {
            String line = lines.get(index);
            if (!line.isBlank() && indent(line) <= margin && ")]}".indexOf(line.charAt(indent(line))) < 0) {
                break;
            }
            index++;
        }
        return index;
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
