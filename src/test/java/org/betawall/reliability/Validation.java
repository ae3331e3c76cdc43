package org.betawall.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.betawall.input.Numbers;
import org.betawall.input.Words;

/** Prints the tables of the validation page, for the methods named as arguments or for all. */
public final class Validation {
    static final int SEEDS = 200;

    static final List<Method> SAMPLING =
            List.of(Method.AUTO, Method.CRUDE, Method.IMPORTANCE, Method.SUBSET, Method.LHS, Method.SOBOL);

    private static final List<String> COVERED =
            List.of("R-S", "Four-branch serial system", "RP25", "RP53", "RP107", "RP110", "RP111");

    private Validation() {}

    public static void main(String[] arguments) {
        List<Method> methods = arguments.length == 0
                ? Stream.concat(SAMPLING.stream(), Stream.of(Method.FORM, Method.SORM))
                        .toList()
                : Stream.of(arguments)
                        .map(word -> Words.parse(Method.class, "method", word))
                        .toList();
        List<Method> sampling = methods.stream().filter(SAMPLING::contains).toList();
        results(methods);
        coverage(sampling, 200_000, 0);
        coverage(sampling, 1_000_000, 0.05);
    }

    /** How many of the seeds from 1 give an interval that holds the true pf. */
    static long covered(Method method, Benchmark benchmark, long samples, double tolerance) {
        return LongStream.rangeClosed(1, SEEDS)
                .parallel()
                .mapToObj(seed -> Analysis.of(method, benchmark.problem(), new Budget(samples, tolerance, seed)))
                .filter(analysis -> benchmark.isCoveredBy(analysis.estimate()))
                .count();
    }

    private static void results(List<Method> methods) {
        List<Benchmark> all = new ArrayList<>(Benchmark.published());
        all.addAll(Benchmark.kinds());
        header("Beta", methods);
        for (Benchmark benchmark : all) {
            row(benchmark, methods, method -> {
                long samples = method == Method.AUTO ? 10_000_000 : 1_000_000;
                return cell(Analysis.of(method, benchmark.problem(), new Budget(samples, 0.01, 1))
                        .estimate());
            });
        }
    }

    private static void coverage(List<Method> methods, long samples, double tolerance) {
        header(
                "Coverage in percent, " + Numbers.grouped(samples) + " samples, tolerance " + Numbers.plain(tolerance),
                methods);
        for (String name : COVERED) {
            Benchmark benchmark = Benchmark.named(name);
            row(benchmark, methods, method -> {
                boolean counts = method == Method.CRUDE || method == Method.LHS || method == Method.SOBOL;
                return counts && benchmark.pf() < 1e-3
                        ? ""
                        : Numbers.fixed(100.0 * covered(method, benchmark, samples, tolerance) / SEEDS, 1);
            });
        }
    }

    private static String cell(Estimate estimate) {
        if (Double.isNaN(estimate.pf())) {
            return "none";
        }
        if (Double.isInfinite(estimate.beta())) {
            return estimate.pf() == 0
                    ? "> " + Numbers.fixed(estimate.betaLow(), 2)
                    : "< " + Numbers.fixed(estimate.betaHigh(), 2);
        }
        String width = Numbers.fixed(estimate.betaHalfWidth(), 3);
        boolean doubted =
                estimate.warnings().stream().anyMatch(warning -> warning.matches(".*(trusted|disagrees|confirm).*"));
        return Numbers.fixed(estimate.beta(), 3) + (width.isEmpty() ? "" : " +/- " + width) + (doubted ? " !" : "");
    }

    private static void header(String title, List<Method> methods) {
        System.out.println("\n" + title + "\n");
        System.out.println(
                methods.stream().map(Words::of).collect(Collectors.joining(" | ", "| Problem | True beta | ", " |")));
        System.out.println("|---|--:|" + "--:|".repeat(methods.size()));
    }

    private static void row(Benchmark benchmark, List<Method> methods, Function<Method, String> cell) {
        String lead = "| " + benchmark.name() + " | " + Numbers.fixed(benchmark.beta(), 3) + " | ";
        System.out.println(methods.stream().map(cell).collect(Collectors.joining(" | ", lead, " |")));
    }
}
