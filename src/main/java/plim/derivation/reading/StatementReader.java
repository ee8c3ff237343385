package plim.derivation.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import plim.derivation.notation.Notation;
import plim.derivation.notation.RelationSign;
import plim.derivation.notation.TexWriter;
import plim.derivation.reading.Assertion.Opening;
import plim.derivation.reading.Assertion.Side;
import plim.derivation.reading.Working.Phrase;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Model;
import plim.derivation.symbols.Scope;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token;

/** Reads one fragment as a statement, and takes in the name that it defines. */
final class StatementReader {
    private static final Pattern OFFERS = Pattern.compile(
            ".*(?:\\b(?:is|be|equals|gets?|gives?|giving|obtain|yields?|leaves?|leaving|becomes|with|at|to|find|have"
                    + "|hence|thus|therefore|so|just|simply|exactly|namely)|:|i\\.e\\.),?");
    private static final Pattern EVALUATED = Pattern.compile("(?s).*(?:]|\\|)\\s*_.*");
    private static final Pattern PREPOSITION = Pattern.compile(".*\\b(?:on|by|of|in|to|for|fixed|given|large|a)");
    private static final Pattern FIRST_SYMBOL = Pattern.compile("^\\s*[A-Za-z] +(?=[\\p{L}\\\\])");
    private static final Pattern LAST_SYMBOL = Pattern.compile("(?<=[\\w)\\]}']) +[A-Za-z]\\s*$");
    private static final Pattern ELLIPSIS = Pattern.compile("\\s*(?:\\.{2,}|\\\\[lc]?dots|\\?)\\s*");

    /** How far plim goes to give an unknown name a meaning. Later stages wait until the whole answer has been seen. */
    enum Stage {
        DEFINITIONS,
        USUAL_NAMES,
        LABELS
    }

    /**
     * @param waiting whether the statement has names that a later line may yet define
     */
    record Outcome(
            Opening opening, List<Side> sides, List<Phrase> phrases, boolean waiting, Working.@Nullable Fault fault) {}

    record Piece(RelationSign sign, String text, int from, SideReader.Result result) {}

    private final Scope scope;
    private final OwnNames names;
    private final OwnFunctions functions;
    private final SideReader sides;
    private final Naming naming;

    /** The expression before this statement, which words such as "call it" refer to. */
    private @Nullable MathFormula last;

    StatementReader(Model model, Scope scope, OwnNames names) {

        this.scope = scope;
        this.names = names;
        this.functions = new OwnFunctions(scope, names);
        this.sides = new SideReader(scope, names, functions);
        this.naming = new Naming(model, scope, names, sides);
    }

    /** @param lenient whether the statement is only working toward one expression, and so may be left unread */
    Outcome read(Fragment fragment, Stage stage, boolean lenient) {
        Outcome outcome = compile(fragment, stage, lenient);
        boolean inOrder = stage == Stage.DEFINITIONS && !outcome.sides().isEmpty();
        last = inOrder ? outcome.sides().get(outcome.sides().size() - 1).shown() : null;
        return outcome;
    }

    private Outcome compile(Fragment fragment, Stage stage, boolean lenient) {
        String text = fragment.text().replace(TexLayout.PAUSE, ' ');
        if (text.length() > Notation.MAX_LENGTH) {
            return unread(fragment, false, new Piece(RelationSign.EQUAL, text, 0, sides.read(text, List.of())));
        }
        List<Sides.Stretch> stretches = Sides.of(text);
        if (stretches.size() > 1 && stretches.get(1).equal()) {
            functions.define(
                    text.substring(0, stretches.get(0).to()),
                    text.substring(stretches.get(1).from(), stretches.get(1).to()));
        }
        List<Piece> pieces = pieces(fragment, text, stage);
        if (pieces.isEmpty()) {
            return new Outcome(Opening.MENTIONS, List.of(), List.of(new Phrase(false, text)), false, null);
        }
        boolean continues = pieces.get(0).from() > 0
                && !text.substring(0, pieces.get(0).from()).isBlank();
        if (continues
                && pieces.size() > 1
                && pieces.get(0).sign() == RelationSign.CONVERGES
                && !pieces.get(0).result().isRead()) {
            // The arrow before "Var = ..." means "so".
            return statement(fragment, pieces, false, stage, lenient);
        } else if (!continues && pieces.size() == 1) {
            return expression(fragment, pieces.get(0), lenient || stretches.size() > 1);
        }
        return statement(fragment, pieces, continues, stage, lenient);
    }

