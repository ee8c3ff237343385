package plim.web.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import plim.course.marking.AnswerId;
import plim.course.marking.AnswerToMark;
import plim.course.marking.Marking;
import plim.web.Request;

/** The addresses that the marking pages share. */
final class MarkingAddresses {
    static final String QUEUE = "/courses/{course}/marking";
    static final String ANSWER = QUEUE + "/{submission}/{part}";

    private MarkingAddresses() {}

    static AnswerToMark open(Request request, Marking marking) {
        return marking.open(
                request.course().id(), new AnswerId(request.id("submission"), request.path("part")), request.arrival());
    }

    static String queue(Request request) {
        return "/courses/" + request.course().id() + "/marking";
    }

    static String of(Request request, AnswerId answer) {
        return queue(request) + "/" + answer.submissionId() + "/" + URLEncoder.encode(answer.partId(), UTF_8);
    }

    /** Keeps the marker within a section. */
    static String query(Request request) {
        String section = request.query("section");
        return section.isEmpty() ? "" : "?section=" + URLEncoder.encode(section, UTF_8);
    }
}
