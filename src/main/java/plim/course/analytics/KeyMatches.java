package plim.course.analytics;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.course.Person;
import plim.course.assignments.Assignment;
import plim.course.marking.StudentAnswers;
import plim.course.problems.Revision;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.language.Numerals;
import plim.language.Values;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.diagnosis.Precision;
import plim.problem.number.NumberPart;
import plim.problem.part.Part;
import plim.problem.part.Status;

/** Runs the tests of {@link Coincidences} and {@link SharedErrors} on an assignment. It stores nothing, and changes no grade. */
public final class KeyMatches {
    /** A wrong answer that fits the classmate's key. Parts count from 1. */
    public record Evidence(String problem, int part, String answer, String ownKey, String otherKey) {}

    /** One pair of students.
     *
     * @param chance that an honest class of this size shows a coincidence as strong */
    public record Flag(Person student, Person classmate, List<Evidence> evidence, double chance) {}

    /** A wrong number, with those of a group who typed it. */
    public record SharedNumber(String problem, int part, String answer, List<Person> students) {}

    /** Students who typed the same wrong numbers. {@code chance} is as for a flag, and that of their least likely pair. */
    public record Sharers(List<Person> students, List<SharedNumber> numbers, double chance) {}

    public record Report(int classSize, List<Flag> flags, List<Sharers> sharers) {}

    private record Key(long variantId, long revisionId) {}

    /** A variant's keys in the order of its number parts, with the numbers that were read from typed texts. */
    private record Known(double[] keys, Map<List<String>, OptionalDouble> readings) {
        List<List<Double>> numbers(List<Part> parts, Function<Part, List<String>> texts) {
            return parts.stream()
                    .map(part -> texts.apply(part).stream()
                            .flatMapToDouble(typed ->
                                    readings.getOrDefault(List.of(part.id(), typed), OptionalDouble.empty()).stream())
                            .boxed()
                            .toList())
                    .toList();
        }
    }

    private final Coursework work;

    /** Posing a variant can take seconds, so its few numbers are kept. */
    private final Cache<Key, Known> cache =
            Caffeine.newBuilder().maximumSize(20_000).build();

    public KeyMatches(Coursework work) {
        this.work = work;
    }

    public Report of(Assignment assignment) {
        Map<Long, Person> people = Analytics.students(work.database(), assignment);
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
        return new Report(
                people.size(),
                flags,
                new SharedErrors(numbers)
                        .flagged(people.size()).stream()
                                .map(cluster -> sharers(cluster, problems, people))
                                .toList());
    }

    private static Sharers sharers(SharedErrors.Cluster cluster, List<Problem> problems, Map<Long, Person> people) {
        List<SharedNumber> shared = new ArrayList<>();
        cluster.typists().forEach((miss, students) -> {
            Problem problem = problems.get(miss.problem());
            shared.add(new SharedNumber(
                    problem.title(),
                    number(problem, miss.part()),
                    Numerals.significant(miss.answer(), Precision.digits(miss.answer())),
                    named(students, people)));
        });
        return new Sharers(named(cluster.students(), people), shared, cluster.chance());
    }

    private static List<Person> named(Set<Long> ids, Map<Long, Person> people) {
        return ids.stream()
                .flatMap(id -> Stream.ofNullable(people.get(id)))
                .sorted(Comparator.comparing(Person::sortKey))
                .toList();
    }

    /** Empty if the revision does not fit the variant's data. */
    private Optional<Coincidences.Numbers> numbers(StudentAnswers studentAnswers, Revision revision, List<Part> parts) {
        List<List<String>> wanted = parts.stream()
                .flatMap(part -> Stream.concat(
                                misses(studentAnswers, part).stream(), explained(studentAnswers, part).stream())
                        .map(typed -> List.of(part.id(), typed)))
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
        return Optional.of(new Coincidences.Numbers(
                studentAnswers.studentItem().studentId(),
                known.keys(),
                known.numbers(parts, part -> misses(studentAnswers, part)),
                known.numbers(parts, part -> explained(studentAnswers, part))));
    }

    private static Known read(Variant variant, List<Part> parts, List<List<String>> wanted) {
        return new Known(
                parts.stream()
                        .mapToDouble(part -> Values.number(
                                variant.question(part.id()).orElseThrow().keyValue()))
                        .toArray(),
                wanted.stream()
                        .distinct()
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

    private static List<String> explained(StudentAnswers studentAnswers, Part part) {
        return studentAnswers.history().counted(part.id()).stream()
                .filter(answer ->
                        answer.mark().carried() || !answer.mark().mistake().isEmpty())
                .map(Answer::typed)
                .distinct()
                .toList();
    }

    /** The place among all parts, from 1, of the number part at a position. */
    private static int number(Problem problem, int position) {
        return problem.parts().indexOf(numberParts(problem).get(position)) + 1;
    }

    private static List<Part> numberParts(Problem problem) {
        return problem.parts().stream().filter(NumberPart.class::isInstance).toList();
    }

    private static Evidence evidence(Problem problem, Coincidences.Fit fit) {
        return new Evidence(
                problem.title(),
                number(problem, fit.part()),
                Numerals.significant(fit.answer(), 6),
                Numerals.significant(fit.ownKey(), 6),
                Numerals.significant(fit.otherKey(), 6));
    }
}
