package plim.table;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Guesses the code page of text that is not Unicode, by how much each reading of it looks like words.
 *
 * <p>Detectors that count letter frequencies need pages of prose. A roster may hold three accented letters.
 */
public final class CodePages {
    private static final int SAMPLE = 1 << 16;

    /**
     * A code page that spreadsheets save in.
     *
     * @param label the languages that use it
     */
    public record CodePage(Charset charset, String label) {}

    /**
     * A code page, and a pattern for the stretches of text that are usual in its languages.
     *
     * @param common the part of the code page that holds its common characters
     */
    private record Candidate(CodePage page, Charset common, Pattern usual) {
        Candidate(String charset, String common, String label, String usual) {
            this(new CodePage(Charset.forName(charset), label), Charset.forName(common), Pattern.compile(usual));
        }

        Candidate(String charset, String label, String usual) {
            this(charset, charset, label, usual);
        }

        /** The share of the characters beyond ASCII that are usual. */
        double fit(byte[] file, int from) {
            String text = new String(file, from, Math.min(file.length - from, SAMPLE), common);
            String unusual = usual.matcher(text).replaceAll("");
            return 1 - (double) beyondAscii(unusual) / Math.max(1, beyondAscii(text));
        }
    }

    private static final String SIGNS =
            "(?<!\\p{L})[“”«»µ§]|(?<!\\p{L})[€£](?!\\p{L})|°|[²–—”»](?!\\p{L})|(?<=\\b[ODLdl])’|’(?=s\\b)|\\x{A0}";
    private static final String WESTERN = latin("àáâãçèéêëìíîïñòóôõùúûüœ", "äöüßé", "åäöæøéü", "áéíóúýðþæö", "šžäöõü");

    /** In order of preference, for a tie. */
    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate("windows-1252", "Western European", WESTERN),
            new Candidate("x-MacRoman", "Western European, Mac", WESTERN),
            new Candidate("windows-1254", "Turkish", latin("âçğıİîöşûü")),
            new Candidate(
                    "windows-1250",
                    "Central European",
                    latin("áäčďéěíľňóôřšťúůýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ", "čćđšž")),
            new Candidate("windows-1251", "Cyrillic", word("А-ЯЁІЇЄ", "а-яёіїєґ")),
            new Candidate("windows-1253", "Greek", word("Α-ΩΆΈΉΊΌΎΏ", "ά-ώ")),
            new Candidate("x-windows-949", "EUC-KR", "Korean", run("가-힣")),
            new Candidate("GBK", "GB2312", "Chinese, simplified", run("一-龠")),
            new Candidate("windows-31j", "Japanese", run("ぁ-ヿ々一-龠\\x{3000}")),
            new Candidate("Big5", "Chinese, traditional", run("一-龠")));

    private CodePages() {}

    /** The code pages to offer someone whose file was guessed wrongly. */
    public static List<CodePage> all() {
        return CANDIDATES.stream().map(Candidate::page).toList();
    }

    static Charset guess(byte[] file) {
        int first = 0;
        while (first < file.length && file[first] >= 0) {
            first++;
        }
        int from = Math.max(0, first - 64);
        return CANDIDATES.stream()
                .max(Comparator.comparingDouble(candidate -> candidate.fit(file, from)))
                .orElseThrow()
                .page
                .charset;
    }

    /** Common signs, and words that have a plain letter and take all their accents from one of these alphabets. */
    private static String latin(String... alphabets) {
        return Stream.of(alphabets)
                .map(small -> "(?=\\p{L}{0,3}[A-Za-z])" + word("A-Z" + small.toUpperCase(Locale.ROOT), "a-z" + small))
                .collect(Collectors.joining("|", "", "|" + SIGNS));
    }

    /** A whole word in which no capital follows a small letter. */
    private static String word(String capital, String small) {
        return "(?<!\\p{L})(?:[" + capital + "]++|[" + capital + "]?[" + small + "]++)(?!\\p{L})";
    }

    /** Characters of an East Asian script that do not stand inside a Latin word. */
    private static String run(String script) {
        return "(?<![a-z])[" + script + "]++(?![a-z])";
    }

    private static long beyondAscii(String text) {
        return text.chars().filter(c -> c > 127).count();
    }
}
