package org.betawall.random;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table that is made when it is first read, since a fit or a search tries many distributions and samples none. */
final class LazyTable {
    private final Supplier<Tabulated> maker;
    private volatile @Nullable Tabulated table;

    LazyTable(Supplier<Tabulated> maker) {
        this.maker = maker;
    }

    /** Returns the table. Two threads may each make it, and get equal ones. */
    Tabulated get() {
        Tabulated made = table;
        if (made == null) {
            made = maker.get();
            table = made;
        }
        return made;
    }
}
