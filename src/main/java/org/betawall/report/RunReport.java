package org.betawall.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betawall.input.Numbers;
import org.betawall.input.Words;
import org.betawall.io.Column;
import org.betawall.io.Units;
import org.betawall.io.results.Bounds;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.modelerror.Trait;
import org.betawall.reliability.Estimate;
import org.betawall.report.document.Digits;
import org.betawall.report.document.Document;
import org.betawall.report.document.Figure;
import org.betawall.report.document.RowChart;
import org.betawall.report.document.XyChart;
import org.betawall.report.document.XyChart.Dot;
import org.betawall.statistics.Thinning;
import org.betawall.study.Account;
import org.betawall.study.BetaSpread;
import org.betawall.study.CalibratedFactor;
import org.betawall.study.Cell;
import org.betawall.study.Digest;
import org.betawall.study.FactorGrid;
import org.betawall.study.Factors;
import org.betawall.study.Interval;
import org.betawall.study.Study;
import org.betawall.study.Summary.Row;
import org.betawall.study.WallScatter;
import org.betawall.study.WallStudy;
import org.betawall.study.WeightedWall;
import org.betawall.study.design.Cost;
import org.betawall.study.design.RankedWall;
import org.betawall.study.limitstate.Design;
import org.betawall.study.limitstate.Periods;
import org.betawall.study.limitstate.TestCoverage;
import org.betawall.study.limitstate.WallLimitState;

/** The report of {@code run} on walls. A β that is only a bound is always worded as one. */
public final class RunReport {
    /** The brief has room for this many rows of the summary. */
    private static final int MOST_ROWS = 12;

    private static final int MOST_LINES = 6;

    /** A shorter axis of β would make much of nothing. */
    private static final double LEAST_SPAN = 0.3;

    /** The cost takes a search for each wall, which a larger study would wait for. */
    private static final int MOST_COSTED = 20_000;

    private final WallStudy study;
    private final Digest digest;
    private final Account account;
    private final Units units;
    private final Document document;
    private final RunDetails details;
    private final RunTarget target;
    private final boolean hasOneModel;

    /** The rows under proposed factors, and then those under each code's own that repeat none of them. */
    private final List<Row> rows;

    /** A row for each model and grouting: under the first proposed pair, or the code's own factors if there is none. */
    private final List<Row> leading;

    private final List<Row> underCode;

    private RunReport(WallStudy study, Digest digest, Account account, Units units) {
        this.study = study;
        this.digest = digest;
        this.account = account;
        this.units = units;
        this.document = new Document("Reliability study", study.title());
        this.details = new RunDetails(study, digest, document, units);
        this.target = new RunTarget(study, digest);
        this.hasOneModel = study.models().size() == 1;
        this.underCode = digest.rowsUnderCode();
        List<Row> all = digest.rows();
        this.rows = Stream.concat(
                        all.stream().filter(RunReport::isProposed),
                        underCode.stream().filter(code -> all.stream().noneMatch(row -> repeats(row, code))))
                .toList();
        this.leading = study.factors().phi().isEmpty() ? underCode : digest.rowsAtFirstPair();
    }

    public static Report of(Study study, Digest digest, Account account, Units units) {
        return Report.of(
                study.match(
                        walls -> new RunReport(walls, digest, account, units).write(),
                        general -> LimitStateReport.of(general, digest, account)),
                units);
    }

    static boolean isProposed(Row row) {
        return row.factors().basis() == Factors.Basis.PROPOSED;
    }

    /** Whether a proposed row is that under its code's own factors over again. */
    private static boolean repeats(Row row, Row code) {
        return isProposed(row)
                && row.model().equals(code.model())
                && row.grouting() == code.grouting()
                && row.factors().phi() == code.factors().phi()
                && row.factors().gammaG() == code.factors().gammaG()
                && Math.abs(row.beta().mean() - code.beta().mean()) < 1e-6;
    }

    private boolean isCodes(Row row) {
        return !isProposed(row) || underCode.stream().anyMatch(code -> repeats(row, code));
    }

