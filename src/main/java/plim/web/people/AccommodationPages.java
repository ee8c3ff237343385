package plim.web.people;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.members.Accommodations;
import plim.course.members.SetTimeFactor;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Time factors, which only instructors see. */
public final class AccommodationPages implements Pages {
    public record ExamLimit(String exam, long minutes) {}

    /** {@code limits} are what the student gets in each exam that has dates. */
    public record Accommodated(Enrolment student, BigFraction factor, List<ExamLimit> limits) {}

    /** {@code student} and {@code factor} are the form's fields, as typed. */
    public record AccommodationList(
            List<Accommodated> accommodated, List<Person> students, String student, String factor, String error) {}

    private static final String PATH = PeoplePages.PATH + "/accommodations";

    private final Accommodations accommodations;
    private final Courses courses;
    private final Timetables timetables;

    public AccommodationPages(Database database) {
        this.accommodations = new Accommodations(database);
        this.courses = new Courses(database);
        this.timetables = new Timetables(database);
    }

    @Override
    public void register(Router router) {
        router.get(PATH, Access.INSTRUCTOR, request -> request.render("people/accommodations", list(request, "")));
        router.postMerging(PATH, Access.INSTRUCTOR, this::save);
    }

    private void save(Request request) {
        try {
            String student = request.field("student");
            if (!student.matches("[0-9]{1,18}")) {
                throw new Refusal("Choose a student.");
            }
            request.makeAndShow(
                    SetTimeFactor.typed(Long.parseLong(student), request.field("factor")),
                    PeoplePages.home(request) + "/accommodations");
        } catch (Refusal refusal) {
            request.refuse("people/accommodations", list(request, refusal.sentence()));
        }
    }

    private AccommodationList list(Request request, String error) {
        long course = request.course().id();
        Map<Long, BigFraction> factors = accommodations.of(course);
        List<Enrolment> members = courses.enrolments(course);
        List<Timetable> all = timetables.ofCourse(course, null);
        List<Accommodated> accommodated = members.stream()
                .flatMap(member -> Stream.ofNullable(factors.get(member.person().id()))
                        .map(factor -> new Accommodated(member, factor, limits(all, member.person()))))
                .toList();
        List<Person> students = members.stream()
                .filter(member -> member.role() == Role.STUDENT && !member.dropped())
                .map(Enrolment::person)
                .toList();
        return new AccommodationList(accommodated, students, request.field("student"), request.field("factor"), error);
    }

    private static List<ExamLimit> limits(List<Timetable> all, Person student) {
        return all.stream()
                .flatMap(timetable -> timetable
                        .window(student.id(), null)
                        .map(TimeWindow::allowed)
                        .map(allowed -> new ExamLimit(timetable.assignment().title(), allowed.toMinutes()))
                        .stream())
                .toList();
    }
}
