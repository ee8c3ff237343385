package plim.cli;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import plim.course.lti.LmsGradebook;
import plim.course.lti.Logins;
import plim.course.lti.Passback;
import plim.course.lti.PlatformHttp;
import plim.course.lti.PlatformServices;
import plim.course.lti.Platforms;
import plim.course.lti.RosterSync;
import plim.course.outbox.OutboxMessage;
import plim.course.outbox.OutboxWorker;
import plim.course.store.Database;
import plim.course.store.Scheduler.Job;
import plim.web.Pages;
import plim.web.accounts.CourseListPages;
import plim.web.lti.LaunchPages;
import plim.web.lti.LmsPages;

/** Builds the LTI tool. It is idle until the operator registers a platform. */
record LtiWiring(List<Pages> pages, List<Job> jobs, Map<String, OutboxWorker.Receiver> receivers) {
    private record WhenRegistered(Database database, Consumer<OutboxMessage> receiver)
            implements OutboxWorker.Receiver {
        @Override
        public void deliver(OutboxMessage message) {
            receiver.accept(message);
        }

        @Override
        public boolean isIdle() {
            return new Platforms(database).all().isEmpty();
        }
    }

    static LtiWiring of(Database database, Clock clock, CourseListPages.Stock stock) {
        var http = new PlatformHttp(PlatformHttp.PATIENCE);
        var services = new PlatformServices(database, clock, http);
        var gradebook = new LmsGradebook(database, clock, services);
        var passback = new Passback(database, clock, services, gradebook);
        var rosters = new RosterSync(database, clock, services, gradebook);
        return new LtiWiring(
                List.of(
                        new LaunchPages(database, clock, http, stock),
                        new LmsPages(database, clock, rosters, gradebook, passback)),
                List.of(
                        new Job("read LMS rosters", Duration.ofHours(1), rosters::readAll),
                        new Job("release scores to the LMS", Duration.ofMinutes(1), passback::queueReleased),
                        new Job(
                                "forget expired launches",
                                Duration.ofMinutes(15),
                                new Logins(database, clock, http)::forgetExpired)),
                Map.of(
                        OutboxMessage.SCORE,
                        new WhenRegistered(database, passback::scoreChanged),
                        OutboxMessage.ASSIGNMENT,
                        new WhenRegistered(database, gradebook::assignmentChanged)));
    }
}
