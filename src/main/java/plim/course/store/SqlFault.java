package plim.course.store;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.Set;
import org.h2.api.ErrorCode;

/** Sorts the errors of both engines by what can be done about them. */
enum SqlFault {
    /** The engine chose this transaction to break a deadlock. Running it again works. */
    DEADLOCK,
    /** The database is gone, full, or too busy. */
    OUTAGE,
    /** A mistake in the statement or its values. */
    OTHER;

    /** Connection, resources, operator's intervention, input and output, read-only standby, lock timeout. */
    private static final List<String> OUTAGE_STATES = List.of("08", "53", "57", "58", "25006", "55P03");

    private static final Set<Integer> H2_OUTAGES = Set.of(
            ErrorCode.GENERAL_ERROR_1,
            ErrorCode.IO_EXCEPTION_1,
            ErrorCode.IO_EXCEPTION_2,
            ErrorCode.OBJECT_CLOSED,
            ErrorCode.DATABASE_IS_CLOSED,
            ErrorCode.DATABASE_IS_READ_ONLY,
            ErrorCode.DATABASE_CALLED_AT_SHUTDOWN,
            ErrorCode.FILE_CORRUPTED_1);

    static SqlFault of(Throwable error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                String state = String.valueOf(sql.getSQLState());
                if (state.equals("40001") || state.equals("40P01")) {
                    return DEADLOCK;
                }
                if (sql instanceof SQLTransientException
                        || sql instanceof SQLNonTransientConnectionException
                        || OUTAGE_STATES.stream().anyMatch(state::startsWith)
                        || H2_OUTAGES.contains(sql.getErrorCode())) {
                    return OUTAGE;
                }
            }
        }
        return OTHER;
    }
}
