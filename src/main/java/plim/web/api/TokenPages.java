package plim.web.api;

import java.time.Instant;
import java.util.List;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.api.ApiScope;
import plim.course.api.ApiTokens;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Where instructors make and revoke a course's API tokens. */
public final class TokenPages implements Pages {
    /** As typed. */
    public record TokenForm(String name, List<String> scopes, String days) {}

    public record TokenList(
            List<ApiTokens.ApiToken> tokens, Instant now, List<ApiScope> scopes, TokenForm form, String error) {}

    public record NewToken(String secret, String address) {}

    private static final String PATH = "/courses/{course}/settings/tokens";
    private static final TokenForm BLANK = new TokenForm("", List.of(), "120");

    private final ApiTokens tokens;

    public TokenPages(Database database) {
        this.tokens = new ApiTokens(database);
    }

    @Override
    public void register(Router router) {
        router.get(PATH, Access.INSTRUCTOR, request -> request.render("api/tokens", list(request, BLANK, "")));
        router.postMerging(PATH, Access.INSTRUCTOR, this::issue);
        router.postMerging(PATH + "/revoke", Access.INSTRUCTOR, this::revoke);
    }

    private void issue(Request request) {
        var form = new TokenForm(request.field("name"), request.fields("scope"), request.field("days"));
        try {
            String secret = tokens.issue(
                    request.course().id(),
                    request.person().id(),
                    form.name(),
                    form.scopes().stream().map(ApiScope::of).toList(),
                    form.days().matches("[0-9]{1,9}") ? Integer.parseInt(form.days()) : 0,
                    request.arrival());
            request.render("api/new-token", new NewToken(secret, request.origin() + at(ApiRoutes.COURSE, request)));
        } catch (Refusal refusal) {
            request.refuse("api/tokens", list(request, form, refusal.sentence()));
        }
    }

    private void revoke(Request request) {
        if (!request.field("id").matches("[0-9]{1,18}")) {
            throw new NotFound();
        }
        tokens.revoke(request.course().id(), Long.parseLong(request.field("id")));
        request.redirect(at(PATH, request), "The token is revoked.");
    }

    private TokenList list(Request request, TokenForm form, String error) {
        return new TokenList(
                tokens.of(request.course().id()), request.arrival(), List.of(ApiScope.values()), form, error);
    }

    private static String at(String pattern, Request request) {
        return pattern.replace("{course}", Long.toString(request.course().id()));
    }
}
