package plim.web.export;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;

/** The syntax of Moodle's embedded answers: <code>{2:NUMERICAL:=1.5:0.01#Right~%0%3:0.01#Halve it}</code>. */
final class Cloze {
    /** Moodle keeps a mark in five digits, and a problem has at most 50 parts of 144 entries. */
    private static final int LARGEST_TOTAL = 90_000;

    /**
     * One answer of a field.
     *
     * @param answer a number with its tolerance, or {@link #escaped} HTML
     */
    record Alternative(int percent, String answer, String feedbackHtml) {}

    private Cloze() {}

    static String field(long weight, String type, List<Alternative> alternatives) {
        return alternatives.stream()
                .map(one -> (one.percent() == 100 ? "=" : "%" + one.percent() + "%")
                        + one.answer()
                        + (one.feedbackHtml().isEmpty() ? "" : "#" + escaped(one.feedbackHtml())))
                .collect(Collectors.joining("~", "{" + weight + ":" + type + ":", "}"));
    }

    /**
     * Moodle decodes entities once, and then drops a backslash before a closing brace or a hash. So those two are encoded
     * twice, and reach the browser as entities.
     */
    static String escaped(String html) {
        return html.replace("\\}", "\\&#125;")
                .replace("\\#", "\\&#35;")
                .replace("&", "&amp;")
                .chars()
                .mapToObj(c -> "{}~#\\".indexOf(c) >= 0 ? "&#" + c + ";" : String.valueOf(c == '\n' ? ' ' : (char) c))
                .collect(Collectors.joining())
                .replace("&amp;&#35;", "&amp;#");
    }

    /** Prose in which Moodle finds neither a field nor a field's placeholder. */
    static String prose(String html) {
        return html.replaceAll("\\{(?=[0-9]*:|#)", "&#123;");
    }

    /** The factor that makes these weights whole or, if that is too large, one after which rounding hardly matters. */
    static BigFraction scale(List<BigFraction> weights) {
        BigInteger common = weights.stream()
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
        BigFraction total = weights.stream().reduce(BigFraction.ZERO, BigFraction::add);
        return total.multiply(common).doubleValue() <= LARGEST_TOTAL
                ? new BigFraction(common)
                : new BigFraction(LARGEST_TOTAL).divide(total);
    }
}
