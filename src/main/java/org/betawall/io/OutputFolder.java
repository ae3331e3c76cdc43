package org.betawall.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betawall.input.InputException;
import org.betawall.io.output.Draft;
import org.betawall.io.output.Replacement;
import org.betawall.io.output.ResultFiles;
import org.betawall.io.output.StaleFiles;
import org.betawall.io.output.WriteException;

/**
 * A set of result files that appear together or not at all. Each is written under a hidden name, and {@link #commit}
 * renames them once all are on disk, so a failure or a kill leaves the earlier results whole.
 */
public final class OutputFolder implements Closeable {
    private static final int BUFFER = 1 << 18;

    private final Path folder;
    private final Replacement replacement;
    private final boolean guarded;
    private final List<Path> inputs;
    private final Map<String, Closeable> open = new LinkedHashMap<>();
    private List<String> stale = List.of();

    private OutputFolder(Path folder, boolean guarded, List<Path> inputs) {
        this.folder = folder;
        this.replacement = new Replacement(folder);
        this.guarded = guarded;
        this.inputs = List.copyOf(inputs);
    }

    /**
     * Makes the folder and proves that it can be written, so call it before the work starts. The files that are written
     * replace any of the same names.
     *
     * @throws InputException if the folder cannot be made or written
     */
    public static OutputFolder open(Path folder) {
        return new OutputFolder(folder, false, List.of()).prepare();
    }

    /**
     * The same as {@link #open}, but only betawall's own result files are replaced. Starting or committing any other
     * throws an {@link InputException}, and changes nothing.
     *
     * @param inputs the files that the results come from, which are not replaced whoever wrote them
     */
    public static OutputFolder guarded(Path folder, List<Path> inputs) {
        return new OutputFolder(folder, true, inputs).prepare();
    }

    /** The folder, as it was given. */
    public Path path() {
        return folder;
    }

    /** Starts a UTF-8 text file. The caller need not close it. */
    public Writer text(String name) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(bytes(name), StandardCharsets.UTF_8), BUFFER);
        open.put(name, writer);
        return writer;
    }

    /** Starts a binary file. The caller need not close it. */
    public OutputStream bytes(String name) throws IOException {
        require(name);
        OutputStream stream =
                new BufferedOutputStream(Draft.open(replacement.draft(name), folder.resolve(name)), BUFFER);
        open.put(name, stream);
        return stream;
    }

    /**
     * Checks a name before the work that leads to its file.
     *
     * @throws InputException if it is already plain that no file of that name can be written
     */
    public void require(String name) throws IOException {
        Path file = folder.resolve(name);
        if (Files.isDirectory(file)) {
            throw new InputException("cannot write " + file + ": a folder has that name");
        }
        if (isInput(file)) {
            throw refusal(file, "it is one of this command's inputs");
        }
        if (ResultFiles.needsNoDraft(name)) {
            requireOurs(name);
        }
    }

    /** Whether the folder has nothing of this name, or else a file that betawall wrote and that is not an input. */
    public boolean isFree(String name) throws IOException {
        Path file = folder.resolve(name);
        return !Files.exists(file, LinkOption.NOFOLLOW_LINKS) || (!isInput(file) && new ResultFiles(folder).has(name));
    }

    /**
     * Puts every file in its place, and returns their names.
     *
     * @throws IOException naming a file that could not be written or replaced; then none was
     */
    public List<String> commit() throws IOException {
        Map<String, Path> drafts = new LinkedHashMap<>();
        for (Map.Entry<String, Closeable> file : open.entrySet()) {
            file.getValue().close();
            drafts.put(file.getKey(), replacement.draft(file.getKey()));
            requireOurs(file.getKey());
        }
        List<String> names = new ArrayList<>(drafts.keySet());
        List<String> left = new ArrayList<>();
        for (String name : guarded ? StaleFiles.in(new ResultFiles(folder), drafts) : List.<String>of()) {
            // The copy of a study that is being rerun is part of these results.
            if (!name.endsWith(".toml") || !isInput(folder.resolve(name))) {
                left.add(name);
            }
        }
        try {
            replacement.replace(names);
        } catch (WriteException failure) {
            if (!failure.leftOldResults()) {
                // The next command completes the results from these drafts, so closing must not discard them.
                open.clear();
            }
            throw failure;
        }
        open.clear();
        stale = List.copyOf(left);
        return names;
    }

    /**
     * After the commit of a {@linkplain #guarded guarded} folder: the result files in it that are of another study, or that
     * an earlier run of the same command wrote and this one did not.
     */
    public List<String> stale() {
        return stale;
    }

    /** Discards whatever was not committed. */
    @Override
    public void close() throws IOException {
        for (Map.Entry<String, Closeable> file : open.entrySet()) {
            try {
                file.getValue().close();
            } catch (IOException diskFull) {
                // The draft is about to go, and the fault that brought us here is the one to report.
            }
            Files.deleteIfExists(replacement.draft(file.getKey()));
        }
        open.clear();
    }

    private OutputFolder prepare() {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            replacement.recover();
            Files.delete(Files.write(replacement.draft("probe"), new byte[0]));
        } catch (IOException e) {
            throw new InputException("cannot write to the folder " + folder + ": " + FileFaults.reason(e), e);
        }
        return this;
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    private void requireOurs(String name) throws IOException {
        Path file = folder.resolve(name);
        if (guarded
                && Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                && !new ResultFiles(folder).mayReplace(name, replacement.draft(name))) {
            throw refusal(file, "betawall did not write it, or another program has saved it since");
        }
    }

    private static InputException refusal(Path file, String reason) {
        return new InputException("will not replace " + file.normalize() + ": " + reason
                + ". Nothing was changed; give --out another folder, or move the file");
    }
}
