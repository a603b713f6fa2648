package org.gastariff.internal.runtime.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.input.Origin;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.facts.Cutting;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Situation;
import org.gastariff.internal.runtime.pricing.Charged;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.jspecify.annotations.Nullable;

/** A few items that are priced together on one thread. An item is a booking, an event, a series or a day's excess. */
final class Batch {
    private record Slice(Rulebook rules, Worksheet sheet, Role role) {}

    private enum Role {
        PRIMARY,
        /** It holds days of primary facts again, for a charge that is cut less finely. */
        COARSER,
        /** An event seen as of a later day. It makes no line, but must cost the same. */
        RECHECK
    }

    private record FiringGroup(Rulebook rules, List<ParameterValue> parameters, List<Worksheet> sheets) {}

    record PendingNotice(NoticeKind kind, Origin origin, String message) {}

    /** A fault of the rules is the same for every fact that meets it, so the first such fact is kept beside it. */
    record Failure(TariffException refusal, @Nullable Fact example) {}

    private final List<List<Slice>> items = new ArrayList<>(1);
    private Map<List<Object>, FiringGroup> groups = Map.of();
    private @Nullable FiringGroup lastGroup;
    private List<Slice> current = List.of();
    private @Nullable Fact settling;
    private boolean invoiced;

    final List<Line> lines = new ArrayList<>(8);
    final Set<PendingNotice> notices = new LinkedHashSet<>();
    final List<Failure> failures = new ArrayList<>();
    final List<Rulebook> used = new ArrayList<>(1);

    /** Runs a step that adds one item's facts. */
    void item(Runnable adding) {
        item(adding, (step, batch) -> step.run());
    }

    <T> void item(T row, BiConsumer<T, Batch> adder) {
        current = new ArrayList<>(2);
        try {
            adder.accept(row, this);
            items.add(current);
        } catch (TariffException refusal) {
            failures.add(new Failure(refusal, null));
        }
    }

    void add(Rulebook rules, Fact fact) {
        add(rules, fact, Role.PRIMARY);
    }

    void add(Rulebook rules, Fact fact, Cutting.Piece piece) {
        add(rules, fact, piece.primary() ? Role.PRIMARY : Role.COARSER).skip(piece.skipped());
    }

    void addRecheck(Rulebook rules, Fact fact) {
        add(rules, fact, Role.RECHECK);
    }

    private Worksheet add(Rulebook rules, Fact fact, Role role) {
        if (rules.list().unchecked() && role == Role.PRIMARY) {
            notices.add(
                    new PendingNotice(
                            NoticeKind.LIST_UNCHECKED,
                            Origin.NOWHERE,
                            rules.list()
                                    + " is marked as unchecked: nobody has checked its figures against the printed list. Whoever does removes 'unchecked' from its list.yaml"));
        }
        if (fact.situation().estimate()) {
            notice(
                    NoticeKind.ESTIMATED,
                    Origin.NOWHERE,
                    "some lines are estimates: " + fact.situation().whyEstimated());
        }
        if (!used.contains(rules)) {
            used.add(rules);
        }
        List<ParameterValue> parameters = rules.parametersOf(fact);
        Worksheet sheet = rules.recall(fact, parameters);
        if (sheet == null) {
            sheet = rules.newSheet(fact);
            groupOf(rules, fact.factType(), parameters).sheets.add(sheet);
        }
        invoiced |= rules.needsOf(FactType.INVOICE).hasRules();
        current.add(new Slice(rules, sheet, role));
        return sheet;
    }

    /** Facts share a session only with those of their type for which the same parameters hold. */
    @SuppressWarnings("ReferenceEquality")
    private FiringGroup groupOf(Rulebook rules, FactType type, List<ParameterValue> parameters) {
        FiringGroup group = lastGroup;
        if (group == null
                || group.parameters != parameters
                || group.rules != rules
                || group.sheets.get(0).fact().factType() != type) {
            groups = groups.isEmpty() ? new LinkedHashMap<>() : groups;
            group = groups.computeIfAbsent(
                    List.of(rules, type, parameters), unused -> new FiringGroup(rules, parameters, new ArrayList<>()));
            lastGroup = group;
        }
        return group;
    }

