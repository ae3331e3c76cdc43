package org.betawall.io.results;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Keeps what the reader of a study says of it, such as a key that has no effect or a column that it ignored, so that the
 * report and the JSON file can say it too.
 */
public final class InputNotes implements Consumer<String> {
    private final String folder;
    private final Set<String> lines = new LinkedHashSet<>();

    public InputNotes(Path study) {
        this.folder = study.getParent() == null ? "" : study.getParent() + File.separator;
    }

    /** A note starts with the path of its file. The study's folder is cut from it, so that results do not depend on it. */
    @Override
    public void accept(String note) {
        lines.add(note.startsWith(folder) ? note.substring(folder.length()) : note);
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }
}
