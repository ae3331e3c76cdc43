package org.betawall.study.limitstate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the values that were last asked for, up to a count. Safe for many threads. */
final class Recent<K, V> {
    private final int most;
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

    Recent(int most) {
        this.most = most;
    }

    /** The value kept under a key, or else a new one. It is made outside the lock, and of two made at once the first is kept. */
    V get(K key, Supplier<V> make) {
        V known = find(key);
        return known == null ? keep(key, make.get()) : known;
    }

    private synchronized @Nullable V find(K key) {
        return values.get(key);
    }

    private synchronized V keep(K key, V made) {
        V kept = values.computeIfAbsent(key, absent -> made);
        if (values.size() > most) {
            values.remove(values.keySet().iterator().next());
        }
        return kept;
    }
}
