package org.betawall.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Enum constants as users write them: {@code GAMMA_G} is {@code gamma_g}. */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    }

    /** The constant that a word names, in any letter case; {@code kind} says what it is in the refusal. */
    public static <E extends Enum<E>> E parse(Class<E> type, String kind, String word) {
        int index = all(type).indexOf(word.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(Spelling.unknown(kind, word, all(type)));
        }
        return type.getEnumConstants()[index];
    }
}
