package org.betawall.reliability;

import static org.betawall.random.StandardNormal.cdf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.betawall.formula.Formula;
import org.betawall.input.Words;
import org.betawall.random.Family;
import org.betawall.random.RandomVector;
import org.betawall.random.StandardNormal;
import org.betawall.random.Variable;

/**
 * A problem whose failure probability is known.
 * The probabilities that are given as numbers are worked out in src/test/reference/benchmarks.py.
 */
record Benchmark(String name, LimitState problem, double pf) {
    /** The TNO problems. */
    static List<Benchmark> published() {
        List<Benchmark> all = new ArrayList<>(read("benchmarks.json"));
        all.addAll(read("more-benchmarks.json"));
        Variable exponential = Variable.of(Family.EXPONENTIAL, 1, 1);
        all.add(new Benchmark(
                "RP54",
                alike(20, exponential, terms(1, 20, "x#", " + ") + " - 8.951"),
                GammaDistribution.of(20, 1).cumulativeProbability(8.951)));
        // By quadrature over x1 of a chi-squared probability.
        all.add(of("RP63", 100, "0.1*(" + terms(2, 100, "x#^2", " + ") + ") - x1 - 4.5", 3.769436e-4));
        return all;
    }

    /** One problem of each kind that defeats some method, in standard normal variables. */
    static List<Benchmark> kinds() {
        return List.of(
                of("flat margin", 2, "if(x1 + x2 > 7, -1, 1)", cdf(-7 / Math.sqrt(2))),
                of("flat near the origin", 2, "min(1, 5.5 - x1 - 0.5*x2)", cdf(-5.5 / Math.sqrt(1.25))),
                of("hidden branch", 2, "min(0.06 - 0.01*x1, 500 - 100*x2)", either(cdf(-6), cdf(-5))),
                of("not a number", 2, "6 - x1 + 0.001*sqrt(4.5 + x2)", either(cdf(-6), cdf(-4.5))),
                of("slab", 2, "min(6 - x1, abs(x2 - 4) - 0.02)", either(cdf(-6), cdf(-3.98) - cdf(-4.02))),
                // A noncentral chi-squared probability.
                of("island", 2, "(x1 - 3.5)^2 + x2^2 - 0.25", 3.663512e-4),
                of("sphere", 5, "36 - " + terms(1, 5, "x#^2", " - "), chiSquared(5, 36)),
                of("parallel system of 8", 8, "max(" + terms(1, 8, "1 - x#", ", ") + ")", Math.pow(cdf(-1), 8)),
                of("rare survival", 2, "x1 + x2 - 7", cdf(7 / Math.sqrt(2))),
                of("beta of 10", 2, "10*sqrt(2) - x1 - x2", cdf(-10)),
                of("series system of 100", 100, "min(" + terms(1, 100, "5.5 - x#", ", ") + ")", anyOf(100, cdf(-5.5))),
                of("sphere in 100 variables", 100, "180 - " + terms(1, 100, "x#^2", " - "), chiSquared(100, 180)),
                of("plane in 1,000 variables", 1000, "5*sqrt(1000) - " + terms(1, 1000, "x#", " - "), cdf(-5)));
    }

    static Benchmark named(String name) {
        return Stream.concat(published().stream(), kinds().stream())
                .filter(benchmark -> benchmark.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** In standard normal variables x1, x2 and so on. */
    static LimitState standard(int count, String formula) {
        return alike(count, normal(0, 1), formula);
    }

    /** In the variables x1, x2 and so on. */
    static LimitState problem(String formula, Variable... variables) {
        return LimitState.of(RandomVector.of(numbered(variables)), Formula.parse(formula));
    }

    static Map<String, Variable> numbered(Variable... variables) {
        Map<String, Variable> named = new LinkedHashMap<>();
        for (Variable variable : variables) {
            named.put("x" + (named.size() + 1), variable);
        }
        return named;
    }

    static Variable normal(double mean, double sd) {
        return Variable.Moments.of(Family.NORMAL, mean, sd);
    }

    /** The pattern with each number in place of its #. */
    static String terms(int first, int last, String pattern, String between) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(between));
    }

    double beta() {
        return -StandardNormal.quantile(pf);
    }

    boolean isCoveredBy(Estimate estimate) {
        return estimate.pfLow() <= pf && pf <= estimate.pfHigh();
    }

    @Override
    public String toString() {
        return name;
    }

    private static Benchmark of(String name, int count, String formula, double pf) {
        return new Benchmark(name, standard(count, formula), pf);
    }

    private static LimitState alike(int count, Variable variable, String formula) {
        return problem(formula, Stream.generate(() -> variable).limit(count).toArray(Variable[]::new));
    }

    private static double either(double p, double q) {
        return p + q - p * q;
    }

    private static double anyOf(int count, double p) {
        return -Math.expm1(count * Math.log1p(-p));
    }

    private static double chiSquared(int degrees, double x) {
        return ChiSquaredDistribution.of(degrees).survivalProbability(x);
    }

    private static List<Benchmark> read(String resource) {
        try (InputStream in = Benchmark.class.getResourceAsStream(resource)) {
            List<Benchmark> benchmarks = new ArrayList<>();
            for (JsonNode entry : new ObjectMapper().readTree(in).get("problems")) {
                Map<String, Variable> variables = new LinkedHashMap<>();
                entry.get("variables")
                        .properties()
                        .forEach(named -> variables.put(named.getKey(), variable(named.getValue())));
                benchmarks.add(new Benchmark(
                        entry.get("name").asText(),
                        LimitState.of(
                                RandomVector.of(variables),
                                Formula.parse(entry.get("limit_state").asText())),
                        entry.get("pf").asDouble()));
            }
            return benchmarks;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Variable variable(JsonNode entry) {
        Family family = Words.parse(
                Family.class, "distribution", entry.get("distribution").asText());
        return family == Family.UNIFORM
                ? Variable.uniform(
                        entry.get("lower").asDouble(), entry.get("upper").asDouble())
                : Variable.Moments.of(
                        family, entry.get("mean").asDouble(), entry.get("sd").asDouble());
    }
}
