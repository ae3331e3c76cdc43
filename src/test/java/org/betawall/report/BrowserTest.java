package org.betawall.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens each kind of report, full of hostile names, in headless Chromium. */
@Tag("browser")
class BrowserTest {
    /** Put into a copy of the page. It prints at once, points at every marker, saves every figure, and leaves what it saw. */
    private static final String PROBE = """
            <script>
            const seen = { faults: [], drawn: [], saved: [], tips: [] };
            addEventListener("error", (event) => seen.faults.push(event.message));
            addEventListener("securitypolicyviolation", (event) => seen.faults.push("requested " + event.blockedURI));
            addEventListener("load", () => {
              dispatchEvent(new Event("beforeprint"));
              const files = [];
              window.Blob = class extends Blob { constructor(parts, options) { super(parts, options); files.push(parts[0]); } };
              HTMLAnchorElement.prototype.click = () => {};
              for (const figure of document.querySelectorAll("figure")) {
                const plot = figure.querySelector(".plot");
                const svg = plot.querySelector("svg");
                seen.drawn.push({ text: svg.textContent, shapes: svg.querySelectorAll("path, polyline, polygon").length, finite: !svg.innerHTML.includes("NaN") });
                figure.querySelector("button").click();
                const drawing = echarts.getInstanceByDom(plot);
                drawing.getOption().series.forEach((series, seriesIndex) => {
                  if (series.type === "scatter" && series.data.length > 0) {
                    drawing.dispatchAction({ type: "showTip", seriesIndex, dataIndex: 0 });
                    seen.tips.push(plot.lastChild.textContent);
                  }
                });
              }
              for (const file of files) {
                seen.saved.push(new DOMParser().parseFromString(file, "image/svg+xml").querySelector("parsererror, script, img") === null);
              }
              seen.title = document.title;
              seen.images = document.images.length;
              document.documentElement.replaceChildren("SEEN " + encodeURIComponent(JSON.stringify(seen)) + " END");
            });
            </script>
            """;

    /** Measures the page in a frame as wide as a small phone, saves its study, and then prints it. */
    private static final String PHONE_PROBE = """
            <script>
            addEventListener("load", () => {
              waiting.splice(0).forEach((draw) => draw());
              const width = document.documentElement.clientWidth;
              const plots = () => [...document.querySelectorAll(".plot")].map((plot) => parseFloat(plot.style.width));
              const isCut = (text) => {
                const [inner, outer] = [text, text.closest("svg")].map((element) => element.getBoundingClientRect());
                return inner.width > 0 && (inner.left < outer.left - 1 || inner.right > outer.right + 1);
              };
              const seen = { width, content: document.documentElement.scrollWidth, plots: plots() };
              seen.cut = [...document.querySelectorAll("svg text")].filter(isCut).map((text) => text.textContent);
              window.Blob = class extends Blob { constructor(parts, options) { super(parts, options); seen.study = parts[0]; } };
              HTMLAnchorElement.prototype.click = () => {};
              document.querySelector(".study button")?.click();
              dispatchEvent(new Event("beforeprint"));
              seen.printed = plots();
              parent.postMessage("SEEN " + encodeURIComponent(JSON.stringify(seen)) + " END", "*");
            });
            </script>
            """;

    private static final String PHONE = """
            <!DOCTYPE html>
            <script>addEventListener("message", (event) => document.body.append(event.data));</script>
            <iframe src="probed.html" width="360" height="700"></iframe>
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run", "calibrate", "sensitivity", "assess", "fit"})
    void everyFigureDrawsAndSavesAndAHostileNameRunsNothing(String command) throws IOException, InterruptedException {
        Written report = switch (command) {
            case "assess" ->
                Written.by(folder, command, Inputs.tests(folder, Inputs.HOSTILE), "--models", "msjc-2013,dillon-2015");
            case "fit" -> Written.by(folder, command, Inputs.tests(folder, Inputs.HOSTILE), "--term", "rt * An");
            default ->
                Written.by(folder, command, Inputs.studyWithTruth(folder, Inputs.HOSTILE, Inputs.GRID, Inputs.MATCH));
        };
        JsonNode seen = open(probed(report, PROBE));
        List<Written.Figure> figures = report.figures();

        assertThat(seen.get("faults")).isEmpty();
        assertThat(seen.get("title").asText()).isNotEqualTo("ran");
        assertThat(seen.get("images").asInt()).isZero();
        assertThat(seen.get("saved")).hasSameSizeAs(figures).isNotEmpty().allMatch(JsonNode::asBoolean);
        for (int i = 0; i < figures.size(); i++) {
            JsonNode drawn = seen.get("drawn").get(i);
            assertThat(drawn.get("text").asText())
                    .contains(figures.get(i).axis("x"), figures.get(i).axis("y"));
            assertThat(drawn.get("shapes").asInt()).isGreaterThan(5);
            assertThat(drawn.get("finite").asBoolean())
                    .as(figures.get(i).title())
                    .isTrue();
        }
        if (command.equals("sensitivity")) {
            assertThat(seen.get("drawn").get(0).get("text").asText()).contains("{a|b}{a}</script>");
        } else {
            assertThat(seen.get("tips")).anyMatch(tip -> tip.asText().contains(Inputs.HOSTILE));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run configs/davis-walls.toml",
                "compare configs/tms-402-ballot.toml",
                "sensitivity configs/partial-grout.toml",
                "assess davis"
            })
    void aReportFitsAPhoneSavesItsStudyAndPrintsAtFullWidth(String line) throws IOException, InterruptedException {
        Written report = Written.by(folder, (Object[]) line.split(" "));
        probed(report, PHONE_PROBE);
        JsonNode seen = open(Files.writeString(folder.resolve("phone.html"), PHONE));

        assertThat(seen.get("width").asInt())
                .isBetween(340, 360)
                .isEqualTo(seen.get("content").asInt());
        assertThat(seen.get("plots"))
                .hasSameSizeAs(report.figures())
                .isNotEmpty()
                .allMatch(width -> width.asInt() > 300 && width.asInt() < 360);
        assertThat(seen.get("cut")).isEmpty();
        assertThat(seen.get("printed")).allMatch(width -> width.asInt() == 880 || width.asInt() == 426);
        if (line.endsWith(".toml")) {
            assertThat(folder.resolve("study-" + line.split(" ")[0] + ".toml"))
                    .content()
                    .isEqualTo(seen.get("study").asText());
        }
    }

    private Path probed(Written report, String probe) throws IOException {
        return Files.writeString(
                folder.resolve("probed.html"), report.html().replace("</head>\n<body>", probe + "</head>\n<body>"));
    }

    private JsonNode open(Path page) throws IOException, InterruptedException {
        Path dom = folder.resolve("dom.txt");
        List<String> command = new ArrayList<>(List.of(
                Objects.requireNonNullElse(System.getenv("BETAWALL_CHROMIUM"), "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=5000",
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES))
                    .as("Chromium finished")
                    .isTrue();
        } finally {
            browser.destroyForcibly();
        }
        Matcher seen = Pattern.compile("SEEN (%\\S+) END").matcher(Files.readString(dom));
        assertThat(seen.find()).as("the page's script ran to its end").isTrue();
        return new ObjectMapper().readTree(URLDecoder.decode(seen.group(1), StandardCharsets.UTF_8));
    }
}
