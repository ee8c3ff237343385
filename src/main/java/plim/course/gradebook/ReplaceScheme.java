package plim.course.gradebook;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Sets a course's categories, weights and letter grades. */
public record ReplaceScheme(List<Schemes.Group> groups, List<Scheme.Letter> letters) implements Change {
    static final String SUBJECT = "grading scheme";
    private static final BigFraction WHOLE = new BigFraction(100);

    public ReplaceScheme {
        check(groups.stream().map(Schemes.Group::category).toList(), letters);
    }

    @Override
    public String apply(ChangeContext context) {

        context.overwrite(SUBJECT, "the grading scheme");
        TotalWatch.around(context, handle -> new Schemes(context.database()).store(context, groups, letters));
        return "The grading scheme is saved.";
    }

    @Override
    public String reason() {
        return "The grading scheme changed.";
    }

    private static void check(List<Scheme.Category> categories, List<Scheme.Letter> letters) {
        BigFraction sum = categories.stream().map(Scheme.Category::weight).reduce(BigFraction.ZERO, BigFraction::add);
        if (!categories.isEmpty() && !sum.equals(WHOLE)) {
            throw new Refusal("The weights add up to " + Points.rounded(sum) + "%. They must add up to 100%.");
        }
        if (repeats(categories, Scheme.Category::name)) {
            throw new Refusal("Two categories have the same name.");
        }
        if (repeats(letters, Scheme.Letter::letter) || repeats(letters, Scheme.Letter::lowest)) {
            throw new Refusal("Two letter grades have the same name or the same lowest total.");
        }
        if (!letters.isEmpty()
                && letters.stream().noneMatch(letter -> letter.lowest().equals(BigFraction.ZERO))) {
            throw new Refusal("The lowest letter grade must start at 0, so that every total has a letter.");
        }
    }

    private static <T> boolean repeats(List<T> things, Function<T, Object> aspect) {
        return things.stream().map(aspect).distinct().count() < things.size();
    }
}
