package org.betawall.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.LongStream;

/** The chunks of one batch from {@code first} up to {@code end}. */
record Chunks(int batch, long first, long end) implements Serializable {
    long count() {
        return end - first;
    }

    /** Into that many nearly equal parts, or into single chunks if there are too few. */
    List<Chunks> split(int wanted) {
        long parts = Math.min(wanted, count());
        return LongStream.range(0, parts)
                .mapToObj(
                        part -> new Chunks(batch, first + count() * part / parts, first + count() * (part + 1) / parts))
                .toList();
    }
}
