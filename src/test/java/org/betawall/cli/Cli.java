package org.betawall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one command, run in this JVM, gave. */
public record Cli(int exit, String out, String err) {
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exit = Betawall.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    public static Cli ok(Object... arguments) {
        Cli result = run(arguments);
        assertThat(result.exit).as(result.err).isZero();
        return result;
    }

    /** Runs a command that must be refused as bad input, and returns the message. */
    public static String refusal(Object... arguments) {
        Cli result = run(arguments);
        assertThat(result.exit).as(result.err).isEqualTo(2);
        assertThat(result.err).doesNotContain("\tat ", "Exception");
        return result.err;
    }
}
