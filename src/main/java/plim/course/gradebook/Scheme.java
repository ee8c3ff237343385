package plim.course.gradebook;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.ShortText;

/**
 * How a course's scores add up.
 *
 * @param categories none means that every column counts, by its points
 * @param letters from the highest down
 */
public record Scheme(List<Category> categories, List<Letter> letters) {
    private static final int LONGEST_NAME = 60;

    /**
     * A group of columns.
     *
     * @param id 0 for one that is not stored
     * @param weight its per cent of the course grade
     * @param dropLowest how many of a student's scores in it do not count
     */
    public record Category(long id, String name, BigFraction weight, int dropLowest) {
        static final Category EVERYTHING = new Category(0, "All work", new BigFraction(100), 0);

        public Category {
            name = ShortText.required("A category's name", name, LONGEST_NAME);
        }
    }

    /** A letter grade, and the lowest total in per cent that earns it. */
    public record Letter(String letter, BigFraction lowest) {
        public Letter {
            letter = ShortText.required("A letter grade", letter, LONGEST_NAME);
        }
    }

    public Scheme {
        categories = List.copyOf(categories);
        letters = letters.stream()
                .sorted(Comparator.comparing(Letter::lowest).reversed())
                .toList();
    }

    /** Whether the column has a part in the total. */
    public boolean counts(GradeColumn column) {
        return categories.isEmpty() || categories.stream().anyMatch(category -> holds(category, column));
    }

    List<Category> groups() {
        return categories.isEmpty() ? List.of(Category.EVERYTHING) : categories;
    }

    boolean holds(Category category, GradeColumn column) {
        return categories.isEmpty() || Objects.equals(column.categoryId(), category.id());
    }

    String letterFor(BigFraction percent) {
        for (Letter letter : letters) {
            if (percent.compareTo(letter.lowest()) >= 0) {
                return letter.letter();
            }
        }
        return "";
    }
}
