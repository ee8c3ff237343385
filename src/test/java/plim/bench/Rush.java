package plim.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import plim.cli.ServerProcess;
import plim.course.assignments.Assignment;
import plim.drill.Cohort;
import plim.drill.Paper;

/** A class at work on one assignment, of a problem with three numbers and a problem with a derivation of four lines. */
final class Rush {
    private static final List<String> CHAIN = List.of(
            "Var(b) = Var(beta + (X'X)^-1 X'e)", "= (X'X)^-1 X' Var(e) X (X'X)^-1", "= sigma^2 (X'X)^-1 X'X (X'X)^-1");

    private final List<Paper> papers = new ArrayList<>();
    private final AtomicInteger sent = new AtomicInteger();

    Rush(Cohort cohort, int students, String title) {
        Assignment set = cohort.assign(title, Cohort.ENDLESS, "schooling", "variance");
        List<Paper> numbers = cohort.open(set, 0);
        List<Paper> derivations = cohort.open(set, 1);
        for (int i = 0; i < students; i++) {
            papers.add(numbers.get(i));
            papers.add(derivations.get((i + students / 2) % students));
        }
    }

    /** Each student opens each problem, makes an attempt, and sees its marks. */
    void begin(ServerProcess server) {
        Arrivals.Visit attempt = submitting(true);
        Arrivals.prepare(
                server, papers.size(), (wire, serial) -> opens(wire, paper(serial)) && attempt.succeeds(wire, serial));
    }

    Arrivals.Visit submitting(boolean withPage) {
        return (wire, serial) -> {
            Paper paper = paper(serial);
            String[] form = paper.form(answers(paper, sent.incrementAndGet()));
            return wire.post(paper.path(), paper.student().token(), form) == 303 && (!withPage || opens(wire, paper));
        };
    }

    int sent() {
        return sent.get();
    }

    Paper paper(int serial) {
        return papers.get(serial % papers.size());
    }

    private static boolean opens(Wire wire, Paper paper) throws IOException {
        return wire.get(paper.path(), paper.student().token()) == 200;
    }

    /** Two in three are right, and no two are the same text. */
    static Map<String, String> answers(Paper paper, int serial) {
        boolean right = serial % 3 > 0;
        if (paper.keys().isEmpty()) {
            String last = right ? "= sigma^2 (X'X)^-1" : "= sigma^2 X'X";
            return Map.of("variance", String.join("\n", CHAIN) + "\n" + last + " # try " + serial);
        }
        return Map.of(
                "b", paper.number("b", true, serial),
                "se", paper.number("se", right, serial),
                "t", paper.number("t", right, serial));
    }
}
