package org.gastariff.internal.authoring;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gastariff.fault.Fault;
import org.gastariff.internal.engine.Run;

/** The faults that a sweep meets, each once, with the first few samples that show it. */
final class SweptFaults {
    private static final int MOST_EXAMPLES = 4;
    private static final Pattern MADE_UP_NAMES = Pattern.compile(" '?S\\d{7}'?| \\(sample \\w+, row \\d+\\)");

    /** Which other rules fire varies from sample to sample, while the gap stays the same. */
    private static final Pattern BYSTANDERS = Pattern.compile("(, although terms of it|; only these fired).*");

    private final Map<Fault, Map<String, String>> settingsByExample = new LinkedHashMap<>();

    /** {@code settings} names the parameters under which the sample was priced; it may be empty. */
    void add(Fault fault, String settings) {
        String[] parts =
                MADE_UP_NAMES.matcher(fault.cause()).replaceAll("").split(Pattern.quote(Run.BEFORE_EXAMPLE), 2);
        var general = new Fault(
                fault.place(), fault.rule(), BYSTANDERS.matcher(parts[0]).replaceFirst(""), fault.fix());
        Map<String, String> examples = settingsByExample.computeIfAbsent(general, unused -> new LinkedHashMap<>());
        if (parts.length > 1 && examples.size() < MOST_EXAMPLES) {
            examples.putIfAbsent(parts[1], settings.isEmpty() ? "" : ", with " + settings);
        }
    }

    List<Fault> toList() {
        List<Fault> faults = new ArrayList<>();
        settingsByExample.forEach((fault, examples) -> faults.add(
                examples.isEmpty()
                        ? fault
                        : new Fault(
                                fault.place(),
                                fault.rule(),
                                examples.entrySet().stream()
                                        .map(example -> example.getKey() + example.getValue())
                                        .collect(joining("; and for ", fault.cause() + Run.BEFORE_EXAMPLE, "")),
                                fault.fix())));
        return faults;
    }
}
