package plim.course.work;

import plim.course.problems.ProblemBank;
import plim.course.store.Database;

/** The parts of a server that share its caches of problems and variants. */
public record Coursework(
        Database database,
        ProblemBank bank,
        Variants variants,
        StudentProblems studentProblems,
        Submissions submissions,
        Exams exams) {
    public static Coursework on(Database database) {
        var bank = new ProblemBank(database);
        var variants = new Variants(database, bank);
        var submissions = new Submissions(database, variants);
        return new Coursework(
                database,
                bank,
                variants,
                new StudentProblems(database, variants),
                submissions,
                new Exams(database, variants));
    }
}
