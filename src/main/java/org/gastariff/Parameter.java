package org.gastariff;

import java.util.List;
import java.util.Optional;
import org.gastariff.internal.input.Schemas;
import org.jspecify.annotations.Nullable;

/** A row of the parameters table. Immutable. It holds everywhere until you narrow it. */
public final class Parameter {
    final Cells row;

    Parameter(Cells row) {
        this.row = row;
    }

    /** The value is a choice, {@code true}, {@code false}, or a number with a decimal point. */
    public static Parameter of(String operator, String name, String value) {
        return new Parameter(Cells.of(Schemas.PARAMETERS, operator, name, value));
    }

    public Parameter during(GasPeriod period) {
        return new Parameter(row.with("start", period.start).with("end", period.end));
    }

    public Parameter shipper(String shipper) {
        return new Parameter(row.with("shipper", shipper));
    }

    public Parameter point(String point) {
        return new Parameter(row.with("point", point));
    }

    public Parameter direction(Direction direction) {
        return new Parameter(row.with("direction", direction.word()));
    }

    /** For the one booking or event with this id. */
    public Parameter reference(String id) {
        return new Parameter(row.with("reference", id));
    }

    public String operator() {
        return row.text("operator");
    }

    public String name() {
        return row.text("name");
    }

    public String value() {
        return row.text("value");
    }

    public Optional<GasPeriod> period() {
        return row.find("start").flatMap(start -> row.find("end").map(end -> GasPeriod.of(start, end)));
    }

    public Optional<String> shipper() {
        return row.find("shipper");
    }

    public Optional<String> point() {
        return row.find("point");
    }

    public Optional<Direction> direction() {
        return row.find("direction").map(Direction::named);
    }

    public Optional<String> reference() {
        return row.find("reference");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter that && cells().equals(that.cells());
    }

    @Override
    public int hashCode() {
        return cells().hashCode();
    }

    List<String> cells() {
        return row.values();
    }

    @Override
    public String toString() {
        return "Parameter" + cells();
    }
}
