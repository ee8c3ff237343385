package plim.derivation.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import plim.derivation.Checker;
import plim.derivation.notation.MathFunction;
import plim.derivation.notation.Notation;
import plim.derivation.notation.RelationSign;
import plim.derivation.reading.StatementReader.Piece;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Model;
import plim.derivation.symbols.Scope;
import plim.language.ScriptException;

/** Decides when a statement gives something a name, in place of claiming an equation. */
final class Naming {
    private static final Pattern ANNOUNCES = Pattern.compile(
            "\\b(?:let|letting|define|defining|denote|denoting|abbreviate|call|put|set|write|writing|where|with)\\b");
    private static final Pattern REPLACES =
            Pattern.compile("\\b(?:let|define|denote|abbreviate)\\b(?!.*\\b(?:so|then)\\b)");
    private static final Pattern NAMES_THE_LAST =
            Pattern.compile("[^.]*\\b(?:call (?:it|this)|denoted?(?: it)?(?: by)?|say)");
    private static final Pattern INFORMATION =
            Pattern.compile("\\s*(?:\\\\math\\w+ *)?\\{?I}?(?:_\\{?\\w}?)? *\\([^()]*\\)\\s*");

    private final Model model;
    private final Scope scope;
    private final OwnNames names;
    private final SideReader sides;
    private @Nullable Checker checker;

    Naming(Model model, Scope scope, OwnNames names, SideReader sides) {
        this.model = model;
        this.scope = scope;
        this.names = names;
        this.sides = sides;
    }

    /** As in "X'X / n tends to some matrix, call it Q". */
    void defineInWords(Fragment fragment, SideReader.Result name, MathFormula last) {
        if (name.isOneUnknownName() && NAMES_THE_LAST.matcher(fragment.link()).matches()) {
            Optional<MathFormula> meaning =
                    fragment.link().matches(".*\\b(?:converges|tends|limit)\\b.*") ? limit(last) : Optional.of(last);
            meaning.ifPresent(formula -> names.label(name.tokens(), formula));
        }
    }

    /** The name that the statement defines, or nothing. */
    String newName(Fragment fragment, Piece head, Piece meaning) {
        String word = word(head.text());
        if (word.isEmpty()) {
            return "";
        }
        List<String> symbols = scope.vocabulary().split(word, false);
        if (symbols.isEmpty() || names.words().contains(word)) {
            return word;
        }
        boolean marked = fragment.text()
                .substring(head.text().length(), meaning.from())
                .strip()
                .matches(":=|<-|[≔≝≜]|\\\\coloneqq");
        boolean renames;
        if (symbols.size() > 1) {
            boolean subscripted = symbols.size() == 2 && origin(symbols.get(1)) == Binding.Origin.SIZE;
            renames = marked
                    || subscripted
                    || OwnNames.isEnglish(word)
                    || ANNOUNCES.matcher(fragment.lead()).find();
        } else {
            Binding.Origin origin = origin(symbols.get(0));
            boolean yields = origin == Binding.Origin.OWN || origin == Binding.Origin.IMPLIED;
            renames = marked
                    || REPLACES.matcher(fragment.lead()).find()
                    || (yields && fragment.link().matches(".*\\b(?:put|set|write|where)"));
        }
        return renames && !areEqual(head, meaning) ? word : "";
    }

    /** A left side that only says what is being worked out: "nR^2", "I(p)", or a quoted rule's own symbols. */
    boolean isLabel(Piece head) {
        SideReader.Result result = head.result();
        return INFORMATION.matcher(head.text()).matches()
                || (!result.isRead() && !result.unknown().isEmpty() && !sides.isMisspelled(result));
    }

    /** Whether an unknown name is set equal to what was just read, or is its limit, as Q in "X'X / n -> Q". */
    boolean isNamedBy(Piece piece, List<Piece> read) {
        return piece.result().isOneUnknownName()
                && !read.isEmpty()
                && (piece.sign() == RelationSign.EQUAL || piece.sign() == RelationSign.CONVERGES)
                && !sides.isMisspelled(piece.result())
                && !sides.isDescription(piece.result());
    }

    void defineLabels(@Nullable Piece head, List<Piece> pieces) {
        MathFormula previous = null;
        for (Piece piece : pieces) {
            if (piece.result().isRead()) {
                if (previous == null
                        && head != null
                        && piece.sign() == RelationSign.EQUAL
                        && !head.result().tokens().isEmpty()) {
                    names.label(
                            head.result().tokens(), piece.result().readings().get(0));
                }
                previous = piece.result().readings().get(0);
            } else if (previous != null && piece.result().isOneUnknownName() && !sides.isDescription(piece.result())) {
                Optional<MathFormula> meaning =
                        piece.sign() == RelationSign.CONVERGES ? limit(previous) : Optional.of(previous);
                meaning.ifPresent(formula -> names.label(piece.result().tokens(), formula));
            }
        }
    }

    private Optional<MathFormula> limit(MathFormula formula) {
        try {
            return Optional.of(scope.compile(ExprTrees.call(MathFunction.PROBABILITY_LIMIT, formula.expr())));
        } catch (ScriptException noLimit) {
            return Optional.empty();
        }
    }

    private String word(String text) {
        try {
            Notation notation =
                    new Notation(text.replaceAll("^\\s*\\{(.*)}\\s*$", "$1") + " = 0", 1, scope.vocabulary());
            return notation.target().map(Notation.Target::word).orElse("");
        } catch (ScriptException fault) {
            return "";
        }
    }

    private Binding.Origin origin(String symbol) {
        return scope.find(symbol).map(Binding::origin).orElse(Binding.Origin.IMPLIED);
    }

    private boolean areEqual(Piece a, Piece b) {
        if (!a.result().isRead() || !b.result().isRead()) {
            return false;
        }
        checker = checker == null ? new Checker(model, Checker.SEED) : checker;
        return checker.looksEqual(
                a.result().readings().get(0).term(),
                b.result().readings().get(0).term());
    }
}
