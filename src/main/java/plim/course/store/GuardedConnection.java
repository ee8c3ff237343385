package plim.course.store;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** A connection whose transactions tell a guard of each statement, commit and rollback. */
final class GuardedConnection {
    interface Guard {
        /** {@code mayHoldLocks} is false for a transaction's first statement. */
        void enter(boolean mayHoldLocks);

        void leave();
    }

    private final Connection connection;
    private final Guard guard;
    private boolean begun;

    private GuardedConnection(Connection connection, Guard guard) {
        this.connection = connection;
        this.guard = guard;
    }

    static Connection of(Connection connection, Guard guard) {
        return new GuardedConnection(connection, guard).wrap(Connection.class, connection);
    }

    private <T> T wrap(Class<T> type, Object target) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            try {
                return call(target, method, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        };
        return type.cast(
                Proxy.newProxyInstance(GuardedConnection.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private @Nullable Object call(Object target, Method method, Object @Nullable [] arguments)
            throws ReflectiveOperationException, SQLException {
        String name = method.getName();
        boolean ends = name.equals("commit") || name.equals("rollback");
        if (!ends && !name.startsWith("execute")) {
            Object result = method.invoke(target, arguments);
            return result instanceof Statement && !connection.getAutoCommit()
                    ? wrap(method.getReturnType(), result)
                    : result;
        }
        guard.enter(begun);
        try {
            return method.invoke(target, arguments);
        } finally {
            // A rollback with an argument goes back only to a savepoint.
            begun = !ends || arguments != null;
            guard.leave();
        }
    }
}
