package plim.course;

import java.time.ZoneId;
import java.util.List;

/** The time zones that a course can have. */
public final class TimeZones {
    private TimeZones() {}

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
