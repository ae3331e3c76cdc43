package org.betawall.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Makes the options of the commands on a study. They do without picocli's annotations, since reading the first of those
 * takes Java a tenth of the time of a small study.
 */
final class Options {
    private Options() {}

    /** An option that takes no value. */
    static OptionSpec.Builder flag(String name, String description) {
        return OptionSpec.builder(name).type(boolean.class).initialValue(false).description(description);
    }

    static OptionSpec.Builder value(String name, String label, Class<?> type, String description) {
        return OptionSpec.builder(name).paramLabel(label).type(type).description(description);
    }

    /** An option that may be repeated. */
    static OptionSpec.Builder list(String name, String label, String description) {
        return value(name, label, String[].class, description).initialValue(new String[0]);
    }

    /** What was given for an option that may be repeated. */
    static List<String> given(CommandSpec options, String name) {
        return List.of(options.findOption(name).<String[]>getValue());
    }
}
