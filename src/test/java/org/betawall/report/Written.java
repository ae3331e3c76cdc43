package org.betawall.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betawall.cli.Cli;

/** A report as a command wrote it, and what the command printed. */
record Written(Path file, String html, String terminal) {
    private static final Pattern FIGURE = Pattern.compile(
            "<script type=\"application/json\">(.*?)</script>\\s*<figcaption>(.*?)</figcaption>", Pattern.DOTALL);

    private static final Pattern STUDY = Pattern.compile("</summary>\n<pre>([^<]*+)</pre>");

    static Written by(Path out, Object... command) throws IOException {
        Cli run = Cli.ok(
                Stream.concat(Arrays.stream(command), Stream.of("--out", out)).toArray());
        Path file = out.resolve("report.html");
        return new Written(file, Files.readString(file), run.out());
    }

    /** The page without the study that it carries, the chart library and the script. */
    String body() {
        return html.substring(html.indexOf("<body>"), html.indexOf("<!-- Apache ECharts"))
                .replace(study(), "");
    }

    /** The study that the page carries, still escaped; empty if it has none. */
    String study() {
        Matcher found = STUDY.matcher(html);
        return found.find() ? found.group(1) : "";
    }

    String finding() {
        return text(html.substring(html.indexOf("<section class=\"finding\">"), html.indexOf("</section>")));
    }

    List<Figure> figures() throws IOException {
        List<Figure> figures = new ArrayList<>();
        for (Matcher found = FIGURE.matcher(body()); found.find(); ) {
            figures.add(new Figure(new ObjectMapper().readTree(found.group(1)), text(found.group(2))));
        }
        return figures;
    }

    /** The first whose title starts so. */
    Figure figure(String title) throws IOException {
        return figures().stream()
                .filter(figure -> figure.title().startsWith(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no figure is called " + title));
    }

    private static String text(String markup) {
        return markup.replaceAll("<[^>]*>", "").replace("&nbsp;", " ");
    }

    record Figure(JsonNode chart, String caption) {
        String title() {
            return chart.get("title").asText();
        }

        String axis(String side) {
            return chart.get(side).get("label").asText();
        }

        List<String> names(String mark) {
            return series(mark).stream()
                    .map(series -> series.get("name").asText())
                    .toList();
        }

        /** Of every series of that mark. */
        List<JsonNode> data(String mark) {
            return series(mark).stream()
                    .flatMap(series -> series.get("data").valueStream())
                    .toList();
        }

        private List<JsonNode> series(String mark) {
            return chart.get("series")
                    .valueStream()
                    .filter(series -> series.get("mark").asText().equals(mark))
                    .toList();
        }
    }
}
