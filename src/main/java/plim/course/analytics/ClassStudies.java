package plim.course.analytics;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import plim.course.NotFound;
import plim.course.analytics.ClassStudy.Drawn;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.gradebook.Gradebooks;
import plim.course.problems.Revision;
import plim.course.work.Coursework;
import plim.course.work.StoredVariant;
import plim.course.work.StudentProblem;

/** Makes class studies from the students' stored data. Share one in a server, since it holds a cache. */
public final class ClassStudies {
    private static final int CACHED_SAMPLES = 20_000;

    /** {@code id} is a stored variant's, or else a seed. */
    private record Key(long revisionId, boolean stored, long id) {}

    private final Coursework work;
    private final Cache<Key, Optional<Drawn>> cache =
            Caffeine.newBuilder().maximumSize(CACHED_SAMPLES).build();

    public ClassStudies(Coursework work) {
        this.work = work;
    }

    /** The item's problems that ask for a study. */
    public List<Revision> problems(Item item) {
        return item.problemIds().stream()
                .map(work.bank()::current)
                .filter(revision -> work.bank().problem(revision).hasClassStudy())
                .toList();
    }

    public ClassStudy forStaff(Assignment assignment, Revision problem) {
        return study(problem, Optional.empty(), variants(assignment, problem));
    }

    /** Throws {@link NotFound} unless the student may see it. */
    public ClassStudy forStudent(StudentProblem own) {
        if (!own.showsClassStudy()) {
            throw new NotFound();
        }
        Revision revision = own.loaded().revision();
        List<StoredVariant> others = variants(own.studentItem().assignment(), revision).stream()
                .filter(variant -> variant.studentId() != own.studentItem().studentId())
                .toList();
        return study(revision, Drawn.of(own.loaded()::variant), others);
    }

    private ClassStudy study(Revision revision, Optional<Drawn> own, List<StoredVariant> others) {
        return ClassStudy.gather(
                revision.title(),
                own,
                others.stream()
                        .<Supplier<Optional<Drawn>>>map(stored -> () -> cache.get(
                                new Key(revision.id(), true, stored.id()),
                                key -> Drawn.of(() ->
                                        work.variants().load(stored, revision).variant())))
                        .toList(),
                seed -> cache.get(
                        new Key(revision.id(), false, seed),
                        key -> Drawn.of(() -> work.variants().draw(revision, seed))));
    }

    /** The current students' graded variants of the problem, in whichever item of the assignment they met it. */
    private List<StoredVariant> variants(Assignment assignment, Revision problem) {
        Set<Long> students = new Gradebooks(work.database())
                .students(assignment.courseId()).stream()
                        .map(student -> student.person().id())
                        .collect(Collectors.toSet());
        return work.database()
                .read(handle -> handle.select("""
                        SELECT v.* FROM item i JOIN variant v ON v.item_id = i.id
                        WHERE i.assignment_id = ? AND v.problem_id = ? AND NOT v.practice AND v.retired_at IS NULL
                        ORDER BY v.id""", assignment.id(), problem.problemId())
                        .mapTo(StoredVariant.class)
                        .filter(variant -> students.contains(variant.studentId()))
                        .list());
    }
}
