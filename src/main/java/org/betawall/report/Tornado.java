package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.results.SensitivityGroup;
import org.betawall.io.results.Warnings;
import org.betawall.report.Chart.Axis;
import org.betawall.report.Chart.Datum;
import org.betawall.report.Chart.Mark;
import org.betawall.study.Interval;
import org.betawall.study.Sensitivity;
import org.betawall.study.Sensitivity.Effect;
import org.betawall.study.Sensitivity.Trial;

/** Ranks the inputs by how far each moves one quantity, such as β. A trial that gives the quantity no value is left out. */
final class Tornado {
    private final ToDoubleFunction<Trial> quantity;
    private final Trial base;
    private final boolean hasTrials;
    private final List<Swing> swings = new ArrayList<>();
    private final List<String> withoutValue = new ArrayList<>();

    Tornado(Sensitivity.Group group, ToDoubleFunction<Trial> quantity) {
        this.quantity = quantity;
        this.base = group.base();
        this.hasTrials = !group.effects().isEmpty();
        for (Effect effect : Double.isFinite(value(base)) ? group.effects() : List.<Effect>of()) {
            Trial low = base;
            Trial high = base;
            for (Trial trial : effect.trials()) {
                if (Double.isFinite(value(trial))) {
                    low = value(trial) < value(low) ? trial : low;
                    high = value(trial) > value(high) ? trial : high;
                } else {
                    withoutValue.add(name(effect) + " " + trial.change());
                }
            }
            Swing swing = new Swing(effect, low, high, new Interval(value(low), value(high)));
            if (value(low) < value(high) && swings.stream().noneMatch(swing::repeats)) {
                swings.add(swing);
            }
        }
        swings.sort(Comparator.comparingDouble(swing -> -swing.width()));
    }

    /** A sentence, with a space before it, on what moves the quantity most; empty if no change was tried. */
    String sentence(int decimals) {
        if (!hasTrials) {
            return "";
        }
        String unseen = " No change that was tried" + (withoutValue.isEmpty() ? "" : " and gives it a value")
                + " moves it by as much as " + Numbers.fixed(StrictMath.pow(10, -decimals), decimals) + ".";
        return widest(decimals)
                .map(words -> " Of the changes tried, it moves most with " + words + ".")
                .orElse(unseen);
    }

    /** The widest swing in words, and any that is as wide to that many decimals. It is empty if no swing shows in them. */
    Optional<String> widest(int decimals) {
        if (swings.isEmpty() || swings.get(0).width() < StrictMath.pow(10, -decimals)) {
            return Optional.empty();
        }
        Swing widest = swings.get(0);
        List<String> rivals = swings.stream()
                .skip(1)
                .filter(swing -> widest.width() - swing.width() < StrictMath.pow(10, -decimals) / 2)
                .map(Tornado::words)
                .toList();
        return Optional.of(
                words(widest) + ": from " + end(widest.low(), decimals) + " to " + end(widest.high(), decimals)
                        + (rivals.isEmpty() ? "" : ", and about as far with " + Warnings.few(rivals, "and"))
                        + (withoutValue.isEmpty() ? "" : ", leaving aside changes that give it no value"));
    }

    Chart chart(String title, String axis) {
        List<Swing> shown = SensitivityGroup.leading(swings);
        Chart chart = new Chart(
                title,
                Axis.of(axis),
                Axis.rows(
                        "Input",
                        shown.stream().map(swing -> name(swing.effect())).toList()));
        List<Datum> lower = new ArrayList<>();
        List<Datum> higher = new ArrayList<>();
        for (int row = 0; row < shown.size(); row++) {
            Swing swing = shown.get(row);
            lower.add(new Datum(
                    swing.low().change(), row, value(base), swing.range().low()));
            higher.add(new Datum(
                    swing.high().change(), row, value(base), swing.range().high()));
        }
        chart.add(Mark.SWING, "Lower", 1, lower);
        chart.add(Mark.SWING, "Higher", 0, higher);
        chart.add(Mark.UPRIGHT, "As the study stands: " + Numbers.fixed(value(base), 3), Chart.TARGET, value(base));
        chart.say("One input changes at a time, and the change stands at the end of its bar.");
        if (shown.size() < swings.size()) {
            chart.say("These are the widest " + shown.size() + " of " + swings.size() + ".");
        }
        if (!withoutValue.isEmpty()) {
            chart.say(
                    "These changes are not drawn, because they give only a bound, no answer or no factor within reach: "
                            + String.join("; ", withoutValue) + ".");
        }
        return chart;
    }

    private String end(Trial trial, int decimals) {
        return Numbers.fixed(value(trial), decimals) + " ("
                + (trial.change().isEmpty() ? "as it stands" : trial.change()) + ")";
    }

    private double value(Trial trial) {
        return quantity.applyAsDouble(trial);
    }

    private static String words(Swing swing) {
        String input = switch (swing.effect().input()) {
            case "model_error.full" -> "the model error of fully grouted walls";
            case "model_error.partial" -> "the model error of partially grouted walls";
            default -> swing.effect().input();
        };
        return "the " + aspect(swing.effect()) + " of " + input;
    }

    private static String name(Effect effect) {
        return effect.input() + ", " + aspect(effect);
    }

    private static String aspect(Effect effect) {
        return effect.aspect() == Sensitivity.Aspect.COV ? "COV" : Words.of(effect.aspect());
    }

    private record Swing(Effect effect, Trial low, Trial high, Interval range) {
        double width() {
            return range.high() - range.low();
        }

        /** Whether this only repeats the other, as {@code model_error.full} repeats {@code model_error} for fully grouted walls. */
        boolean repeats(Swing other) {
            return effect.input().startsWith(other.effect.input() + ".")
                    && effect.aspect() == other.effect.aspect()
                    && range.equals(other.range);
        }
    }
}
