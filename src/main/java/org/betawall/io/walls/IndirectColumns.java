package org.betawall.io.walls;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betawall.io.InputColumn;
import org.betawall.io.table.Heading;
import org.betawall.masonry.Field;
import org.betawall.masonry.Grouting;
import org.betawall.masonry.Unit;
import org.betawall.masonry.Unit.Quantity;

/**
 * The columns that state a wall's value plainly, but not under its name: a code's symbol, a ratio, a stress, a yes or a
 * no, or the {@linkplain ScheduleColumns words of a schedule}. Such a column is read in each row that does not give the
 * value under its name, and the user is told how. To read another kind of column, add a {@link Way}.
 */
final class IndirectColumns {
    private static final String PERCENT = "(in)?(%|percent|pct)?";
    private static final String RATIO = "(steel|reinf[a-z]*)(ratio|percentage)";
    private static final String RHO = "(rho|\u03C1)";
    private static final String AXIAL = Field.AXIAL_LOAD.stem();

    private static final Way SHEAR_STEEL = field("av", Field.HORIZONTAL_AREA, ", the shear steel of TMS 402");
    private static final Way SHEAR_STEEL_SPACING = field("s", Field.HORIZONTAL_SPACING, ", the spacing of Av");

    private static final List<Way> SYMBOLS = List.of(
            field("anv?|netshearareaa?n?v?", Field.NET_AREA, ""),
            field(
                    "n|n[0k]|(vertical|dead|gravity|normal)(load|force)(p|n|d|pd)?",
                    Field.AXIAL_LOAD,
                    ", compression positive"),
            field(
                    "pu|nu|ned|factoredaxial(load|force)(pu|nu)?",
                    Field.AXIAL_LOAD,
                    ", compression positive. A study multiplies it by each combination's axial_factor, though it may be"
                            + " factored already"),
            field("mv|h0", Field.SHEAR_SPAN, ""),
            SHEAR_STEEL.onlyIf(IndirectColumns::hasShearSteelSymbols),
            SHEAR_STEEL_SPACING.onlyIf(IndirectColumns::hasShearSteelSymbols),
            // In a table of tests Vu is the ultimate strength.
            Way.of("vu|ved", Quantity.FORCE, WallKeys.FACTORED_SHEAR, "", IndirectCell::giveFactoredShear)
                    .onlyIf((headings, names) -> !names.contains(InputColumn.V_TEST.name())),
            span("h[0eo]h|heffh", Field.HEIGHT),
            span("mvlw?|h[0e]lw?|hefflw?", Field.LENGTH),
            Way.of(
                    "(gross|net)?((axial|vertical|normal)stress|precompression)?((\u03C3|sigma)[0onv]?)?(gross|net)?"
                            + "(?<!^|^gross|^net)",
                    Quantity.STRESS,
                    AXIAL,
                    ", once multiplied by the area",
                    IndirectColumns::axialStress),
            Way.of(
                    "(" + RHO + "h|horiz[a-z]*" + RATIO + "(" + RHO + "h)?)" + PERCENT,
                    Quantity.NUMBER,
                    Field.HORIZONTAL_AREA.stem(),
                    ", once multiplied by the thickness and the spacing",
                    IndirectColumns::horizontalRatio),
            Way.of(
                    "(" + RHO + "v|vert[a-z]*" + RATIO + "(" + RHO + "v)?)" + PERCENT,
                    Quantity.NUMBER,
                    Field.INTERIOR_AREA.stem(),
                    ", once multiplied by the gross area. The steel is taken as spread evenly, with none at the ends",
                    IndirectColumns::verticalRatio),
            grouting("(partial|partially|partly)grout(ed|ing)?|pg", Grouting.PARTIAL),
            grouting("(full|fully|solid)grout(ed|ing)?|fg", Grouting.FULL),
            grouting("ungrouted", Grouting.NONE));

    private static final List<Way> WAYS =
            Stream.concat(SYMBOLS.stream(), ScheduleColumns.ways().stream()).toList();

    private static final List<Way> SHORT_WAYS = ScheduleColumns.shortWays();

