package org.betawall.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.betawall.input.Numbers;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.betawall.masonry.ShearModel;

/**
 * A code's rule for the design strength, as it stands or as a ballot would change it.
 *
 * @param name what the results call it; the provision in force is {@value #CURRENT}
 * @param model the equation, with its own factors
 * @param constants values that replace named constants of the equation in design. A {@code gamma_g} among them applies
 *     to partially grouted walls alone
 */
public record Provision(String name, ShearModel model, Map<String, Double> constants) {
    /** The name of the provision in force. */
    public static final String CURRENT = "current";

    /**
     * Copies the constants, in their order.
     *
     * @throws ValueException on a constant's name, if it is a wall's property, its value is not finite, or no design strength
     *     of the model reads it
     */
    public Provision {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        constants.forEach((constant, value) -> {
            Require.finite(constant, value);
            if (ShearModel.isPropertyOfWall(constant)) {
                throw new ValueException(
                        constant,
                        constant
                                + " is a property of the wall, which a ballot does not change; expected a constant of the equation");
            }
            if (model.modes().stream().noneMatch(mode -> model.designReads(mode, constant))) {
                throw new ValueException(
                        constant,
                        "the design strength of " + model.id() + " reads no constant named " + constant
                                + "; expected one that \"betawall models " + model.id() + "\" shows, such as phi");
            }
        });
    }

    /** The model and its changes in words, such as "tms-402-16 with gamma_g = 0.7". */
    public String description() {
        String changes = constants.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numbers.plain(entry.getValue()))
                .collect(Collectors.joining(" and "));
        return model.id() + (changes.isEmpty() ? "" : " with " + changes);
    }
}
