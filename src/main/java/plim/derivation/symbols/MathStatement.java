package plim.derivation.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One line of an author's text, or several where a bracket is open or a line ends in an operator. */
public record MathStatement(String text, int line) {
    private static final Pattern QUOTE_OR_REMARK = Pattern.compile("\"[^\"]*+\"|#.*");
    private static final int MAX_LINES = 40;

    /** Blank lines and remarks are left out. A bracket that is never closed does not swallow the next statement. */
    public static List<MathStatement> split(String text, int firstLine) {
        List<String> lines = text.lines().toList();
        List<MathStatement> statements = new ArrayList<>();
        int index = 0;
        while (index < lines.size()) {
            int first = index++;
            String code = code(lines.get(first));
            if (code.isEmpty()) {
                continue;
            }
            while (index < Math.min(lines.size(), first + MAX_LINES)
                    && continues(code, lines.get(first), lines.get(index))) {
                code += code(lines.get(index++));
            }
            statements.add(new MathStatement(String.join("\n", lines.subList(first, index)), firstLine + first));
        }
        return statements;
    }

    private static String code(String line) {
        return QUOTE_OR_REMARK
                .matcher(line)
                .replaceAll(match -> match.group().startsWith("#") ? "" : "q")
                .strip();
    }

    private static boolean continues(String code, String first, String next) {
        char last = code.charAt(code.length() - 1);
        int open = code.chars()
                .map(sign -> "([{".indexOf(sign) >= 0 ? 1 : ")]}".indexOf(sign) >= 0 ? -1 : 0)
                .sum();
        if (indent(next) > indent(first)) {
            return open > 0 || "+-*/=".indexOf(last) >= 0;
        }
        return open > 0
                && !next.contains("==")
                && (last == ',' || last == '(' || next.strip().startsWith(")"));
    }

    private static int indent(String line) {
        return line.isBlank() ? 0 : line.length() - line.stripLeading().length();
    }
}