    void notice(NoticeKind kind, Origin origin, String message) {
        notices.add(new PendingNotice(kind, origin, message));
    }

    Batch price() {
        try {
            for (FiringGroup group : groups.values()) {
                group.rules.fire(group.parameters, group.sheets);
            }
        } catch (TariffException refusal) {
            failures.add(new Failure(
                    refusal,
                    groups.values().stream()
                            .flatMap(group -> group.sheets.stream())
                            .filter(sheet -> sheet.failure() != null)
                            .map(Worksheet::fact)
                            .findFirst()
                            .orElse(null)));
            return this;
        }
        var month = new MonthLines();
        BiConsumer<NoticeKind, String> said = (kind, message) ->
                notice(kind, requireNonNull(settling).situation().origin(), message);
        for (int i = 0; i < items.size(); i++) {
            settle(items.get(i), month, said);
        }
        return this;
    }

    private void settle(List<Slice> item, MonthLines month, BiConsumer<NoticeKind, String> said) {
        int before = lines.size();
        List<Charged> billed = List.of();
        for (int i = 0; i < item.size(); i++) {
            Slice slice = item.get(i);
            Fact fact = slice.sheet.fact();
            settling = fact;
            try {
                List<Charged> charges = slice.rules.chargesOf(slice.sheet, said);
                if (slice.role == Role.RECHECK) {
                    requireSame(billed, charges, fact);
                } else {
                    billed = charges;
                    noteDoubts(charges);
                    month.add(slice.rules, slice.sheet, charges, lines, said);
                }
            } catch (TariffException refusal) {
                failures.add(new Failure(refusal, fact));
                month.forget();
                lines.subList(before, lines.size()).clear();
                item.subList(i + 1, item.size()).forEach(this::lookForFaultOfRules);
                return;
            }
        }
        month.finish(lines);
    }

    private void noteDoubts(List<Charged> charges) {
        for (int i = 0; i < charges.size(); i++) {
            List<String> doubts = charges.get(i).citations().doubts();
            for (int k = 0; k < doubts.size(); k++) {
                notice(NoticeKind.FIGURE_UNCHECKED, Origin.NOWHERE, doubts.get(k));
            }
        }
    }

    /** What has stopped one part of a row must not hide a fault of the rules in another. */
    private void lookForFaultOfRules(Slice slice) {
        try {
            slice.rules.chargesOf(slice.sheet, (kind, message) -> {});
        } catch (RuleException stop) {
            failures.add(new Failure(stop, slice.sheet.fact()));
        } catch (InputException refusal) {
            // One refusal for a row is enough.
        }
    }

    private static void requireSame(List<Charged> billed, List<Charged> later, Fact recheck) {
        if (!billed.stream()
                .map(Charged::value)
                .toList()
                .equals(later.stream().map(Charged::value).toList())) {
            Situation at = recheck.situation();
            throw RowFaults.refusal(
                    at.origin(),
                    "end",
                    new BadValue(
                            "the event's price changes on " + at.asOf() + ", and its quantity cannot be shared out",
                            "Split the event there."));
        }
    }

    /** Whether one of its lists has rules about a month's invoice. */
    boolean isInvoiced() {
        return invoiced;
    }

    void showBilled(Consumer<Fact> observer) {
        items.forEach(item -> item.stream()
                .filter(slice -> slice.role == Role.PRIMARY)
                .forEach(slice -> observer.accept(slice.sheet.fact())));
    }

    void showSheets(Consumer<Worksheet> observer) {
        items.forEach(item -> item.forEach(slice -> observer.accept(slice.sheet)));
    }
}
