import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes the application with its own Java, for {@code mvn -Pbundle package}. Its arguments are the build's folder and the
 * version. The jar is linked into the runtime as a module, because a class archive that names no jar stays valid wherever
 * the application is moved.
 */
final class Bundle {
    private static final String MODULE = """
            module org.betawall {
                requires java.xml;
                requires jdk.charsets;
                requires jdk.httpserver;
                requires jdk.management;
                requires static jdk.incubator.vector;
            }
            """;

    /** What the jar's manifest does for {@code java -jar}; see {@code Kernels}. */
    private static final String EXPORT = "--add-exports=java.base/jdk.internal.module=org.betawall";

    private static final Launcher COMMAND = new Launcher("betawall", "org.betawall/org.betawall.cli.Betawall");
    private static final Launcher WORKBENCH =
            new Launcher("betawall-workbench", "org.betawall/org.betawall.cli.WorkbenchLauncher");

    private static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final boolean LINUX = !MAC && !WINDOWS;

    private final Path work;
    private final Path runtime;

    private Bundle(Path work) {
        this.work = work;
        this.runtime = work.resolve("runtime");
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path build = Path.of(arguments[0]);
        Path home = emptied(build.resolve("bundle")).resolve("betawall");
        Bundle bundle = new Bundle(emptied(build.resolve("bundle-work")));
        bundle.link(build.resolve("betawall.jar"));
        bundle.archiveClasses();
        bundle.addLaunchers(home, arguments[1]);
        for (String name : List.of("LICENSE", "NOTICE", "README.md", "configs", "docs")) {
            copy(Path.of(name), home);
        }
        System.out.println("The application is in " + home);
    }

    private void link(Path jar) throws IOException, InterruptedException {
        Path source = Files.writeString(work.resolve("module-info.java"), MODULE);
        run(JDK, "javac", "-d", work, "--patch-module", "org.betawall=" + jar, source);
        Path module = Files.copy(jar, work.resolve("betawall.jar"));
        try (FileSystem entries = FileSystems.newFileSystem(module)) {
            Files.copy(work.resolve("module-info.class"), entries.getPath("module-info.class"));
        }
        run(
                JDK,
                "jlink",
                List.of("--module-path", module, "--add-modules", "org.betawall,jdk.incubator.vector"),
                List.of("--no-header-files", "--no-man-pages", "--compress=2", "--output", runtime),
                LINUX ? List.of("--strip-native-debug-symbols", "exclude-debuginfo-files") : List.of());
    }

    /** Saves the classes that the common commands load, ready parsed, as the runtime's own archive. */
    private void archiveClasses() throws IOException, InterruptedException {
        Path list = work.resolve("classes");
        String rehearsal = "-Dbetawall.rehearsal=" + work.resolve("study");
        run(runtime, "java", "-XX:DumpLoadedClassList=" + list, rehearsal, EXPORT, "-m", COMMAND.main());
        run(
                runtime,
                "java",
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "--add-modules=org.betawall,jdk.incubator.vector");
    }

    private void addLaunchers(Path home, String version) throws IOException, InterruptedException {
        // A double click on a Mac application starts its first launcher.
        Launcher first = MAC ? WORKBENCH : COMMAND;
        Launcher second = MAC ? COMMAND : WORKBENCH;
        Path properties = Files.writeString(work.resolve("second.properties"), "module=" + second.main() + "\n");
        List<String> options = new ArrayList<>(Files.readAllLines(Path.of("jvm.options")));
        options.removeIf(line -> !line.startsWith("-"));
        options.add(EXPORT);
        run(
                JDK,
                "jpackage",
                List.of("--type", "app-image", "--runtime-image", runtime, "--dest", MAC ? home : home.getParent()),
                List.of("--name", first.name(), "--module", first.main()),
                List.of("--add-launcher", second.name() + "=" + properties),
                List.of("--java-options", String.join(" ", options)),
                // macOS takes no version that starts with 0.
                MAC ? List.of() : List.of("--app-version", version),
                WINDOWS ? List.of("--win-console") : List.of());
        if (LINUX) {
            // There jpackage's launcher asks dpkg and rpm who owns it at every start, which takes as long as a small
            // study.
            Files.copy(Path.of("betawall"), home.resolve("bin/betawall"), StandardCopyOption.REPLACE_EXISTING);
            Files.write(home.resolve("lib/jvm.options"), options);
            Files.delete(home.resolve("lib/app/betawall.cfg"));
        }
    }

    /** Runs one of a Java's tools, and shows its output only if it fails. An argument may be a list of them. */
    private void run(Path java, String tool, Object... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(java.resolve("bin").resolve(tool).toString()));
        for (Object argument : arguments) {
            (argument instanceof List<?> many ? many : List.of(argument)).forEach(word -> command.add(word.toString()));
        }
        Path log = work.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        if (builder.redirectOutput(log.toFile()).start().waitFor() != 0) {
            Files.copy(log, System.err);
            throw new IOException("failed: " + String.join(" ", command));
        }
    }

    private static void copy(Path source, Path home) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.toString().matches(".*[/\\\\](target|results)[/\\\\].*")) {
                    Files.createDirectories(home.resolve(file).getParent());
                    Files.copy(file, home.resolve(file));
                }
            }
        }
    }

    private static Path emptied(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                if (WINDOWS) {
                    // The launchers and the class archive are read-only, and Windows will not delete such a file.
                    file.toFile().setWritable(true);
                }
                Files.delete(file);
            }
        }
        return Files.createDirectories(folder);
    }

    private record Launcher(String name, String main) {}
}
