package org.gastariff.internal.tool.compare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FinishedRun;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/** What a change of rules does to the money. Each view adds up to the total; a difference is after minus before. */
public final class Comparison {
    private static final int MOVERS = 10;
    private static final int MOST_ROWS = 40;
    private static final BigDecimal NOTHING = BigDecimal.valueOf(0, Line.DECIMALS);

    private record Mover(Line line, BigDecimal before, BigDecimal after, String clauses) {
        BigDecimal difference() {
            return after.subtract(before);
        }
    }

    private final Attribution attribution;
    private final String beforeFingerprint;
    private final String afterFingerprint;
    private final SortedMap<String, BigDecimal[]> byShipperAndCharge = new TreeMap<>();
    private final SortedMap<String, Fraction> byClause = new TreeMap<>();
    private final List<Mover> movers = new ArrayList<>();
    private final Set<Notice> notices = new LinkedHashSet<>();
    private long changed;

    private Comparison(Engine before, Engine after) {
        attribution = new Attribution(before, after);
        beforeFingerprint = before.fingerprint();
        afterFingerprint = after.fingerprint();
    }

    /** One list against another, each in the place of its namesake, or else pricing all its operator's days. */
    public static Comparison between(
            List<ListFiles> all,
            ListFiles before,
            ListFiles after,
            Backend backend,
            List<Source> sources,
            RunOptions options) {
        if (before.id().equals(after.id())) {
            return of(
                    Engine.of(RuleFolders.together(all, List.of(before)), backend),
                    Engine.of(RuleFolders.together(all, List.of(after)), backend),
                    sources,
                    options);
        }
        return of(
                withOnly(all, before, backend),
                withOnly(all, after, backend),
                sources,
                assuming(options, all, before),
                assuming(options, all, after));
    }

    /** A list against the engine's own. */
    public static Comparison against(ListFiles before, Engine after, List<Source> sources, RunOptions options) {
        List<ListFiles> all = after.files();
        return of(withOnly(all, before, after.backend()), after, sources, assuming(options, all, before), options);
    }

    /** A shared list stays for its other operators, unless it contradicts this one. */
    private static Stream<ListFiles> beside(List<ListFiles> all, ListFiles files) {
        PriceList list = Descriptor.read(files);
        return all.stream()
                .map(Descriptor::read)
                .filter(other -> !other.sharesAnOperatorWith(list)
                        || (!list.operators().containsAll(other.operators())
                                && Catalog.conflictsAmong(List.of(list, other)).isEmpty()))
                .map(PriceList::files);
    }

    private static Engine withOnly(List<ListFiles> all, ListFiles list, Backend backend) {
        return Engine.of(RuleFolders.together(beside(all, list).toList(), List.of(list)), backend);
    }

    private static RunOptions assuming(RunOptions options, List<ListFiles> all, ListFiles list) {
        Stream<String> others = all.stream()
                .filter(other -> options.assumed().contains(other.id())
                        && !Descriptor.read(other).sharesAnOperatorWith(Descriptor.read(list)))
                .map(ListFiles::id);
        return options.assuming(Stream.concat(others, Stream.of(list.id())).toList());
    }

    public static Comparison of(Engine before, Engine after, List<Source> sources, RunOptions options) {
        return of(before, after, sources, options, options);
    }

    private static Comparison of(
            Engine before, Engine after, List<Source> sources, RunOptions oldOptions, RunOptions options) {
        var comparison = new Comparison(before, after);
        FinishedRun old = before.settle(sources, oldOptions);
        Map<List<Object>, Line> unmatched = new LinkedHashMap<>();
        old.lines().forEach(line -> unmatched.put(line.identity(), line));
        try (Run run = after.start(sources, options)) {
            run.forEachRemaining(line -> comparison.add(unmatched.remove(line.identity()), line));
            comparison.notices.addAll(run.summary().notices());
        }
        unmatched.values().forEach(line -> comparison.add(line, null));
        comparison.notices.addAll(old.summary().notices());
        return comparison;
    }

    private void add(@Nullable Line old, @Nullable Line now) {
        Line line = requireNonNull(now != null ? now : old);
        BigDecimal before = old == null ? NOTHING : old.amount();
        BigDecimal after = now == null ? NOTHING : now.amount();
        byShipperAndCharge.merge(
                String.join("\0", line.currency(), line.shipper(), line.charge()),
                new BigDecimal[] {before, after},
                Comparison::plus);
        if (before.compareTo(after) == 0) {
            return;
        }
        changed++;
        Map<String, Fraction> shares = attribution.of(old, now);
        shares.values().removeIf(share -> share.signum() == 0);
        shares.forEach((clause, share) ->
                byClause.merge(String.join("\0", line.currency(), line.priceList(), clause), share, Fraction::plus));
        movers.add(new Mover(line, before, after, String.join(", ", shares.keySet())));
        movers.sort(Comparator.comparing(mover -> mover.difference().abs().negate()));
        movers.subList(Math.min(MOVERS, movers.size()), movers.size()).clear();
    }

