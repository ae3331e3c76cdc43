package org.betawall.io.walls;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.betawall.io.InputColumn;
import org.betawall.io.table.Heading;
import org.betawall.masonry.Field;
import org.betawall.masonry.Unit;

/** Judges whether a heading names one column, or only looks as if it were meant to. */
final class ColumnNames {
    private static final int SHORT_NAME = 3;
    private static final int LONG_NAME = 8;
    private static final Set<String> DESCRIPTIVE = Set.of("year", "disputed");
    private static final Set<String> RATIO_WORDS = Set.of("ratio", "%", "percent", "fraction", "factor");

    private final InputColumn column;
    private final List<String> names;
    private final List<String> words;
    private final Optional<Field> field;

    /** {@code rank} is 0 for the column's own name, and counts up through its aliases. */
    record Match(int rank, Unit unit) {}

    ColumnNames(InputColumn column) {
        this.column = column;
        this.names = Stream.concat(Stream.of(column.name()), column.aliases().stream())
                .map(Heading::letters)
                .toList();
        this.words = List.of(column.name().split("_", -1));
        this.field = WallColumns.field(column);
    }

    InputColumn column() {
        return column;
    }

    /** How the heading names the column, whether or not its unit suits. */
    Optional<Match> match(Heading heading) {
        for (int rank = 0; rank < names.size(); rank++) {
            String name = names.get(rank);
            if (heading.letters().equals(name)) {
                return Optional.of(new Match(rank, Unit.NONE));
            }
            if (column.unit() != null && heading.letters().startsWith(name)) {
                Optional<Unit> unit = Heading.unit(heading.letters().substring(name.length()));
                if (unit.isPresent()) {
                    return Optional.of(new Match(rank, unit.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the column only describes a test, so that a heading like it, or a second one, can be ignored safely. */
    boolean isDescriptive() {
        return DESCRIPTIVE.contains(column.name());
    }

    /** Whether the column can be in that unit. */
    boolean takes(Unit unit) {
        Unit own = column.unit();
        return unit.quantity() == (own == null ? Unit.NONE : own).quantity();
    }

    /** The column's key in each unit that it can have. */
    String keys() {
        return Arrays.stream(Unit.values())
                .filter(this::takes)
                .map(unit -> unit.key(column.name()))
                .collect(Collectors.joining(" or "));
    }

    /** What to rename a heading that was meant for the column. */
    String hint(Heading heading) {
        return suits(heading) ? heading.unit().key(column.name()) : keys();
    }

    /** Whether the heading is the column's name but for a slip or two, in a unit that suits. */
    boolean isMisspeltAs(Heading heading) {
        return names.get(0).length() > SHORT_NAME && suits(heading) && isNear(heading.name());
    }

    /** A looser test, for a column that the table lacks: passing over such a heading would bring in a default. */
    boolean mayBeMeantBy(Heading heading) {
        String name = names.get(0);
        boolean otherQuantity = heading.unit() != Unit.NONE && !suits(heading);
        if (heading.words().isEmpty() || column.equals(WallColumns.ID) || otherQuantity || isRatio(heading)) {
            return false;
        }
        if (name.length() > SHORT_NAME && heading.unit() == Unit.NONE && isNearWithUnknownUnit(heading)) {
            return true;
        }
        if (name.length() > SHORT_NAME && heading.letters().contains(name)) {
            return true;
        }
        if (heading.unit() == Unit.NONE) {
            return heading.words().get(0).equals(words.get(0))
                    && (words.size() == 1 || field.equals(Optional.of(Field.AXIAL_LOAD)));
        }
        boolean sameStart = words.get(0).startsWith(heading.words().get(0));
        return (name.length() > SHORT_NAME && isNear(heading.name()))
                || (name.startsWith(heading.name()) && heading.name().length() > 1)
                || field.filter(own -> Heading.letters(own.symbol()).equals(heading.name()))
                        .isPresent()
                || (sameStart && (heading.words().contains(words.get(words.size() - 1)) || defaultsToNothing()));
    }

    private boolean isRatio(Heading heading) {
        return !takes(Unit.NONE) && heading.words().stream().anyMatch(RATIO_WORDS::contains);
    }

    private boolean defaultsToNothing() {
        return field.filter(own -> own == Field.AXIAL_LOAD || own.unit() == Unit.MM2)
                .isPresent();
    }

    private boolean isNearWithUnknownUnit(Heading heading) {
        List<String> typed = heading.words();
        String withoutLast = String.join("", typed.subList(0, typed.size() - 1));
        return isNear(heading.name())
                || (isNear(withoutLast) && withoutLast.charAt(0) == names.get(0).charAt(0));
    }

    private boolean isNear(String typed) {
        String name = names.get(0);
        return new DamerauLevenshteinDistance(name.length() < LONG_NAME ? 1 : 2).apply(typed, name) >= 0;
    }

    private boolean suits(Heading heading) {
        return takes(heading.unit());
    }
}
