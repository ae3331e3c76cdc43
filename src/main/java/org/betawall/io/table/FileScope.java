package org.betawall.io.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.betawall.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Decides, while one study is read on this thread, where its tables come from: from memory, or else from the disk if that
 * is allowed. Every file is opened through {@link FileText}, which asks here first, so no reader can get past a sealed scope.
 */
public final class FileScope {
    private static final ThreadLocal<@Nullable FileScope> CURRENT = new ThreadLocal<>();

    private final Map<String, byte[]> held;
    private final boolean sealed;
    private final Map<String, Path> found = new LinkedHashMap<>();
    private final Map<Path, byte[]> inMemory = new HashMap<>();

    /**
     * Makes a scope.
     *
     * @param held the content of tables, by the names that the study gives them
     * @param sealed whether the disk is out of bounds
     */
    public FileScope(Map<String, byte[]> held, boolean sealed) {
        this.held = Map.copyOf(held);
        this.sealed = sealed;
    }

    /** What {@code reader} gives within this scope. */
    public <T> T around(Supplier<T> reader) {
        CURRENT.set(this);
        try {
            return reader.get();
        } finally {
            CURRENT.remove();
        }
    }

    /** Whether the table that a study calls {@code name}, and that would lie at {@code path}, can be read. */
    public static boolean finds(String name, Path path) {
        FileScope scope = CURRENT.get();
        if (scope == null) {
            return Files.isRegularFile(path);
        }
        byte[] content = scope.held.get(name);
        if (content == null && scope.sealed) {
            throw outOfBounds(name);
        }
        scope.found.put(name, path);
        if (content != null) {
            scope.inMemory.put(path, content);
        }
        return content != null || Files.isRegularFile(path);
    }

    /** Where each table that the study asked for lies, or would lie if it were not in memory. */
    public Map<String, Path> found() {
        return Collections.unmodifiableMap(found);
    }

    /** The content of each table that the study asked for. Those on the disk are read now. */
    public Map<String, byte[]> contents() {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        found.forEach((name, path) -> contents.put(name, around(() -> FileText.bytes(path))));
        return contents;
    }

    /** A file's content if it is in memory, and empty if it is to be read from the disk. */
    static Optional<byte[]> content(Path file) {
        FileScope scope = CURRENT.get();
        if (scope == null) {
            return Optional.empty();
        }
        if (scope.sealed && !scope.inMemory.containsKey(file)) {
            throw outOfBounds(file.toString());
        }
        return Optional.ofNullable(scope.inMemory.get(file));
    }

    private static InputException outOfBounds(String name) {
        return new InputException("no file is read here but the study's own tables and those uploaded, and \"" + name
                + "\" is not among them");
    }
}
