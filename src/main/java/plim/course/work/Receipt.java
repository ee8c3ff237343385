package plim.course.work;

import java.util.List;

/**
 * What became of a submission.
 *
 * @param recorded the parts whose answers are now stored, in the page's order
 * @param unreadable those of them that used no attempt
 * @param exhausted the parts with a new answer and no attempt left
 * @param repeated whether this very request had been stored before
 */
public record Receipt(List<String> recorded, List<String> unreadable, List<String> exhausted, boolean repeated) {}
