package org.betawall.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betawall.input.InputException;

/**
 * A set of result files that appear together or not at all. Each is written under a hidden name, and {@link #commit}
 * renames them once all are on disk, so a failure or a kill leaves the earlier results whole.
 */
public final class OutputFolder implements Closeable {
    private static final Pattern DRAFT = Pattern.compile("\\..+\\.([0-9]{1,18})\\.part");
    private static final int BUFFER = 1 << 16;

    private final Path folder;
    private final Map<String, Closeable> open = new LinkedHashMap<>();

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder and proves that it can be written, so call it before the work starts. */
    public static OutputFolder open(Path folder) {
        OutputFolder output = new OutputFolder(folder);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            output.removeAbandonedDrafts();
            Files.delete(Files.write(output.draft("probe"), new byte[0]));
        } catch (IOException e) {
            throw new InputException("cannot write to the folder " + folder + ": " + FileFaults.reason(e), e);
        }
        return output;
    }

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
        if (Files.isDirectory(folder.resolve(name))) {
            throw new InputException("cannot write " + folder.resolve(name) + ": a folder has that name");
        }
        OutputStream stream = new BufferedOutputStream(Files.newOutputStream(draft(name)), BUFFER);
        open.put(name, stream);
        return stream;
    }

    /** Puts every file in its place, and returns their names. */
    public List<String> commit() throws IOException {
        List<String> names = new ArrayList<>(open.keySet());
        for (Map.Entry<String, Closeable> file : open.entrySet()) {
            file.getValue().close();
            try (FileChannel channel = FileChannel.open(draft(file.getKey()), StandardOpenOption.WRITE)) {
                channel.force(false);
            }
        }
        for (String name : names) {
            Files.move(draft(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            open.remove(name);
        }
        return names;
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
            Files.deleteIfExists(draft(file.getKey()));
        }
        open.clear();
    }

    private Path draft(String name) {
        return folder.resolve("." + name + "." + ProcessHandle.current().pid() + ".part");
    }

    private void removeAbandonedDrafts() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Matcher draft = DRAFT.matcher(file.getFileName().toString());
                if (draft.matches()
                        && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
