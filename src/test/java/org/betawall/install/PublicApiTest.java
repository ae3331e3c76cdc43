package org.betawall.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final Path LISTED = Path.of("src/build/public-types.txt");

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

    @Test
    void everyPublicTypeOfAPublicPackageIsListedOnPurpose() throws IOException {
        List<String> promised = packages(Path.of("pom.xml"), "<include>(org/betawall.+)/\\*\\.java");
        List<String> found = new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> !location.contains("/test/"))
                        .importPackages(promised)
                        .stream()
                        .filter(type -> promised.contains(type.getPackageName()) && isVisible(type))
                        .map(type -> type.getName().replace("org.betawall.", "").replace('$', '.'))
                        .toList();
        assertThat(found)
                .as("a public type is promised for good: list it in %s, or move it to an internal package", LISTED)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(LISTED).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
    }

    @Test
    void theApiCheckCoversThePublicPackagesAndOnlyPublicTypesAreHidden() throws IOException {
        Path pom = Path.of("pom.xml");
        List<String> checked = new ArrayList<>(packages(pom, "<include>(org\\.betawall[.\\w]+)<"));
        assertThat(checked.remove("org.betawall.column.Kernels")).isTrue();
        assertThat(checked).containsExactlyInAnyOrderElementsOf(packages(pom, "<include>(org/betawall.+)/\\*\\.java"));
        assertThat(packages(pom, "<exclude>org/betawall/(.+)\\.java"))
                .isNotEmpty()
                .isSubsetOf(Files.readAllLines(LISTED));
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(PublicApiTest::isVisible).orElse(true);
    }

    private static List<String> packages(Path file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1).replace('/', '.'))
                .toList();
    }
}
