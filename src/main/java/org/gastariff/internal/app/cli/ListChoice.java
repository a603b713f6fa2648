package org.gastariff.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The lists that a command is limited to. */
final class ListChoice {
    @Parameters(arity = "0..*", paramLabel = "LIST", description = "Only these lists. Default: all.")
    List<String> named = new ArrayList<>();

    @Option(names = "--list", paramLabel = "LIST", description = "The same, as an option.")
    List<String> flagged = new ArrayList<>();

    String[] ids() {
        return Stream.concat(named.stream(), flagged.stream()).toArray(String[]::new);
    }
}
