/**
 * Mail. {@link plim.course.mail.MailQueue} puts a request in the outbox, {@link plim.course.mail.MailDelivery} writes
 * the text when its turn comes, and {@link plim.course.mail.SmtpServer} sends it. {@link plim.course.mail.CourseNotices}
 * finds what students should hear of.
 */
package plim.course.mail;