    private Document write() {
        document.question()
                .paragraph("What is the reliability index β of "
                        + (study.walls().size() == 1
                                ? "this wall"
                                : "these " + Digits.count(study.walls().size(), "wall"))
                        + ", when designed by "
                        + (hasOneModel
                                ? study.models().get(0).title()
                                : "each of " + study.models().size() + " equations")
                        + "?");
        List<Row> candidates = hasOneModel && isProposed(leading.get(0))
                ? rows.stream().filter(RunReport::isProposed).toList()
                : leading;
        List<Row> shown = shown(candidates);
        Map<Row, Cost> costs = costs(shown);
        boolean leadsWithCode = leading.stream().allMatch(this::isCodes);
        String verdict = target.verdict(
                hasOneModel ? "The target" : "With " + factors(leading) + ", the target", candidates, hasOneModel);
        document.answer()
                .paragraph(verdict.isEmpty() ? betas(leading) : verdict)
                .paragraph(hasOneModel ? nearest(candidates) : "", target.remarks(candidates))
                .paragraph(verdict.isEmpty() ? "" : betas(leading), leadsWithCode ? "" : betas(underCode))
                .finding(digest.count() > 1 ? "Least safe." : "Safety.", least())
                .finding("Cost.", hasOneModel ? cost(candidates, costs) : "", uncosted(shown))
                .finding(
                        "How sure.",
                        details.gaps(),
                        RunDetails.approximation(study.settings().method()),
                        uncertainty())
                .note(String.join(" ", StudyScope.ofStrength(study)), StudyScope.ofOwnShear(study));

        XyChart lines = lines();
        boolean hasFewWalls = hasOneModel
                && study.walls().size() > study.wallsByGrouting().size()
                && study.walls().size() <= MOST_ROWS;
        boolean drawsLines = shown.size() < rows.size() && !lines.isEmpty();
        if (drawsLines) {
            document.figure().figure(lines);
        } else {
            document.figure().figure(hasFewWalls ? eachWall() : spread(shown));
        }
        table(shown, costs);

        details.warnings();

        Appendices appendices = new Appendices(document, units);
        appendices.walls("The walls with " + factors(leading), digest.walls());
        document.appendix(Appendices.WALLS).picker(scatters());
        if (shown.size() < rows.size()) {
            document.appendix(RunDetails.RESULTS)
                    .table("β under each equation and pair of factors", columns(rows), rows);
        }
        if (!drawsLines) {
            document.appendix(RunDetails.RESULTS).figure(lines);
        }
        details.addCells();
        details.addCloseUp();
        new Equations(document, units).of(study);
        appendices.finish(study, account, TestCoverage.of(new WallLimitState(study)));
        return document;
    }

    private String nearest(List<Row> candidates) {
        return target.nearestRows(candidates).stream()
                .map(row ->
                        "For " + new StudyScope(study).walls(row.grouting()) + " it is reached with least to spare at "
                                + Phrases.factors(row.factors(), row.grouting()) + ", where β is " + mean(row) + ".")
                .collect(Collectors.joining(" "));
    }

    /** The cost of the factors that reach the target with least to spare, or else of the first that are proposed. */
    private String cost(List<Row> candidates, Map<Row, Cost> costs) {
        List<Row> nearest = target.nearestRows(candidates);
        return (nearest.isEmpty() ? leading : nearest)
                .stream()
                        .filter(row -> costs.containsKey(row) && Costs.changes(costs.get(row)))
                        .map(row -> "Take " + new StudyScope(study).walls(row.grouting()) + " at "
                                + Phrases.factors(row.factors(), row.grouting()) + ", against the code’s own factors. "
                                + new Costs(units).sentences(Objects.requireNonNull(costs.get(row))))
                        .collect(Collectors.joining(" "));
    }

