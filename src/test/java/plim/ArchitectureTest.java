package plim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.cli.Main;
import plim.course.changes.ChangeContext;
import plim.course.planning.CourseLoader;
import plim.course.scores.Scores;
import plim.course.work.Answer;
import plim.course.work.History;
import plim.course.work.Marks;

class ArchitectureTest {
    private static final JavaClasses PLIM = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
    private static final String[] GRADING = {
        "plim.language..",
        "plim.solver..",
        "plim.functions..",
        "plim.derivation..",
        "plim.problem..",
        "plim.plot..",
        "plim.table.."
    };

    @ParameterizedTest(name = "{0} may use: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            language   | nothing
            solver     | nothing
            table      | nothing
            plot       | nothing
            functions  | language solver plot
            derivation | language
            problem    | language solver functions derivation table
            course     | problem table language
            web        | course problem table plot language
            """)
    void aPackageUsesOnlyThoseBelowIt(String layer, String below) {
        List<String> allowed = Arrays.asList((layer + " " + below).split(" "));
        DescribedPredicate<JavaClass> forbidden = DescribedPredicate.describe(
                "lie in another layer",
                type -> type.getPackageName().startsWith("plim.")
                        && !allowed.contains(type.getPackageName().split("\\.", -1)[1]));

        noClasses()
                .that()
                .resideInAPackage("plim." + layer + "..")
                .should()
                .dependOnClassesThat(forbidden)
                .because("a request flows one way")
                .check(PLIM);
    }

    @Test
    void theLayersHaveNoCycle() {
        slices().matching("plim.(*)..").should().beFreeOfCycles().check(PLIM);
    }

    @Test
    void aStudentsPagesNeverHoldStoredAnswers() {
        noClasses()
                .that()
                .resideInAPackage("plim.web.student..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Answer.class, History.class, Marks.class)
                .because("those have the marks that are held, and the course decides what a student sees")
                .check(PLIM);
    }

    @Test
    void onlyTheCourseSpeaksSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("plim.course..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.jdbi..")
                .because("the rules and their queries belong together")
                .check(PLIM);
    }

    @Test
    void onlyTheWebSpeaksHttp() {
        noClasses()
                .that()
                .resideOutsideOfPackages("plim.web..", "plim.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "jakarta.servlet..")
                .because("grading must work from the command line too")
                .check(PLIM);
    }

    @Test
    void gradingUsesNoFunctionWhoseBitsDifferBetweenMachines() {
        Set<String> loose = Set.of(
                "exp", "expm1", "log", "log10", "log1p", "pow", "sin", "cos", "tan", "asin", "acos", "atan", "atan2",
                "sinh", "cosh", "tanh", "cbrt", "hypot", "random");
        DescribedPredicate<JavaMethodCall> unrepeatable = DescribedPredicate.describe(
                "the target is one of Math's approximations",
                call -> call.getTargetOwner().isEquivalentTo(Math.class) && loose.contains(call.getName()));

        noClasses()
                .that()
                .resideInAnyPackage(GRADING)
                .should()
                .callMethodWhere(unrepeatable)
                .because("a seed fixes a variant on any JDK; use StrictMath")
                .check(PLIM);
    }

    @Test
    void onlyTheChangesPackageScoresAgainOrWritesTheLog() {
        Set<String> writers = Set.of("lockClass", "rescore", "rescoreClass", "adjust", "log");
        noClasses()
                .that()
                .resideOutsideOfPackages("plim.course.changes", "plim.course.scores")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "it changes scores for staff",
                        call -> call.getTargetOwner().isEquivalentTo(Scores.class) && writers.contains(call.getName())))
                .because("Changes takes the lock, asks about losses and writes the outbox")
                .check(PLIM);
    }

    @Test
    void whatScoresDependOnIsWrittenOnlyInsideAChange() {
        Set<String> writers = Set.of(
                "Assignments.setRules",
                "Assignments.addItem",
                "Assignments.setPool",
                "Assignments.arrange",
                "Marks.supersede",
                "Marks.supersedeAll",
                "ProblemBank.publish",
                "Courses.enrol");
        DescribedPredicate<JavaMethodCall> outsideAChange = DescribedPredicate.describe(
                "it writes what scores depend on, from a method without a ChangeContext",
                call -> writers.contains(call.getTargetOwner().getSimpleName() + "." + call.getName())
                        && !call.getOriginOwner().equals(call.getTargetOwner())
                        && call.getOrigin().getRawParameterTypes().stream()
                                .noneMatch(type -> type.isEquivalentTo(ChangeContext.class)));
        // These fill courses and assignments that are new, and so have no grades.
        noClasses()
                .that()
                .resideOutsideOfPackages("plim.course.demo", "plim.course.terms")
                .and()
                .doNotBelongToAnyOf(CourseLoader.class)
                .should()
                .callMethodWhere(outsideAChange)
                .because("only Changes makes a ChangeContext")
                .check(PLIM);
    }

    /** A nested class is named with its outer one, so only top-level names must differ. */
    @Test
    void noTwoClassesShareAName() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            Map<String, List<Path>> byName = files.filter(
                            file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                    .collect(Collectors.groupingBy(file -> file.getFileName().toString()));
            assertThat(byName).containsKey("Main.java");
            assertThat(byName.values().stream().filter(paths -> paths.size() > 1))
                    .isEmpty();
        }
    }

    @Test
    void noStaticFieldChanges() {
        fields().that()
                .areStatic()
                .should()
                .beFinal()
                .because("several servers may share one database, so state lives there")
                .check(PLIM);
    }

    @Test
    void noClassHasANameThatSaysNothing() {
        noClasses()
                .should()
                .haveNameMatching(".*(Manager|Helper|Utils?)")
                .because("names come from the field")
                .check(PLIM);
    }
}
