package org.gastariff.internal.runtime.facts;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;

/**
 * What the rules about one type of fact read besides the fact.
 *
 * @param matched the parameters under 'when', which go into the session
 * @param read those and the parameters under 'then'; a fact is cut where one of them changes
 * @param trades whether they read trades, which change daily
 * @param daily whether they see something else on each day, whatever the input
 * @param byDayOfBooking whether a figure goes by the day on which a booking was made
 */
public record Needs(
        List<ParameterSpec> matched,
        List<ParameterSpec> read,
        boolean trades,
        boolean daily,
        boolean hasRules,
        Set<Field> fields,
        Set<Word> words,
        boolean byDayOfBooking) {
    public static Needs of(PriceList list, List<RuleModel> rules, FactType type) {
        Set<String> matched = new TreeSet<>();
        Set<String> read = new TreeSet<>();
        Set<Field> fields = EnumSet.noneOf(Field.class);
        Set<Word> words = EnumSet.noneOf(Word.class);
        for (RuleModel rule : rules) {
            if (rule.subject().type() != type) {
                continue;
            }
            for (FactPattern pattern : rule.patterns()) {
                matched.addAll(pattern.type() == FactType.PARAMETER ? pattern.candidates() : List.of());
            }
            for (Formula.Named named : rule.words()) {
                read.addAll(named.word() == Word.PARAMETER ? named.parameters() : List.of());
                words.add(named.word());
            }
            for (Action action : rule.actions()) {
                if (action instanceof Action.Verdict verdict && verdict.kind() == Action.Kind.REQUIRE) {
                    read.add(requireNonNull(requireNonNull(verdict.text()).fixedText()));
                }
            }
            rule.reads().forEach(field -> fields.add(field.field()));
        }
        read.addAll(matched);
        return new Needs(
                matched.stream().map(list::parameter).toList(),
                read.stream().map(list::parameter).toList(),
                words.stream().anyMatch(Word::readsTrades)
                        || fields.stream().anyMatch(field -> field.basis() == Field.Basis.MARKET),
                fields.contains(Field.WEEKDAY) || (type == FactType.EVENT && words.contains(Word.DAILY_CONTRACT)),
                rules.stream().anyMatch(rule -> rule.subject().type() == type),
                fields,
                words,
                fields.contains(Field.BOOKED_ON)
                        || read.stream().map(list::parameter).anyMatch(spec -> spec.isWhenBooked() && spec.isNumber()));
    }

    public boolean readsPremium() {
        return fields.contains(Field.PREMIUM) || words.contains(Word.PREMIUM);
    }

    /** The parameters that can change while a booking runs. */
    public List<ParameterSpec> changing() {
        return read.stream().filter(spec -> !spec.isWhenBooked()).toList();
    }

    /** Whether input can cut a fact in the middle of a month. */
    public boolean canCut() {
        return trades || daily || !changing().isEmpty();
    }

    /** The last day, up to the limit, on which the rules see the same as on this one. */
    public LocalDate sameUntil(Market market, Scope scope, LocalDate day, LocalDate limit) {
        LocalDate last = daily || (trades && market.hasTrades()) ? day : limit;
        for (int i = 0; market.hasParameters() && i < read.size(); i++) {
            last = Days.earlier(last, market.unchangedUntil(read.get(i), scope, day));
        }
        return last;
    }

    public List<ParameterValue> settingsFor(Situation situation) {
        List<ParameterValue> settings = new ArrayList<>(matched.size());
        for (int i = 0; i < matched.size(); i++) {
            ParameterValue setting = situation.setting(matched.get(i));
            if (setting != null) {
                settings.add(setting);
            }
        }
        return settings;
    }
}
