package plim.course.store;

import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** Runs a transaction, and sees to it that its commit is on disk before returning. */
interface Durability {
    /** For an engine that does so by itself. */
    Durability OF_THE_ENGINE = new Durability() {
        @Override
        public <T> T commit(Handle handle, Supplier<T> transaction) {
            return transaction.get();
        }
    };

    <T> T commit(Handle handle, Supplier<T> transaction);

    /** Called after an outage, before the pool's connections are replaced. */
    default void recover() {}
}
