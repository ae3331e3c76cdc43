package org.betawall.input;

/** A fault in one named value. The key lets a reader add the line or the cell that held it. */
public final class ValueException extends InputException {
    private final String key;

    public ValueException(String key, double found, String expected) {
        this(key, key + " is " + Numbers.plain(found) + "; expected " + expected);
    }

    public ValueException(String key, String message) {
        super(message);
        this.key = key;
    }

    public String key() {
        return key;
    }
}
