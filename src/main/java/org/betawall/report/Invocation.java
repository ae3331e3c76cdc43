package org.betawall.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command that makes a report, such as {@code run}, and its arguments. */
public record Invocation(String command, List<String> arguments) {
    private static final Pattern BARE = Pattern.compile("[\\w@+=:,./-]+");
    private static final Pattern SPECIAL_IN_DOUBLE_QUOTES = Pattern.compile("[\"$`!]");

    public Invocation {
        arguments = List.copyOf(arguments);
    }

    /** Returns the command as a line to type. Double quotes are preferred, because Windows knows no others. */
    String line() {
        return Stream.concat(Stream.of("betawall", command), arguments.stream().map(Invocation::quoted))
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        if (BARE.matcher(word).matches()) {
            return word;
        }
        return SPECIAL_IN_DOUBLE_QUOTES.matcher(word).find()
                ? "'" + word.replace("'", "'\\''") + "'"
                : '"' + word + '"';
    }
}
