package org.betawall.masonry;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.betawall.input.Require;
import org.jspecify.annotations.Nullable;

/** A wall as specified, checked, with every default filled in. Immutable. */
public final class Wall {
    private final String id;
    private final UnitType unitType;
    private final Grouting grouting;
    private final Boundary boundary;
    private final OptionalDouble factoredShearKn;
    private final double[] values;

    /** A bit for each field that was given, so that a changed copy works its defaults out afresh. */
    private final int given;

    private Wall(Builder builder) {
        this.id = builder.id;
        this.unitType = builder.unitType;
        this.grouting = builder.grouting;
        this.boundary = builder.boundary;
        this.factoredShearKn = builder.factoredShearKn;
        this.values = WallRules.complete(builder.values, grouting, boundary);
        this.given = builder.values.keySet().stream()
                .mapToInt(field -> 1 << field.ordinal())
                .sum();
    }

    /** Starts a fully grouted concrete cantilever. It needs a height, a length, a thickness and a prism strength. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    public String id() {
        return id;
    }

    public UnitType unitType() {
        return unitType;
    }

    public Grouting grouting() {
        return grouting;
    }

    public Boundary boundary() {
        return boundary;
    }

    /** The shear under which a study checks the wall, in place of its design strength. */
    public OptionalDouble factoredShearKn() {
        return factoredShearKn;
    }

    /** The value in the field's own {@link Field#unit}. */
    public double get(Field field) {
        return values[field.ordinal()];
    }

    /** A copy with one field changed. Defaults that follow from it change too. */
    public Wall with(Field field, double value) {
        return toBuilder().set(field, value).build();
    }

    /** A builder that holds what this wall was given, and none of its defaults. */
    public Builder toBuilder() {
        Builder builder = builder(id).unitType(unitType).grouting(grouting).boundary(boundary);
        factoredShearKn.ifPresent(builder::factoredShearKn);
        for (Field field : Field.values()) {
            if ((given & (1 << field.ordinal())) != 0) {
                builder.set(field, get(field));
            }
        }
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

    /** Collects a wall's values. */
    public static final class Builder {
        private final Map<Field, Double> values = new EnumMap<>(Field.class);
        private String id;
        private UnitType unitType = UnitType.CONCRETE;
        private Grouting grouting = Grouting.FULL;
        private Boundary boundary = Boundary.CANTILEVER;
        private OptionalDouble factoredShearKn = OptionalDouble.empty();

        private Builder(String id) {
            this.id = id;
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder unitType(UnitType value) {
            unitType = value;
            return this;
        }

        public Builder grouting(Grouting value) {
            grouting = value;
            return this;
        }

        public Builder boundary(Boundary value) {
            boundary = value;
            return this;
        }

        public Builder factoredShearKn(double value) {
            factoredShearKn = OptionalDouble.of(Require.positive("factored_shear_kn", value));
            return this;
        }

        /** Sets a field, in its own {@link Field#unit}. */
        public Builder set(Field field, double value) {
            values.put(field, value);
            return this;
        }

        /** Fills in the defaults. A wall that cannot exist is refused with a {@code ValueException} on the field's key. */
        public Wall build() {
            return new Wall(this);
        }
    }
}
