package plim.derivation.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import plim.derivation.chain.Working.Equation;
import plim.derivation.chain.Working.Line;
import plim.derivation.chain.Working.Opening;
import plim.derivation.chain.Working.Side;
import plim.derivation.notation.MathFunction;
import plim.derivation.notation.Notation;
import plim.derivation.notation.Prefixes;
import plim.derivation.notation.TexWriter;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Scope;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.language.Token;

/** Reads an answer line by line, taking in the student's own names as it meets them. */
final class WorkingReader {
    private static final int MAX_WEIGHT = 200_000;
    private static final String ARROW = "→";
    private static final List<String> RELATIONS = List.of("=", "==", ARROW);
    private static final Pattern OPEN_MATRIX = Pattern.compile("\\\\begin\\{(?:[pb]?matrix|array)\\}");
    private static final Pattern CLOSE_MATRIX = Pattern.compile("\\\\end\\{(?:[pb]?matrix|array)\\}");
    private static final Pattern UNFINISHED = Pattern.compile("[^#]*[^^#][-+*]\\s*(?:#.*)?");
    private static final Pattern RESUMING = Pattern.compile("[\\s&]*(?:\\\\q?quad\\s*)?\\+");

    private final Scope scope;
    private final List<Equation> equations = new ArrayList<>();
    private final List<String> typeset = new ArrayList<>();
    private @Nullable Expr previous;
    private int steps;
    private int weight;

    WorkingReader(Scope scope) {
        this.scope = scope;
    }

    List<Line> read(String typed) {
        if (typed.length() > Working.MAX_LENGTH) {
            throw new ScriptException("That is too long: the limit is " + Working.MAX_LENGTH + " characters.");
        }
        List<String> rows = typed.lines().toList();
        if (rows.stream().filter(row -> !row.isBlank()).count() > Working.MAX_LINES) {
            throw new ScriptException("That is too long: the limit is " + Working.MAX_LINES + " lines.");
        }
        List<Line> lines = new ArrayList<>();
        int index = 0;
        while (index < rows.size()) {
            int first = index++;
            String text = rows.get(first);
            while (index < rows.size() && !text.isBlank() && runsOn(text, rows.get(index - 1), rows.get(index))) {
                text = withoutBreak(text) + "\n" + rows.get(index++);
            }
            line(text, first + 1).ifPresent(lines::add);
            if (steps > Working.MAX_STEPS) {
                throw new ScriptException("That is too long: the limit is " + Working.MAX_STEPS + " steps.");
            }
            if (weight > MAX_WEIGHT) {
                throw new ScriptException(
                        "With its names written out, the answer has more than " + MAX_WEIGHT + " parts.");
            }
        }
        return lines;
    }

    /** A long expression may be broken at a sign, and a TeX matrix at its rows. */
    private static boolean runsOn(String soFar, String last, String next) {
        if (soFar.length() > Notation.MAX_LENGTH) {
            return false;
        }
        return insideMatrix(soFar)
                || RESUMING.matcher(next).lookingAt()
                || (UNFINISHED.matcher(last).matches()
                        && !next.isBlank()
                        && !next.strip().startsWith("="));
    }

    private static boolean insideMatrix(String text) {
        return OPEN_MATRIX.matcher(text).results().count()
                > CLOSE_MATRIX.matcher(text).results().count();
    }

    private static String withoutBreak(String text) {
        String bare = text.stripTrailing();
        return bare.endsWith("\\\\") && !insideMatrix(text) ? bare.substring(0, bare.length() - 2) : text;
    }

