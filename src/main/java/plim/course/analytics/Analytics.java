package plim.course.analytics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Points;
import plim.course.assignments.Assignment;
import plim.course.gradebook.Gradebooks;
import plim.course.marking.ClassAnswers;
import plim.course.marking.StudentAnswers;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.problem.Problem;
import plim.problem.part.Part;
import plim.problem.part.Status;

/** Statistics of parts and of topics, for the current students. */
public final class Analytics {
    /**
     * How the class stands on the problems that name a topic, among the students who have marked work on them.
     *
     * @param percent the mean of those students' percentages
     * @param struggling how many of them have less than half of the points
     */
    public record Topic(String name, int problems, int students, double percent, long struggling) {}

    private record Result(long problemId, long studentId, double earned, double possible) {}

    private final Database database;
    private final ProblemBank bank;

    public Analytics(Coursework work) {
        this.database = work.database();
        this.bank = work.bank();
    }

    /** The parts as the current revisions have them, the hardest first. Those that nobody has answered come last. */
    public List<PartStatistics> parts(Assignment assignment) {
        Map<Long, Person> people = students(database, assignment);
        Map<Long, List<StudentAnswers>> byProblem = papersByProblem(database, assignment);
        Map<Long, Revision> revisions = byProblem.keySet().stream().collect(Collectors.toMap(id -> id, bank::current));
        Map<Long, Double> totals = new HashMap<>();
        byProblem.forEach((id, classAnswers) -> {
            Problem problem = bank.problem(Objects.requireNonNull(revisions.get(id)));
            classAnswers.forEach(studentAnswers -> totals.merge(
                    studentAnswers.studentItem().studentId(),
                    studentAnswers
                            .history()
                            .tally(
                                    studentAnswers.rule(),
                                    studentAnswers.studentItem().item(),
                                    problem)
                            .earned()
                            .doubleValue(),
                    Double::sum));
        });
        List<PartStatistics> statistics = new ArrayList<>();
        byProblem.forEach((id, classAnswers) -> {
            Revision revision = Objects.requireNonNull(revisions.get(id));
            Problem problem = bank.problem(revision);
            for (Part part : problem.parts()) {
                statistics.add(new PartStatistics(
                        revision,
                        part,
                        problem.parts().indexOf(part) + 1,
                        problem.prompt(part.id()),
                        responses(problem, part, classAnswers, totals, people)));
            }
        });
        statistics.sort(
                Comparator.comparingDouble(PartStatistics::meanShare).thenComparingDouble(PartStatistics::firstTry));
        return statistics;
    }

    /** The weakest first. */
    public List<Topic> topics(long courseId) {
        Map<Long, List<Result>> byProblem =
                results(courseId).stream().collect(Collectors.groupingBy(Result::problemId));
        Map<String, List<Result>> byTopic = new TreeMap<>();
        for (Revision revision : bank.of(courseId)) {
            List<Result> results = byProblem.get(revision.problemId());
            if (results != null) {
                bank.problem(revision)
                        .topics()
                        .forEach(topic -> byTopic.computeIfAbsent(topic, name -> new ArrayList<>())
                                .addAll(results));
            }
        }
        return byTopic.entrySet().stream()
                .map(entry -> topic(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(Topic::percent))
                .toList();
    }

    /** The current students, by their ids. */
    static Map<Long, Person> students(Database database, Assignment assignment) {
        return new Gradebooks(database)
                .students(assignment.courseId()).stream()
                        .map(Enrolment::person)
                        .collect(Collectors.toMap(Person::id, person -> person));
    }

    /** The current students' papers, in the order of the assignment. A pool's items share their problems. */
    static Map<Long, List<StudentAnswers>> papersByProblem(Database database, Assignment assignment) {
        Set<Long> students = students(database, assignment).keySet();
        return assignment.items().stream()
                .flatMap(item -> new ClassAnswers(database).of(assignment, item).stream())
                .filter(studentAnswers ->
                        students.contains(studentAnswers.studentItem().studentId()))
                .collect(Collectors.groupingBy(
                        studentAnswers -> studentAnswers.stored().problemId(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static List<PartStatistics.Response> responses(
            Problem problem,
            Part part,
            List<StudentAnswers> classAnswers,
            Map<Long, Double> totals,
            Map<Long, Person> people) {
        double weight = problem.points().equals(BigFraction.ZERO)
                ? 0
                : part.points().divide(problem.points()).doubleValue();
        List<PartStatistics.Response> responses = new ArrayList<>();
        for (StudentAnswers studentAnswers : classAnswers) {
            List<Answer> answers = studentAnswers.history().counted(part.id());
            Person student = people.get(studentAnswers.studentItem().studentId());
            if (student != null
                    && !answers.isEmpty()
                    && answers.get(answers.size() - 1).mark().status() != Status.PENDING) {
                double share = studentAnswers
                        .rule()
                        .share(answers.stream().map(Answer::attempt).toList())
                        .doubleValue();
                double here = share
                        * weight
                        * studentAnswers.studentItem().item().points().doubleValue();
                responses.add(new PartStatistics.Response(
                        student,
                        studentAnswers.studentItem().item().id(),
                        answers,
                        share,
                        totals.getOrDefault(studentAnswers.studentItem().studentId(), 0.0) - here));
            }
        }
        responses.sort(Comparator.comparingDouble(PartStatistics.Response::share)
                .thenComparing(response -> response.student().sortKey()));
        return responses;
    }

    private static Topic topic(String name, List<Result> results) {
        double[] percents = results.stream()
                .collect(Collectors.groupingBy(Result::studentId, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .mapToDouble(own -> 100
                        * own.stream().mapToDouble(Result::earned).sum()
                        / own.stream().mapToDouble(Result::possible).sum())
                .toArray();
        return new Topic(
                name,
                (int) results.stream().map(Result::problemId).distinct().count(),
                percents.length,
                DoubleStream.of(percents).average().orElseThrow(),
                DoubleStream.of(percents).filter(percent -> percent < 50).count());
    }

    private List<Result> results(long courseId) {
        return database.read(handle -> handle.select("""
                        SELECT v.problem_id, v.student_id, COALESCE(s.overridden, s.earned), i.points
                        FROM assignment a
                        JOIN item i ON i.assignment_id = a.id
                        JOIN variant v ON v.item_id = i.id
                        JOIN item_score s ON s.student_id = v.student_id AND s.item_id = i.id
                        JOIN enrolment e ON e.course_id = a.course_id AND e.person_id = v.student_id
                        WHERE a.course_id = ? AND NOT v.practice AND v.retired_at IS NULL AND e.role = 'STUDENT' AND NOT e.dropped
                            AND s.submitted AND NOT s.pending AND NOT s.excused AND i.points <> '0'""", courseId)
                .map((row, context) -> new Result(
                        row.getLong(1),
                        row.getLong(2),
                        Points.ofExact(row.getString(3)).doubleValue(),
                        Points.ofExact(row.getString(4)).doubleValue()))
                .list());
    }
}
