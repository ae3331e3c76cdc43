package org.betawall.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts a process's drafts in the place of a folder's files, all or none. The old files are moved aside first, since that
 * is the step that fails when another program holds one open, and they are moved back after any failure.
 */
public final class Replacement {
    private static final Pattern HIDDEN = Pattern.compile("\\.(.+)\\.([0-9]{1,18})\\.(part|replaced)");

    private final Path folder;
    private final long process;
    private final Rename rename;

    public Replacement(Path folder) {
        this(folder, ProcessHandle.current().pid(), (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    Replacement(Path folder, long process, Rename rename) {
        this.folder = folder;
        this.process = process;
        this.rename = rename;
    }

    /** The hidden name under which a file is written. */
    public Path draft(String name) {
        return folder.resolve("." + name + "." + process + ".part");
    }

    /** Replaces these files by their drafts. The exception names the file that could not be replaced. */
    public void replace(List<String> names) throws IOException {
        Deque<Move> done = new ArrayDeque<>();
        for (String name : names) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                move(name, new Move(folder.resolve(name), replaced(name)), done);
            }
        }
        for (String name : names) {
            move(name, new Move(draft(name), folder.resolve(name)), done);
        }
        for (String name : names) {
            // The results are in place, so an old file that will not go is no failure. A later run removes it.
            discard(replaced(name));
        }
    }

    /** Finishes a replacement that a kill interrupted, and removes the drafts of processes that have gone. */
    public void recover() throws IOException {
        List<MatchResult> abandoned;
        try (Stream<Path> files = Files.list(folder)) {
            abandoned = files.flatMap(file -> HIDDEN.matcher(file.getFileName().toString())
                            .results()
                            .filter(match ->
                                    match.group().equals(file.getFileName().toString())))
                    .filter(match ->
                            ProcessHandle.of(Long.parseLong(match.group(2))).isEmpty())
                    .sorted(Comparator.comparing(match -> match.group(3)))
                    .toList();
        }
        // No file is moved aside until every draft is whole.
        Set<String> interrupted = abandoned.stream()
                .filter(match -> match.group(3).equals("replaced"))
                .map(match -> match.group(2))
                .collect(Collectors.toSet());
        for (MatchResult match : abandoned) {
            Path hidden = folder.resolve(match.group());
            Path place = folder.resolve(match.group(1));
            if (match.group(3).equals("part") && interrupted.contains(match.group(2)) && predates(place, hidden)) {
                rename.apply(hidden, place);
            } else {
                discard(hidden);
            }
        }
    }

    private void move(String name, Move move, Deque<Move> done) throws IOException {
        try {
            rename.apply(move.from(), move.to());
            done.push(move);
        } catch (IOException fault) {
            WriteException failure = new WriteException(folder.resolve(name), fault);
            for (Move made : done) {
                try {
                    rename.apply(made.to(), made.from());
                } catch (IOException alsoFailed) {
                    throw failure.leavingOldResultsAs(folder.resolve(".NAME." + process + ".replaced"));
                }
            }
            throw failure;
        }
    }

    /** A file that was saved since the draft is not the one that the draft was to replace. */
    private static boolean predates(Path file, Path draft) throws IOException {
        return !Files.exists(file) || Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(draft)) <= 0;
    }

    private Path replaced(String name) {
        return folder.resolve("." + name + "." + process + ".replaced");
    }

    private static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException heldOpen) {
            // It is hidden, and nothing reads it.
        }
    }

    /** Renames a file in one step. */
    @FunctionalInterface
    interface Rename {
        void apply(Path from, Path to) throws IOException;
    }

    private record Move(Path from, Path to) {}
}
