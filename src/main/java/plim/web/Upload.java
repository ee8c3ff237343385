package plim.web;

/** A file that came with a form. */
public final class Upload {
    private final String name;
    private final byte[] bytes;

    Upload(String name, byte[] bytes) {
        this.name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        this.bytes = bytes;
    }

    /** The name that the browser gave, without its folders. */
    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }
}
