package org.betawall.io.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.betawall.formula.Formula;

/**
 * Tells the files of a folder that betawall wrote from all others, by what they hold, since a folder of results has no
 * manifest. A report, a JSON file, a workbook and the copy of a study name their maker. A table is known by its first columns.
 */
public final class ResultFiles {
    private static final int HEAD = 4096;
    private static final int LONGEST_STUDY = 16 << 20;
    private static final String REPORT = "<!DOCTYPE html>\n<html lang=\"en\" data-betawall=\"";
    private static final Pattern JSON = Pattern.compile("\\{\\s*\"format_version\":\\d+,\\s*\"version\":\"");
    private static final Pattern EQUATION =
            Pattern.compile("\\[\\[equations]]\nid = \".*\"\nformula = '''\ntitle: Regression on ");

    /** The tables that may stand without a JSON file, each with the start of its header. */
    private static final List<Map.Entry<String, String>> TABLES = List.of(
            Map.entry("results.csv", "wall,grouting,model,combination,factors,gamma_g,phi,design_"),
            Map.entry("results.csv", "case,weight,wall,grouting,model,combination,factors,"),
            Map.entry("summary.csv", "model,grouting,factors,gamma_g,phi,cases,beta_min,"),
            Map.entry("calibration.csv", "model,grouting,gamma_g,phi,target_beta,beta_min,"),
            Map.entry("calibration-walls.csv", "wall,grouting,model,combination,weight,gamma_g,phi,beta,"),
            Map.entry("comparison-walls.csv", "wall,grouting,combination,provision,weight,design_"),
            Map.entry("sensitivity.csv", "model,grouting,rank,input,aspect,change,"),
            Map.entry("importance.csv", "model,grouting,wall,combination,variable,importance,"),
            Map.entry("summary.csv", "model,grouting,n,mean,cov,weighted_mean,weighted_cov,"),
            Map.entry("ratios.csv", "model,wall,grouting,unit_type,study,series,failure_mode,test_"),
            Map.entry("trends.csv", "model,grouting,parameter,n,min,max,intercept,slope,"),
            Map.entry("coefficients.csv", "selection,term,formula,coefficient,standard_error,"),
            Map.entry("errors.csv", "selection,terms,aic,bic,grouting,n,"),
            Map.entry(
                    "walls.csv",
                    "wall,grouting,unit_type,study,series,failure_mode,test_kn,predicted_kn,ratio,held_out_"),
            Map.entry(
                    "walls.csv",
                    "wall,grouting,unit_type,study,series,failure_mode,test_kip,predicted_kip,ratio,held_out_"));

    private final Path folder;
    private final Map<String, ResultJson> read = new HashMap<>();

    public ResultFiles(Path folder) {
        this.folder = folder;
    }

    /** Whether betawall wrote the file of this name. */
    public boolean has(String name) {
        Path file = folder.resolve(name);
        return isMarked(name, file) || (name.endsWith(".csv") && isTableOfAJsonFile(name, header(file)));
    }

    /** Whether nothing is lost by replacing the file of this name: it is betawall's, or empty, or headed like its draft. */
    public boolean mayReplace(String name, Path draft) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file)) {
            return false;
        }
        requireReadable(file);
        return Files.size(file) == 0
                || (name.endsWith(".csv") && !isListed(name) && startsAlike(header(file), header(draft)))
                || has(name)
                || (Files.exists(draft) && Files.mismatch(file, draft) < 0);
    }

    /** Whether the file of this name can be judged before its draft is written. */
    public static boolean needsNoDraft(String name) {
        return isListed(name) || name.endsWith(".html") || name.endsWith(".json") || name.endsWith(".xlsx");
    }

    /** The names of the folder's visible files, sorted. */
    List<String> names() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("[a-z][a-z0-9_.-]*"))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /** What one of betawall's JSON files holds; empty for any other file. */
    Optional<ResultJson> json(String name) {
        Path file = folder.resolve(name);
        return name.endsWith(".json") && isMarked(name, file)
                ? Optional.of(read.computeIfAbsent(name, unread -> ResultJson.read(file)))
                : Optional.empty();
    }

    /** A file that another program has locked is not to be called a stranger's. */
    private static void requireReadable(Path file) throws WriteException {
        try (InputStream in = Files.newInputStream(file)) {
            in.read();
        } catch (IOException locked) {
            throw new WriteException(file, locked);
        }
    }

    private boolean isTableOfAJsonFile(String name, List<String> header) {
        return names().stream()
                .flatMap(other -> json(other).stream())
                .anyMatch(json -> json.hasTable(name) && startsAlike(header, json.columns(name)));
    }

    private static boolean isListed(String name) {
        return TABLES.stream().anyMatch(table -> table.getKey().equals(name));
    }

    /** Later columns come and go with the study, and end in its units. */
    private static boolean startsAlike(List<String> header, List<String> ours) {
        int count = Math.min(4, ours.size());
        return count > 0
                && header.size() >= count
                && withoutUnits(header, count).equals(withoutUnits(ours, count));
    }

    private static List<String> withoutUnits(List<String> header, int count) {
        return header.stream()
                .limit(count)
                .map(column -> column.replaceFirst("_(mm2?|in2?|mpa|psi|kn|kip)$", ""))
                .toList();
    }

    private static boolean isMarked(String name, Path file) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "html" -> head(file).startsWith(REPORT);
            case "json" -> JSON.matcher(head(file)).lookingAt();
            case "toml" ->
                PortableStudy.isNameOfOne(name)
                        ? PortableStudy.isUnedited(start(file, LONGEST_STUDY))
                        : isFittedEquation(file);
            case "xlsx" -> isOurWorkbook(file);
            case "csv" ->
                TABLES.stream()
                        .anyMatch(table ->
                                table.getKey().equals(name) && head(file).startsWith(table.getValue()));
            default -> false;
        };
    }

    /** A fitted equation that its user has made into a study is the user's. */
    private static boolean isFittedEquation(Path file) {
        String text = start(file, Formula.LONGEST_TEXT);
        Matcher opening = EQUATION.matcher(text);
        return opening.lookingAt()
                && text.indexOf("'''", opening.end()) == text.stripTrailing().length() - 3;
    }

    /** A spreadsheet program that saves the workbook puts its own name here. */
    private static boolean isOurWorkbook(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry maker = zip.getEntry("docProps/app.xml");
            return maker != null
                    && new String(zip.getInputStream(maker).readNBytes(HEAD), StandardCharsets.UTF_8)
                            .contains("<Application>betawall<");
        } catch (IOException notAWorkbook) {
            return false;
        }
    }

    private static List<String> header(Path file) {
        return List.of(head(file).lines().findFirst().orElse("").split(",", -1));
    }

    private static String head(Path file) {
        return start(file, HEAD);
    }

    /** With the line ends that betawall wrote, which version control may have changed. Empty if it cannot be read. */
    private static String start(Path file, int bytes) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            return "";
        }
    }
}
