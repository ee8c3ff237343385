package plim.web.people;

import java.util.List;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.members.AddMember;
import plim.course.members.EditMember;
import plim.course.members.Invitations;
import plim.course.members.Member;
import plim.course.members.Members;
import plim.course.members.SetDropped;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** One person in a course: adding, editing, dropping, their link, and seeing the course as they do. */
public final class MemberPages implements Pages {
    private static final String ONE = PeoplePages.PATH + "/{person}";

    public record NewMember(MemberForm form, List<String> sections, String error) {}

    /**
     * The page of one member.
     *
     * @param manageable whether the viewer may change the account's names
     * @param linkable whether the viewer may see its link
     */
    public record Profile(
            Member member,
            MemberForm form,
            List<String> sections,
            boolean manageable,
            boolean linkable,
            boolean mailable,
            String error) {}

    public record OneLink(Member member, String link) {}

    public record DropQuestion(Member member, int submissions) {}

    private final Members members;
    private final Invitations invitations;

    public MemberPages(Members members, Invitations invitations) {
        this.members = members;
        this.invitations = invitations;
    }

    @Override
    public void register(Router router) {
        router.get(
                PeoplePages.PATH + "/new",
                Access.INSTRUCTOR,
                request -> request.render("people/new", new NewMember(MemberForm.EMPTY, sections(request), "")));
        router.postMerging(PeoplePages.PATH + "/new", Access.INSTRUCTOR, this::add);
        router.get(ONE, Access.INSTRUCTOR, this::show);
        router.postMerging(ONE, Access.INSTRUCTOR, this::edit);
        router.postMerging(ONE + "/link", Access.INSTRUCTOR, this::makeLink);
        router.postMerging(
                ONE + "/mail",
                Access.INSTRUCTOR,
                request -> request.redirect(
                        PeoplePages.home(request) + "/" + request.id("person"),
                        invitations.send(request.course(), member(request))));
        router.get(ONE + "/drop", Access.INSTRUCTOR, this::askToDrop);
        router.postMerging(ONE + "/drop", Access.INSTRUCTOR, request -> setDropped(request, true));
        router.postMerging(ONE + "/restore", Access.INSTRUCTOR, request -> setDropped(request, false));
        router.postRepeatable(ONE + "/view", Access.TA, this::viewAs);
        router.postRepeatable("/courses/{course}/stop-viewing", Access.TA, request -> {
            request.stopViewing();
            request.redirect(PeoplePages.home(request));
        });
    }

    private void add(Request request) {
        MemberForm form = MemberForm.of(request);
        try {
            request.make(new AddMember(form.identity(), form.details()), PeoplePages.home(request))
                    .ifPresent(done -> request.redirect(
                            PeoplePages.home(request) + "/"
                                    + members.accountOf(form.identity())
                                            .orElseThrow()
                                            .id(),
                            done));
        } catch (Refusal refusal) {
            request.refuse("people/new", new NewMember(form, sections(request), refusal.sentence()));
        }
    }

    private void show(Request request) {
        Member member = member(request);
        request.render("people/member", profile(request, member, MemberForm.of(member.enrolment()), ""));
    }

    private void edit(Request request) {
        Member member = member(request);
        MemberForm form = MemberForm.of(request);
        try {
            request.makeAndShow(
                    new EditMember(request.id("person"), form.identity(), form.details()), PeoplePages.home(request));
        } catch (Refusal refusal) {
            request.refuse("people/member", profile(request, member, form, refusal.sentence()));
        }
    }

    private void makeLink(Request request) {
        Member member = member(request);
        request.render(
                "people/link", new OneLink(member, invitations.link(request.person(), member, request.origin())));
    }

    private void askToDrop(Request request) {
        request.render(
                "people/drop",
                new DropQuestion(member(request), members.submissions(request.course(), request.id("person"))));
    }

    private void setDropped(Request request, boolean dropped) {
        request.makeAndShow(new SetDropped(request.id("person"), dropped), PeoplePages.home(request));
    }

    private void viewAs(Request request) {
        Member member = member(request);
        if (member.enrolment().role() != Role.STUDENT) {
            throw new Refusal("The course can only be viewed as one of its students.");
        }
        request.viewAs(member.enrolment().person());
        request.redirect("/courses/" + request.course().id());
    }

    private Profile profile(Request request, Member member, MemberForm form, String error) {
        return new Profile(
                member,
                form,
                sections(request),
                members.mayManage(request.person(), member.enrolment().person()),
                invitations.mayLink(request.person(), member),
                invitations.mail().reaches(member.enrolment().person()),
                error);
    }

    private Member member(Request request) {
        return members.get(request.course(), request.id("person"));
    }

    private List<String> sections(Request request) {
        return PeoplePages.sections(members.of(request.course()));
    }
}
