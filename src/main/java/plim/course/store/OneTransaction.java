package plim.course.store;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import javax.sql.DataSource;

/** Makes Flyway work inside a transaction of ours: it always gets that connection, and cannot commit or close it. */
final class OneTransaction {
    private OneTransaction() {}

    static DataSource on(Connection connection) {
        Connection lent = proxy(Connection.class, (self, method, arguments) -> {
            try {
                return switch (method.getName()) {
                    case "commit", "setAutoCommit", "close" -> null;
                    default -> method.invoke(connection, arguments);
                };
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        });
        return proxy(DataSource.class, (self, method, arguments) -> {
            if (!method.getName().equals("getConnection")) {
                throw new UnsupportedOperationException(method.getName());
            }
            return lent;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(OneTransaction.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
