package plim.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.accounts.Passwords;
import plim.course.api.ApiScope;
import plim.course.api.ApiTokens;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.course.assignments.Timetables;
import plim.course.gradebook.TypedColumns;
import plim.course.store.Contents;
import plim.drill.Cohort;
import plim.drill.Paper;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.TestServer;

class ApiPagesTest {
    private static final String SCORES = "/columns/c1/scores";

    @RegisterExtension
    final TestServer server = new TestServer();

    private Cohort cohort;
    private Assignment set;
    private List<Paper> papers;
    private long student;
    private String course;
    private Client script;

    @BeforeEach
    void aStudentHasWorked() {
        cohort = new Cohort(server.database(), server.clock(), 3);
        student = cohort.students().get(0).person().id();
        course = "/api/v1/courses/" + cohort.course().id();
        set = cohort.assign("Set", Policy.HOMEWORK, "secrets");
        papers = cohort.open(set, 0);
        papers.get(0).submit(server.url(""), Map.of("m", "41777"));
        papers.get(0).submit(server.url(""), Map.of("m", "73519", "why", "Because ü"));
        new TypedColumns(server.database()).add(cohort.course().id(), "Midterm", new BigFraction(20), null);
        script = with(EnumSet.allOf(ApiScope.class));
    }

    @Test
    void theOpenApiFileHasEveryRouteWithItsScopeAndItsReply() {
        var file = OpenApiFile.of(server.stranger().get("/static/openapi.yaml").body());
        Map<String, String> bodies = Map.of(
                "enterScores",
                scores("7.5", ""),
                "grantExtension",
                "{\"student\": " + student + ", \"minutes\": 30, \"reason\": \"Ill\"}");

        assertThat(file.operations().stream().map(operation -> operation.method() + " " + operation.path()))
                .containsExactlyInAnyOrderElementsOf(server.web().routes().stream()
                        .map(Object::toString)
                        .filter(route -> route.contains(" /api/") && !route.endsWith("<unknown>"))
                        .toList());
        for (var operation : file.operations()) {
            if (operation.scope().isEmpty()) {
                continue;
            }
            var scope = EnumSet.of(ApiScope.of(operation.scope()));
            String body = bodies.get(operation.description().path("operationId").asText());
            String path = operation
                    .path()
                    .replace("{course}", "" + set.courseId())
                    .replace("{assignment}", "" + set.id())
                    .replace("{column}", "c1");
            Reply refused = send(with(EnumSet.complementOf(scope)), path, body);
            Reply allowed = send(with(scope), path, body);

            assertThat(List.of(refused.status(), allowed.status())).as(path).containsExactly(403, 200);
            file.checkReply(operation, 403, json(refused.body()));
            file.checkReply(operation, 200, json(allowed.body()));
            assertThat(allowed.body()).doesNotContain("\"items\":[]");
            if (body != null) {
                file.checkRequest(operation, json(body));
            }
            if (body != null && path.endsWith(SCORES)) {
                file.checkReply(
                        operation,
                        409,
                        json(send(script, path, scores("1.5", "")).body()));
            }
        }
    }

    @Test
    void pagesHoldEveryRowOnceWithItsValues() {
        List<JsonNode> submissions = all("/assignments/" + set.id() + "/submissions");
        List<JsonNode> scores = all("/columns/a" + set.id() + "/scores");

        assertThat(all("/people"))
                .extracting(row -> row.path("username").asText())
                .containsExactly("teacher", "student0", "student1", "student2");
        assertThat(all("/columns")).extracting(row -> row.path("id").asText()).containsExactly("a1", "c1");
        assertThat(submissions)
                .flatMap(row -> row.path("answers")
                        .valueStream()
                        .map(answer -> answer.path("text").asText() + " "
                                + answer.path("status").asText())
                        .toList())
                .containsExactly("41777 wrong", "73519 correct", "Because ü pending");
        assertThat(scores)
                .extracting(row -> row.path("points") + " " + row.path("state").asText())
                .containsExactly("1.0 pending", "null awaited", "null awaited");
        for (String query : List.of("limit=0", "limit=1001", "limit=x", "after=-1")) {
            assertThat(script.get(course + "/people?" + query).status()).isEqualTo(422);
        }
        assertThat(script.get(course + "/grades").body()).startsWith("{\"error\":\"The API has no such route");
    }

