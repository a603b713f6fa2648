package org.gastariff.internal.runtime.drools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.GeneralReading;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.pricing.Citations;
import org.gastariff.internal.runtime.pricing.Worked;
import org.gastariff.result.Reading;

/** Finds the clauses and readings behind a charge. Most charges share theirs, so each set is collected once. */
final class CitationIndex {
    private final ListModel model;
    private final List<Reading> readings;
    private final List<Map.Entry<Integer, GeneralReading>> general = new ArrayList<>();

    /** A key has a bit for each rule behind the amount, and after those one for each further reading. */
    private final Map<BitSet, Citations> known = new ConcurrentHashMap<>();

    CitationIndex(ListModel model) {
        this.model = model;
        this.readings = List.copyOf(model.list().readings().values());
        model.generalReadings()
                .forEach((id, where) -> general.add(
                        Map.entry(bitOf(requireNonNull(model.list().readings().get(id))), where)));
    }

    private int bitOf(Reading reading) {
        return model.rules().size() + readings.indexOf(reading);
    }

    Citations of(Worked charge) {
        var key = new BitSet();
        charge.markRules(key);
        Fact fact = charge.sheet().fact();
        for (Map.Entry<Integer, GeneralReading> reading : general) {
            key.set(reading.getKey(), reading.getValue().showsOn(fact instanceof Capacity, fact.getPoint()));
        }
        for (Rule rule : charge.sheet().remarkingRules()) {
            rule.readings().forEach(reading -> key.set(bitOf(reading)));
        }
        Citations citations = known.get(key);
        return citations != null ? citations : known.computeIfAbsent(key, this::collect);
    }

    Citations collect(BitSet key) {
        int count = model.rules().size();
        Set<String> clauses = new HashSet<>();
        Set<Reading> shown = new HashSet<>();
        key.stream().forEach(bit -> {
            if (bit < count) {
                clauses.add(model.rules().get(bit).clause());
                shown.addAll(model.rules().get(bit).readings());
            } else {
                shown.add(readings.get(bit - count));
            }
        });
        return new Citations(
                model.list().clauses().keySet().stream()
                        .filter(clauses::contains)
                        .toList(),
                readings.stream().filter(shown::contains).toList());
    }
}
