/** The made-up class of {@code plim demo}. Start with {@link plim.course.demo.Demo}. */
package plim.course.demo;
