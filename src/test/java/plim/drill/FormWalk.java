package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import plim.web.Access;
import plim.web.Client;
import plim.web.PageForm;
import plim.web.Route;

/** Finds the forms of a site as its pages show them, and fills them in with whatever will pass. */
record FormWalk(RouteWalk walk, List<Route> routes, List<Client> clients) {
    private static final String TYPED =
            "input:not([type=hidden], [type=checkbox], [type=radio], [type=file], [readonly]), textarea";

    /** A form, and the page that shows it. */
    record Found(Client client, String page, String action) {
        /** As the page shows it now. */
        Optional<FormElement> element() {
            return forms(client.get(page))
                    .filter(form -> form.attr("action").equals(action))
                    .findFirst();
        }

        PageForm load() {
            return PageForm.in(client, client.get(page), action);
        }

        String valueOf(String name) {
            return element()
                    .map(form -> form.getElementsByAttributeValue("name", name).val())
                    .orElse("");
        }

        /** For each field that can be typed in, a value that differs from the one shown. */
        Map<String, String> edits() {
            Map<String, String> edits = new LinkedHashMap<>();
            element()
                    .ifPresent(
                            form -> form.select(TYPED).forEach(field -> edits.put(field.attr("name"), edited(field))));
            return edits;
        }

        /** With something in each field that needs it. */
        PageForm filled() {
            PageForm form = load();
            for (Element field :
                    element().orElseThrow().select("[required], [name=reason], [name=due], [name=username]")) {
                if (field.tagName().equals("select")) {
                    form = form.with(
                            field.attr("name"), field.select("option").last().val());
                } else if (field.val().isEmpty()) {
                    form = form.with(field.attr("name"), edited(field));
                }
            }
            return form;
        }

        private static String edited(Element field) {
            String value = field.val();
            if (field.attr("type").equals("datetime-local")) {
                return value.isEmpty()
                        ? "2026-12-01T12:00"
                        : LocalDateTime.parse(value).plusHours(1).toString();
            }
            return value.matches("\\d*") ? "" + (value.isEmpty() ? 2 : Long.parseLong(value) + 1) : value + "x";
        }
    }

    /** The first form that posts to each route. It fails on a form without the fields that guard it. */
    Map<Route, Found> find() {
        Map<Route, Found> found = new HashMap<>();
        for (Client client : clients) {
            routes.stream()
                    .filter(route -> route.method() == Route.Method.GET)
                    .map(walk::path)
                    .forEach(page -> forms(client.get(page)).forEach(form -> {
                        assertThat(form.select("[name=form-id]"))
                                .as("the id of a form on " + page)
                                .isNotEmpty();
                        String action = form.attr("action");
                        routeOf(action).ifPresent(route -> {
                            assertThat(!List.of(Access.TA, Access.INSTRUCTOR).contains(route.access())
                                            || !form.select("[name=course-version]")
                                                    .isEmpty())
                                    .as("a form on " + page + " has the course's version")
                                    .isTrue();
                            found.putIfAbsent(route, new Found(client, page, action));
                        });
                    }));
        }
        return found;
    }

    /** Every POST. Those that take something away come last, so that it is still there for the others. */
    List<Route> posts() {
        List<String> last = List.of(
                "remove", "withdraw", "discard", "retire", "drop", "delete", "archive", "sign-out-others", "sign-out");
        return routes.stream()
                .filter(route -> route.method() == Route.Method.POST)
                .sorted(Comparator.comparing(route ->
                        last.indexOf(route.path().substring(route.path().lastIndexOf('/') + 1))))
                .toList();
    }

    /** Sends a form, and agrees to its impact if asked. Gives the last form that was sent. */
    static PageForm sendAndAgree(PageForm form) {
        Client.Reply reply = form.send();
        if (reply.status() != 200 || !reply.text().contains("Are you sure?")) {
            return form;
        }
        PageForm agreement = PageForm.in(form.client(), reply, "");
        agreement.send();
        return agreement;
    }

    private Optional<Route> routeOf(String action) {
        return routes.stream()
                .filter(route -> route.method() == Route.Method.POST
                        && action.replaceFirst("[?#].*", "")
                                .matches(route.path().replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst();
    }

    private static Stream<FormElement> forms(Client.Reply page) {
        return page.header("Content-Type").startsWith("text/html")
                ? page.html().select("main form[method=post]").forms().stream()
                : Stream.empty();
    }
}
