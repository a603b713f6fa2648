package org.gastariff.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The lists that a command is limited to. */
final class ListChoice {
    @Parameters(arity = "0..*", paramLabel = "LIST", description = "Only these lists. Default: all.")
    List<String> named = new ArrayList<>();

    @Option(names = "--list", paramLabel = "LIST", description = "The same, as an option.")
    List<String> flagged = new ArrayList<>();

    Predicate<String> among(List<String> ids) {
        List<String> chosen = Stream.concat(named.stream(), flagged.stream()).toList();
        for (String id : chosen) {
            if (!ids.contains(id)) {
                throw BadValue.unknown(id, "a price list", ids);
            }
        }
        return id -> chosen.isEmpty() || chosen.contains(id);
    }
}
