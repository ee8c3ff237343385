package plim.web.api;

import static plim.course.api.ApiScope.ASSIGNMENTS_READ;
import static plim.course.api.ApiScope.EXTENSIONS_WRITE;
import static plim.course.api.ApiScope.PEOPLE_READ;
import static plim.course.api.ApiScope.SCORES_READ;
import static plim.course.api.ApiScope.SCORES_WRITE;
import static plim.course.api.ApiScope.SUBMISSIONS_READ;
import static plim.web.Route.Method.GET;
import static plim.web.Route.Method.POST;

import io.javalin.http.HttpStatus;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.accounts.People;
import plim.course.api.ApiScope;
import plim.course.api.ApiTokens;
import plim.course.api.ApiTokens.ApiToken;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Authentication;
import plim.web.HttpRejection;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Route;
import plim.web.Router;

/** Each route of the API, with the scope that it needs. The token's maker must still be an instructor of the course. */
public final class ApiRoutes implements Pages {
    static final String COURSE = "/api/v1/courses/{course}";

    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

    private final ApiTokens tokens;
    private final People people;
    private final ApiReads reads;
    private final ApiWrites writes;

    public ApiRoutes(Database database) {
        this.tokens = new ApiTokens(database);
        this.people = new People(database);
        this.reads = new ApiReads(database);
        this.writes = new ApiWrites(database);
    }

    @Override
    public void register(Router router) {
        add(router, GET, "/people", PEOPLE_READ, reads::people);
        add(router, GET, "/assignments", ASSIGNMENTS_READ, reads::assignments);
        add(router, GET, "/assignments/{assignment}/submissions", SUBMISSIONS_READ, reads::submissions);
        add(router, POST, "/assignments/{assignment}/extensions", EXTENSIONS_WRITE, writes::grantExtension);
        add(router, GET, "/columns", SCORES_READ, reads::columns);
        add(router, GET, "/columns/{column}/scores", SCORES_READ, reads::scores);
        add(router, POST, "/columns/{column}/scores", SCORES_WRITE, writes::enterScores);
        add(router, GET, "/totals", SCORES_READ, reads::totals);
        var anyToken = new Authentication.Token(request -> token(request).map(this::maker));
        for (Route.Method method : Route.Method.values()) {
            router.withToken(method, "/api/<unknown>", anyToken, Access.SIGNED_IN, request -> {
                throw new NotFound("The API has no such route. /static/openapi.yaml lists them.");
            });
        }
    }

    private void add(Router router, Route.Method method, String path, ApiScope scope, Consumer<Request> action) {
        var holder = new Authentication.Token(request -> token(request).map(token -> admit(token, scope, request)));
        router.withToken(method, COURSE + path, holder, Access.INSTRUCTOR, action);
    }

    private Optional<ApiToken> token(Request request) {
        return request.header("Authorization")
                .map(BEARER::matcher)
                .filter(Matcher::matches)
                .flatMap(bearer -> tokens.find(bearer.group(1), request.arrival()));
    }

    private Person admit(ApiToken token, ApiScope scope, Request request) {
        if (token.courseId() != request.id("course")) {
            throw new NotFound("This token is for course " + token.courseId() + ".");
        }
        if (!token.allows(scope)) {
            throw new HttpRejection(HttpStatus.FORBIDDEN, "This token lacks the scope " + scope.key() + ".");
        }
        return maker(token);
    }

    private Person maker(ApiToken token) {
        return people.get(token.personId());
    }
}
