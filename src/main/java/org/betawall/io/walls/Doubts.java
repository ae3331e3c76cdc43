package org.betawall.io.walls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betawall.input.Numbers;

/** Gathers the doubts about many walls. Of each kind it keeps the first, and counts the rest. */
public final class Doubts {
    private final Map<List<String>, String> first = new LinkedHashMap<>();
    private final Map<List<String>, Integer> counts = new HashMap<>();

    /**
     * A value that can be used, but is likely not what the user meant.
     *
     * @param key the heading or the key that it stands under
     * @param cause tells apart the doubts about one key
     */
    public record Doubt(String key, String cause, String text) {}

    /** {@code place} leads the line, as in "row 4, column E". */
    public void add(String place, Doubt doubt) {
        List<String> kind = List.of(doubt.key(), doubt.cause());
        first.putIfAbsent(kind, place + ": " + doubt.text());
        counts.merge(kind, 1, Integer::sum);
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        first.forEach((kind, line) -> {
            int more = counts.getOrDefault(kind, 1) - 1;
            String walls = more == 1 ? " more wall" : " more walls";
            lines.add(more == 0 ? line : line + ". The like holds for " + Numbers.grouped(more) + walls);
        });
        return lines;
    }
}
