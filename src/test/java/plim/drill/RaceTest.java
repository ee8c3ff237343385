package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Together;
import plim.course.accounts.Links;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.course.work.StudentItem;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.TestServer;

class RaceTest {
    private static final int RACERS = 12;

    @RegisterExtension
    final TestServer server = new TestServer();

    @Test
    void racingSubmissionsCannotExceedTheAttempts() {
        Cohort cohort = new Cohort(server.database(), server.clock(), 5);
        Assignment set = cohort.assign("set", Policy.HOMEWORK, "schooling");
        String origin = server.url("");

        for (Paper paper : cohort.open(set, 0)) {
            Together.run(RACERS, racer -> paper.submit(origin, Map.of("b", paper.number("b", false, racer))));
        }

        assertThat(count("answer WHERE counted")).isEqualTo(5 * Policy.HOMEWORK.attempts());
    }

    @Test
    void oneSubmissionSentManyTimesCountsOnce() {
        Cohort cohort = new Cohort(server.database(), server.clock(), 5);
        String origin = server.url("");

        for (Paper paper : cohort.open(cohort.assign("set", Policy.HOMEWORK, "schooling"), 0)) {
            assertThat(Together.run(
                            RACERS,
                            racer -> paper.submit(origin, Map.of("b", "7")).status()))
                    .containsOnly(303);
        }

        assertThat(count("submission")).isEqualTo(5);
    }

    @Test
    void racingFirstViewsGiveAStudentOneVariant() {
        Cohort cohort = new Cohort(server.database(), server.clock(), 5);
        Assignment set = cohort.assign("set", Policy.HOMEWORK, "schooling");

        for (Cohort.Student student : cohort.students()) {
            Client client = server.stranger().signedInWith(student.token());
            String page = Addresses.of(
                    StudentItem.graded(set, set.items().get(0), student.person().id()));
            assertThat(Together.run(RACERS, racer -> client.get(page).status())).containsOnly(200);
        }

        assertThat(count("variant")).isEqualTo(5);
    }

    @Test
    void aOneTimeLinkServesOneOfItsRacingUses() {
        Links links = new Links(server.database(), server.clock());
        String link = Links.PATH + links.issueFirst().orElseThrow();
        String origin = server.url("");
        String password = "weak instruments bite";

        assertThat(Together.run(
                        6,
                        racer -> new Client(origin)
                                .post(
                                        link,
                                        "name",
                                        "Ada",
                                        "login",
                                        "ada" + racer,
                                        "password",
                                        password,
                                        "password-again",
                                        password)
                                .status()))
                .containsOnlyOnce(303)
                .containsOnly(303, 422);
        assertThat(count("person")).isEqualTo(1);
    }

    private int count(String rows) {
        return server.database()
                .read(handle -> handle.select("SELECT COUNT(*) FROM " + rows)
                        .mapTo(int.class)
                        .one());
    }
}