    private static BigDecimal[] plus(BigDecimal[] a, BigDecimal[] b) {
        return new BigDecimal[] {a[0].add(b[0]), a[1].add(b[1])};
    }

    public long changedLines() {
        return changed;
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** Makes a value of one currency's sums. */
    public interface Summed<T> {
        T of(String currency, BigDecimal before, BigDecimal after);
    }

    public <T> List<T> totals(Summed<T> value) {
        return sumsBy(0).entrySet().stream()
                .map(sum -> value.of(sum.getKey().split("\0", -1)[0], sum.getValue()[0], sum.getValue()[1]))
                .toList();
    }

    /** By the names that JSON and CSV give them. */
    public Map<String, Grid> views() {
        Map<String, Grid> views = new LinkedHashMap<>();
        views.put("total", by("Total", 0));
        views.put("shipper", by("By shipper", 1));
        views.put("charge", by("By charge", 2));
        views.put("clause", clauses());
        Grid largest = Grid.of(
                "Largest movers",
                "shipper",
                "month",
                "reference",
                "point",
                "charge",
                "clause",
                "before",
                "after",
                "difference",
                "currency");
        movers.forEach(mover -> largest.add(
                mover.line.shipper(),
                mover.line.month(),
                mover.line.reference(),
                mover.line.point(),
                mover.line.charge(),
                mover.clauses,
                mover.before,
                mover.after,
                mover.difference(),
                mover.line.currency()));
        views.put("mover", largest);
        return views;
    }

    private SortedMap<String, BigDecimal[]> sumsBy(int part) {
        var sums = new TreeMap<String, BigDecimal[]>();
        byShipperAndCharge.forEach((key, amounts) -> {
            String[] parts = key.split("\0", -1);
            sums.merge(parts[0] + '\0' + parts[part], amounts, Comparison::plus);
        });
        return sums;
    }

    private Grid by(String title, int part) {
        Grid grid = part == 0
                ? Grid.of(title, "before", "after", "difference", "currency")
                : Grid.of(title, part == 1 ? "shipper" : "charge", "before", "after", "difference", "currency");
        sumsBy(part).forEach((key, amounts) -> {
            String[] parts = key.split("\0", -1);
            List<Object> cells = List.of(parts[1], amounts[0], amounts[1], amounts[1].subtract(amounts[0]), parts[0]);
            if (part == 0 || amounts[0].compareTo(amounts[1]) != 0) {
                grid.rows().add(cells.subList(part == 0 ? 1 : 0, cells.size()));
            }
        });
        return grid;
    }

    private Grid clauses() {
        Grid grid = Grid.of("By changed clause", "price_list", "clause", "difference", "currency");
        sumsBy(0).forEach((key, total) -> {
            String currency = key.substring(0, key.indexOf('\0'));
            BigDecimal rest = total[1].subtract(total[0]);
            for (Map.Entry<String, Fraction> share : byClause.entrySet()) {
                String[] parts = share.getKey().split("\0", -1);
                if (parts[0].equals(currency)) {
                    BigDecimal amount = share.getValue().rounded(Line.DECIMALS);
                    grid.add(parts[1], parts[2], amount, currency);
                    rest = rest.subtract(amount);
                }
            }
            if (rest.signum() != 0) {
                grid.add("", "rounding of lines", rest, currency);
            }
        });
        return grid;
    }

    /** All views as one table, for CSV. */
    public Grid flat() {
        Grid flat = Grid.of(
                "Comparison",
                "view",
                "shipper",
                "price_list",
                "month",
                "reference",
                "point",
                "charge",
                "clause",
                "before",
                "after",
                "difference",
                "currency");
        views().forEach((view, grid) -> grid.rows().forEach(cells -> {
            Map<String, Object> named = Json.row(grid.columns(), cells);
            named.put("view", view);
            flat.rows()
                    .add(flat.columns().stream()
                            .map(column -> named.getOrDefault(column, ""))
                            .toList());
        }));
        return flat;
    }

    public String text() {
        return views().values().stream()
                        .filter(grid -> !grid.rows().isEmpty())
                        .map(grid -> grid.limited(MOST_ROWS).toText() + "\n")
                        .collect(joining())
                + Text.count(changed, "line") + " changed.\n";
    }

    public Map<String, Object> json() {
        Map<String, Object> all = Json.object(
                "before_fingerprint",
                beforeFingerprint,
                "after_fingerprint",
                afterFingerprint,
                "changed_lines",
                changed);
        views().forEach((view, grid) -> all.put(view + "s", grid));
        return all;
    }
}