    /** One sentence on rows that are all under one pair of factors, or all under their code's own. */
    private String betas(List<Row> alike) {
        List<String> clauses = new ArrayList<>();
        byGrouting(alike).forEach((grouting, own) -> {
            List<Row> rising = own.stream()
                    .filter(row -> own.size() == 1 || Bounds.hasValues(row))
                    .sorted(RunTarget.BY_MEAN)
                    .toList();
            String value = "unknown";
            if (rising.size() == 1) {
                value = withInterval(rising.get(0))
                        + (hasOneModel ? "" : " by " + rising.get(0).model());
            } else if (rising.size() > 1) {
                Row last = rising.get(rising.size() - 1);
                value = "from "
                        + Digits.bracketed(mean(rising.get(0)), rising.get(0).model()) + " to "
                        + Digits.bracketed(mean(last), last.model());
            }
            clauses.add(value + " for " + new StudyScope(study).walls(grouting));
        });
        return alike.isEmpty()
                ? ""
                : "With " + factors(alike) + ", " + (isMean(alike) ? "the mean β" : "β") + " is "
                        + String.join(", and ", clauses) + ".";
    }

    private String withInterval(Row row) {
        String interval = Digits.range(fromTests(row), 2);
        return Digits.bracketed(mean(row), interval.isEmpty() ? "" : "95% confidence interval " + interval);
    }

    private String factors(List<Row> alike) {
        Row fullest = alike.stream()
                .filter(row -> row.grouting() == Grouting.PARTIAL)
                .findFirst()
                .orElse(alike.get(0));
        if (isProposed(fullest) && alike.stream().allMatch(this::isCodes)) {
            return Phrases.factors(fullest.factors(), fullest.grouting()) + ", as in the code";
        }
        return isProposed(fullest) || hasOneModel
                ? Phrases.factors(fullest.factors(), fullest.grouting())
                : "each code’s own factors";
    }

    private String least() {
        return digest.governing()
                .map(cell -> {
                    Estimate estimate = cell.estimate();
                    String probability = "probability of failure is " + Digits.probability(estimate.pf());
                    String converted = study.referencePeriod()
                            .map(period -> " Over " + Periods.words(period.convertedYears()) + " that β is "
                                    + Digits.beta(period.convert(estimate.beta()))
                                    + ", if the years are independent, which overstates the change.")
                            .orElse("");
                    if (digest.count() == 1) {
                        return "The " + probability + "." + converted;
                    }
                    return "The least β" + (details.gaps().isEmpty() ? "" : " that has a value") + " is "
                            + Digits.beta(estimate.beta()) + ", for " + Phrases.cell(cell) + ". Its " + probability
                            + "." + converted;
                })
                .orElse("");
    }

    /** All the rows if they fit. Otherwise those that the answer names, or for many models those at each end. */
    private List<Row> shown(List<Row> candidates) {
        if (rows.size() <= MOST_ROWS) {
            return rows.stream().sorted(Comparator.comparing(Row::grouting)).toList();
        }
        List<Row> shown = new ArrayList<>();
        Map<Grouting, List<Row>> groups = byGrouting(
                hasOneModel
                        ? Stream.of(
                                        leading,
                                        target.nearestRows(candidates),
                                        rows.stream().filter(this::isCodes).toList())
                                .flatMap(List::stream)
                                .distinct()
                                .toList()
                        : leading);
        // A few rows too many are left for the document to carry over, rather than one model left out.
        int atEachEnd = leading.size() <= MOST_ROWS + 4 ? MOST_ROWS : MOST_ROWS / groups.size() / 2;
        for (List<Row> own : groups.values()) {
            List<Row> rising = own.stream().sorted(RunTarget.BY_MEAN).toList();
            IntStream.range(0, rising.size())
                    .filter(i -> i < atEachEnd || i >= rising.size() - atEachEnd)
                    .forEach(i -> shown.add(rising.get(i)));
        }
        return shown;
    }

    private RowChart eachWall() {
        RowChart chart =
                new RowChart("β of each wall under its worst combination, with " + factors(leading), Phrases.BETA_AXIS);
        for (RankedWall wall : digest.walls().rows()) {
            double beta = wall.beta().exactOrNaN();
            chart.range(
                    Digits.bracketed(
                            wall.situation().wall().id(),
                            wall.situation().wall().grouting().words()),
                    beta,
                    beta,
                    beta,
                    Bounds.text(wall.beta(), 2));
        }
        return chart.spanning(LEAST_SPAN).reference("Target β = " + Digits.beta(target.shared()), target.shared());
    }

