package plim.problem.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;

/** A piece of mathematics in a page. */
record TexFormula(String tex, boolean display) {
    private static final Pattern ELEMENT = Pattern.compile("<span class=\"math( display)?\">([^<]*)</span>");
    private static final int SHOWN = 70;

    static List<TexFormula> in(String html) {
        return ELEMENT.matcher(html)
                .results()
                .map(match -> new TexFormula(unescaped(match.group(2)), match.group(1) != null))
                .toList();
    }

    static List<TexFormula> in(RichText text) {
        List<TexFormula> formulas = new ArrayList<>();
        text.allPieces().forEach(piece -> {
            if (piece instanceof Piece.Tex math) {
                formulas.add(new TexFormula(math.tex(), math.display()));
            } else if (piece instanceof Piece.Rendered rendered) {
                formulas.addAll(in(rendered.html()));
            }
        });
        return formulas;
    }

    /** A sentence on why it does not render, if it does not. */
    Optional<String> fault() {
        return TexCheck.complaint(tex, display).map(complaint -> {
            String flat = tex.strip().replaceAll("\\s+", " ");
            String shown = flat.length() > SHOWN ? flat.substring(0, SHOWN) + "..." : flat;
            return "The TeX `" + shown + "` does not render. " + complaint + ".";
        });
    }

    private static String unescaped(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }
}
