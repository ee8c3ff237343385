package plim.web.people;

import java.util.List;
import java.util.stream.Stream;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.mail.MailQueue;
import plim.course.members.Invitations;
import plim.course.members.Invitations.Audience;
import plim.course.members.Member;
import plim.course.members.Members;
import plim.problem.SearchWords;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The list of a course's people, and links for the whole class. */
public final class PeoplePages implements Pages {
    static final String PATH = "/courses/{course}/people";

    /** The three lists hold those who match the search and the section. */
    public record PeopleList(
            List<Member> students,
            List<Member> staff,
            List<Member> dropped,
            List<String> sections,
            String search,
            String section) {}

    public record Group(Audience audience, long size) {}

    public record LinkForm(List<Group> groups, boolean mail, List<MailQueue.FailedInvitation> failed, String error) {}

    private final Members members;
    private final Invitations invitations;

    public PeoplePages(Members members, Invitations invitations) {
        this.members = members;
        this.invitations = invitations;
    }

    @Override
    public void register(Router router) {
        router.get(PATH, Access.TA, this::list);
        router.get(
                PATH + "/links", Access.INSTRUCTOR, request -> request.render("people/links", linkForm(request, "")));
        router.postMerging(PATH + "/links", Access.INSTRUCTOR, this::exportLinks);
        router.postMerging(PATH + "/links/mail", Access.INSTRUCTOR, this::mailLinks);
    }

    static String home(Request request) {
        return "/courses/" + request.course().id() + "/people";
    }

    static List<String> sections(List<Member> members) {
        return members.stream()
                .flatMap(member -> member.enrolment().sections().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private void list(Request request) {
        List<Member> all = members.of(request.course());
        String search = request.query("search").strip();
        SearchWords words = SearchWords.of(search);
        String section = request.query("section");
        List<Member> found = all.stream()
                .filter(member ->
                        section.isEmpty() || member.enrolment().sections().contains(section))
                .filter(member -> member.enrolment().isFoundBy(words))
                .toList();
        List<Member> current =
                found.stream().filter(member -> !member.enrolment().dropped()).toList();
        request.render(
                "people/list",
                new PeopleList(
                        current.stream()
                                .filter(member -> member.enrolment().role() == Role.STUDENT)
                                .toList(),
                        current.stream()
                                .filter(member -> member.enrolment().role().isStaff())
                                .toList(),
                        found.stream()
                                .filter(member -> member.enrolment().dropped())
                                .toList(),
                        sections(all),
                        search,
                        section));
    }

    private LinkForm linkForm(Request request, String error) {
        List<Member> all = members.of(request.course());
        return new LinkForm(
                Stream.of(Audience.values())
                        .map(audience -> new Group(
                                audience,
                                all.stream()
                                        .filter(member -> audience.includes(member, request.person()))
                                        .count()))
                        .toList(),
                invitations.mail().isOn(),
                invitations.mail().failedInvitations(request.course()),
                error);
    }

    private static Audience audience(Request request) {
        return Stream.of(Audience.values())
                .filter(known -> known.name().equals(request.field("audience")))
                .findFirst()
                .orElseThrow(() -> new Refusal("Choose whom the links are for."));
    }

    private void mailLinks(Request request) {
        try {
            request.redirect(
                    home(request) + "/links",
                    invitations.sendAll(request.course(), request.person(), audience(request)));
        } catch (Refusal refusal) {
            request.refuse("people/links", linkForm(request, refusal.sentence()));
        }
    }

    private void exportLinks(Request request) {
        try {
            byte[] file = invitations
                    .export(request.course(), request.person(), audience(request), request.origin())
                    .csv();
            request.download("links-" + request.course().title() + ".csv", "text/csv; charset=utf-8", file);
        } catch (Refusal refusal) {
            request.refuse("people/links", linkForm(request, refusal.sentence()));
        }
    }
}
