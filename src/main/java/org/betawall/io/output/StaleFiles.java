package org.betawall.io.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the result files that a command leaves beside its own, and that a reader could wrongly take for the same study's. */
public final class StaleFiles {
    /** The commands whose JSON file has another name than their own. */
    private static final Map<String, String> COMMANDS =
            Map.of("results.json", "run", "calibration.json", "calibrate", "comparison.json", "compare");

    private StaleFiles() {}

    /**
     * All of betawall's files in the folder, but those about to be written and another command's on the same study.
     *
     * @param drafts the finished draft of each file about to be written, by its name
     */
    public static List<String> in(ResultFiles folder, Map<String, Path> drafts) {
        List<String> others = new ArrayList<>(folder.names());
        others.removeAll(drafts.keySet());
        others.removeIf(name -> !folder.has(name));
        if (others.isEmpty()) {
            return others;
        }
        // Another command's report is being copied to a name of its own, and is no newer for that.
        drafts.keySet().stream()
                .filter(name -> name.startsWith("report-") && !folder.has(name))
                .forEach(others::add);
        List<String> jsonFiles =
                others.stream().filter(name -> name.endsWith(".json")).toList();
        Optional<ResultJson> own = drafts.entrySet().stream()
                .filter(draft -> draft.getKey().endsWith(".json") && !jsonFiles.isEmpty())
                .findFirst()
                .map(draft -> ResultJson.read(draft.getValue()));
        for (String name : jsonFiles) {
            String command = COMMANDS.getOrDefault(name, name.replace(".json", ""));
            // A table of walls is too long to be repeated in the JSON file.
            String walls = name.replace(".json", "-walls");
            List<String> companions = List.of(
                    name, walls + ".csv", walls + ".xlsx", "report-" + command + ".html", "study-" + command + ".toml");
            folder.json(name)
                    .filter(json -> own.isPresent() && json.isOfTheSameStudy(own.get()))
                    .ifPresent(json -> others.removeIf(file -> companions.contains(file) || json.hasTable(file)));
        }
        return others;
    }
}
