package org.gastariff;

import java.util.Map;
import java.util.Optional;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.io.table.Cells;

/**
 * A value that a list leaves open, such as a market price: a row of the parameters table. It holds everywhere until it is
 * narrowed, and the narrowest one counts. Immutable; each method that takes a value gives a changed copy.
 *
 * <pre>{@code
 * Parameter vat = Parameter.of("my-operator", "vat-percent", "19").shipper("Acme");
 * }</pre>
 */
public final class Parameter extends InputRow {
    Parameter(Cells row) {
        super(row);
    }

    /**
     * A parameter for all of the operator's shippers, points and days.
     *
     * @param name one that a list of the operator declares
     * @param value a choice, {@code true}, {@code false}, or a number with a decimal point
     */
    public static Parameter of(String operator, String name, String value) {
        return new Parameter(Cells.of(Schemas.PARAMETERS, Map.of("operator", operator, "name", name, "value", value)));
    }

    /** Narrows it to these whole gas days. */
    public Parameter during(GasPeriod period) {
        return new Parameter(row.with("start", period.start).with("end", period.end));
    }

    /** Narrows it to one shipper. */
    public Parameter shipper(String shipper) {
        return new Parameter(row.with("shipper", shipper));
    }

    /** Narrows it to the point with this id, name or alias. */
    public Parameter point(String point) {
        return new Parameter(row.with("point", point));
    }

    /** Narrows it to one direction. */
    public Parameter direction(Direction direction) {
        return new Parameter(row.with("direction", direction.word()));
    }

    /** Narrows it to the one booking or event with this id. */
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
        return row.find("start").flatMap(start -> row.find("end")).map(end -> periodOf("start", "end"));
    }

    public Optional<String> shipper() {
        return row.find("shipper");
    }

    public Optional<String> point() {
        return row.find("point");
    }

    public Optional<Direction> direction() {
        return find("direction", Direction::named);
    }

    public Optional<String> reference() {
        return row.find("reference");
    }
}
