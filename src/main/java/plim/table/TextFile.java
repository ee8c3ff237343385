package plim.table;

/** Any text file whose encoding nobody stated. */
public final class TextFile {
    private TextFile() {}

    /** The text, without a byte-order mark, or a {@link TableException} if the file is not text. */
    public static String decode(byte[] file) {
        try {
            return DecodedText.of(file, null).text();
        } catch (TableException notText) {
            throw new TableException("This is not a plain text file. Save it as UTF-8.", notText);
        }
    }
}
