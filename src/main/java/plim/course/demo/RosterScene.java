package plim.course.demo;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.UUID;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Identity;
import plim.course.accounts.Links;
import plim.course.accounts.Passwords;
import plim.course.members.EnrolmentDetails;
import plim.course.members.Members;
import plim.course.store.Database;
import plim.course.work.Coursework;

/** Gives the list of people every state: the class has joined, one student has left, and a new TA has a link. */
public final class RosterScene implements Demo.Scene {
    @Override
    public void play(Coursework coursework, Cast cast, Instant now) {
        Database database = coursework.database();
        Clock clock = Clock.fixed(now, ZoneOffset.UTC);
        Members members = new Members(database, clock);

        Person leaver = members.add(
                cast.course(),
                Identity.of("Arlo Attrition", "arlo.attrition@example.edu"),
                new EnrolmentDetails(Role.STUDENT, "A", null, null, null));
        members.setDropped(cast.course(), cast.instructor(), leaver.id(), true);

        // Hashing is slow on purpose, so all share one password. Nobody is told it.
        new Passwords(database, clock).set(leaver, UUID.randomUUID().toString());
        database.update(handle -> handle.execute("""
                UPDATE person SET password_hash = (SELECT password_hash FROM person WHERE id = ?)
                WHERE password_hash IS NULL AND id < ?""", leaver.id(), leaver.id()));

        Person newcomer = members.add(
                cast.course(),
                Identity.of("Lou Lag", "lou.lag@example.edu"),
                new EnrolmentDetails(Role.TA, "B", null, null, null));
        new Links(database, clock).issue(cast.instructor(), newcomer);
    }
}
