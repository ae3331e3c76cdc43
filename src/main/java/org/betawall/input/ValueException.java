package org.betawall.input;

/** A fault in one named value. The key lets a reader add the line or the cell that held it. */
public final class ValueException extends InputException {
    /** The name under which the user gave the value. */
    private final String key;

    /**
     * Reports a number that is out of range, as "key is found; expected ...".
     *
     * @param key the name under which the user gave the value
     * @param expected what an acceptable value is, such as "a number above 0"
     */
    public ValueException(String key, double found, String expected) {
        this(key, key + " is " + Numbers.plain(found) + "; expected " + expected);
    }

    /**
     * Reports any other fault in a value.
     *
     * @param key the name under which the user gave the value
     * @param message the whole message, to which the key is not added
     */
    public ValueException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** Returns the name under which the user gave the value, such as {@code fm_mpa}. */
    public String key() {
        return key;
    }
}
