package plim.course.demo;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Identity;
import plim.course.accounts.Links;
import plim.course.accounts.Passwords;
import plim.course.accounts.People;
import plim.course.changes.Author;
import plim.course.changes.Changes;
import plim.course.members.AddMember;
import plim.course.members.EnrolmentDetails;
import plim.course.members.SetDropped;
import plim.course.store.Database;
import plim.course.work.Coursework;

/** Gives the list of people every state: the class has joined, one student has left, and a new TA has a link. */
public final class RosterScene implements Demo.Scene {
    @Override
    public void play(Coursework coursework, Cast cast, Instant now) {
        Database database = coursework.database();
        Clock clock = Clock.fixed(now, ZoneOffset.UTC);
        var changes = new Changes(database);
        Author instructor = Author.consenting(cast.instructor().id(), now);
        Person leaver = new People(database).add(Identity.of("Arlo Attrition", "arlo.attrition@example.edu"));
        changes.make(
                cast.course().id(),
                new AddMember(Identity.of(leaver), new EnrolmentDetails(Role.STUDENT, List.of("A"), null, null, null)),
                instructor);
        changes.make(cast.course().id(), new SetDropped(leaver.id(), true), instructor);

        // Hashing is slow on purpose, so all share one password. Nobody is told it.
        new Passwords(database, clock).set(leaver, UUID.randomUUID().toString());
        database.update(handle -> handle.execute("""
                UPDATE person SET password_hash = (SELECT password_hash FROM person WHERE id = ?)
                WHERE password_hash IS NULL AND id < ?""", leaver.id(), leaver.id()));

        Person newcomer = new People(database).add(Identity.of("Lou Lag", "lou.lag@example.edu"));
        changes.make(
                cast.course().id(),
                new AddMember(Identity.of(newcomer), new EnrolmentDetails(Role.TA, List.of("B"), null, null, null)),
                instructor);
        new Links(database, clock).issue(cast.instructor(), newcomer);
    }
}
