package org.betawall.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs programs from a folder, as a user's shell would, with none of this machine's Java settings. */
final class Shell {
    private static final List<String> JAVA_SETTINGS =
            List.of("JAVA_HOME", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    Shell(Path folder) {
        this.folder = folder;
    }

    Shell export(String name, Object value) {
        environment.put(name, value.toString());
        return this;
    }

    Process start(Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().keySet().removeAll(JAVA_SETTINGS);
        builder.environment().putAll(environment);
        return builder.start();
    }

    Exit run(Object... command) throws IOException, InterruptedException {
        return new Exit(start(command).waitFor(), text("stdout"), text("stderr"));
    }

    private String text(String stream) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(stream)), StandardCharsets.UTF_8);
    }

    record Exit(int code, String out, String err) {}
}
