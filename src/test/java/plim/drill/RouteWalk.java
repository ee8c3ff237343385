package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import plim.course.Person;
import plim.course.assignments.Assignment;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.Route;

/** Visits any route, with the ids of one student's work in its path and a form that most routes would accept. */
record RouteWalk(Map<String, String> values) {
    private static final Pattern PARAMETER = Pattern.compile("[{<](\\w+)[}>]");

    static RouteWalk to(Assignment assignment, Person student) {
        return new RouteWalk(
                        Map.of("token", "none", "file", "sample.csv", "format", "csv", "part", "why", "number", "1"))
                .with("unknown", "nothing")
                .with("course", assignment.courseId())
                .with("assignment", assignment.id())
                .with("item", assignment.items().get(0).id())
                .with("problem", assignment.items().get(0).problemIds().get(0))
                .with("student", student.id())
                .with("person", student.id());
    }

    RouteWalk with(String name, Object value) {
        Map<String, String> more = new HashMap<>(values);
        more.put(name, value.toString());
        return new RouteWalk(more);
    }

    static List<String> parameters(Route route) {
        return PARAMETER
                .matcher(route.path())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    String path(Route route) {
        assertThat(values.keySet())
                .as("The walk needs a value for each parameter of " + route)
                .containsAll(parameters(route));
        return PARAMETER.matcher(route.path()).replaceAll(match -> values.get(match.group(1)));
    }

    Reply visit(Client client, Route route, String... more) {
        String path = path(route) + "?part=m";
        if (route.method() == Route.Method.GET) {
            return client.get(path);
        }
        List<String> fields = new ArrayList<>(List.of(more));
        fields.addAll(List.of("reason", "Because", "title", "Taken", "name", "Taken", "points", "1", "seen", "0"));
        values.forEach((name, value) -> fields.addAll(List.of(name, value)));
        return client.post(path, fields.toArray(String[]::new));
    }
}