    /**
     * One way to state a value.
     *
     * @param name matches the letters of a heading without its unit
     * @param gives the name of the column whose place it takes
     * @param how ends the sentence "it is read as axial_load"
     * @param rule gives the wall the value of a cell that is not empty
     * @param applies judges from all the table's headings, and the names of its known columns, whether the meaning is plain
     */
    record Way(
            Pattern name,
            Quantity quantity,
            String gives,
            String how,
            Consumer<IndirectCell> rule,
            BiPredicate<List<Heading>, Set<String>> applies) {
        static Way of(String name, Quantity quantity, String gives, String how, Consumer<IndirectCell> rule) {
            return new Way(Pattern.compile(name), quantity, gives, how, rule, (headings, names) -> true);
        }

        Way onlyIf(BiPredicate<List<Heading>, Set<String>> condition) {
            return new Way(name, quantity, gives, how, rule, condition);
        }

        boolean matches(Heading heading) {
            return heading.unit().quantity() == quantity
                    && name.matcher(heading.name()).matches();
        }
    }

    private IndirectColumns() {}

    static Optional<Way> find(Heading heading, List<Heading> headings, Set<String> names) {
        return Stream.concat(WAYS.stream(), SHORT_WAYS.stream())
                .filter(way -> way.matches(heading) && way.applies().test(headings, names))
                .findFirst();
    }

    /** Whether a heading would be read in some table. */
    static boolean mayRead(Heading heading) {
        return WAYS.stream().anyMatch(way -> way.matches(heading));
    }

    /** Whether a heading would give the value of that name in some table. */
    static boolean mayGive(Heading heading, String name) {
        return WAYS.stream().anyMatch(way -> way.gives().equals(name) && way.matches(heading));
    }

    /** Av is shear steel in TMS 402, where it comes with s. Elsewhere, as in betawall's formulas, it is vertical steel. */
    private static boolean hasShearSteelSymbols(List<Heading> headings, Set<String> names) {
        return headings.stream().anyMatch(SHEAR_STEEL::matches)
                && headings.stream().anyMatch(SHEAR_STEEL_SPACING::matches)
                && headings.stream().noneMatch(StructuralColumns::isHorizontalSteel)
                && !names.contains(Field.HORIZONTAL_SPACING.stem());
    }

    static Way field(String name, Field field, String how) {
        return Way.of(name, field.unit().quantity(), field.stem(), how, cell -> cell.giveAs(field));
    }

    private static Way span(String name, Field dimension) {
        return Way.of(
                name,
                Quantity.NUMBER,
                Field.SHEAR_SPAN.stem(),
                ", once multiplied by the " + dimension.stem(),
                cell -> cell.give(Field.SHEAR_SPAN, cell.positive() * cell.needed(dimension)));
    }

    private static Way grouting(String name, Grouting grouting) {
        return Way.of(name, Quantity.NUMBER, WallKeys.GROUTING, ", where it says yes", cell -> cell.tick(grouting));
    }

    /** Papers give an axial stress on the gross area or on the net, which are the same only in a solid wall. */
    private static void axialStress(IndirectCell cell) {
        double stress = cell.number(Unit.MPA);
        double area = cell.needed(Field.THICKNESS) * cell.needed(Field.LENGTH);
        if (cell.says("net") && (cell.has(Field.NET_AREA) || !cell.isFullyGrouted())) {
            area = cell.needed(Field.NET_AREA);
        } else if (stress != 0 && !cell.says("gross") && !cell.isFullyGrouted()) {
            throw cell.fault("could be on the gross area or on the net, since the wall is not fully grouted; put gross"
                    + " or net in the heading, or give " + Field.AXIAL_LOAD.key());
        }
        cell.give(Field.AXIAL_LOAD, stress * area / Unit.KN.size());
    }

    /** Joint wire may or may not be counted in the ratio, so a wall that has some must give its bars by their area. */
    private static void horizontalRatio(IndirectCell cell) {
        if (!cell.has(Field.JOINT_AREA)) {
            double spacing = cell.needed(cell.has(Field.HORIZONTAL_SPACING) ? Field.HORIZONTAL_SPACING : Field.HEIGHT);
            cell.give(Field.HORIZONTAL_AREA, cell.steelRatio() * cell.needed(Field.THICKNESS) * spacing);
        }
    }

    private static void verticalRatio(IndirectCell cell) {
        if (!cell.has(Field.END_AREA)) {
            cell.give(
                    Field.INTERIOR_AREA, cell.steelRatio() * cell.needed(Field.THICKNESS) * cell.needed(Field.LENGTH));
        }
    }
}
