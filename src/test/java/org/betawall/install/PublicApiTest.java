package org.betawall.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    @Test
    void theManualAndTheJavadocHaveThePackagesThatSayTheyArePublic() throws IOException {
        List<String> declared = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path info :
                    files.filter(file -> file.endsWith("package-info.java")).toList()) {
                String text = Files.readString(info);
                assertThat(text).as(info.toString()).containsAnyOf("Public API", "Internal");
                if (text.contains("Public API")) {
                    declared.addAll(packages(info, "package (.+);"));
                }
            }
        }
        assertThat(packages(Path.of("docs/library.md"), "(?m)^\\| `(org\\.betawall[.\\w]+)`"))
                .containsExactlyInAnyOrderElementsOf(declared);
        assertThat(packages(Path.of("pom.xml"), "<include>(org/betawall.+)/\\*\\.java"))
                .containsExactlyInAnyOrderElementsOf(declared);
    }

    private static List<String> packages(Path file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1).replace('/', '.'))
                .toList();
    }
}
