package org.betawall.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.betawall.masonry.ShearModel;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;

/** Words the notes on a run's method for the page. */
final class MethodNotes {
    private static final Pattern BETA = Pattern.compile("\\b[Bb]eta\\b(?![-.]\\w)");

    private MethodNotes() {}

    /** Notes that differ only in the model that they name become one. */
    static List<String> of(Study study, List<String> notes) {
        List<String> ids = study instanceof WallStudy walls
                ? walls.models().stream().map(ShearModel::id).toList()
                : List.of();
        Map<List<String>, List<String>> models = new LinkedHashMap<>();
        for (String note : notes) {
            String id = ids.stream()
                    .filter(each -> note.contains(" since " + each + " "))
                    .findFirst()
                    .orElse("");
            int at = id.isEmpty() ? note.length() : note.indexOf(" since " + id + " ") + " since ".length();
            models.computeIfAbsent(
                            List.of(note.substring(0, at), note.substring(at + id.length())),
                            around -> new ArrayList<>())
                    .add(id);
        }
        List<String> merged = new ArrayList<>();
        models.forEach((around, named) -> merged.add(symbols(around.get(0))
                + (named.size() > 1 && !named.contains("") ? "each of " + String.join(", ", named) : named.get(0))
                + symbols(around.get(1))));
        return merged;
    }

    private static String symbols(String text) {
        return BETA.matcher(text).replaceAll("β").replace("+/-", "±");
    }
}
