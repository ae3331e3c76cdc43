package org.betawall.masonry;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betawall.input.Require;
import org.betawall.input.ValueException;
import org.jspecify.annotations.Nullable;

/**
 * A masonry shear wall as specified, checked, and with every default filled in. Immutable.
 *
 * <p>A wall remembers which of its values were given and which are defaults. That is no part of its equality: two walls
 * are equal if their ids and all their values are.
 */
public final class Wall {
    private final String id;
    private final UnitType unitType;
    private final Grouting grouting;
    private final Boundary boundary;
    private final OptionalDouble factoredShearKn;
    private final double[] values;

    /** A bit for each field that was given, so that a changed copy works its defaults out afresh. */
    private final int given;

    private final boolean unitTypeGiven;
    private final boolean groutingGiven;
    private final boolean boundaryGiven;
    private final Map<Field, String> origins;

    private Wall(Builder builder) {
        this.origins = builder.origins.isEmpty() ? Map.of() : new EnumMap<>(builder.origins);
        this.id = builder.id;
        this.unitType = builder.unitType;
        this.grouting = builder.grouting;
        this.boundary = builder.boundary;
        this.factoredShearKn = builder.factoredShearKn;
        this.values = WallRules.complete(builder.values, grouting, boundary);
        this.groutingGiven = builder.groutingGiven;
        this.boundaryGiven = builder.boundaryGiven;
        this.unitTypeGiven = builder.unitTypeGiven;
        int stated = 0;
        for (Map.Entry<Field, Double> entry : builder.values.entrySet()) {
            stated |= WallRules.meansDefault(entry.getKey(), entry.getValue())
                    ? 0
                    : 1 << entry.getKey().ordinal();
        }
        this.given = stated;
    }

    /** Starts a fully grouted concrete cantilever. It needs a height, a length, a thickness and a prism strength. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** The name by which results refer to the wall. */
    public String id() {
        return id;
    }

    /** What the units are made of; concrete by default. */
    public UnitType unitType() {
        return unitType;
    }

    /** How much of the wall is grouted; all of it by default. */
    public Grouting grouting() {
        return grouting;
    }

    /** How the top is held, which sets the default shear span; free by default, as a cantilever. */
    public Boundary boundary() {
        return boundary;
    }

    /** The shear in kN under which a study checks the wall; empty if it is checked under its own design strength. */
    public OptionalDouble factoredShearKn() {
        return factoredShearKn;
    }

    /** The value that was given, or else the default, in the field's own {@link Field#unit}. */
    public double get(Field field) {
        return values[field.ordinal()];
    }

    /** Whether the field was given, and so is not a default. A spacing of 0 counts as not given. */
    public boolean isGiven(Field field) {
        return (given & (1 << field.ordinal())) != 0;
    }

    /**
     * How a field was derived from the words of a schedule, such as {@code #5 @ 48 in.: 1 bar of 0.31 in2 in each end
     * cell}; empty if it was given as a number or is a default. A derived field {@linkplain #isGiven counts as given}.
     */
    public Optional<String> origin(Field field) {
        return Optional.ofNullable(origins.get(field));
    }

    /** Whether the {@link #unitType} was given, and so is not the default. */
    public boolean isUnitTypeGiven() {
        return unitTypeGiven;
    }

    /** Whether the {@link #grouting} was given, and so is not the default. */
    public boolean isGroutingGiven() {
        return groutingGiven;
    }

    /** Whether the {@link #boundary} was given, and so is not the default. */
    public boolean isBoundaryGiven() {
        return boundaryGiven;
    }

    /**
     * A copy with one field changed. Defaults that follow from it change too.
     *
     * @param value in the field's own {@link Field#unit}
     * @throws ValueException if the changed wall cannot exist
     */
    public Wall with(Field field, double value) {
        return toBuilder().set(field, value).build();
    }

    /** A builder that holds what this wall was given, and none of its defaults. */
    public Builder toBuilder() {
        Builder builder = builder(id).unitType(unitType).grouting(grouting).boundary(boundary);
        builder.unitTypeGiven = unitTypeGiven;
        builder.groutingGiven = groutingGiven;
        builder.boundaryGiven = boundaryGiven;
        factoredShearKn.ifPresent(builder::factoredShearKn);
        for (Field field : Field.values()) {
            if (isGiven(field)) {
                builder.set(field, get(field));
            }
        }
        builder.origins.putAll(origins);
        return builder;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wall wall
                && id.equals(wall.id)
                && unitType == wall.unitType
                && grouting == wall.grouting
                && boundary == wall.boundary
                && factoredShearKn.equals(wall.factoredShearKn)
                && Arrays.equals(values, wall.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return id;
    }

    /** Collects a wall's values. Whatever is not set takes its default when the wall is built. */
    public static final class Builder {
        private final Map<Field, Double> values = new EnumMap<>(Field.class);
        private final Map<Field, String> origins = new EnumMap<>(Field.class);
        private String id;
        private UnitType unitType = UnitType.CONCRETE;
        private Grouting grouting = Grouting.FULL;
        private Boundary boundary = Boundary.CANTILEVER;
        private OptionalDouble factoredShearKn = OptionalDouble.empty();
        private boolean unitTypeGiven;
        private boolean groutingGiven;
        private boolean boundaryGiven;

        private Builder(String id) {
            this.id = id;
        }

        /** Renames the wall. */
        public Builder id(String value) {
            id = value;
            return this;
        }

        /** Sets what the units are made of. */
        public Builder unitType(UnitType value) {
            unitType = value;
            unitTypeGiven = true;
            return this;
        }

        /** Sets the grouting, from which the default net area and shear thickness follow. */
        public Builder grouting(Grouting value) {
            grouting = value;
            groutingGiven = true;
            return this;
        }

        /** Sets how the top is held, from which the default shear span follows. */
        public Builder boundary(Boundary value) {
            boundary = value;
            boundaryGiven = true;
            return this;
        }

        /**
         * Sets the shear, in kN, under which a study checks the wall.
         *
         * @throws ValueException unless it is finite and above 0
         */
        public Builder factoredShearKn(double value) {
            factoredShearKn = OptionalDouble.of(Require.positive("factored_shear_kn", value));
            return this;
        }

        /** Sets a field, in its own {@link Field#unit}. The value is checked when the wall is built. */
        public Builder set(Field field, double value) {
            values.put(field, value);
            origins.remove(field);
            return this;
        }

        /** Sets a field as {@link #set} does, and records its {@link Wall#origin}. */
        public Builder derive(Field field, double value, String origin) {
            set(field, value);
            origins.put(field, origin);
            return this;
        }

        /**
         * Checks the values and fills in the defaults.
         *
         * @throws ValueException with the field's {@link Field#key}, if the height, length, thickness or f'm is missing,
         *     or if the wall cannot exist, as when its net area is above the gross
         */
        public Wall build() {
            return new Wall(this);
        }
    }
}
