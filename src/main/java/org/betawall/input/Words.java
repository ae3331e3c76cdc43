package org.betawall.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Converts between enum constants and the words that users write for them: {@code GAMMA_G} is {@code gamma_g}. */
public final class Words {
    /** The words of each enum, worked out once, since every row of a large run writes several. */
    private static final ClassValue<List<String>> WORDS = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT))
                    .toList();
        }
    };

    private Words() {}

    /** Returns the word for a constant, which is its name in lower case. */
    public static String of(Enum<?> constant) {
        return WORDS.get(constant.getDeclaringClass()).get(constant.ordinal());
    }

    /** Returns the words for all of an enum's constants, in the order of their declaration. */
    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return WORDS.get(type);
    }

    /**
     * Returns the constant that a word names, whatever its letter case and the spaces around it.
     *
     * @param kind what the word should name, such as "method", for the message of a refusal
     * @throws InputException if no constant has that name
     */
    public static <E extends Enum<E>> E parse(Class<E> type, String kind, String word) {
        int index = all(type).indexOf(word.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(Spelling.unknown(kind, word, all(type)));
        }
        return type.getEnumConstants()[index];
    }
}
