package plim.web.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Numerals;
import plim.problem.markup.Html;
import plim.problem.part.NumericEntry;

/**
 * A question of a Canvas quiz, as templates/export/qti-quiz.ftlh shows it. Canvas takes one number in a question, and
 * counts every range that it is given as right, so the known mistakes go into the feedback on a wrong answer.
 *
 * @param type Canvas's own word for it
 */
public record CanvasItem(
        String type,
        String title,
        String html,
        BigFraction points,
        List<DecimalRange> rights,
        List<Option> options,
        String wrongHtml,
        String generalHtml) {

    public record Option(String html, boolean right, String feedbackHtml) {}

    /** Canvas rounds what is typed to so many decimals. */
    private static final int DECIMALS = 4;

    private static final BigDecimal STEP = BigDecimal.ONE.movePointLeft(DECIMALS);

    /** From here on, that rounding moves a number by half a per cent at most. */
    private static final BigDecimal SMALL = new BigDecimal("0.01");

    /** One for each number of the part, or else one. Only the first has the prompt. */
    static List<CanvasItem> of(LmsPart part, String title, String promptHtml, LmsHtml html) {
        if (part.entries().isEmpty()) {
            String type = part.isWritten() ? "essay" : part.asksForSeveral() ? "multiple_answers" : "multiple_choice";
            List<Option> options = part.options().stream()
                    .map(option ->
                            new Option(LmsHtml.portable(option.html()), option.right(), html.of(option.feedback())))
                    .toList();
            return List.of(
                    new CanvasItem(type + "_question", title, promptHtml, part.points(), List.of(), options, "", ""));
        }
        List<CanvasItem> items = new ArrayList<>();
        for (NumericEntry entry : part.entries()) {
            int power = power(entry);
            String label = entry.label().isEmpty()
                    ? ""
                    : "<p>" + Html.escape(title) + ", entry: <strong>" + Html.escape(entry.label()) + "</strong></p>";
            String scaling = power == 0
                    ? ""
                    : "<p><strong>Give your answer multiplied by \\(10^{" + power + "}\\).</strong></p>";
            items.add(new CanvasItem(
                    "numerical_question",
                    entry.label().isEmpty() ? title : title + ", " + entry.label(),
                    (items.isEmpty() ? promptHtml : "") + label + scaling,
                    part.points().divide(part.inputs()),
                    entry.rights().stream()
                            .map(range -> accepted(range, power))
                            .distinct()
                            .toList(),
                    List.of(),
                    mistakes(entry, power, html),
                    ""));
        }
        return items;
    }

    /** The power of ten by which the student multiplies, where Canvas's rounding would lose a small number's digits. */
    static int power(NumericEntry entry) {
        int power = 0;
        for (NumericEntry.Range right : entry.rights()) {
            while (isLostByRounding(DecimalRange.of(right).timesTenTo(power))) {
                power += 3;
            }
        }
        return power;
    }

    CanvasItem followedBy(String closingHtml, String solutionHtml) {
        return new CanvasItem(type, title, html + closingHtml, points, rights, options, wrongHtml, solutionHtml);
    }

    private static boolean isLostByRounding(DecimalRange range) {
        return range.value().abs().compareTo(SMALL) < 0
                && range.width().compareTo(STEP) < 0
                && range.value().stripTrailingZeros().scale() > DECIMALS;
    }

    /** It also holds what Canvas makes of a key that is typed to four digits or more, where plim would accept that. */
    static DecimalRange accepted(NumericEntry.Range right, int power) {
        DecimalRange own = DecimalRange.of(right).timesTenTo(power);
        DecimalRange widened = own;
        for (int digits = 4; digits <= Math.max(4, own.value().precision()); digits++) {
            BigDecimal typed = own.value().round(new MathContext(digits));
            if (own.holding(typed).equals(own)) {
                widened = widened.holding(typed.setScale(DECIMALS, RoundingMode.HALF_UP))
                        .holding(typed.setScale(DECIMALS, RoundingMode.HALF_DOWN));
            }
        }
        return widened;
    }

    private static String mistakes(NumericEntry entry, int power, LmsHtml html) {
        return entry.mistakes().stream()
                .filter(mistake -> Math.abs(mistake.value() - entry.key().value())
                        > entry.key().width())
                .map(mistake -> "<p>If you got "
                        + Numerals.significant(
                                BigDecimal.valueOf(mistake.value())
                                        .movePointRight(power)
                                        .doubleValue(),
                                4)
                        + ": " + html.of(mistake.feedback()) + "</p>")
                .collect(Collectors.joining());
    }
}
