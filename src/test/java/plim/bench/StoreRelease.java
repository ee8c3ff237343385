package plim.bench;

import java.io.IOException;
import java.nio.file.Path;
import plim.drill.StoredDatabase;

/** Leaves a release's database among the tests' resources: {@code bench/run StoreRelease VERSION}. */
public final class StoreRelease {
    private StoreRelease() {}

    public static void main(String[] arguments) throws IOException {
        StoredDatabase.make(Path.of("src/test/resources/releases", arguments[0]));
    }
}
