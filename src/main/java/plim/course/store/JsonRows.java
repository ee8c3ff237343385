package plim.course.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import plim.course.store.StoredTable.Column;

/**
 * A table as lines of JSON that suit either engine: an array of column names, then an array for each row. Bytes are in
 * Base64 and times in ISO 8601. Rows stream, so a table need not fit in memory.
 */
final class JsonRows {
    private static final int BATCH = 100;

    private JsonRows() {}

    /** Returns the number of rows. */
    static long write(Connection connection, StoredTable table, JsonGenerator json) throws SQLException, IOException {
        json.writeArray(
                table.columnNames().toArray(String[]::new), 0, table.columns().size());
        String order = table.primaryKey().isEmpty() ? "" : " ORDER BY " + quoted(table.primaryKey());
        try (PreparedStatement select = connection.prepareStatement(
                "SELECT " + quoted(table.columnNames()) + " FROM \"" + table.name() + "\"" + order)) {
            select.setFetchSize(BATCH);
            try (ResultSet row = select.executeQuery()) {
                long rows = 0;
                for (; row.next(); rows++) {
                    json.writeStartArray();
                    for (int i = 1; i <= table.columns().size(); i++) {
                        writeCell(row, i, table.columns().get(i - 1), json);
                    }
                    json.writeEndArray();
                }
                return rows;
            }
        }
    }

    /** Returns the number of rows. */
    static long read(Connection connection, StoredTable table, JsonParser json) throws SQLException, IOException {
        expect(json, JsonToken.START_ARRAY);
        for (String column : table.columnNames()) {
            if (!column.equals(json.nextTextValue())) {
                throw new IOException("the table " + table.name() + " lacks the column " + column);
            }
        }
        expect(json, JsonToken.END_ARRAY);
        String places = String.join(", ", Collections.nCopies(table.columns().size(), "?"));
        try (PreparedStatement insert = connection.prepareStatement(
                "INSERT INTO \"" + table.name() + "\" (" + quoted(table.columnNames()) + ") VALUES (" + places + ")")) {
            long rows = 0;
            while (json.nextToken() == JsonToken.START_ARRAY) {
                for (int i = 1; i <= table.columns().size(); i++) {
                    readCell(json, table.columns().get(i - 1), insert, i);
                }
                expect(json, JsonToken.END_ARRAY);
                insert.addBatch();
                if (++rows % BATCH == 0) {
                    insert.executeBatch();
                }
            }
            if (json.currentToken() != null) {
                throw new IOException("something follows the last row");
            }
            insert.executeBatch();
            return rows;
        }
    }

    private static void expect(JsonParser json, JsonToken token) throws IOException {
        if (json.nextToken() != token) {
            throw new IOException("expected " + token.asString());
        }
    }

    private static void writeCell(ResultSet row, int index, Column column, JsonGenerator json)
            throws SQLException, IOException {
        if (row.getObject(index) == null) {
            json.writeNull();
            return;
        }
        switch (column.type()) {
            case Types.VARCHAR, Types.CLOB -> json.writeString(row.getString(index));
            case Types.SMALLINT, Types.INTEGER, Types.BIGINT -> json.writeNumber(row.getLong(index));
            case Types.NUMERIC, Types.DECIMAL ->
                json.writeString(row.getBigDecimal(index).toPlainString());
            case Types.DOUBLE, Types.FLOAT, Types.REAL -> json.writeString(Double.toHexString(row.getDouble(index)));
            case Types.DATE ->
                json.writeString(row.getObject(index, LocalDate.class).toString());
            case Types.BOOLEAN, Types.BIT -> json.writeBoolean(row.getBoolean(index));
            case Types.BINARY, Types.VARBINARY -> json.writeBinary(row.getBytes(index));
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                json.writeString(
                        row.getObject(index, OffsetDateTime.class).toInstant().toString());
            default -> throw unknownType(column);
        }
    }

    private static void readCell(JsonParser json, Column column, PreparedStatement insert, int index)
            throws SQLException, IOException {
        if (json.nextToken() == JsonToken.VALUE_NULL) {
            insert.setObject(index, null);
            return;
        }
        insert.setObject(
                index,
                switch (column.type()) {
                    case Types.VARCHAR, Types.CLOB -> json.getText().replace('\0', '\uFFFD');
                    case Types.SMALLINT, Types.INTEGER, Types.BIGINT -> json.getLongValue();
                    case Types.NUMERIC, Types.DECIMAL -> new BigDecimal(json.getText());
                    case Types.DOUBLE, Types.FLOAT, Types.REAL -> Double.valueOf(json.getText());
                    case Types.DATE -> LocalDate.parse(json.getText());
                    case Types.BOOLEAN, Types.BIT -> json.getBooleanValue();
                    case Types.BINARY, Types.VARBINARY -> json.getBinaryValue();
                    case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.parse(json.getText());
                    default -> throw unknownType(column);
                });
    }

    private static IllegalStateException unknownType(Column column) {
        return new IllegalStateException("Backups do not know the type of " + column);
    }

    private static String quoted(List<String> names) {
        return "\"" + String.join("\", \"", names) + "\"";
    }
}
