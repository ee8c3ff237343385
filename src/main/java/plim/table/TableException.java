package plim.table;

/** A file that cannot be read as a table. The message is a sentence for its owner, and names the cell at fault. */
public final class TableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TableException(String message) {
        super(message);
    }

    TableException(String message, Throwable cause) {
        super(message, cause);
    }
}
