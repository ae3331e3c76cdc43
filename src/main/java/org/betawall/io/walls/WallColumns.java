package org.betawall.io.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betawall.io.InputColumn;
import org.betawall.io.table.Heading;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;

/** The columns that describe a wall, under the names that engineers give them. */
final class WallColumns {
    static final InputColumn ID = InputColumn.text(
            WallKeys.ID, "wall_id", "wall", "wall_name", "name", "specimen_id", "specimen", "label", "mark");

    static final List<InputColumn> ALL = Stream.concat(
                    Stream.of(
                            ID,
                            InputColumn.text("unit_type", "masonry_unit", "masonry_type", "material"),
                            InputColumn.text(WallKeys.GROUTING, "grouting_type", "grout_type", "grouted", "grout"),
                            InputColumn.text("boundary", "boundary_condition", "boundary_conditions", "support"),
                            InputColumn.quantity(WallKeys.FACTORED_SHEAR, Unit.KN)),
                    Arrays.stream(Field.values()).map(WallColumns::of))
            .toList();

    /** The columns that have no default. */
    static final List<InputColumn> REQUIRED = Stream.of(Field.HEIGHT, Field.LENGTH, Field.THICKNESS, Field.FM)
            .map(WallColumns::of)
            .toList();

    /** Columns that a table may have though the caller does not read them. */
    static final List<InputColumn> ACCEPTED = List.of(InputColumn.STUDY, InputColumn.FAILURE_MODE, InputColumn.V_TEST);

    private WallColumns() {}

    static Optional<Field> field(InputColumn column) {
        return Field.withKey(column.key());
    }

    /** Only the dimensions go by their symbols alone: P, Ae and the rest mean other things in other codes. */
    private static InputColumn of(Field field) {
        List<String> aliases = new ArrayList<>();
        aliases.add(field.stem() + "_" + Heading.letters(field.symbol()));
        aliases.addAll(
                switch (field) {
                    case HEIGHT -> List.of("wall_height", field.symbol(), "clear_height", "wall_ht", "ht");
                    case LENGTH -> List.of("wall_length", field.symbol());
                    case THICKNESS -> List.of("wall_thickness", field.symbol(), "actual_thickness", "wall_thk", "thk");
                    case FM -> List.of("prism_strength", "masonry_strength", "specified_fm");
                    case DEPTH -> List.of("effective_depth");
                    case AXIAL_LOAD -> List.of("axial_force", "axial");
                    case HORIZONTAL_AREA -> List.of("horizontal_steel_area", "horizontal_bar_area");
                    case HORIZONTAL_SPACING -> List.of("horizontal_steel_spacing", "horizontal_bar_spacing");
                    case VERTICAL_SPACING -> List.of("vertical_steel_spacing", "vertical_bar_spacing");
                    default -> List.<String>of();
                });
        return new InputColumn(field.stem(), field.unit(), aliases);
    }
}