    private RowChart spread(List<Row> shown) {
        boolean isMean = isMean(shown);
        RowChart chart = new RowChart(
                (isMean ? "β over the walls and combinations" : "β of each design")
                        + (!hasOneModel && leading.containsAll(shown) ? ", with " + factors(shown) : ""),
                Phrases.BETA_AXIS);
        byGrouting(shown).forEach((grouting, own) -> {
            chart.group(Phrases.capital(Phrases.walls(grouting)));
            for (Row row : own) {
                String label =
                        hasOneModel ? pair(row) : row.model() + (leading.containsAll(shown) ? "" : ", " + pair(row));
                BetaSpread beta = Bounds.hasValues(row) ? row.beta() : BetaSpread.EMPTY;
                Interval tests = fromTests(row);
                if (tests.isKnown()) {
                    chart.interval(
                            label,
                            tests.low(),
                            beta.mean(),
                            tests.high(),
                            Digits.bracketed(mean(row), Digits.range(tests, 2)));
                } else {
                    chart.range(
                            label,
                            beta.min(),
                            beta.mean(),
                            beta.max(),
                            Digits.bracketed(
                                    mean(row), beta.count() > 1 ? Digits.range(beta.min(), beta.max(), 2) : ""));
                }
            }
        });
        chart.say(isMean ? Phrases.SPREAD : "");
        chart.say(
                !hasOneModel && !shown.containsAll(leading)
                        ? "Only the equations with the least and the greatest β are shown."
                        : "");
        chart.say(shown.stream().anyMatch(row -> fromTests(row).isKnown()) ? Figure.SHADING : "");
        return chart.spanning(LEAST_SPAN).reference("Target β = " + Digits.beta(target.shared()), target.shared());
    }

    /** One model's β against φ, with a line for each γg; or against γg if only that varies. */
    private XyChart lines() {
        FactorGrid grid = study.factors();
        boolean byPhi = grid.phi().size() > 1;
        XyChart chart = new XyChart(
                "β against " + (byPhi ? "φ" : "γg"),
                byPhi ? Phrases.PHI_AXIS : Phrases.GAMMA_AXIS,
                isMean(rows) ? Phrases.MEAN_BETA_AXIS : Phrases.BETA_AXIS);
        List<Double> gammas = Thinning.evenly(grid.gammaG().stream().sorted().toList(), MOST_LINES - 2);
        Map<String, List<Dot>> lines = new LinkedHashMap<>();
        for (Row row : rows) {
            boolean hasGamma = byPhi && row.grouting() == Grouting.PARTIAL;
            if (hasOneModel
                    && isProposed(row)
                    && (!hasGamma || gammas.contains(row.factors().gammaG()))) {
                lines.computeIfAbsent(
                                Phrases.legend(row.grouting())
                                        + (hasGamma
                                                ? ", γg = "
                                                        + Digits.factor(
                                                                row.factors().gammaG())
                                                : ""),
                                name -> new ArrayList<>())
                        .add(Dot.of(
                                byPhi ? row.factors().phi() : row.factors().gammaG(),
                                Bounds.hasValues(row) ? row.beta().mean() : Double.NaN));
            }
        }
        int style = 0;
        for (Map.Entry<String, List<Dot>> line : lines.entrySet()) {
            if (line.getValue().size() > 1) {
                chart.line(
                        line.getKey(),
                        style++,
                        line.getValue().stream()
                                .sorted(Comparator.comparingDouble(dot -> dot.values()[0]))
                                .toList());
            }
        }
        chart.say(
                byPhi && gammas.size() < grid.gammaG().size()
                        ? "Lines are drawn for " + gammas.size() + " of the "
                                + grid.gammaG().size() + " values of γg."
                        : "");
        chart.say(rows.stream().allMatch(Bounds::hasValues) ? "" : "A β that is only a bound is not drawn.");
        return chart.level("Target β = " + Digits.beta(target.shared()), target.shared());
    }

