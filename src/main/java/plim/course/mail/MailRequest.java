package plim.course.mail;

import org.jspecify.annotations.Nullable;
import plim.course.outbox.OutboxMessage;

/**
 * A mail that waits in the outbox. It holds no link or code: those are made when it is sent.
 *
 * @param about tells it from other mails of its kind to this person: a gradebook column's key, say
 * @param detail a security notice's address and sentence, on two lines
 */
record MailRequest(
        MailKind kind,
        long personId,
        String about,
        @Nullable Long courseId,
        String detail) {
    static MailRequest of(OutboxMessage message) {
        String[] subject = message.subject().split("/", 3);
        return new MailRequest(
                MailKind.valueOf(subject[0]),
                Long.parseLong(subject[1]),
                subject[2],
                message.courseId(),
                message.body());
    }

    OutboxMessage message() {
        return new OutboxMessage(MailQueue.TOPIC, kind + "/" + personId + "/" + about, courseId, detail);
    }
}
