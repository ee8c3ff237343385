package plim.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.FormElement;

/** A form as a page showed it, hidden fields included, which can be filled in and sent now or much later. */
public record PageForm(Client client, String action, List<Map.Entry<String, String>> fields) {
    /** The first form on the page that posts to an address with this ending. */
    public static PageForm on(Client client, String page, String ending) {
        return in(client, client.get(page), ending);
    }

    public static PageForm in(Client client, Client.Reply page, String ending) {
        FormElement form = page.html().select("main form[method=post]").forms().stream()
                .filter(each -> each.attr("action").endsWith(ending))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No such form in: " + page.text()));
        return new PageForm(
                client,
                form.attr("action"),
                form.formData().stream()
                        .filter(field -> !field.key().equals("csrf"))
                        .map(field -> Map.entry(field.key(), field.value()))
                        .toList());
    }

    /** Presses "Go ahead" on the page that asks about a change's impact. */
    public static Client.Reply confirm(Client client, Client.Reply question) {
        assertThat(question.text()).contains("Are you sure?");
        return in(client, question, "").send();
    }

    /** As a button with another address does. */
    public PageForm to(String other) {
        return new PageForm(client, other, fields);
    }

    /** The changes come as name, value, name, value. */
    public PageForm with(String... changes) {
        List<Map.Entry<String, String>> typed = new ArrayList<>(fields);
        for (int i = 0; i < changes.length; i += 2) {
            String name = changes[i];
            typed.removeIf(field -> field.getKey().equals(name));
            typed.add(Map.entry(name, changes[i + 1]));
        }
        return new PageForm(client, action, typed);
    }

    public Client.Reply send(String... changes) {
        return client.post(
                action,
                with(changes).fields().stream()
                        .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                        .toArray(String[]::new));
    }
}
