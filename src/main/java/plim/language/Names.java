package plim.language;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the name that someone probably meant. */
public final class Names {
    private static final int LONGEST = 60;

    private Names() {}

    /** A sentence such as " Did you mean `lwage`?", or nothing if no known name is near. */
    public static String suggestion(String typed, Collection<String> known) {
        if (typed.length() > LONGEST) {
            return "";
        }
        int reach = typed.length() <= 2 ? 0 : typed.length() <= 5 ? 1 : 2;
        return known.stream()
                .filter(name -> Math.abs(name.length() - typed.length()) <= reach && distance(typed, name) <= reach)
                .min(Comparator.<String>comparingInt(name -> distance(typed, name))
                        .thenComparing(name -> name))
                .map(name -> " Did you mean `" + name + "`?")
                .orElse("");
    }

    /** Text cut to a length that fits in a message. */
    public static String shorten(String text) {
        return text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "…";
    }

    /** Edits between two names, ignoring case. Swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