    private List<Piece> pieces(Fragment fragment, String text, Stage stage) {
        List<Piece> pieces = new ArrayList<>();
        for (Sides.Stretch stretch : Sides.of(text)) {
            List<Token> sign = stretch.equal() || stretch.sign().isEmpty() ? List.of() : signTokens(stretch.sign());
            // A phrase such as "is psd" brings its own right side.
            String side = sign.size() > 2 ? sign.get(1).text() : text.substring(stretch.from(), stretch.to());
            if (side.isBlank() || ELLIPSIS.matcher(side).matches()) {
                continue;
            }
            List<String> shortened = new ArrayList<>();
            if (stretch.from() == 0 && PREPOSITION.matcher(fragment.link()).matches()) {
                without(FIRST_SYMBOL, side).ifPresent(shortened::add);
            }
            if (stretch.to() == text.length() && fragment.beforeWords()) {
                without(LAST_SYMBOL, side).ifPresent(shortened::add);
            }
            SideReader.Result result = sides.read(side, shortened);
            if (stage != Stage.DEFINITIONS && defineAsUsual(result)) {
                result = sides.read(side, shortened);
            }
            RelationSign relation = sign.isEmpty()
                    ? RelationSign.EQUAL
                    : RelationSign.ofToken(sign.get(0).text()).orElse(RelationSign.EQUAL);
            pieces.add(new Piece(relation, side, stretch.from(), result));
        }
        return pieces;
    }

    private List<Token> signTokens(String sign) {
        try {
            List<Token> tokens = new Notation("1 " + sign + " ", 1, scope.vocabulary()).tokens();
            return tokens.subList(1, tokens.size());
        } catch (ScriptException unknownSign) {
            return List.of();
        }
    }

    private boolean defineAsUsual(SideReader.Result result) {
        return result.unknown().stream().filter(names::defineAsUsual).toList().size() > 0;
    }

    private static Optional<String> without(Pattern symbol, String side) {
        Matcher found = symbol.matcher(side);
        return found.find() ? Optional.of(found.replaceFirst(" ")) : Optional.empty();
    }

    /** An expression in no equation. Among words it may be anything, so it never blocks the answer. */
    private Outcome expression(Fragment fragment, Piece piece, boolean lenient) {
        SideReader.Result result = piece.result();
        if (last != null) {
            naming.defineInWords(fragment, result, last);
        }

        if (!result.isRead()) {
            boolean text = fragment.amongWords()
                    || lenient
                    || sides.isDescription(result)
                    || !piece.text().matches("(?s).*[\\p{L}\\d(\\[{].*");
            return unread(fragment, text, piece);
        }
        boolean offered = !fragment.amongWords() || fragment.lead().matches("[, ]*or");
        boolean introduced = fragment.link().matches(".*[a-z:]")
                && !fragment.link().matches(".*[a-z]\\).*")
                && !fragment.amongWords();
        return new Outcome(
                offered && !introduced
                        ? Opening.ALONE
                        : introduced || OFFERS.matcher(fragment.link()).matches() ? Opening.OFFERS : Opening.MENTIONS,
                List.of(new Side(RelationSign.EQUAL, result.readings())),
                List.of(new Phrase(true, result.tex())),
                false,
                null);
    }

