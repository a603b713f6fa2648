package org.gastariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Dates;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.io.table.Cells;
import org.jspecify.annotations.Nullable;

/** A row of an input table, kept as text until it is priced. Two are equal if their cells are. */
abstract class InputRow {
    final Cells row;

    InputRow(Cells row) {
        this.row = row;
    }

    final List<String> cells() {
        return row.values();
    }

    /** Empty for an empty cell. */
    final <T> Optional<T> find(String column, Function<String, T> meaning) {
        return row.find(column).map(text -> read(column, meaning));
    }

    final <T> T read(String column, Function<String, T> meaning) {
        try {
            return meaning.apply(Text.cleaned(row.text(column)));
        } catch (BadValue problem) {
            throw new InputException(List.of(problem.at(new Place(row.schema().name(), 0, column))), false);
        }
    }

    final GasPeriod periodOf(String start, String end) {
        return new GasPeriod(read(start, InputRow::momentOf), read(end, InputRow::momentOf));
    }

    static Moment momentOf(String text) {
        Moment moment = Dates.unambiguous(text);
        if (moment == null) {
            throw Dates.notADate(text);
        }
        return moment;
    }

    static BigDecimal numberOf(String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException malformed) {
            throw Numbers.notANumber(text);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputRow that && row.equals(that.row);
    }

    @Override
    public int hashCode() {
        return cells().hashCode();
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + cells();
    }
}
