package org.gastariff.internal.tool.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ListKey;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.analysis.Proof;
import org.gastariff.internal.proof.analysis.TermSet;
import org.gastariff.internal.proof.regions.Undecided;

/** Whether a list's terms are in the units that it declares, and come to its currency. */
public final class UnitCheck {
    private final Set<Fault> misfits = new TreeSet<>();
    private final Set<Fault> unchecked = new TreeSet<>();
    private final List<Fault> suggestions = new ArrayList<>();

    public UnitCheck(ListModel model, Proof proof) {
        PriceList list = model.list();
        Yaml descriptor = Yaml.parse(list.descriptor().file(), list.files().text(ListFiles.DESCRIPTOR));
        Function<CalculationSpec, Place> places = calculation -> descriptor
                .get((calculation.isCharge() ? ListKey.CHARGES : ListKey.VALUES).word())
                .get(calculation.name())
                .place();
        var reader = new UnitReader(list);
        for (TermSet set : proof.termSets()) {
            try {
                new SetUnits(model, set, reader, places, this).check();
            } catch (Undecided open) {
                addUnchecked(places.apply(set.charge()), "'" + set.charge().name() + "'", open.reason());
            }
        }
        proof.unsorted()
                .forEach((type, open) -> addUnchecked(list.descriptor(), "the " + type + " rules", open.reason()));
        for (EventSpec event : list.events().values()) {
            if (!event.unitStated()) {
                suggestions.add(unitFor(
                        event,
                        list,
                        descriptor.get(ListKey.EVENTS.word()).get(event.kind()).place()));
            }
        }
    }

    private static Fault unitFor(EventSpec event, PriceList list, Place place) {
        String guess = event.unit().isEmpty()
                ? "its description names none"
                : event.unit() + " is guessed from its description";
        return FaultKind.UNIT_UNSTATED.of(Fault.at(
                place,
                "the event " + event.kind() + " has no key 'unit', and " + guess,
                "Add unit: " + Yaml.scalarOf(event.unitToState(list.unit()))
                        + ", so that a rewording cannot change an amount."));
    }

    void addMisfit(Fault fault) {
        misfits.add(FaultKind.UNIT_MISFIT.of(fault));
    }

    void addUnchecked(Place place, String what, String reason) {
        unchecked.add(FaultKind.UNIT_UNCHECKED.of(
                Fault.at(place, "the units of " + what + " are unchecked, as " + reason, "")));
    }

    public List<Fault> misfits() {
        return List.copyOf(misfits);
    }

    /** What is unchecked, and the keys that are missing. Neither fails a check, as lists from before it have both. */
    public List<Fault> advice() {
        return Stream.concat(unchecked.stream(), suggestions.stream()).toList();
    }

    public boolean isComplete() {
        return unchecked.isEmpty();
    }
}
