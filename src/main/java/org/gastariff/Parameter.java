package org.gastariff;

import java.util.List;
import org.gastariff.internal.input.Schemas;

/** A row of the parameters table. Immutable. It holds everywhere until you narrow it. */
public final class Parameter {
    private final Cells cells;

    private Parameter(Cells cells) {
        this.cells = cells;
    }

    /** The value is a choice, {@code true}, {@code false}, or a number with a decimal point. */
    public static Parameter of(String operator, String name, String value) {
        return new Parameter(Cells.of(Schemas.PARAMETERS, operator, name, value));
    }

    public Parameter during(GasPeriod period) {
        return new Parameter(cells.with("start", period.start).with("end", period.end));
    }

    public Parameter shipper(String shipper) {
        return new Parameter(cells.with("shipper", shipper));
    }

    public Parameter point(String point) {
        return new Parameter(cells.with("point", point));
    }

    public Parameter direction(Direction direction) {
        return new Parameter(cells.with("direction", direction.word()));
    }

    /** For the one booking or event with this id. */
    public Parameter reference(String id) {
        return new Parameter(cells.with("reference", id));
    }

    List<String> cells() {
        return cells.values();
    }

    @Override
    public String toString() {
        return "Parameter" + cells();
    }
}
