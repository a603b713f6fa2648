package org.gastariff.internal.invoice;

import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.table.Content;
import org.gastariff.internal.table.Schema;
import org.gastariff.internal.table.Table;
import org.gastariff.internal.table.TableFile;
import org.gastariff.internal.table.TableRow;
import org.gastariff.internal.time.Days;
import org.jspecify.annotations.Nullable;

/** An operator's invoice, with its charges and points put into our words. */
public final class Invoice {
    public static final Schema MAPPING =
            Schema.of("mapping", List.of("invoice_charge", "charge"), List.of("operator"), List.of(), List.of());

    /** One line of the invoice. */
    record Item(BigDecimal amount, Place place) {}

    final Map<Claim, List<Item>> items = new LinkedHashMap<>();
    final Notices notices = new Notices();

    private final Catalog catalog;
    private final RunOptions options;
    private final Faults faults = new Faults();
    private final Map<List<String>, String> charges = new HashMap<>();

    private Invoice(Catalog catalog, RunOptions options) {
        this.catalog = catalog;
        this.options = options;
    }

    public static Invoice read(Path file, @Nullable Path mapping, Catalog catalog, RunOptions options) {
        var invoice = new Invoice(catalog, options);
        if (mapping != null) {
            invoice.readRows(mapping, MAPPING, invoice::map);
        }
        invoice.readRows(file, InvoiceRow.SCHEMA, invoice::add);
        if (invoice.items.isEmpty()) {
            throw new InputException(Place.of(file.toString()), "the invoice has no line in the months to bill", "");
        }
        return invoice;
    }

    private void readRows(Path file, Schema schema, Consumer<TableRow> reader) {
        try {
            for (Table table :
                    TableFile.open(file.toString(), Content.of(file), List.of(schema), options.notation(), notices)) {
                table.noteIgnoredColumns();
                table.forEachRow(faults, reader);
            }
        } catch (IOException failure) {
            throw Content.unreadable(file.toString(), failure);
        }
        faults.throwIfAny();
    }

    private void map(TableRow row) {
        Operator operator = row.read("operator", catalog::operator);
        String theirs = row.read("invoice_charge", Text::folded);
        Set<String> known = chargesOf(operator == null ? catalog.lists() : operator.lists());
        String ours = row.read(
                "charge",
                text -> ours(text, known)
                        .orElseThrow(() -> BadValue.unknown(text, "a charge of the price lists", known)));
        if (theirs != null && ours != null) {
            String before = charges.put(List.of(operator == null ? "" : operator.id(), theirs), ours);
            if (before != null && !before.equals(ours)) {
                row.refuse("invoice_charge", new BadValue(Text.quoted(theirs) + " is already mapped to " + before));
            }
        }
    }

    private static Set<String> chargesOf(List<PriceList> lists) {
        return lists.stream().flatMap(list -> list.namesOf(true).stream()).collect(toCollection(TreeSet::new));
    }

    private static Optional<String> ours(String charge, Set<String> known) {
        return known.stream().filter(charge::equalsIgnoreCase).findFirst();
    }

    private void add(TableRow row) {
        InvoiceRow line = InvoiceRow.read(row, catalog);
        if (line == null) {
            return;
        }
        Operator operator = line.operator();
        YearMonth month = line.month();
        if (!options.billed().overlaps(Days.of(month))) {
            notices.add(row.place(""), "invoice lines outside the months to bill are not checked");
            return;
        }
        var claim = new Claim(
                line.shipper(),
                operator.id(),
                month,
                chargeOf(row, operator, line.charge()),
                line.currency(),
                line.reference(),
                pointOf(line.point(), operator, month),
                line.direction(),
                line.day());
        items.computeIfAbsent(claim, unused -> new ArrayList<>()).add(new Item(line.amount(), row.place("")));
    }

    private String chargeOf(TableRow row, Operator operator, String written) {
        Set<String> known = chargesOf(operator.lists());
        return Stream.of(operator.id(), "")
                .flatMap(owner -> Stream.ofNullable(charges.get(List.of(owner, Text.folded(written)))))
                .findFirst()
                .or(() -> ours(written, known))
                .orElseGet(() -> {
                    notices.add(
                            row.place("charge"),
                            Text.quoted(written) + " is no charge of " + operator.id()
                                    + "; --mapping translates an operator's own names");
                    return written;
                });
    }

    private static String pointOf(String written, Operator operator, YearMonth month) {
        return operator.lists().stream()
                .sorted(Comparator.comparing(list -> !list.validity().overlaps(Days.of(month))))
                .flatMap(list -> list.points().find(written).stream())
                .map(Point::id)
                .findFirst()
                .orElse(written);
    }

    /** From its first month to its last. */
    Days period() {
        List<YearMonth> months =
                items.keySet().stream().map(Claim::month).sorted().toList();
        return new Days(months.get(0).atDay(1), months.get(months.size() - 1).atEndOfMonth());
    }
}
