package org.betawall.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betawall.input.InputException;
import org.betawall.input.Words;
import org.betawall.masonry.ErrorFit;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Mode;
import org.betawall.masonry.ShearModel;
import org.betawall.masonry.TestRatios;
import org.betawall.masonry.WallTest;
import org.betawall.masonry.WallTests;
import org.betawall.random.Variable;

/**
 * Where a study takes test/predicted from: a model's own entry, else the general one, else a fit to wall tests.
 *
 * @param own by model id, then by {@link Grouting#group}
 * @param otherModes of sliding and flexure, for which there are no tests here; exactly 1 if absent
 * @param ownTests empty for the bundled tests of Dillon (2015)
 */
public record ModelErrors(
        Map<Grouting, Variable> general,
        Map<String, Map<Grouting, Variable>> own,
        Map<Mode, Variable> otherModes,
        ErrorFit.Options fit,
        Optional<WallTests> ownTests) {
    public static final ModelErrors FITTED =
            new ModelErrors(Map.of(), Map.of(), Map.of(), ErrorFit.Options.DEFAULT, Optional.empty());

    public ModelErrors {
        general = Map.copyOf(general);
        own = Map.copyOf(own);
        otherModes = Map.copyOf(otherModes);
    }

    /** The same for every model. */
    public static ModelErrors of(Variable full, Variable partial) {
        Map<Grouting, Variable> general = Map.of(Grouting.FULL, full, Grouting.PARTIAL, partial);
        return new ModelErrors(general, Map.of(), Map.of(), ErrorFit.Options.DEFAULT, Optional.empty());
    }

    /** The name of a mode's error in a limit state and in a sweep, such as {@code model_error}. */
    public static String name(Mode mode) {
        return mode == Mode.SHEAR ? "model_error" : Words.of(mode) + "_error";
    }

    public List<WallTest> tests() {
        return ownTests.orElseGet(WallTests::dillon).tests();
    }

    /** Which tests they are, in words. */
    public String testsName() {
        return ownTests.map(WallTests::name).orElse("those compiled by Dillon (2015), model-transcribed");
    }

    public Variable of(Mode otherMode) {
        return otherModes.getOrDefault(otherMode, Variable.constant(1));
    }

    /** The error of that model's diagonal shear strength, fitted now if none is given. */
    public ModelError of(ShearModel model, Grouting grouting) {
        Grouting group = grouting.group();
        Variable given = own.getOrDefault(model.id(), Map.of()).getOrDefault(group, general.get(group));
        if (given != null) {
            return new ModelError(model.id(), group, given, Optional.empty());
        }
        try {
            ErrorFit fitted = TestRatios.of(model, tests(), group).fit(fit);
            return new ModelError(model.id(), group, fitted.variable(), Optional.of(fitted));
        } catch (InputException e) {
            throw e.at("cannot fit the model error of " + model.id() + " for " + Words.of(group) + " grouting");
        }
    }

    /** A copy in which one model has this error for one grouping. */
    public ModelErrors with(String model, Grouting group, Variable error) {
        Map<Grouting, Variable> ofModel = new HashMap<>(own.getOrDefault(model, Map.of()));
        ofModel.put(group, error);
        Map<String, Map<Grouting, Variable>> all = new HashMap<>(own);
        all.put(model, Map.copyOf(ofModel));
        return new ModelErrors(general, all, otherModes, fit, ownTests);
    }

    /** A copy in which sliding or flexure has this error. */
    public ModelErrors with(Mode otherMode, Variable error) {
        Map<Mode, Variable> all = new HashMap<>(otherModes);
        all.put(otherMode, error);
        return new ModelErrors(general, own, all, fit, ownTests);
    }
}
