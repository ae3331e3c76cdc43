package org.betawall.io.table;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.betawall.input.Numbers;
import org.betawall.input.ValueException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table. A number such as {@code 1,234} is settled by the rest of the table, or refused.
 * The evidence, strongest first: numbers that allow one reading only; a point in a comma-separated file; numbers of
 * which only one reading is plausible.
 */
public final class NumberReader {
    private final Table table;
    private final Map<Integer, DoublePredicate> plausible;
    private @Nullable Set<Mark> evidence;

    private enum Mark {
        POINT,
        COMMA
    }

    /** The map has each numeric column, with the values that it could hold. */
    public NumberReader(Table table, Map<Integer, DoublePredicate> plausible) {
        this.table = table;
        this.plausible = plausible;
    }

    /** The value of a cell that is not empty. {@code key} names it in a refusal. */
    public double read(String key, Cell cell) {
        Numeral numeral = Numeral.of(cell.text());
        if (!numeral.isNumber()) {
            throw new ValueException(
                    key, key + " is \"" + Cell.brief(cell.text()) + "\"; expected a number alone, or an empty cell");
        }
        if (cell.kind() == Cell.Kind.NUMBER || !numeral.isAmbiguous()) {
            return numeral.value();
        }
        if (evidence == null) {
            evidence = gather();
        }
        if (evidence.size() != 1) {
            throw ambiguous(key, cell, numeral, evidence.isEmpty());
        }
        return evidence.contains(Mark.POINT) ? numeral.withPoint() : numeral.withComma();
    }

    private Set<Mark> gather() {
        Set<Mark> byForm = EnumSet.noneOf(Mark.class);
        Set<Mark> bySeparator = EnumSet.noneOf(Mark.class);
        Set<Mark> bySize = EnumSet.noneOf(Mark.class);
        table.scan(row -> {
            plausible.forEach((column, fits) -> {
                Cell cell = row.cell(column);
                boolean point = cell.text().indexOf('.') >= 0;
                if (cell.kind() != Cell.Kind.TEXT || (!point && cell.text().indexOf(',') < 0)) {
                    return;
                }
                Numeral numeral = Numeral.of(cell.text());
                if (!numeral.isAmbiguous()) {
                    vote(byForm, !Double.isNaN(numeral.withPoint()), !Double.isNaN(numeral.withComma()));
                } else if (point && table.commaSeparated()) {
                    bySeparator.add(Mark.POINT);
                } else {
                    vote(bySize, fits.test(numeral.withPoint()), fits.test(numeral.withComma()));
                }
            });
            return true;
        });
        return !byForm.isEmpty() ? byForm : !bySeparator.isEmpty() ? bySeparator : bySize;
    }

    private static void vote(Set<Mark> votes, boolean point, boolean comma) {
        if (point != comma) {
            votes.add(point ? Mark.POINT : Mark.COMMA);
        }
    }

    private static ValueException ambiguous(String key, Cell cell, Numeral numeral, boolean noEvidence) {
        boolean pointIsWhole = Math.abs(numeral.withPoint()) > Math.abs(numeral.withComma());
        String whole = Numbers.plain(pointIsWhole ? numeral.withPoint() : numeral.withComma());
        String fraction = Numbers.plain(pointIsWhole ? numeral.withComma() : numeral.withPoint());
        return new ValueException(
                key,
                key + " is \"" + cell.text() + "\", which is ambiguous: it could be " + whole + " or " + fraction
                        + (noEvidence
                                ? ", and no other number shows the file's decimal mark"
                                : ", and the file mixes decimal points with decimal commas")
                        + "; write " + whole + " or " + cell.text() + "0");
    }
}
