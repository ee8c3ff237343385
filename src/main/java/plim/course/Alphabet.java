package plim.course;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import plim.problem.SearchWords;

/** How names are compared and ordered: whatever their case, accents, apostrophes and hyphens. So Çelik is under C. */
public final class Alphabet {
    private static final Pattern SILENT = Pattern.compile("['\"`´ʼʻ.]");

    private Alphabet() {}

    /** In lower case and plain letters, with one space between words. */
    public static String plain(String name) {
        String words = String.join(
                " ", SearchWords.of(name.replace('"', ' ').replace("´", "")).words());
        return SILENT.matcher(words)
                .replaceAll("")
                .replace("æ", "ae")
                .replace("œ", "oe")
                .replace("þ", "th")
                .replace('ð', 'd');
    }

    /** Things with the same name keep their order. */
    public static <T> List<T> sorted(List<T> things, Function<T, String> name) {
        return things.stream()
                .map(thing -> Map.entry(plain(name.apply(thing)), thing))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }
}
