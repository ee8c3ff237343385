package plim.course.roster;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.Sections;
import plim.course.members.Members;
import plim.course.store.Database;

/**
 * Matches the rows of a roster with accounts, by email or username and, within the course, by id. An import fills what
 * an account lacks and never replaces how someone signs in.
 */
public final class RosterImport {
    private final Sections sections;
    private final Members members;
    private final Courses courses;

    public RosterImport(Database database, Clock clock) {
        this.sections = new Sections(database);
        this.members = new Members(database, clock);
        this.courses = new Courses(database);
    }

    /** Changes nothing. */
    public Plan plan(Course course, Person instructor, Roster roster) {
        Enrolled enrolled = new Enrolled(courses.enrolments(course.id()));
        var cells = new SectionCells(
                sections.names(course.id()),
                sections.formerNames(course.id()),
                roster.entries().stream()
                        .map(Entry::section)
                        .filter(Objects::nonNull)
                        .toList());
        List<RowChange> changes = new ArrayList<>();
        List<Remark> faults = new ArrayList<>(roster.faults());
        Map<Long, Integer> rowOfAccount = new HashMap<>();
        for (Entry entry : roster.entries()) {
            try {
                RowChange change = change(
                        entry, cells.read(Objects.requireNonNullElse(entry.section(), "")), enrolled, instructor);
                Integer earlier = change.account() == null
                        ? null
                        : rowOfAccount.putIfAbsent(change.account().id(), entry.row());
                if (earlier != null) {
                    throw new Refusal("It is the same person as row " + earlier + ".");
                }
                changes.add(change);
            } catch (Refusal refusal) {
                faults.add(new Remark(entry.row(), entry.identity().name(), String.valueOf(refusal.getMessage())));
            }
        }
        changes.sort(Comparator.comparing(RowChange::kind));
        faults.sort(Comparator.comparingInt(Remark::row));
        List<Enrolment> absent = enrolled.all.stream()
                .filter(member -> member.role() == Role.STUDENT
                        && !member.dropped()
                        && !rowOfAccount.containsKey(member.person().id()))
                .toList();
        return new Plan(changes, faults, roster.skipped(), absent);
    }

    private RowChange change(Entry entry, List<String> inSections, Enrolled enrolled, Person instructor) {
        Optional<Person> byLogin = members.accountOf(entry.identity());
        List<Person> byId = enrolled.withIdsOf(entry);
        List<Person> matches =
                Stream.concat(byLogin.stream(), byId.stream()).distinct().toList();
        if (matches.isEmpty()) {
            return new RowChange(entry, null, null, entry.identity(), inSections);
        }
        Person account = matches.get(0);
        if (matches.size() > 1) {
            throw new Refusal("It matches two people: " + account.name() + " and "
                    + matches.get(1).name() + ".");
        }
        if (byId.isEmpty()) {
            Members.refuseOtherEmail(account, entry.identity());
        } else if (byLogin.isEmpty()
                && isNamed(Identity.of(account))
                && isNamed(entry.identity())
                && !Field.key(account.name()).equals(Field.key(entry.identity().name()))) {
            throw new Refusal(
                    "Its id belongs to " + account.name() + ", who has another name and signs in differently.");
        }
        if (account.id() == instructor.id() && entry.role() != null && entry.role() != Role.INSTRUCTOR) {
            throw new Refusal("It would change your own role.");
        }
        Identity identity = members.mayManage(instructor, account)
                ? completed(Identity.of(account), entry.identity())
                : Identity.of(account);
        return new RowChange(entry, account, enrolled.byPerson.get(account.id()), identity, inSections);
    }

    private static Identity completed(Identity stored, Identity read) {
        Identity named = isNamed(stored) || !isNamed(read) ? stored : read;
        return new Identity(
                named.name(),
                named.sortName(),
                stored.email() == null ? read.email() : stored.email(),
                stored.username() == null ? read.username() : stored.username());
    }

    /** A file without names leaves the sign-in name in their place. */
    private static boolean isNamed(Identity identity) {
        return !identity.name().equalsIgnoreCase(identity.email())
                && !identity.name().equalsIgnoreCase(identity.username());
    }

    /** A course's members, by each thing that tells them apart. */
    private static final class Enrolled {
        private final List<Enrolment> all;
        private final Map<Long, Enrolment> byPerson = new HashMap<>();
        private final Map<String, Person> byNumber;
        private final Map<String, Person> byLmsId;

        Enrolled(List<Enrolment> all) {
            this.all = all;
            all.forEach(member -> byPerson.put(member.person().id(), member));
            byNumber = index(Enrolment::studentNumber);
            byLmsId = index(Enrolment::lmsId);
        }

        List<Person> withIdsOf(Entry entry) {
            return Stream.concat(find(byNumber, entry.studentNumber()), find(byLmsId, entry.lmsId()))
                    .toList();
        }

        private Map<String, Person> index(Function<Enrolment, @Nullable String> idOf) {
            Map<String, Person> index = new HashMap<>();
            for (Enrolment member : all) {
                String id = idOf.apply(member);
                if (id != null) {
                    index.put(id, member.person());
                    index.putIfAbsent(RowChange.bare(id), member.person());
                }
            }
            return index;
        }

        private static Stream<Person> find(Map<String, Person> index, @Nullable String id) {
            return id == null ? Stream.empty() : Stream.ofNullable(index.get(id));
        }
    }
}
