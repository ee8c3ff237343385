package plim.derivation.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import plim.derivation.notation.Notation;

/**
 * A line of an answer without its layout. An expression that is broken at a sign, or a TeX matrix, is one line.
 *
 * @param number the number of the first typed line
 * @param typed the same stretch as it was typed
 */
record TextLine(int number, String text, String typed) {
    private static final Pattern OPEN_MATRIX = Pattern.compile("\\\\begin\\{(?:[pbvB]?matrix|array)}");
    private static final Pattern CLOSE_MATRIX = Pattern.compile("\\\\end\\{(?:[pbvB]?matrix|array)}");
    private static final Pattern UNFINISHED = Pattern.compile("(?:(?<![\\^_-])[-+*/=−]|\\\\(?:times|cdot))[ \\x03]*+$");
    private static final Pattern RESUMING = Pattern.compile("[ \\x03]*+(?:\\+|\\\\(?:times|cdot)\\b)");
    private static final Pattern INDENTED_MINUS = Pattern.compile("[ \\x03]{2,}+[-−] [^=]*+$");
    private static final Pattern NEW_STEP = Pattern.compile("[ \\x03]*+(?:=|$)");
    private static final Pattern BULLET = Pattern.compile("^ *[-*] (?=.*(?:=|\\p{L}{4}))");

    static List<TextLine> of(String typed) {
        String plain = typed.replace("\r\n", "\n").replace('\r', '\n');
        List<String> originals = List.of(plain.split("\n", -1));
        List<String> rows = withoutBullets(List.of(TexLayout.strip(plain).split("\n", -1)));
        List<TextLine> lines = new ArrayList<>();
        int index = 0;
        while (index < rows.size()) {
            int first = index++;
            StringBuilder text = new StringBuilder(rows.get(first));
            while (index < rows.size() && runsOn(text.toString(), rows.get(index))) {
                int remark = text.indexOf(String.valueOf(TexLayout.REMARK));
                text.setLength(remark < 0 ? text.length() : remark);
                text.append('\n').append(rows.get(index++));
            }
            lines.add(new TextLine(first + 1, text.toString(), String.join("\n", originals.subList(first, index))));
        }
        return lines;
    }

    /** A dash before one equation is a minus sign. Before several it makes a list. */
    private static List<String> withoutBullets(List<String> rows) {
        if (rows.stream().filter(row -> BULLET.matcher(row).find()).count() < 2) {
            return rows;
        }
        return rows.stream()
                .map(row -> BULLET.matcher(row)
                        .replaceFirst(bullet -> " ".repeat(bullet.group().length())))
                .toList();
    }

    private static boolean runsOn(String soFar, String next) {
        int remark = soFar.indexOf(TexLayout.REMARK);
        String code = remark < 0 ? soFar : soFar.substring(0, remark);
        if (code.isBlank() || code.length() > Notation.MAX_LENGTH) {
            return false;
        }
        return OPEN_MATRIX.matcher(code).results().count()
                        > CLOSE_MATRIX.matcher(code).results().count()
                || RESUMING.matcher(next).lookingAt()
                || (INDENTED_MINUS.matcher(next).lookingAt() && code.contains("="))
                || (UNFINISHED.matcher(code).find() && !NEW_STEP.matcher(next).lookingAt());
    }
}
