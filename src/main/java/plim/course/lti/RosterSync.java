package plim.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.outbox.RetryLater;
import plim.course.store.Database;

/** Reads platforms' rosters. Newcomers are added at once. Every other difference waits for an instructor: see {@link FollowRoster}. */
public final class RosterSync {
    private static final Logger LOG = LoggerFactory.getLogger(RosterSync.class);
    private static final String MEMBERS = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

    private final Database database;
    private final Clock clock;
    private final PlatformServices services;
    private final LmsGradebook gradebook;
    private final LmsCourses lmsCourses;

    public RosterSync(Database database, Clock clock, PlatformServices services, LmsGradebook gradebook) {
        this.database = database;
        this.clock = clock;
        this.services = services;
        this.gradebook = gradebook;
        this.lmsCourses = new LmsCourses(database);
    }

    /** Also looks for line items that nobody has launched. A failure is left for the next run. */
    public void readAll() {
        for (LmsCourse course : lmsCourses.inUse()) {
            try {
                read(course);
                gradebook.search(course);
            } catch (Refusal | RetryLater e) {
                LOG.info("The LMS course {} could not be read: {}", course.id(), e.getMessage());
            }
        }
    }

    /** Says what it did, or why it did nothing. */
    public String read(LmsCourse course) {
        if (new Courses(database).get(course.courseId()).archived()) {
            return "This course is archived, so its roster was not read.";
        }
        if (course.rosterUrl().isEmpty()) {
            return "This LMS does not share its roster. People join when they first open plim.";
        }
        try {
            return take(course, fetch(course));
        } catch (Refusal | RetryLater e) {
            String fault = "The roster could not be read. " + e.getMessage();
            lmsCourses.noteRoster(course, course.rosterReadAt(), fault);
            return fault;
        }
    }

    private List<LmsUser> fetch(LmsCourse course) {
        List<LmsUser> users = new ArrayList<>();
        for (JsonNode page : services.pages(course, LtiJson.ROSTER_SCOPE, course.rosterUrl(), MEMBERS)) {
            if (!page.path("members").isArray()) {
                throw new Refusal("The LMS's reply has no list of members.");
            }
            page.path("members")
                    .valueStream()
                    .filter(member -> member.path("status").asText("Active").equals("Active"))
                    .map(member -> LmsUser.of(
                            member, member.path("user_id"), member.path("lis_person_sourcedid"), member.path("roles")))
                    .filter(user -> user.role() != null && !user.id().isEmpty() && !user.testUser())
                    .forEach(users::add);
        }
        return users;
    }

    private String take(LmsCourse course, List<LmsUser> users) {
        Platform platform = new Platforms(database).get(course.platformId());
        var accounts = new LmsAccounts(database);
        var admissions = new Admissions(database);
        List<String> unmatched = new ArrayList<>();
        int added = 0;
        for (LmsUser user : users) {
            if (accounts.find(platform, user, course.courseId()).isEmpty()
                    && accounts.mayHaveOne(platform, user, course.courseId())) {
                unmatched.add(user.name());
            } else if (admissions.enrol(course, accounts.findOrMake(platform, user), user)) {
                added++;
            }
        }
        Set<String> listed = users.stream().map(LmsUser::id).collect(Collectors.toSet());
        lmsCourses.members(course).stream()
                .filter(member -> member.role() != null && !member.testUser() && !listed.contains(member.subject()))
                .forEach(member -> lmsCourses.put(
                        course, new LmsCourses.LmsMember(member.personId(), member.subject(), null, false)));
        lmsCourses.noteRoster(
                course,
                clock.instant(),
                unmatched.isEmpty()
                        ? ""
                        : "These people may have an account already, and are asked when they first open plim from the LMS: "
                                + String.join(", ", unmatched) + ".");
        return "Read the roster: " + listed.size() + " listed, " + added + " added.";
    }
}
