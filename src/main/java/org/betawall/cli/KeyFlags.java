package org.betawall.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betawall.input.InputException;
import org.betawall.io.studyfile.Setting;
import org.betawall.io.studyfile.StudyKey;
import org.betawall.io.studyfile.StudyKeys;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The flags that stand for keys of a study, such as {@code --samples}. Each does what {@code --set} does to its key. */
final class KeyFlags {
    private KeyFlags() {}

    /** Gives a command the flags that the registry lists for it. */
    static void addTo(CommandSpec command) {
        for (StudyKey key : StudyKeys.all()) {
            key.flag(command.name()).ifPresent(flag -> command.addOption(option(key, flag)));
        }
    }

    /** The settings for the flags that a command was given. */
    static List<Setting> given(CommandSpec command) {
        List<Setting> settings = new ArrayList<>();
        ParseResult given = command.commandLine().getParseResult();
        for (StudyKey key : StudyKeys.all()) {
            Optional<OptionSpec> option = key.flag(command.name()).map(given::matchedOption);
            if (option.isEmpty()) {
                continue;
            }
            String flag = option.get().longestName();
            for (Setting earlier : settings) {
                if (key.rivals().stream().anyMatch(rival -> earlier.name().endsWith("." + rival))) {
                    throw new InputException(
                            "both " + earlier.flag() + " and " + flag + " are given; expected one of them");
                }
            }
            settings.add(Setting.ofFlag(flag, key, option.get().stringValues()));
        }
        return settings;
    }

    private static OptionSpec option(StudyKey key, String flag) {

        String words = key.words().size() > 2 ? " One of " + String.join(", ", key.words()) + "." : "";
        OptionSpec.Builder option = Options.value(
                flag,
                key.words().size() == 2 ? String.join("|", key.words()) : label(key.type()),
                String.class,
                key.summary().replace("%", "%%") + words + " Sets " + key.path() + ".");
        return (key.type() == StudyKey.Type.TEXTS ? option.type(String[].class).splitRegex(",") : option).build();
    }

    private static String label(StudyKey.Type type) {
        return switch (type) {
            case WHOLE -> "N";
            case NUMBER -> "X";
            default -> "NAME";
        };
    }
}
