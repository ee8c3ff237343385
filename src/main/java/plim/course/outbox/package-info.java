/**
 * Messages for other systems, such as mail and a learning management system. Write one with {@link
 * plim.course.outbox.Outbox} in the transaction of its cause; {@link plim.course.outbox.OutboxWorker} delivers it.
 */
package plim.course.outbox;
