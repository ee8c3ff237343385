package plim.course;

import java.time.ZoneId;

/** One class in one term. Its dates are typed and shown in {@code zone}. The term may be empty. */
public record Course(long id, String title, String term, ZoneId zone) {}
