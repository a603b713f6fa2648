package org.gastariff.internal.tool.optimise;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.result.Notice;

/**
 * What the rules allow the search for one demand to assume. Its optimum needs a booking's price to be proportional to
 * its capacity, and to follow from its days and product alone. Each rule that may break this is a doubt.
 */
final class Assumptions {
    private static final int A_YEAR = 366;
    private static final int LONGEST_CLASS = 10 * A_YEAR;

    /**
     * Why runs of a product may cost something else than its products one by one.
     *
     * @param doubt what to say if not all runs can be tried
     * @param classes the shortest length of each class within which a day has one price; empty if more than that counts
     */
    record Runs(Notice doubt, NavigableSet<Integer> classes) {
        Runs and(Runs other) {
            NavigableSet<Integer> both = new TreeSet<>(classes);
            both.addAll(other.classes);
            return classes.isEmpty() ? this : other.classes.isEmpty() ? other : new Runs(doubt, both);
        }
    }

    private final Demand demand;
    private final Reach reach;
    private final boolean sellsRunsOfDays;
    private final Set<Notice> doubts = new LinkedHashSet<>();
    private final Map<Product, Runs> runs = new EnumMap<>(Product.class);

    private Assumptions(Demand demand, int daysBeyond, Set<Product> allowed) {
        this.demand = demand;
        this.reach = Reach.of(demand, daysBeyond);
        doubts.addAll(reach.doubts());
        reach.points().forEach((list, point) -> {
            ListModel model = demand.account().engine().rulebook(list).model();
            readWholeList(model, point);
            for (Product product : list.products().isEmpty() ? List.of(Product.DAY) : list.products()) {
                boolean wanted = allowed.isEmpty()
                        || allowed.contains(product)
                        || list.products().isEmpty();
                if (wanted && product != Product.WITHIN_DAY && !demand.needs().isEmpty()) {
                    readProduct(model, point, product);
                }
            }
        });
        if (!allowed.isEmpty() && reach.isByLength()) {
            runs.clear();
        }
        runs.remove(Product.WEEKEND);
        sellsRunsOfDays = allowed.isEmpty() || (allowed.contains(Product.DAY) && !reach.isByLength());
    }

    /** With no product named, any may be bought. The reach is as far as the longest class makes a booking worth while. */
    static Assumptions of(Demand demand, Set<Product> allowed) {
        int beyond = A_YEAR;
        while (true) {
            var assumptions = new Assumptions(demand, beyond, allowed);
            int needed = assumptions.daysBeyond();
            if (needed <= beyond) {
                return assumptions;
            }
            beyond = needed;
        }
    }

    private int daysBeyond() {
        return runs.entrySet().stream()
                .filter(entry -> !entry.getValue().classes.isEmpty())
                .mapToInt(entry ->
                        entry.getValue().classes.last() + entry.getKey().mostDays())
                .max()
                .orElse(0);
    }

    Reach reach() {
        return reach;
    }

    Set<Notice> doubts() {
        return doubts;
    }

    /** For the products that need them. Days stand for any length where a list has no products. */
    Map<Product, Runs> runs() {
        return runs;
    }

    /** The shortest length of each class of runs of days; none if such runs may not be bought. */
    List<Integer> lengthsOfRuns() {
        Runs ofDays = runs.get(Product.DAY);
        Stream<Integer> classes = ofDays == null
                ? Stream.of()
                : ofDays.classes.headSet(reach.days().count(), true).stream();
        return sellsRunsOfDays
                ? Stream.concat(Stream.of(1), classes)
                        .distinct()
                        .limit(RunSearch.MOST_CLASSES)
                        .toList()
                : List.of();
    }

