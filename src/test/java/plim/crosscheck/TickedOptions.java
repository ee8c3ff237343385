package plim.crosscheck;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import plim.problem.choice.ChoicePart;
import plim.problem.part.Question;

/** Turns what code says about a choice into the options that a student would tick. */
final class TickedOptions {
    private TickedOptions() {}

    /**
     * Each line is a phrase of one option. After {@code +} or {@code -} it says whether that option holds, and options of
     * which nothing is said, which do not depend on the data, stay as the key has them.
     */
    static String ticked(Question question, ChoicePart.Form form, String output) {
        List<String> options = form.boxes().stream().map(ChoicePart.Box::value).toList();
        Set<String> ticked = new LinkedHashSet<>();
        if (output.startsWith("+") || output.startsWith("-")) {
            ticked.addAll(question.samples().get(0).typed().lines().toList());
        }
        for (String line : output.lines().toList()) {
            String option = option(options, line.replaceFirst("^[+-]", ""));
            if (line.startsWith("-")) {
                ticked.remove(option);
            } else {
                ticked.add(option);
            }
        }
        return String.join("\n", ticked);
    }

    /** The one option that starts with the phrase, or else the one that holds it. */
    private static String option(List<String> options, String phrase) {
        String sought = plain(phrase);
        List<String> starting = options.stream()
                .filter(option -> plain(option).startsWith(sought))
                .toList();
        List<String> found = starting.isEmpty()
                ? options.stream()
                        .filter(option -> plain(option).contains(sought))
                        .toList()
                : starting;
        if (found.size() != 1) {
            throw new IllegalArgumentException("\"" + phrase + "\" fits " + found.size() + " options, not one");
        }
        return found.get(0);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace("$", "");
    }
}
