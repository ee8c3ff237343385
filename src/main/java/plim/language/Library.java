package plim.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions that a script may call. It is immutable, and adding to it costs only what is added. */
public final class Library {
    /** Functions that stand under one heading of the reference. */
    public record Chapter(String title, List<Builtin> functions) {}

    public static final Library EMPTY = new Library(null, List.of());

    private final @Nullable Library base;
    private final List<Chapter> added;
    private final Map<String, Builtin> byName = new HashMap<>();

    private Library(@Nullable Library base, List<Chapter> added) {
        this.base = base;
        this.added = added;
        for (Chapter chapter : added) {
            for (Builtin function : chapter.functions()) {
                if (byName.put(function.name(), function) != null || (base != null && base.has(function.name()))) {
                    throw new IllegalStateException("Two functions are named " + function.name());
                }
            }
        }
    }

    public Library plus(Chapter... chapters) {
        return new Library(this, List.of(chapters));
    }

    public Optional<Builtin> find(String name) {
        Builtin function = byName.get(name);
        return function != null || base == null ? Optional.ofNullable(function) : base.find(name);
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    public List<Chapter> chapters() {
        return base == null
                ? added
                : Stream.concat(base.chapters().stream(), added.stream()).toList();
    }

    List<String> names() {
        return chapters().stream()
                .flatMap(chapter -> chapter.functions().stream())
                .map(Builtin::name)
                .toList();
    }
}
