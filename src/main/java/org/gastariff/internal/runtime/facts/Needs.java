package org.gastariff.internal.runtime.facts;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;

/** What the rules about one type of fact read besides the fact. Thread-safe. */
public final class Needs {
    private final ListModel model;
    private final FactType type;
    private final boolean hasRules;
    private final List<ParameterSpec> matched;
    private final Set<Field> fields = EnumSet.noneOf(Field.class);
    private final Set<Word> words = EnumSet.noneOf(Word.class);
    private final Cutting cutting;
    private final Map<String, Cutting> byKind = new ConcurrentHashMap<>();
    private final boolean byDayOfBooking;

    public Needs(ListModel model, FactType type) {
        this.model = model;
        this.type = type;
        Set<String> names = new TreeSet<>();
        for (RuleModel rule : model.about(type)) {
            rule.patterns()
                    .forEach(pattern ->
                            names.addAll(pattern.type() == FactType.PARAMETER ? pattern.candidates() : List.of()));
            rule.words().forEach(named -> words.add(named.word()));
            rule.reads().forEach(read -> fields.add(read.field()));
        }
        hasRules = !model.about(type).isEmpty();
        matched = names.stream().map(model.list()::parameter).toList();
        cutting = new Cutting(model, type, "");
        byDayOfBooking = fields.contains(Field.BOOKED_ON)
                || cuts().parameters().values().stream().anyMatch(spec -> spec.isWhenBooked() && spec.isNumber());
    }

    public boolean hasRules() {
        return hasRules;
    }

    /** The parameters under 'when', which go into the session. */
    public List<ParameterSpec> matched() {
        return matched;
    }

    public Set<Field> fields() {
        return fields;
    }

    public Set<Word> words() {
        return words;
    }

    public boolean readsPremium() {
        return fields.contains(Field.PREMIUM) || words.contains(Word.PREMIUM);
    }

    /** Whether a figure goes by the day on which a booking was made. */
    public boolean byDayOfBooking() {
        return byDayOfBooking;
    }

    /** Of all these rules together. */
    public Cuts cuts() {
        return cutting.finest();
    }

    /** The kind is that of an event, and else empty. */
    public Cutting cutting(String kind) {
        return kind.isEmpty() ? cutting : byKind.computeIfAbsent(kind, unused -> new Cutting(model, type, kind));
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
