package org.betawall.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betawall.io.OutputFolder;
import org.betawall.io.Resource;

/** Writes {@code report.html}: a report with its style, its script and the chart library, so that it needs no network. */
public final class ReportFile {
    private static final String NAME = "report.html";
    private static final String LIBRARY = "/META-INF/resources/_static/echarts/6.0.0/dist/echarts.min.js";
    private static final String OWN = "/org/betawall/report/";
    private static final String START = "<!DOCTYPE html>\n<html lang=\"en\" data-betawall=\"";
    private static final Pattern COMMAND = Pattern.compile(Pattern.quote(START) + "([a-z]{1,20})\"");

    /** This content security policy makes the browser refuse any network request from the page. */
    private static final String POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

    private ReportFile() {}

    /**
     * Adds the report to the folder, which the caller commits. If the report there is from another command, it is kept as,
     * say, {@code report-run.html}. If the folder holds such a copy for this command, the copy is renewed too, so that it
     * never tells of results that have been replaced.
     */
    public static void write(Report report, Invocation invocation, OutputFolder folder) throws IOException {
        Path current = folder.path().resolve(NAME);
        Optional<String> other = commandOf(current).filter(command -> !command.equals(invocation.command()));
        page(report, invocation, folder.bytes(NAME));
        if (other.isPresent()) {
            Files.copy(current, folder.bytes(keptName(other.get())));
        }
        String own = keptName(invocation.command());
        if (commandOf(folder.path().resolve(own)).isPresent()) {
            page(report, invocation, folder.bytes(own));
        }
    }

    /** Writes the whole page. */
    public static void page(Report report, Invocation invocation, OutputStream out) throws IOException {
        String top = START + invocation.command() + "\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                + Markup.literal(report.title())
                + "</title>\n<style>\n" + style() + "</style>\n</head>\n<body>\n"
                + report.body(invocation)
                + "<!-- Apache ECharts 6.0.0, copyright 2017-2025 The Apache Software Foundation. -->\n<script>";
        String bottom = "</script>\n<script>\n" + script() + "</script>\n</body>\n</html>\n";
        out.write(top.getBytes(StandardCharsets.UTF_8));
        try (InputStream library = Objects.requireNonNull(ReportFile.class.getResourceAsStream(LIBRARY), LIBRARY)) {
            library.transferTo(out);
        }
        out.write(bottom.getBytes(StandardCharsets.UTF_8));
    }

    /** The style of a report, for a page that shows one. */
    public static String style() {
        return Resource.text(OWN + "report.css");
    }

    /** The chart library, for a page that shows a report. */
    public static String library() {
        return Resource.text(LIBRARY);
    }

    /** The script that draws a report's figures. */
    public static String script() {
        return Resource.text(OWN + "marks.js") + Resource.text(OWN + "report.js");
    }

    /** The command that wrote a report; empty unless the file is one of betawall's reports. */
    private static Optional<String> commandOf(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            Matcher start = COMMAND.matcher(new String(in.readNBytes(2 * START.length()), StandardCharsets.UTF_8));
            return start.lookingAt() ? Optional.of(start.group(1)) : Optional.empty();
        }
    }

    private static String keptName(String command) {
        return "report-" + command + ".html";
    }
}