    private Outcome statement(Fragment fragment, List<Piece> typed, boolean continues, Stage stage, boolean lenient) {
        List<Piece> pieces = new ArrayList<>(typed);
        Piece head = pieces.get(0);
        String name = continues || pieces.get(1).sign() != RelationSign.EQUAL
                ? ""
                : naming.newName(fragment, head, pieces.get(1));
        boolean labelled = !continues && (!name.isEmpty() || naming.isLabel(head));
        if (labelled) {
            pieces.remove(0);
        }
        boolean quoted = labelled
                && (name.isEmpty() || fragment.amongWords())
                && pieces.stream().noneMatch(piece -> piece.result().isRead());
        List<Piece> read = new ArrayList<>();
        List<Phrase> phrases = new ArrayList<>();
        if (labelled) {
            phrases.add(name.isEmpty() ? label(head) : new Phrase(true, TexWriter.name(name)));
        }
        for (Piece piece : pieces) {
            String sign = phrases.isEmpty() && !continues ? "" : sign(piece, !name.isEmpty() && phrases.size() == 1);
            if (piece.result().isRead()) {
                read.add(piece);
                phrases.add(new Phrase(true, sign + piece.result().tex()));
            } else if (naming.isNamedBy(piece, read)) {
                phrases.add(new Phrase(true, sign + piece.result().tex()));
            } else if (sides.isDescription(piece.result())
                    || EVALUATED.matcher(piece.text()).matches()
                    || scope.vocabulary().isFunction(piece.text().strip().replace("\\", ""))
                    || ((quoted || lenient)
                            && !piece.result().unknown().isEmpty()
                            && !sides.isMisspelled(piece.result()))) {
                phrases.add(new Phrase(
                        false,
                        " " + (sign.isEmpty() ? "" : piece.sign().token() + " ")
                                + piece.text().strip() + " "));
            } else {
                return unread(fragment, false, piece);
            }
        }
        boolean waiting = read.size() < pieces.size() || (labelled && name.isEmpty());
        if (read.isEmpty()) {
            return new Outcome(Opening.MENTIONS, List.of(), List.of(new Phrase(false, fragment.text())), waiting, null);
        }
        MathFormula first = read.get(0).result().readings().get(0);
        if (!name.isEmpty()) {
            names.define(name, first);
        } else if (stage == Stage.LABELS) {
            naming.defineLabels(labelled ? head : null, pieces);
        }
        Opening opening = continues ? Opening.CONTINUES : labelled ? Opening.NAMES : Opening.STATES;
        return new Outcome(opening, sides(read, pieces, labelled), phrases, waiting, null);
    }

    private static String sign(Piece piece, boolean defines) {
        return "{}" + (defines ? ":=" : piece.sign().tex()) + " ";
    }

    /** A side that is left out hands on its relation, unless that is equality. */
    private static List<Side> sides(List<Piece> read, List<Piece> all, boolean labelled) {
        List<Side> sides = new ArrayList<>();
        RelationSign pending = RelationSign.EQUAL;
        for (Piece piece : all) {
            pending = piece.sign() == RelationSign.EQUAL ? pending : piece.sign();
            if (read.contains(piece)) {
                sides.add(new Side(
                        labelled && sides.isEmpty() ? RelationSign.EQUAL : pending,
                        piece.result().readings()));
                pending = RelationSign.EQUAL;
            }
        }
        return sides;
    }

    private static Phrase label(Piece head) {
        return head.result().tex().isEmpty()
                ? new Phrase(false, head.text())
                : new Phrase(true, head.result().tex());
    }

    /** @param asText whether the fragment is shown as words, in place of blocking the answer */
    private static Outcome unread(Fragment fragment, boolean asText, Piece piece) {
        ScriptException fault = piece.result().fault();
        return new Outcome(
                Opening.MENTIONS,
                List.of(),
                List.of(new Phrase(false, fragment.text())),
                !piece.result().unknown().isEmpty(),
                asText || fault == null
                        ? null
                        : new Working.Fault(
                                placed(fault, fragment, piece), piece.result().tex()));
    }

    /** The fault, with its place in the answer. */
    private static ScriptException placed(ScriptException fault, Fragment fragment, Piece piece) {
        Span inside = fault.span().orElse(Span.START);
        String before = fragment.line().text().substring(0, fragment.from() + piece.from());
        int line = fragment.line().number()
                + (int) before.chars().filter(sign -> sign == '\n').count();
        int column = before.codePointCount(before.lastIndexOf('\n') + 1, before.length());
        Span place = new Span(
                line + inside.line() - 1, inside.column() + (inside.line() == 1 ? column : 0), inside.length());
        return new ScriptException(place, fault.reason());
    }
}
