package plim.language;

public record Text(String value) implements Value {
    @Override
    public String description() {
        return "a text";
    }

    @Override
    public long cells() {
        return 4L + value.length() / 4;
    }
}
