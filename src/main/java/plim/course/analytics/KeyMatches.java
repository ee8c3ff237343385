package plim.course.analytics;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.assignments.Assignment;
import plim.course.gradebook.Gradebooks;
import plim.course.marking.StudentAnswers;
import plim.course.problems.Revision;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.language.Numerals;
import plim.language.Values;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.number.NumberPart;
import plim.problem.part.Part;
import plim.problem.part.Status;

/** Runs the test of {@link Coincidences} on an assignment. It stores nothing, and changes no grade. */
public final class KeyMatches {
    /** A wrong answer that fits the classmate's key. Parts count from 1. */
    public record Evidence(String problem, int part, String answer, String ownKey, String otherKey) {}

    /** One pair of students.
     *
     * @param chance that an honest class of this size shows a coincidence as strong */
    public record Flag(Person student, Person classmate, List<Evidence> evidence, double chance) {}

    public record Report(int classSize, List<Flag> flags) {}

    private record Key(long variantId, long revisionId) {}

    /** A variant's keys in the order of its number parts, with the numbers that were read from typed texts. */
    private record Known(double[] keys, Map<List<String>, OptionalDouble> readings) {}

    private final Coursework work;

    /** Posing a variant can take seconds, so its few numbers are kept. */
    private final Cache<Key, Known> cache =
            Caffeine.newBuilder().maximumSize(20_000).build();

    public KeyMatches(Coursework work) {
        this.work = work;
    }

    public Report of(Assignment assignment) {
        Map<Long, Person> people = new Gradebooks(work.database())
                .students(assignment.courseId()).stream()
                        .map(Enrolment::person)
                        .collect(Collectors.toMap(Person::id, person -> person));
        List<Problem> problems = new ArrayList<>();
        List<List<Coincidences.Numbers>> numbers = new ArrayList<>();
        Analytics.papersByProblem(work.database(), assignment).forEach((id, classAnswers) -> {
            Revision revision = work.bank().current(id);
            List<Part> parts = numberParts(work.bank().problem(revision));
            if (classAnswers.stream()
                    .anyMatch(studentAnswers -> parts.stream()
                            .anyMatch(part -> !misses(studentAnswers, part).isEmpty()))) {
                List<Coincidences.Numbers> all = classAnswers.parallelStream()
                        .flatMap(studentAnswers -> numbers(studentAnswers, revision, parts).stream())
                        .toList();
                if (!all.isEmpty()) {
                    problems.add(work.bank().problem(revision));
                    numbers.add(all);
                }
            }
        });
        List<Flag> flags = new ArrayList<>();
        for (Coincidences.Pair pair : new Coincidences(numbers).flagged(people.size())) {
            Person student = people.get(pair.studentId());
            Person classmate = people.get(pair.classmateId());
            if (student != null && classmate != null) {
                flags.add(new Flag(
                        student,
                        classmate,
                        pair.fits().stream()
                                .map(fit -> evidence(problems.get(fit.problem()), fit))
                                .toList(),
                        pair.chance()));
            }
        }
        return new Report(people.size(), flags);
    }

    /** Empty if the revision does not fit the variant's data. */
    private Optional<Coincidences.Numbers> numbers(StudentAnswers studentAnswers, Revision revision, List<Part> parts) {
        List<List<String>> wanted = parts.stream()
                .flatMap(part -> misses(studentAnswers, part).stream().map(typed -> List.of(part.id(), typed)))
                .toList();
        var key = new Key(studentAnswers.stored().id(), revision.id());
        Known cached = cache.getIfPresent(key);
        Known known;
        try {
            known = cached != null && cached.readings().keySet().containsAll(wanted)
                    ? cached
                    : read(
                            work.variants()
                                    .load(studentAnswers.stored(), revision)
                                    .variant(),
                            parts,
                            wanted);
        } catch (ProblemException unfit) {
            return Optional.empty();
        }
        cache.put(key, known);
        List<List<Double>> misses = parts.stream()
                .map(part -> misses(studentAnswers, part).stream()
                        .flatMapToDouble(typed ->
                                known
                                        .readings()
                                        .getOrDefault(List.of(part.id(), typed), OptionalDouble.empty())
                                        .stream())
                        .boxed()
                        .toList())
                .toList();
        return Optional.of(new Coincidences.Numbers(studentAnswers.studentItem().studentId(), known.keys(), misses));
    }

    private static Known read(Variant variant, List<Part> parts, List<List<String>> wanted) {
        return new Known(
                parts.stream()
                        .mapToDouble(part -> Values.number(
                                variant.question(part.id()).orElseThrow().keyValue()))
                        .toArray(),
                wanted.stream()
                        .collect(Collectors.toMap(
                                text -> text,
                                text -> variant.question(text.get(0))
                                        .orElseThrow()
                                        .numberIn(text.get(1)))));
    }

    /** An error that was carried forward, or a known mistake, has an honest explanation. */
    private static List<String> misses(StudentAnswers studentAnswers, Part part) {
        return studentAnswers.history().counted(part.id()).stream()
                .filter(answer -> answer.mark().status() == Status.WRONG
                        && answer.mark().mistake().isEmpty())
                .map(Answer::typed)
                .distinct()
                .toList();
    }

    private static List<Part> numberParts(Problem problem) {
        return problem.parts().stream().filter(NumberPart.class::isInstance).toList();
    }

    private static Evidence evidence(Problem problem, Coincidences.Fit fit) {
        return new Evidence(
                problem.title(),
                problem.parts().indexOf(numberParts(problem).get(fit.part())) + 1,
                Numerals.significant(fit.answer(), 6),
                Numerals.significant(fit.ownKey(), 6),
                Numerals.significant(fit.otherKey(), 6));
    }
}