    private void table(List<Row> shown, Map<Row, Cost> costs) {
        List<Column<Row>> columns = columns(shown);
        columns.add(new Column<>(
                "Change in strength",
                true,
                row -> costs.containsKey(row)
                        ? Digits.change(costs.get(row).strengthChange().mean())
                        : ""));
        boolean sharesFactors = !hasOneModel && leading.containsAll(shown) && isProposed(shown.get(0));
        columns.removeIf(column -> sharesFactors && column.name().equals("Factors"));
        document.table()
                .table(
                        sharesFactors ? "β of each design, with " + factors(shown) : "β under each choice of factors",
                        columns,
                        shown)
                .note(
                        shown.size() < rows.size()
                                ? "These are " + shown.size() + " of " + Digits.count(rows.size(), "row")
                                        + ". The appendix “" + RunDetails.RESULTS + "” has the others."
                                : "",
                        isMean(shown) ? "" : "The interval is from the finite samples alone.",
                        BetaMeaning.of(study));
    }

    private List<Column<Row>> columns(List<Row> shown) {
        List<Column<Row>> columns = new ArrayList<>();
        columns.add(Column.text("Grouting", row -> Words.of(row.grouting())));
        columns.add(Column.text("Equation", row -> hasOneModel ? "" : row.model()));
        columns.add(Column.text("Factors", this::pair));
        if (isMean(shown)) {
            columns.add(new Column<>("Mean β", true, this::mean));
            columns.add(new Column<>(
                    "Least β",
                    true,
                    row -> Bounds.text(Bounds.of(digest, row, row.beta().min()), 2)));
            columns.add(Column.text(
                    "Least safe wall",
                    row -> Bounds.hasValues(row) && study.walls().size() > 1
                            ? row.beta().governing().orElseThrow().wall().id()
                            : ""));
        } else {
            for (Column<Cell> column : details.figures()) {
                columns.add(new Column<>(
                        column.name(),
                        true,
                        row -> only(row).map(column.cell()).orElse(column.name().equals("β") ? mean(row) : "")));
            }
        }
        columns.add(Column.text("Target", target::standing));
        return columns;
    }

    private boolean isTooLargeToCost() {
        return (long) study.walls().size() * study.combinations().size() > MOST_COSTED;
    }

    private String uncosted(List<Row> shown) {
        return isTooLargeToCost() && !shown.stream().allMatch(this::isCodes)
                ? "It is not worked out for more than " + Numbers.grouped(MOST_COSTED)
                        + " cases of wall and combination. results.csv has each design strength."
                : "";
    }

    /** The cost of each proposed row, beside its code's own factors. */
    private Map<Row, Cost> costs(List<Row> shown) {
        Map<Row, Cost> costs = new HashMap<>();
        if (isTooLargeToCost()) {
            return costs;
        }
        for (ShearModel model : study.models()) {
            byGrouting(shown.stream()
                            .filter(row -> !isCodes(row) && row.model().equals(model.id()))
                            .toList())
                    .forEach((grouting, own) -> {
                        List<WeightedWall> walls =
                                Objects.requireNonNull(study.wallsByGrouting().get(grouting));
                        List<Design> designs = new WallLimitState(study)
                                .situations(walls, List.of(model)).stream()
                                        .map(situation -> Design.of(situation, study.seriesSystem()))
                                        .toList();
                        List<Cost> found = Cost.ofFactors(
                                designs, own.stream().map(Row::factors).toList());
                        IntStream.range(0, own.size()).forEach(i -> costs.put(own.get(i), found.get(i)));
                    });
        }
        return costs;
    }

