package org.betawall.io.toml;

import java.util.ArrayList;
import java.util.List;

/** Builds the list of keys that a table allows from the groups of keys that several tables share. */
public final class Keys {
    private Keys() {}

    /** The keys of every group, in the order given. */
    @SafeVarargs
    public static List<String> join(List<String>... groups) {
        List<String> keys = new ArrayList<>();
        for (List<String> group : groups) {
            keys.addAll(group);
        }
        return List.copyOf(keys);
    }
}
