package plim.course;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The time zones that a course can have. */
public final class TimeZones {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm z", Locale.US);

    private TimeZones() {}

    /** "Mon 7 Sep 2026, 23:59 CDT". */
    public static String format(Instant instant, ZoneId zone) {
        return WHEN.format(instant.atZone(zone));
    }

    /** The zones of cities, and UTC, in alphabetical order. */
    public static List<String> names() {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.matches("UTC|(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                .sorted()
                .toList();
    }

    public static ZoneId named(String name) {
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            throw new Refusal("Choose a time zone from the list.");
        }
        return ZoneId.of(name);
    }
}
