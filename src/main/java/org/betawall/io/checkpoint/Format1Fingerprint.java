package org.betawall.io.checkpoint;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betawall.input.Words;
import org.betawall.masonry.Field;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.Wall;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;
import org.betawall.random.Correlation;
import org.betawall.random.Family;
import org.betawall.random.Variable;
import org.betawall.reliability.Budget;
import org.betawall.study.Combination;
import org.betawall.study.FactorGrid;
import org.betawall.study.GeneralStudy;
import org.betawall.study.Goal;
import org.betawall.study.Load;
import org.betawall.study.ModelError;
import org.betawall.study.ModelErrors;
import org.betawall.study.Study;
import org.betawall.study.WallStudy;

/** The fingerprint by which format 1 names a study. It never changes: a new field of a study has no place here. */
final class Format1Fingerprint {
    private static final List<String> WALL_KEYS =
            List.of(("height_mm length_mm thickness_mm fm_mpa shear_span_mm depth_mm"
                            + " shear_thickness_mm net_area_mm2 axial_load_kn horizontal_area_mm2 horizontal_spacing_mm fyh_mpa"
                            + " joint_area_mm2 joint_spacing_mm fyj_mpa end_area_mm2 fy_end_mpa interior_area_mm2"
                            + " vertical_spacing_mm fy_interior_mpa grout_spacing_h_mm grout_spacing_v_mm ductility")
                    .split(" ", -1));
    private static final List<Field> WALL_FIELDS =
            WALL_KEYS.stream().map(key -> Field.withKey(key).orElseThrow()).toList();

    private Format1Fingerprint() {}

    static byte[] of(String title, Study study, List<ModelError> errors) {
        Budget budget = study.settings().budget();
        Tree tree = new Tree()
                .with("title", title)
                .with(
                        "simulation",
                        new Tree()
                                .with("method", study.settings().method())
                                .with("samples", budget.samples())
                                .with("beta_tolerance", budget.betaTolerance())
                                .with("seed", budget.seed()));
        Tree root = new Tree().with("study", tree);
        if (study instanceof WallStudy walls) {
            addWallStudy(tree, walls, errors);
            root.with(
                    "terms",
                    equations(walls).stream()
                            .flatMap(model -> Format1Equations.asReleased(model).inherited().stream())
                            .map(term -> term.name() + "=" + term.text())
                            .toList());
            root.with(
                    "tests",
                    walls.modelErrors().ownTests().map(WallTests::tests).orElse(List.of()).stream()
                            .map(Format1Fingerprint::test)
                            .toList());
        } else if (study instanceof GeneralStudy general) {
            addVariables(tree.with("limit_state", general.formula()), general.variables(), general.correlations());
        }
        MessageDigest digest = Sha256.newDigest();
        Format1Json.write(root, text -> digest.update(text.getBytes(StandardCharsets.UTF_8)));
        return digest.digest();
    }

    /** The user's own among the study's models, and then its true model if that is one. */
    static List<ShearModel> equations(WallStudy study) {
        return Stream.concat(study.models().stream(), study.trueModel().stream())
                .filter(model -> !model.isBuiltIn())
                .toList();
    }

    static List<Object> test(WallTest test) {
        return List.of(test.testKn(), test.series(), wall(test.wall(), 1));
    }

    private static void addWallStudy(Tree tree, WallStudy study, List<ModelError> errors) {
        tree.with("models", study.models().stream().map(ShearModel::id).toList());
        study.trueModel().ifPresent(model -> tree.with("true_model", model.id()));
        tree.with(
                "equations",
                equations(study).stream()
                        .map(model -> new Tree().with("id", model.id()).with("formula", model.text()))
                        .distinct()
                        .toList());
        tree.with("series_system", study.seriesSystem());
        FactorGrid grid = study.factors();
        tree.with(
                "factors",
                new Tree()
                        .with("gamma_g", grid.gammaG())
                        .with("phi", grid.phi())
                        .with("code", grid.code()));
        Map<String, Variable> named = new LinkedHashMap<>();
        study.variables().forEach((field, variable) -> named.put(field.key(), variable));
        addVariables(tree, named, study.correlations());
        tree.with("model_error", modelErrors(study, errors));
        tree.with(
                "combinations",
                study.combinations().stream()
                        .map(Format1Fingerprint::combination)
                        .toList());
        study.referencePeriod()
                .ifPresent(period -> tree.with(
                        "reference_period",
                        new Tree().with("years", period.years()).with("convert_to_years", period.convertedYears())));
        study.goal().ifPresent(goal -> tree.with("calibration", goal(goal)));
        study.resamples().ifPresent(count -> tree.with("uncertainty", Map.of("resamples", count)));
        Iterable<Tree> walls = () -> study.walls().stream()
                .map(one -> wall(one.wall(), one.weight()))
                .iterator();
        tree.with("walls", walls);
    }