    private Optional<Line> line(String text, int number) {
        equations.clear();
        typeset.clear();
        try {
            Notation notation = new Notation(text, number, scope.vocabulary()).afterProse();
            String name = notation.target()
                    .map(Notation.Target::word)
                    .filter(word -> isNew(word, notation.announcesName()))
                    .orElse("");
            for (List<Token> tokens :
                    Notation.cut((name.isEmpty() ? notation : notation.afterTarget()).tokens(), List.of(";"))) {
                equation(name, tokens, notation);
                name = "";
            }
        } catch (ScriptException fault) {
            return Optional.of(new Line(number, "", List.of(), Optional.of(fault)));
        }
        return equations.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Line(number, String.join(",\\quad ", typeset), List.copyOf(equations), Optional.empty()));
    }

    /** "Xb = ..." is an equation if X and b are known. "Let" makes it a name, but never replaces the author's. */
    private boolean isNew(String word, boolean announced) {
        if (!announced) {
            return scope.vocabulary().split(word, false).isEmpty();
        }
        return scope.vocabulary()
                .find(word)
                .flatMap(scope::find)
                .map(Binding::origin)
                .filter(origin -> origin != Binding.Origin.OWN && origin != Binding.Origin.IMPLIED)
                .isEmpty();
    }

    private void equation(String newName, List<Token> tokens, Notation notation) {
        List<List<Token>> pieces = new ArrayList<>(Notation.cut(tokens, RELATIONS));
        String name = newName;
        if (name.isEmpty() && pieces.size() > 1 && isUnknownName(pieces.get(0))) {
            name = pieces.remove(0).get(0).text();
        }
        boolean alone = pieces.size() == 1;
        if (pieces.get(pieces.size() - 1).size() == 1 && (name.isEmpty() || pieces.size() > 1)) {
            pieces.remove(pieces.size() - 1);
        }
        Chain chain = new Chain(name, alone);
        String relation = "";
        for (List<Token> piece : pieces) {
            if (piece.size() > 1 || !relation.isEmpty() || !name.isEmpty()) {
                chain.add(relation, side(piece, notation));
            }
            relation = piece.get(piece.size() - 1).text();
        }
        chain.close();
    }

    /** The readings that make sense, or else the fault of the plain one. */
    private Side side(List<Token> tokens, Notation notation) {
        List<MathFormula> readings = new ArrayList<>();
        ScriptException plainFault = null;
        for (List<Token> reading : Prefixes.readings(tokens)) {
            try {
                readings.add(scope.compile(notation.parse(reading)));
            } catch (ScriptException fault) {
                plainFault = plainFault == null ? fault : plainFault;
            }
        }
        if (plainFault != null && readings.isEmpty()) {
            throw plainFault;
        }
        return new Side(List.copyOf(readings));
    }

    private boolean isUnknownName(List<Token> piece) {
        return piece.size() == 2
                && piece.get(0).kind() == Token.Kind.NAME
                && !piece.get(1).text().equals(ARROW)
                && scope.find(piece.get(0).text()).isEmpty();
    }

    /** Collects the sides of one equation. */
    private final class Chain {
        private final List<Side> sides = new ArrayList<>();
        private final StringBuilder tex = new StringBuilder();
        private final String name;
        private Opening opening;

        Chain(String name, boolean alone) {
            this.name = name;
            this.opening = !name.isEmpty() ? Opening.DEFINES : alone ? Opening.ALONE : Opening.STATES;
        }

        /** "A → B" is the new equation plim A = B. */
        void add(String relation, Side side) {
            Expr expr = side.shown().expr();
            if (relation.equals(ARROW)) {
                if (previous == null) {
                    throw new ScriptException(expr.span(), "An arrow needs an expression before it.");
                }
                Expr.Argument before = new Expr.Argument(null, previous.unbracketed(), expr.span());
                if (sides.size() == 1 && opening == Opening.STATES) {
                    sides.clear();
                    tex.setLength(0);
                }
                close();
                opening = Opening.STATES;
                Expr limit = new Expr.Call(MathFunction.PROBABILITY_LIMIT.spelling(), List.of(before), expr.span());
                add("", new Side(List.of(scope.compile(limit))));
            }

            if (sides.isEmpty() && opening == Opening.DEFINES) {
                scope.name(name, side.shown());
                tex.append(TexWriter.name(name)).append(" := ");
            } else if (!relation.isEmpty()) {
                opening = sides.isEmpty() ? Opening.CONTINUES : opening;
                tex.append(sides.isEmpty() ? "{}= " : " = ");
            }
            tex.append(TexWriter.tex(expr));
            sides.add(side);
            previous = expr;
            steps++;
            weight += side.shown().weight();
        }

        void close() {
            if (!sides.isEmpty()) {
                equations.add(new Equation(opening, List.copyOf(sides)));
                typeset.add(tex.toString());
                sides.clear();
                tex.setLength(0);
            }
        }
    }
}