    /** Says what the figures, or their confidence intervals, leave out. */
    private String uncertainty() {
        if (digest.governing()
                .filter(cell -> cell.outcome().testBand().isKnown())
                .isPresent()) {
            return (isMean(rows)
                            ? "A mean β has no confidence interval here, and “betawall calibrate” gives one. The result files have one for each wall, which counts"
                            : "A confidence interval counts")
                    + " the uncertainty in the fit to the wall tests alone: the loads and the materials’ statistics are taken as exact.";
        }
        return account.modelErrors().stream().anyMatch(error -> error.fit().isPresent())
                ? "The model error is fitted to wall tests and then taken as exact, so these figures have no confidence interval."
                        + (study.seriesSystem() || study.resamples().isPresent()
                                ? ""
                                : " “betawall calibrate” gives one.")
                : "The study gives the model error, and it is taken as exact, so these figures have no confidence interval from tests.";
    }

    /**
     * β against each parameter of the walls, for the first model. It is left out where a wall's shape cannot show in its β,
     * as it can through a trend in the error, another model's strength or a load of its own.
     */
    private List<XyChart> scatters() {
        ShearModel model = study.models().get(0);
        boolean shapeCounts = !study.truthFor(model).id().equals(model.id())
                || !StudyScope.ofOwnShear(study).isEmpty()
                || account.modelErrors().stream()
                        .anyMatch(error -> error.model().equals(model.id())
                                && !error.trend().isEmpty());
        WallScatter scatter = digest.scatter(model.id());
        List<CalibratedFactor.SituationBeta> points = scatter.points();
        List<XyChart> charts = new ArrayList<>();
        for (Trait trait : shapeCounts ? Trait.values() : new Trait[0]) {
            XyChart chart = new XyChart(
                    "β of each wall designed by " + model.id(),
                    Phrases.in(trait.label(), trait.unit(), units),
                    Phrases.BETA_AXIS);
            for (Grouting grouting : Grouting.values()) {
                chart.points(
                        Phrases.legend(grouting),
                        grouting.ordinal(),
                        points.stream()
                                .filter(point -> point.situation().wall().grouting() == grouting)
                                .map(point -> new Dot(
                                        Phrases.situation(point.situation()),
                                        units.convert(trait.of(point.situation().wall()), trait.unit()),
                                        point.beta()))
                                .toList());
            }
            chart.say(
                    points.size() < scatter.count()
                            ? "The points are thinned to " + Numbers.grouped(points.size()) + " of "
                                    + Numbers.grouped(scatter.count()) + ", and the least β is among them."
                            : "");
            if (points.stream()
                            .map(point -> Digits.size(trait.of(point.situation().wall())))
                            .distinct()
                            .count()
                    > 1) {
                charts.add(chart);
            }
        }
        return charts;
    }

    /** The result behind a row that has only one, if the digest kept it. */
    private Optional<Cell> only(Row row) {
        return row.beta().count() > 1
                ? Optional.empty()
                : RunTarget.cells(digest, row)
                        .filter(cell -> row.beta().governing().isEmpty()
                                || cell.situation().equals(row.beta().governing()))
                        .findFirst();
    }

    private Interval fromTests(Row row) {
        return only(row)
                .map(cell -> Bounds.openWhereClamped(cell.outcome().testBand()))
                .orElse(Interval.UNKNOWN);
    }

    private String mean(Row row) {
        return Bounds.text(Bounds.of(digest, row, row.beta().mean()), 2);
    }

    private String pair(Row row) {
        Factors factors = row.factors();
        String pair = Double.isNaN(factors.phi())
                ? ""
                : "φ " + Digits.factor(factors.phi())
                        + (row.grouting() == Grouting.PARTIAL ? ", γg " + Digits.factor(factors.gammaG()) : "");
        return pair.isEmpty() ? "the code’s" : pair + (isCodes(row) ? " (code)" : "");
    }

    private static boolean isMean(List<Row> rows) {
        return rows.stream().anyMatch(row -> row.beta().count() + row.unanswered() > 1);
    }

    static Map<Grouting, List<Row>> byGrouting(List<Row> rows) {
        return rows.stream().collect(Collectors.groupingBy(Row::grouting, TreeMap::new, Collectors.toList()));
    }
}
