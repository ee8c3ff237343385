package plim.course;

import java.time.ZoneId;

/** One class in one term. Its dates are typed and shown in {@code zone}. The term may be empty. An archived
 * course can be read, and takes no work and no change of grades. */
public record Course(long id, String title, String term, ZoneId zone, boolean archived) {}
