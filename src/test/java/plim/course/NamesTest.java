package plim.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.gradebook.Scheme;
import plim.course.gradebook.TypedColumns;
import plim.problem.ProblemFile;

class NamesTest {
    static Stream<Named<UnaryOperator<String>>> names() {
        return Stream.of(
                Named.of("name", typed -> Identity.of(typed, "ada").name()),
                Named.of("sort name", typed -> new Identity("Ada", typed, null, "ada").sortName()),
                Named.of("course", Courses::title),
                Named.of("term", Courses::term),
                Named.of("category", typed -> new Scheme.Category(0, typed, BigFraction.ONE, 0).name()),
                Named.of("column", typed -> new TypedColumns.Settings(typed, BigFraction.ONE, null, true).title()));
    }

    @ParameterizedTest
    @MethodSource("names")
    void aNameIsOneLineOfLimitedLength(UnaryOperator<String> stored) {
        assertThat(stored.apply("\u202EÇelik\r\n\u2066Übung\u001B\u009B\uFEFF "))
                .isEqualTo("Çelik Übung");
        assertThat(stored.apply("علی\u200Cرضا")).isEqualTo("علی\u200Cرضا");
        assertThatThrownBy(() -> stored.apply("x".repeat(400_000)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("characters at most");
    }

    @Test
    void aTitleOfUnseenCharactersIsBlank() {
        assertThatThrownBy(() -> Courses.title("\u200E\u0007")).hasMessageContaining("cannot be blank");
    }

    @Test
    void aProblemsTitleIsOneLineToo() {
        String text = "---\ntitle: \"A\\u202E\\nmean\"\n---\n\nWhy?\n\n```text why\n```\n";
        assertThat(new ProblemFile("a/b", text, Map.of()).parse().title()).isEqualTo("A mean");
    }

    @Test
    void anAccountWithAnOverlongSortNameCanStillBeEdited() {
        var stored = new Person(1, "Ada", "x".repeat(400_000), null, "ada", false);
        assertThat(Identity.of(stored).name()).isEqualTo("Ada");
    }
}
