package plim.course.analytics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import plim.course.Person;
import plim.course.assignments.Assignment;
import plim.course.marking.StudentAnswers;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.problem.Problem;
import plim.problem.derivation.DerivationPart;
import plim.problem.part.Part;
import plim.problem.part.Status;
import plim.problem.text.TextPart;

/**
 * Students who typed one long derivation or written answer, character for character but for spaces and line breaks.
 *
 * @param part counted from 1
 * @param answered how many students answered the part
 * @param flawed whether it was marked wrong or partly right, which is harder to share by chance
 */
public record SameWriting(
        String problem, int part, String typed, List<Person> students, long answered, boolean flawed) {
    /** Without spaces. Anything shorter can be the one natural way to write it. */
    private static final int FEWEST_CHARACTERS = 80;

    /** The first and last lines of a derivation are given, so it needs two more. */
    private static final int FEWEST_LINES = 4;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern NEW_LINE = Pattern.compile("\\s*[\\n=][\\s=]*");

    /** Those with a flaw come first, then the longest. */
    public static List<SameWriting> in(Assignment assignment, Coursework work) {
        Map<Long, Person> people = Analytics.students(work.database(), assignment);
        List<SameWriting> all = new ArrayList<>();
        Analytics.papersByProblem(work.database(), assignment).forEach((id, papers) -> {
            Problem problem = work.bank().problem(work.bank().current(id));
            problem.parts().forEach(part -> all.addAll(in(problem, part, papers, people)));
        });
        all.sort(Comparator.comparing(SameWriting::flawed)
                .thenComparingInt(same -> same.typed().length())
                .reversed());
        return all;
    }

    private static List<SameWriting> in(
            Problem problem, Part part, List<StudentAnswers> papers, Map<Long, Person> people) {
        Map<String, Map<Person, Answer>> byText = new LinkedHashMap<>();
        for (StudentAnswers paper : papers) {
            Person student = people.get(paper.studentItem().studentId());
            for (Answer answer : paper.history().counted(part.id())) {
                String text = SPACES.matcher(answer.typed()).replaceAll("");
                if (student != null && text.length() >= FEWEST_CHARACTERS && isFreelyWritten(part, answer.typed())) {
                    byText.computeIfAbsent(text, first -> new LinkedHashMap<>()).put(student, answer);
                }
            }
        }
        long answered = papers.stream()
                .filter(paper -> !paper.history().counted(part.id()).isEmpty())
                .count();
        return byText.values().stream()
                .filter(typists -> typists.size() > 1)
                .map(typists -> new SameWriting(
                        problem.title(),
                        problem.parts().indexOf(part) + 1,
                        typists.values().iterator().next().typed(),
                        typists.keySet().stream()
                                .sorted(Comparator.comparing(Person::sortKey))
                                .toList(),
                        answered,
                        typists.values().stream()
                                .map(answer -> answer.mark().status())
                                .anyMatch(status -> status == Status.WRONG || status == Status.PARTIAL)))
                .toList();
    }

    private static boolean isFreelyWritten(Part part, String typed) {
        return part instanceof TextPart
                || (part instanceof DerivationPart && NEW_LINE.split(typed.strip()).length >= FEWEST_LINES);
    }
}