    private static void addVariables(Tree tree, Map<String, Variable> variables, List<Correlation> correlations) {
        Tree described = new Tree();
        variables.forEach((name, variable) -> described.with(name, variable(new Tree(), variable)));
        tree.with("variables", described);
        tree.with(
                "correlations",
                correlations.stream()
                        .map(pair -> new Tree()
                                .with("between", List.of(pair.first(), pair.second()))
                                .with(pair.kind().key(), pair.rho()))
                        .toList());
    }

    private static Tree modelErrors(WallStudy study, List<ModelError> errors) {
        Map<String, Tree> byModel = new LinkedHashMap<>();
        for (ModelError error : errors) {
            Tree entry = variable(new Tree(), error.variable());
            error.fit()
                    .ifPresent(fit -> entry.with(
                            "fitted", new Tree().with("tests", fit.count()).with("left_out", fit.leftOut())));
            byModel.computeIfAbsent(error.model(), id -> new Tree()).with(Words.of(error.grouting()), entry);
        }
        Tree tree = new Tree();
        byModel.forEach(tree::with);
        ModelErrors source = study.modelErrors();
        if (study.seriesSystem()) {
            tree.with("sliding", variable(new Tree(), source.of(Mode.SLIDING)));
            tree.with("flexure", variable(new Tree(), source.of(Mode.FLEXURE)));
        }
        String tests =
                source.ownTests().map(WallTests::name).orElse("those compiled by Dillon (2015), model-transcribed");
        return tree.with(
                "fit",
                new Tree()
                        .with("distribution", source.fit().family())
                        .with("weighted", source.fit().weighted())
                        .with("test_cov", source.fit().testCov())
                        .with("tests", tests));
    }

    private static Tree combination(Combination combination) {
        Tree tree = new Tree()
                .with("name", combination.name())
                .with("axial_factor", combination.axialFactor())
                .with("weight", combination.weight())
                .with(
                        "loads",
                        combination.loads().stream()
                                .map(Format1Fingerprint::load)
                                .toList());
        return combination.caseOf().isEmpty() ? tree : tree.with("turkstra_case_of", combination.caseOf());
    }

    private static Tree load(Load load) {
        Tree tree = new Tree().with("name", load.name()).with("acts_on", load.actsOn());
        return variable(tree.with("factor", load.factor()).with("share", load.share()), load.multiplier());
    }

    private static Tree goal(Goal goal) {
        Tree tree = new Tree();
        if (goal.target() instanceof Goal.Beta beta) {
            tree.with("target_beta", beta.value());
        } else if (goal.target() instanceof Goal.MatchFull match) {
            tree.with("match_full_at_phi", match.phi());
        }
        tree.with("solve", goal.solve()).with("under_penalty", goal.underPenalty());
        goal.betaFloor().ifPresent(floor -> tree.with("beta_floor", floor));
        return tree;
    }

    private static Tree wall(Wall wall, double weight) {
        Tree tree = new Tree().with("id", wall.id()).with("unit_type", wall.unitType());
        tree.with("grouting", wall.grouting()).with("boundary", wall.boundary());
        for (int i = 0; i < WALL_KEYS.size(); i++) {
            tree.with(WALL_KEYS.get(i), wall.get(WALL_FIELDS.get(i)));
        }
        wall.factoredShearKn().ifPresent(kn -> tree.with("factored_shear_kn", kn));
        return tree.with("weight", weight);
    }

    /** Adds a variable's keys to the tree. */
    private static Tree variable(Tree tree, Variable variable) {
        if (variable instanceof Variable.Moments m && m.family() == Family.UNIFORM && !m.isTruncated()) {
            bounds(
                    tree.with("distribution", m.family()),
                    m.distribution().quantile(0),
                    m.distribution().quantile(1));
        } else if (variable instanceof Variable.Moments m) {
            tree.with("distribution", m.family()).with("mean", m.mean());
            bounds(m.mean() == 0 ? tree.with("sd", m.sd()) : tree.with("cov", m.cov()), m.lower(), m.upper());
        } else if (variable instanceof Variable.Ratio r) {
            tree.with("distribution", "ratio");
            tree.with("numerator", new Tree().with("mean", r.numeratorMean()).with("sd", r.numeratorSd()));
            tree.with(
                    "denominator", new Tree().with("mean", r.denominatorMean()).with("sd", r.denominatorSd()));
            bounds(tree.with("correlation", r.correlation()), r.lower(), r.upper());
        } else if (variable instanceof Variable.Factors product) {
            tree.with(
                    "product",
                    product.factors().stream()
                            .map(factor ->
                                    variable(new Tree(), factor.variable()).with("power", factor.power()))
                            .toList());
        }
        return tree;
    }

    private static void bounds(Tree tree, double lower, double upper) {
        if (Double.isFinite(lower)) {
            tree.with("lower", lower);
        }
        if (Double.isFinite(upper)) {
            tree.with("upper", upper);
        }
    }

    /** A JSON object, whose keys keep their order. */
    private static final class Tree extends LinkedHashMap<String, Object> {
        Tree with(String key, Object value) {
            put(key, value);
            return this;
        }
    }
}