    @Test
    void aLowerScoreNeedsConsentToThatVeryLossAndIsLoggedOnce() {
        assertThat(send(script, course + SCORES, scores("17.5", "")).status()).isEqualTo(200);

        Reply asked = send(script, course + SCORES, scores("12", ""));
        String consent = json(asked.body()).path("consent").asText();
        assertThat(asked.status()).isEqualTo(409);
        assertThat(asked.body()).contains("The score goes from 17.5 to 12.");
        for (String other : List.of("11", "null", "\"EX\"")) {
            assertThat(send(script, course + SCORES, scores(other, consent)).status())
                    .isEqualTo(409);
        }
        assertThat(all(SCORES).get(0).path("points").asDouble()).isEqualTo(17.5);

        assertThat(send(script, course + SCORES, scores("12", consent)).body()).contains("1 score is saved");
        assertThat(send(script, course + SCORES, scores("12", consent)).body()).contains("0 scores are saved");
        assertThat(all(SCORES).get(0).path("points").asDouble()).isEqualTo(12);
        assertThat(Contents.of(server.database()).get("grade_change"))
                .filteredOn(row -> row.contains("Remarked"))
                .hasSize(2);
    }

    @Test
    void aBadRequestNamesItsFaultAndChangesNothing() {
        String good = "{'student': " + student + ", 'points': 5}";
        String extensions = "/assignments/" + set.id() + "/extensions";
        String[][] cases = {
            {SCORES, "", "must be a JSON object"},
            {SCORES, "{'scores': [", "not JSON"},
            {SCORES, "{'scores': [], 'scores': []}", "Duplicate"},
            {SCORES, "{'score': []}", "score is not a field"},
            {SCORES, "{'scores': [" + good + ", " + good + "]}", "scores[1].student is in the list twice"},
            {SCORES, "{'scores': [" + good + ", {'student': 999, 'points': 1}]}", "[999]"},
            {SCORES, "{'scores': [{'student': 2}]}", "scores[0].points must be given"},
            {SCORES, "{'scores': [{'student': 2.5, 'points': 1}]}", "must be a whole number"},
            {SCORES, scores("41", ""), "more than twice"},
            {SCORES, scores("-1", ""), "as a number"},
            {SCORES, scores("1e999999999", ""), "as a number"},
            {SCORES, " ".repeat(600_000), "at most 512 KB"},
            {"/columns/a1/scores", "{'scores': []}", "come from its answers"},
            {"/columns/c9/scores", "{'scores': []}", "no such column"},
            {extensions, "{'student': 2, 'due': '2030-01-01T10:00', 'reason': 'Ill'}", "with its offset"},
            {extensions, "{'student': 2, 'minutes': 5}", "Give a reason"},
            {extensions, "{'student': 999, 'minutes': 5, 'reason': 'Ill'}", "Nobody in this course"},
            {extensions, "{'student': 2, 'minutes': 4294967297, 'reason': 'Ill'}", "from 0 to 99999"},
        };
        var before = Contents.of(server.database());

        for (String[] bad : cases) {
            Reply reply = send(script, course + bad[0], bad[1].replace('\'', '"'));
            assertThat(reply.status()).as(bad[2]).isBetween(400, 422);
            assertThat(json(reply.body()).path("error").asText()).contains(bad[2]);
        }

        assertThat(Contents.of(server.database())).isEqualTo(before);
    }

    @Test
    void anExtensionSentTwiceCountsOnceAndIncludesItsMinute() {
        String body = "{\"student\": " + student + ", \"due\": \"2099-03-01T23:59:00-0600\", \"reason\": \"Ill\"}";
        String path = course + "/assignments/" + set.id() + "/extensions";

        assertThat(send(script, path, body).body()).contains("is granted");
        assertThat(send(script, path, body).body()).contains("counts once");

        assertThat(new Timetables(server.database()).of(set).extensions())
                .singleElement()
                .satisfies(extension -> assertThat(extension.dueAt()).hasToString("2099-03-02T05:59:59.999999Z"));
    }

    @Test
    void aTokenEndsWithItsRevocationItsDateOrItsMakersRoleAndKeepsToItsCourse() {
        String page = "/courses/" + set.courseId() + "/settings/tokens";
        Client instructor = server.as(cohort.instructor());
        Reply refused = instructor.post(page, "name", "Kept <b>", "days", "5");
        Reply made = instructor.post(page, "name", "R", "scope", "people:read", "days", "5");
        String secret = made.html().select("#token").text();
        Client second = server.stranger().with("Authorization", "Bearer " + secret);

        assertThat(refused.html().select("#name").val()).isEqualTo("Kept <b>");
        assertThat(second.get(course + "/people").status()).isEqualTo(200);
        assertThat(Contents.of(server.database()).toString()).doesNotContain(secret);
        assertThat(second.get("/courses/" + set.courseId()).status()).isEqualTo(303);

        long other = server.course().id();
        sql("INSERT INTO enrolment (course_id, person_id, role) VALUES (" + other + ", 1, 'INSTRUCTOR')");
        assertThat(second.get("/api/v1/courses/" + other + "/people").status()).isEqualTo(404);
        server.as(server.instructor()).post("/courses/" + other + "/settings/tokens/revoke", "id", "2");
        assertThat(second.get(course + "/people").status()).isEqualTo(200);
        instructor.post(page + "/revoke", "id", "2");
        assertThat(second.get(course + "/people").status()).isEqualTo(401);

        sql("UPDATE enrolment SET role = 'TA' WHERE person_id = 1");
        assertThat(script.get(course + "/people").status()).isEqualTo(403);
        server.clock().advance(Duration.ofDays(1));
        assertThat(script.get(course + "/people").status()).isEqualTo(401);
    }

