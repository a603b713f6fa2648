package org.gastariff.internal.drl;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.gastariff.internal.facts.Fact;
import org.gastariff.internal.facts.Parameter;
import org.gastariff.internal.facts.Situation;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Setting;
import org.gastariff.internal.time.Days;

/**
 * What the rules about one type of fact read besides the fact.
 *
 * @param matched the parameters under 'when', which go into the session
 * @param read those and the parameters under 'then'; a fact is cut where one of them changes
 * @param trades whether they read trades, which change daily
 */
public record Needs(List<ParameterSpec> matched, List<ParameterSpec> read, boolean trades) {
    private static final Pattern TRADES =
            Pattern.compile("\\b(trades|yellowZoneTrades|meanTradePrice|\\w+YellowZonePrice)\\b");

    static Needs of(PriceList list, List<RuleText> rules, Class<? extends Fact> type) {
        Set<String> matched = new TreeSet<>();
        Set<String> read = new TreeSet<>();
        boolean trades = false;
        for (RuleText rule : rules) {
            if (!rule.subject().is(type)) {
                continue;
            }
            for (Condition condition : rule.conditions()) {
                if (condition.is(Parameter.class)) {
                    matched.addAll(condition.valuesOf("name"));
                }
            }
            for (Call call : Call.in(rule.consequence())) {
                if (call.name().equals("parameter") || call.name().equals("require")) {
                    call.whole().strings().forEach(name -> read.add(name.unquoted()));
                }
            }
            trades |= rule.whole().matcher(TRADES).find();
        }
        read.addAll(matched);
        return new Needs(
                matched.stream().map(list::parameter).toList(),
                read.stream().map(list::parameter).toList(),
                trades);
    }

    /** The last day, up to the limit, on which the rules see the same as on this one. */
    public LocalDate sameUntil(Market market, Scope scope, LocalDate day, LocalDate limit) {
        LocalDate last = trades && market.hasTrades() ? day : limit;
        for (int i = 0; i < read.size(); i++) {
            last = Days.earlier(last, market.unchangedUntil(read.get(i), scope, day));
        }
        return last;
    }

    public List<Setting> settingsFor(Situation situation) {
        List<Setting> settings = new ArrayList<>(matched.size());
        for (int i = 0; i < matched.size(); i++) {
            Setting setting = situation.setting(matched.get(i));
            if (setting != null) {
                settings.add(setting);
            }
        }
        return settings;
    }
}
