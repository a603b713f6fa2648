package org.gastariff.internal.tool.verify;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.runtime.engine.Line;
import org.jspecify.annotations.Nullable;

/** One shipper at one operator: what the input has for it, and so what its invoice lines can mean. */
final class Account {
    /** An EIC, a German metering or market location, a GSRN, or another long number. */
    private static final Pattern METER =
            Pattern.compile("\\d\\d[A-Z][-A-Z\\d]{13}|[A-Z]{2}\\d{11}[A-Z\\d]{20}|\\d{8,}");

    /** Where a booking or event is; either may be empty. */
    record Site(String point, String direction) {}

    /** What our lines of one charge have, and so can be told apart by. */
    private static final class Charged {
        final Set<String> references = new HashSet<>();
        final Set<Site> sites = new HashSet<>();
    }

    private final Map<String, Site> sites = new HashMap<>();
    private final Map<String, Charged> charges = new HashMap<>();
    private final Map<String, Mentions> read = new HashMap<>();
    private final Lazy<MentionSearch> search;

    Account(Supplier<Names> chargeNames, Supplier<Names> pointNames) {
        search = new Lazy<>(() -> new MentionSearch(chargeNames.get(), pointNames.get(), sites.keySet()));
    }

    void add(Party party) {
        party.bookings().forEach(row -> sites.put(row.id(), new Site(row.point(), row.direction())));
        party.events().forEach(row -> sites.putIfAbsent(row.id(), new Site(row.point(), row.direction())));
    }

    void add(Line line) {
        Charged charged = charges.computeIfAbsent(line.charge(), unused -> new Charged());
        charged.references.add(line.reference());
        charged.sites.add(new Site(line.point(), line.direction()));
    }

    /** Null if the input has no such booking or event. */
    @Nullable
    Site siteOf(String reference) {
        return sites.get(reference);
    }

    int references() {
        return sites.size();
    }

    Mentions mentionsIn(String text) {
        return read.computeIfAbsent(text, search.get()::in);
    }

    /** The input's own spelling of a stated reference, or of the one that it holds; else the reference as it is. */
    String spelling(String stated) {
        if (stated.isEmpty() || sites.containsKey(stated)) {
            return stated;
        }
        Set<String> same = search.get().spelled(stated);
        Mentions inside = mentionsIn(stated);
        Set<String> found = same.isEmpty() && inside.strangers().isEmpty() ? inside.references() : same;
        return found.size() == 1 ? found.iterator().next() : stated;
    }

    boolean looksLikeOurs(String reference) {
        return search.get().looksLikeOurs(reference);
    }

    static boolean isMeter(String reference) {
        return METER.matcher(reference.replace(" ", "")).matches();
    }

    /** Whether these charges have lines without a reference, and none with this one. */
    boolean isOnFlows(List<String> names, String reference) {
        return any(names, charged -> charged.references.contains(""))
                && (reference.isEmpty() || !any(names, charged -> charged.references.contains(reference)));
    }

    /** Whether a line of these charges is at such a site, or we have no line of them to tell by. */
    boolean mayBeAt(List<String> names, Predicate<Site> wanted) {
        return !any(names, charged -> true)
                || any(names, charged -> charged.sites.stream().anyMatch(wanted));
    }

    private boolean any(List<String> names, Predicate<Charged> test) {
        for (String name : names) {
            Charged charged = charges.get(name);
            if (charged != null && test.test(charged)) {
                return true;
            }
        }
        return false;
    }
}
