package plim.web.planning;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.assignments.Schedule;

/** Dates and whole numbers as the fields of a form hold them. A blank field is null. */
final class FieldValues {
    private FieldValues() {}

    /** In the hour that daylight saving repeats, an opening is the earlier instant. */
    static @Nullable Instant opening(String label, String text, ZoneId zone) {
        return text.isBlank()
                ? null
                : zoned(label, text, zone).withEarlierOffsetAtOverlap().toInstant();
    }

    /** In the hour that daylight saving repeats, a deadline is the later instant. Without seconds, it includes its minute. */
    static @Nullable Instant deadline(String label, String text, ZoneId zone) {
        if (text.isBlank()) {
            return null;
        }
        ZonedDateTime time = zoned(label, text, zone).withLaterOffsetAtOverlap();
        return time.getSecond() == 0 ? Schedule.endOfMinute(time.toInstant()) : time.toInstant();
    }

    static String of(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone)
                .truncatedTo(ChronoUnit.MINUTES)
                .toString();
    }

    static @Nullable Integer whole(String label, String text) {
        if (text.isBlank()) {
            return null;
        }
        if (!text.strip().matches("[0-9]{1,5}")) {
            throw new Refusal(label + " must be a whole number from 0 to 99999.");
        }
        return Integer.valueOf(text.strip());
    }

    static int whole(String label, String text, int ifBlank) {
        return Objects.requireNonNullElse(whole(label, text), ifBlank);
    }

    static <E extends Enum<E>> E option(Class<E> type, String text) {
        return Stream.of(type.getEnumConstants())
                .filter(option -> option.name().equals(text))
                .findFirst()
                .orElseThrow(() -> new Refusal("Choose an option from each list."));
    }

    private static ZonedDateTime zoned(String label, String text, ZoneId zone) {
        LocalDateTime local;
        try {
            local = LocalDateTime.parse(text.strip().replace(' ', 'T'));
        } catch (DateTimeParseException e) {
            throw new Refusal(label + " needs a date and a time, such as 2027-03-01 23:59.", e);
        }
        if (local.getYear() < 2000 || local.getYear() > 2200) {
            throw new Refusal(label + " is in the year " + local.getYear() + ". Check the date.");
        }
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw new Refusal(label + " does not exist in " + zone + ": the clocks go forward at that hour.");
        }
        return local.atZone(zone);
    }
}
