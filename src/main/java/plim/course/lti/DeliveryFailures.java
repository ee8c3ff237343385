package plim.course.lti;

import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.outbox.RetryLater;

/** One message may go to several line items. A failure at one must not keep it from the rest, or be forgotten. */
final class DeliveryFailures {
    private @Nullable RetryLater retry;
    private @Nullable Refusal refusal;

    void attempt(Runnable delivery) {
        try {
            delivery.run();
        } catch (RetryLater e) {
            retry = e;
        } catch (Refusal e) {
            refusal = e;
        }
    }

    void rethrow() {
        if (retry != null) {
            throw retry;
        }
        if (refusal != null) {
            throw refusal;
        }
    }
}
