package org.betawall.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.betawall.input.Packed;
import org.betawall.io.OutputFolder;
import org.betawall.io.Resource;
import org.betawall.report.document.Html;

/** Writes {@code report.html}: a report with its style, its script and the chart library, so that it needs no network. */
public final class ReportFile {
    private static final String NAME = "report.html";
    private static final String PACKAGES = "/META-INF/resources/_static/";
    private static final String LIBRARY = PACKAGES + "echarts/6.0.0/dist/echarts.min.js";
    private static final String OWN = "/org/betawall/report/";
    private static final String START = "<!DOCTYPE html>\n<html lang=\"en\" data-betawall=\"";

    /** The terms of the chart library's parts, which ask that their notices go with every copy. */
    private static final List<String> NOTICES =
            List.of("echarts/6.0.0/NOTICE", "echarts/6.0.0/licenses/LICENSE-d3", "zrender/6.0.0/LICENSE");

    /** This content security policy makes the browser refuse any network request from the page. */
    private static final String POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

    private ReportFile() {}

    /** Adds the report to the folder, which the caller commits. */
    public static void write(Report report, Invocation invocation, OutputFolder folder) throws IOException {
        page(report, invocation, folder.bytes(NAME));
    }

    /** Writes the whole page. */
    public static void page(Report report, Invocation invocation, OutputStream out) throws IOException {
        String top = START + invocation.command() + "\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                + Html.literal(report.document().title())
                + "</title>\n<style>\n" + style() + "</style>\n</head>\n<body>\n"
                + report.body(invocation)
                + "<!-- Apache ECharts 6.0.0, copyright 2017-2025 The Apache Software Foundation. -->\n<script>"
                + notices();
        String bottom = "</script>\n<script>\n" + script() + "</script>\n</body>\n</html>\n";
        out.write(top.getBytes(StandardCharsets.UTF_8));
        try (InputStream library = Packed.open(ReportFile.class, LIBRARY)) {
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
        return notices() + Resource.text(LIBRARY);
    }

    /** The script that draws a report's figures. */
    public static String script() {
        return Resource.text(OWN + "charts.js") + Resource.text(OWN + "report.js");
    }

    private static String notices() {
        StringBuilder comment =
                new StringBuilder("/* The chart library is Apache ECharts, with ZRender and parts of d3.\n");
        NOTICES.forEach(file -> comment.append("\n" + file + ":\n\n" + Resource.text(PACKAGES + file) + "\n"));
        return comment + "*/\n";
    }
}