    /** What a plan can change beyond its own bookings' lines. */
    private void readWholeList(ListModel model, Point point) {
        if (model.list().excess().pools().containsValue(point)) {
            doubts.add(doubt(
                    model.list().descriptor(),
                    model.list() + " pools other points at " + point.label() + ", and the plan books at none of them"));
        }
        model.about(FactType.CAPACITY).stream()
                .filter(rule -> rule.says(word -> Dependence.of(word) == Dependence.OTHER_BOOKINGS))
                .forEach(rule -> doubts.add(doubt(model, rule, Dependence.OTHER_BOOKINGS.phrase())));
        Foresight idle = Foresight.ofIdleMonth(demand.account(), model.list(), point);
        for (RuleModel rule : model.about(FactType.INVOICE)) {
            boolean sums = rule.says(word -> word == Word.CAPACITY_OF || Dependence.of(word) != Dependence.NONE)
                    || rule.reads().stream().anyMatch(read -> Dependence.of(read.field()) != Dependence.NONE);
            if (canPrice(model, rule) && (sums || idle.mayFire(rule))) {
                doubts.add(doubt(
                        model,
                        rule,
                        sums
                                ? "depends on all the bookings of a month"
                                : "applies to every month that a booking reaches"));
            }
        }
    }

    private void readProduct(ListModel model, Point point, Product product) {
        PriceList list = model.list();
        Foresight booking = Foresight.ofBooking(demand.account(), list, point, product);
        List<RuleModel> rules = model.about(FactType.CAPACITY).stream()
                .filter(rule -> canPrice(model, rule) && booking.mayFire(rule))
                .toList();
        for (RuleModel rule : rules) {
            NavigableSet<Integer> classes = new TreeSet<>(Set.of(1));
            for (Dependence dependence : booking.dependencesOf(rule, classes)) {
                note(dependence, doubt(model, rule, dependence.phrase()), list, product, classes);
            }
        }
        Proportion.ruleAgainst(Proportion.To.CAPACITY, rules, list)
                .ifPresent(rule -> doubts.add(doubt(model, rule, Dependence.SIZE.phrase())));
        if (product == Product.DAY) {
            Proportion.ruleAgainst(Proportion.To.BILLED_DAYS, rules, list)
                    .ifPresent(rule ->
                            tryRuns(product, doubt(model, rule, "is not proportional to a booking's days"), Set.of()));
        }
    }

    private void note(
            Dependence dependence, Notice doubt, PriceList list, Product product, NavigableSet<Integer> classes) {
        switch (dependence) {
            case NONE -> {}
            case OTHER_BOOKINGS, SIZE, ID -> doubts.add(doubt);
            case DAY_OF_BOOKING -> {
                doubts.add(doubt);
                tryRuns(product, doubt, Set.of());
            }
            case LENGTH -> {
                Operator operator = demand.account().operator();
                int longest = operator.lists().stream()
                        .mapToInt(each -> Math.max(0, operator.daysOf(each).count()))
                        .sum();
                NavigableSet<Integer> possible = classes.headSet(longest, true);
                tryRuns(product, doubt, possible.last() > LONGEST_CLASS ? Set.of() : possible);
            }
            case WHOLE_BOOKING -> tryRuns(product, doubt, Set.of());
            case WHOLE_PRODUCT -> {
                if (list.products().isEmpty()) {
                    tryRuns(product, doubt, Set.of());
                }
            }
        }
    }

    private void tryRuns(Product product, Notice doubt, Set<Integer> classes) {
        runs.merge(product, new Runs(doubt, new TreeSet<>(classes)), Runs::and);
    }

    /** False for a rule that only gives notices, and makes no other lapse. */
    private static boolean canPrice(ListModel model, RuleModel rule) {
        return !headingOf(model, rule).overrides().isEmpty()
                || !rule.actions().stream().allMatch(Assumptions::isNotice);
    }

    private static boolean isNotice(Action action) {
        return action instanceof Action.Note
                || (action instanceof Action.Verdict verdict && verdict.kind() == Action.Kind.NOTICE);
    }

    private static Rule headingOf(ListModel model, RuleModel rule) {
        return model.rules().stream()
                .filter(each -> each.name().equals(rule.name()))
                .findFirst()
                .orElseThrow();
    }

    private static Notice doubt(ListModel model, RuleModel rule, String phrase) {
        Rule heading = headingOf(model, rule);
        return doubt(
                heading.source(),
                "clause " + heading.clause() + " of " + model.list() + " (rule \"" + heading.name() + "\") " + phrase);
    }

    static Notice doubt(Place place, String because) {
        return new Notice(place, "another plan may be cheaper, as " + because, 1, NoticeKind.MAYBE_NOT_CHEAPEST.code());
    }
}
