package org.gastariff.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.dhatim.fastexcel.Worksheet;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.TableFile;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;

/** An empty input workbook: a sheet for each table, with a line of help and drop-down lists from the price lists. */
public final class Template {
    private static final int ROWS = 2000;
    private static final int WIDTH = 18;

    private Template() {}

    public static void write(Catalog catalog, OutputStream out) throws IOException {
        var book = new SizedWorkbook(out);
        int longestList = 0;
        List<Worksheet> sheets = Schemas.ALL.stream()
                .map(schema -> book.newWorksheet(schema.name()))
                .toList();
        Worksheet choices = book.newWorksheet(TableFile.CHOICES_SHEET);
        int listsMade = 0;
        for (int table = 0; table < sheets.size(); table++) {
            Schema schema = Schemas.ALL.get(table);
            Worksheet sheet = sheets.get(table);
            sheet.value(0, 0, schema.help());
            sheet.style(0, 0).italic().set();
            sheet.freezePane(0, 2);
            book.measure(sheet, 2, schema.columns().size());
            for (int column = 0; column < schema.columns().size(); column++) {
                String name = schema.columns().get(column);
                sheet.value(1, column, name);
                sheet.width(column, WIDTH);
                var heading = sheet.style(1, column).fillColor("DDE6EE");
                (schema.required().contains(name) ? heading.bold() : heading).set();
                List<String> values = choicesFor(catalog, schema, name);
                if (!values.isEmpty()) {
                    for (int row = 0; row < values.size(); row++) {
                        choices.value(row, listsMade, values.get(row));
                    }
                    // A point may also be given by id or alias, so a value outside the list is no error here.
                    sheet.range(2, column, ROWS, column)
                            .validateWithList(choices.range(0, listsMade, values.size() - 1, listsMade))
                            .showErrorMessage(false);
                    choices.width(listsMade++, WIDTH);
                    longestList = Math.max(longestList, values.size());
                }
            }
        }
        choices.setVisibilityState(org.dhatim.fastexcel.VisibilityState.HIDDEN);
        book.measure(choices, longestList, listsMade);
        book.finish();
    }

    private static List<String> choicesFor(Catalog catalog, Schema schema, String column) {
        return switch (column) {
            case "operator" -> ofAll(catalog, PriceList::operators);
            case "point" ->
                ofAll(
                        catalog,
                        list -> list.points().all().stream().map(Point::name).toList());
            case "direction" -> Point.DIRECTIONS;
            case "capacity_type" -> ofAll(catalog, PriceList::capacityTypes);
            case "product" -> Product.WORDS;
            case "options" -> ofAll(catalog, list -> list.options().keySet());
            case "unit" -> schema.equals(Schemas.FLOWS) ? List.of("kWh", "MWh", "GWh") : CapacityUnit.WORDS;
            case "kind" -> ofAll(catalog, list -> list.events().keySet());
            case "name" -> ofAll(catalog, list -> list.parameters().keySet());
            case "yellow_zone" -> List.of("true", "false");
            default -> List.of();
        };
    }

    private static List<String> ofAll(Catalog catalog, Function<PriceList, Collection<String>> words) {
        return catalog.lists().stream()
                .flatMap(list -> words.apply(list).stream())
                .distinct()
                .sorted()
                .toList();
    }
}
