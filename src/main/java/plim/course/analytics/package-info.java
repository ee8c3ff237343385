/**
 * What staff can learn from a class's work. It only reads. Start with {@link plim.course.analytics.Analytics}; {@link
 * plim.course.analytics.Coincidences} is the test for answers that fit a classmate's key.
 */
package plim.course.analytics;