    @Test
    void aDataAddressServesItsOwnersFileOnlyWhileThePageWould() {
        Paper paper = papers.get(0);
        Client owner = server.as(paper.student().person());
        String first = dataAddress(owner, paper);
        String address = dataAddress(owner, paper);
        Client notebook = server.stranger();

        assertThat(new String(notebook.get(address).bytes(), UTF_8))
                .startsWith("x,y")
                .isEqualTo(owner.get(paper.path() + "/data/sample-v1.csv").body());
        assertThat(notebook.get(address.replace("-v1.", "-v2.")).status()).isEqualTo(404);
        assertThat(notebook.get(first).status()).isEqualTo(401);
        assertThat(owner.post(paper.path() + "/data-address", "variant", "2").status())
                .isEqualTo(422);
        String[][] ends = {
            {"UPDATE enrolment SET dropped = TRUE", "UPDATE enrolment SET dropped = FALSE"},
            {"UPDATE variant SET retired_at = drawn_at", "UPDATE variant SET retired_at = NULL"},
            {"UPDATE assignment SET minutes = 60", "UPDATE assignment SET minutes = NULL"},
        };
        for (String[] end : ends) {
            sql(end[0]);
            assertThat(notebook.get(address).status()).as(end[0]).isIn(401, 404);
            sql(end[1]);
        }
        server.clock().advance(Duration.ofDays(13));
        assertThat(notebook.get(address).status()).isEqualTo(200);
        server.clock().advance(Duration.ofDays(1));
        assertThat(notebook.get(address).status()).isEqualTo(401);
    }

    @Test
    void aNewPasswordEndsItsOwnersTokensAndDataAddresses() {
        Paper paper = papers.get(0);
        String address = dataAddress(server.as(paper.student().person()), paper);
        var passwords = new Passwords(server.database(), server.clock());

        passwords.set(cohort.instructor(), "a heron counts the gravel");
        assertThat(script.get(course + "/people").status()).isEqualTo(401);
        assertThat(server.stranger().get(address).status()).isEqualTo(200);

        passwords.set(paper.student().person(), "a heron counts the gravel");
        assertThat(server.stranger().get(address).status()).isEqualTo(401);
    }

    private static String dataAddress(Client owner, Paper paper) {
        return owner.post(paper.path() + "/data-address", "variant", "" + paper.variantId())
                .html()
                .select("code[id$=-R]")
                .text()
                .replaceAll(".*(/api/[^\"]*)\".*", "$1");
    }

    private void sql(String statement) {
        server.database().update(handle -> handle.execute(statement));
    }

    private String scores(String points, String consent) {
        return "{\"scores\": [{\"student\": %d, \"points\": %s}], \"reason\": \"Remarked\", \"consent\": \"%s\"}"
                .formatted(student, points, consent);
    }

    private Client with(Set<ApiScope> scopes) {
        String secret = new ApiTokens(server.database())
                .issue(
                        cohort.course().id(),
                        cohort.instructor().id(),
                        "Test",
                        scopes,
                        1,
                        server.clock().instant());
        return server.stranger().with("Authorization", "Bearer " + secret);
    }

    /** Read one row to a page. */
    private List<JsonNode> all(String path) {
        List<JsonNode> rows = new ArrayList<>();
        for (String next = course + path + "?limit=1"; !next.isEmpty(); ) {
            JsonNode page = json(script.get(next).body());
            assertThat(page.path("items")).hasSize(1);
            rows.add(page.path("items").get(0));
            next = page.path("nextPage").asText("").replace(server.url(""), "");
        }
        return rows;
    }

    private static Reply send(Client client, String path, String body) {
        return body == null ? client.get(path) : client.postRaw(path, body);
    }

    private static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError(text, e);
        }
    }
}
