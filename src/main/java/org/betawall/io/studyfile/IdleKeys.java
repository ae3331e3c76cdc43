package org.betawall.io.studyfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.toml.Section;
import org.betawall.io.toml.Value;
import org.betawall.reliability.Budget;
import org.betawall.reliability.Method;
import org.betawall.study.GeneralStudy;
import org.betawall.study.Goal;
import org.betawall.study.Settings;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;
import org.betawall.study.curves.ReliabilityCurve;

/**
 * Says which of the keys and flags that a command was given have no effect in it. One study serves several commands, so they
 * are not refused. {@link UnusedParts} has those that no command would use.
 */
public final class IdleKeys {
    /** The flags that stand in for a key. */
    private static final Map<String, String> FLAGS =
            Map.of("simulation.method", "--method", "simulation.samples", "--samples", "units", "--units");

    private final String command;
    private final Section file;
    private final Set<String> set;
    private final Study study;
    private final Predicate<String> hasFlag;
    private final List<String> idle = new ArrayList<>();
    private final List<String> explained = new ArrayList<>();

    /** Words that mark a note as more than a key serving another command: a flag, a setting, or a key that none would use. */
    private final List<String> pressing = new ArrayList<>(List.of("--"));

    private IdleKeys(String command, StudyReading reading, Study study, Predicate<String> hasFlag) {
        this.command = command;
        this.file = reading.tree();
        this.set = reading.settings().keySet();
        this.study = study;
        this.hasFlag = hasFlag;
    }

    /**
     * The notes, each led by the study's file.
     *
     * @param command run, calibrate, sensitivity or compare
     * @param study the reading's study, with the flags applied
     * @param hasFlag whether a flag such as {@code --samples} was given
     */
    public static List<String> notes(String command, StudyReading reading, Study study, Predicate<String> hasFlag) {
        return new IdleKeys(command, reading, study, hasFlag)
                .find().stream()
                        .map(note -> reading.source().file() + ": " + note)
                        .toList();
    }

    /** Those of the {@link #notes} that only say that keys of the file serve another command. */
    public static List<String> forOtherCommands(
            String command, StudyReading reading, Study study, Predicate<String> hasFlag) {
        IdleKeys keys = new IdleKeys(command, reading, study, hasFlag);
        return keys.find().stream()
                .filter(note -> keys.pressing.stream().noneMatch(note::contains))
                .map(note -> reading.source().file() + ": " + note)
                .toList();
    }

    private List<String> find() {
        onlyIn(List.of("sensitivity"), "[sensitivity]");
        onlyIn(List.of("compare"), "[compare]");
        if (study instanceof WallStudy walls) {
            ofWalls(walls);
        } else {
            ofGeneral((GeneralStudy) study);
        }
        ofSampling();
        if (!idle.isEmpty()) {
            explained.add(
                    0, String.join(", ", idle) + (idle.size() == 1 ? " has" : " have") + " no effect in " + command);
        }
        return explained;
    }

    private void ofWalls(WallStudy walls) {
        onlyIn(List.of("run", "calibrate", "sensitivity"), "models", "[factors]");
        onlyIn(List.of("run", "calibrate", "compare"), "[uncertainty]", "[reference_period]");
        boolean ofConstants =
                walls.goal().filter(goal -> !goal.constants().isEmpty()).isPresent();
        if (is("sensitivity") && ofConstants) {
            because("it calibrates only phi or gamma_g, alone and without bounds", "[calibration]");
        } else {
            onlyIn(
                    List.of("calibrate", "sensitivity"),
                    "calibration.solve",
                    "calibration.bounds",
                    "calibration.under_penalty");
        }
        if (is("compare") || (is("calibrate") && ofConstants)) {
            because("it gives each beta over the loads' own period", "reference_period.convert_to_years");
        }
        if (is("compare")) {
            onlyIn(List.of(), "calibration.beta_floor");
            set.stream().filter(name -> isOfTheModels(name, walls)).forEach(name -> idle.add("--set " + name));
            given("calibration.match_full_at_phi")
                    .ifPresent(
                            key -> explained.add(
                                    "the value of " + key
                                            + " has no effect in compare, since a match aims at the fully grouted walls as the current provision designs them"));
        } else if (!is("run")) {
            onlyIn(List.of(), "factors.code");
            // A calibration of one factor tries that factor's listed values as candidates.
            Optional<Goal.Unknown> tried =
                    walls.goal().filter(goal -> is("calibrate") && !ofConstants).map(Goal::solve);
            firstOnly("factors.gamma_g", walls.factors().gammaG(), tried.equals(Optional.of(Goal.Unknown.GAMMA_G)));
            firstOnly("factors.phi", walls.factors().phi(), tried.equals(Optional.of(Goal.Unknown.PHI)));
        }
    }

