package plim.problem;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What someone typed into a search box. Each word must occur, in any order and whatever its case and accents. A hyphen
 * or a comma parts words as a space does. Words in double quotes must stand together.
 */
public record SearchWords(List<String> words) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}\\p{Pd},]+");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|([^\" ]+)");

    /** Letters that Unicode does not split into a plain one and an accent, and the quotes that phones type. */
    private static final String UNUSUAL = "øłđı‘’“”";

    private static final String USUAL = "oldi''\"\"";

    public static SearchWords of(String typed) {
        return new SearchWords(WORD.matcher(plain(typed))
                .results()
                .map(word ->
                        Objects.requireNonNullElse(word.group(1), word.group()).strip())
                .filter(word -> !word.isEmpty())
                .toList());
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    /** Whether each word is in one of the texts. Without words, anything is found. */
    public boolean areIn(@Nullable String... texts) {
        if (words.isEmpty()) {
            return true;
        }
        String all = plain(Stream.of(texts).filter(Objects::nonNull).collect(Collectors.joining(" ")));
        return words.stream().allMatch(all::contains);
    }

    /** The same words, which must now stand together and in order. */
    public SearchWords together() {
        return new SearchWords(List.of(String.join(" ", words)));
    }

    private static String plain(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
        for (int i = 0; i < UNUSUAL.length(); i++) {
            plain = plain.replace(UNUSUAL.charAt(i), USUAL.charAt(i));
        }
        return GAPS.matcher(plain).replaceAll(" ");
    }
}