    private void ofGeneral(GeneralStudy general) {
        pressing.add("a limit_state has no units");
        because("a limit_state has no units", "units");
        if (is("sensitivity") || general.cases().isEmpty()) {
            onlyIn(List.of("calibrate"), "[calibration]");
        } else {
            onlyIn(List.of("calibrate"), "calibration.solve", "calibration.bounds", "calibration.under_penalty");
        }
    }

    private void ofSampling() {
        Settings settings = study.settings();
        Budget budget = settings.budget();
        boolean isConditional = study instanceof WallStudy && !is("run");
        if (isConditional) {
            budget = ReliabilityCurve.budget(settings);
            if (settings.method() != Method.AUTO && settings.method() != Method.CONDITIONAL) {
                because("it always takes walls by conditional sampling", "simulation.method");
            }
        }
        pressing.add(" gives no interval");
        if (settings.budget().betaTolerance() > 0) {
            pressing.add(" is only a limit in ");
        }
        if (!isConditional && (settings.method() == Method.FORM || settings.method() == Method.SORM)) {
            because(Words.of(settings.method()) + " gives no interval", "simulation.beta_tolerance");
        } else if (budget.betaTolerance() > 0 && settings.betaTolerance().isEmpty()) {
            String tolerance = Numbers.plain(budget.betaTolerance());
            given("simulation.samples")
                    .ifPresent(key -> explained.add(
                            key + " is only a limit in " + command + ", and has no effect once beta is within "
                                    + tolerance + "; for more precision lower simulation.beta_tolerance"));
        }
    }

    private void onlyIn(List<String> commands, String... keys) {
        if (!commands.contains(command)) {
            Arrays.stream(keys).forEach(key -> given(key).ifPresent(idle::add));
        }
    }

    private void because(String reason, String key) {
        given(key).ifPresent(name -> explained.add(name + " has no effect in " + command + ", since " + reason));
    }

    private void firstOnly(String key, List<Double> values, boolean triesAll) {
        pressIfSet(key);
        if (values.size() > 1 && !triesAll) {
            explained.add("the values of " + key + " after the first, " + Numbers.plain(values.get(0))
                    + ", have no effect in " + command);
        }
    }

    /** Whoever changes a key for one run expects it to act in that run. */
    private void pressIfSet(String key) {
        String bare = key.replace("[", "").replace("]", "");
        if (set.stream()
                .anyMatch(name -> name.equals(bare) || name.startsWith(bare + ".") || bare.endsWith("." + name))) {
            pressing.add(key);
        }
    }

    private boolean is(String name) {
        return command.equals(name);
    }

    /** The name under which the user gave a dotted key or a [table]: its flag, or else itself. */
    private Optional<String> given(String key) {
        pressIfSet(key);
        String[] path = key.replace("[", "").replace("]", "").split("\\.", 2);
        Optional<Value> value = file.find(path[0])
                .flatMap(top ->
                        path.length == 1 ? Optional.of(top) : top.section().find(path[1]));
        return Optional.ofNullable(FLAGS.get(key)).filter(hasFlag).or(() -> value.map(found -> key));
    }

    /** Whether a setting is a factor or a constant of the study's models, which the provisions of a comparison replace. */
    private static boolean isOfTheModels(String name, WallStudy walls) {
        return name.matches("(?i)phi|gamma_g")
                || walls.models().stream()
                        .flatMap(model -> model.designConstants(model.modes()).keySet().stream())
                        .anyMatch(name::equalsIgnoreCase);
    }
}
