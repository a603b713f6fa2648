package org.gastariff.internal.lists;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.result.Reading;
import org.jspecify.annotations.Nullable;

/** Reads list.yaml and the tables beside it. */
public final class Descriptor {
    public static final int FORMAT = 1;

    private static final Pattern WORD = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    /** The keys that hold most of the text, and nothing of the head. */
    private static final List<String> SECTIONS = Stream.of(
                    ListKey.CLAUSES,
                    ListKey.CHARGES,
                    ListKey.VALUES,
                    ListKey.PARAMETERS,
                    ListKey.EVENTS,
                    ListKey.READINGS)
            .map(key -> key.word() + ":")
            .toList();

    private Descriptor() {}

    /** Null if it is malformed, which {@link #read} reports. Parsing whole descriptors would slow every start. */
    static @Nullable ListHead headOf(ListFiles files) {
        String whole = files.texts().getOrDefault(ListFiles.DESCRIPTOR, "");
        for (String text : List.of(withoutSections(whole), whole)) {
            try {
                return headOf(files, new Keys(files.pathOf(ListFiles.DESCRIPTOR), text));
            } catch (RuleException malformed) {
                // The head may refer to an anchor in a section.
            }
        }
        return null;
    }

    private static String withoutSections(String text) {
        var kept = new StringBuilder();
        boolean inSection = false;
        for (String line : text.split("\n", -1)) {
            if (!line.isEmpty() && " #".indexOf(line.charAt(0)) < 0) {
                inSection = SECTIONS.contains(line.substring(0, line.indexOf(':') + 1));
            }
            kept.append(inSection ? "" : line + "\n");
        }
        return kept.toString();
    }

    private static ListHead headOf(ListFiles files, Keys root) {
        var validity = new Days(
                root.get(ListKey.VALID_FROM).as(LocalDate::parse),
                root.get(ListKey.VALID_TO).as(LocalDate::parse));
        if (validity.isEmpty()) {
            throw root.get(ListKey.VALID_TO).refusal("valid-to is before valid-from", "");
        }
        return new ListHead(
                files,
                Seller.allIn(root),
                validity,
                new GasCalendar(
                        root.get(ListKey.TIME_ZONE).as(ZoneId::of),
                        root.get(ListKey.GAS_DAY_START).as(LocalTime::parse)),
                isTrue(root.find(ListKey.GIVES_WAY)));
    }

    /** Throws RuleException at the first fault. */
    public static PriceList read(ListFiles files) {
        var root = new Keys(files.pathOf(ListFiles.DESCRIPTOR), files.text(ListFiles.DESCRIPTOR));
        ListHead head = headOf(files, root);
        var points =
                new Points(files, head.operators(), root.find(ListKey.OPERATORS).isPresent());
        CapacityUnit unit = root.get(ListKey.CAPACITY_UNIT).as(CapacityUnit::named);
        var list = new PriceList(
                head,
                root.get(ListKey.TITLE).text(),
                root.get(ListKey.CURRENCY).as(Descriptor::currency),
                unit,
                ExcessMeasure.read(root, points, unit),
                isTrue(root.find(ListKey.UNCHECKED)),
                root.get(ListKey.CAPACITY_TYPES).items().stream()
                        .map(type -> type.as(text -> word(CapacityTypes.named(text))))
                        .toList(),
                root.itemsOf(ListKey.PRODUCTS).stream()
                        .map(product -> product.as(Product::named))
                        .sorted()
                        .toList(),
                isWholeDayWithinDay(root),
                each(root.entriesOf(ListKey.OPTIONS), (name, about) -> about.as(text -> named(name, text))),
                each(root.entriesOf(ListKey.CLAUSES), Descriptor::clause),
                calculations(root),
                each(root.entriesOf(ListKey.NOT_PRICED), (name, why) -> notPriced(name, why, root)),
                parameters(root),
                each(root.entriesOf(ListKey.EVENTS), (kind, entry) -> EventSpec.read(kind, entry, unit)),
                each(
                        root.entriesOf(ListKey.READINGS),
                        (id, entry) -> entry.isText()
                                ? new Reading(files.id(), id, entry.text())
                                : new Reading(
                                        files.id(), id, entry.get("text").text(), isTrue(entry.find("unchecked")))),
                GeneralReading.allIn(root, points),
                points,
                tables(files));
        root.requireAllRead();
        return list;
    }

    private static boolean isWholeDayWithinDay(Keys root) {
        boolean stated = isTrue(root.find(ListKey.WHOLE_DAY_WITHIN_DAY));
        if (stated && !root.itemsOf(ListKey.PRODUCTS).isEmpty()) {
            throw root.get(ListKey.WHOLE_DAY_WITHIN_DAY)
                    .refusal("'whole-day-within-day' has no effect here, as the list has products", "Remove it.");
        }
        return stated;
    }

    private static String notPriced(String name, Yaml why, Keys root) {
        if (root.entriesOf(ListKey.CHARGES).containsKey(name)) {
            throw why.refusal("'" + name + "' is both a charge and not priced", "Remove one.");
        }
        return why.as(text -> named(name, text));
    }

    private static <T> Map<String, T> each(Map<String, Yaml> entries, BiFunction<String, Yaml, T> meaning) {
        Map<String, T> read = new LinkedHashMap<>();
        entries.forEach((name, entry) -> read.put(name, meaning.apply(name, entry)));
        return read;
    }

    private static boolean isTrue(Optional<Yaml> flag) {
        return flag.map(value -> value.as(Text::truthOf)).orElse(false);
    }

    static String word(String text) {
        if (!WORD.matcher(text).matches()) {
            throw new BadValue(Text.quoted(text) + " must be small letters and digits, joined by hyphens");
        }
        return text;
    }

    private static <T> T named(String name, T thing) {
        word(name);
        return thing;
    }

    private static String currency(String code) {
        if (!code.matches("[A-Z]{3}")) {
            throw new BadValue(Text.quoted(code) + " is not a currency code of three capitals");
        }
        return code;
    }

    private static String clause(String number, Yaml title) {
        if (!number.matches("[^\\s\"]+")) {
            throw title.refusal("the clause number " + Text.quoted(number) + " must be one word", "");
        }
        return title.text();
    }

    private static Map<String, CalculationSpec> calculations(Keys root) {
        Map<String, CalculationSpec> specs = new LinkedHashMap<>();
        for (ListKey section : List.of(ListKey.CHARGES, ListKey.VALUES)) {
            root.entriesOf(section).forEach((name, entry) -> {
                EntryKeys.only(entry, EntryKeys.OfCalculation.values());
                if (section == ListKey.VALUES) {
                    refuseIdle(entry, "only a charge is billed", "on-every-booking", "paid-in");
                }
                Map<String, String> labels = each(entry.entriesOf("labels"), (term, label) -> label.text());
                Map<String, Range> ranges = each(entry.entriesOf("ranges"), (term, range) -> range.as(Range::of));
                Map<String, CalculationSpec.TermSpec> terms = new LinkedHashMap<>();
                for (String kind : List.of("terms", "optional-terms")) {
                    entry.entriesOf(kind).forEach((term, unit) -> {
                        var spec = new CalculationSpec.TermSpec(
                                term,
                                labels.getOrDefault(term, term),
                                unit.text(),
                                kind.equals("terms"),
                                ranges.getOrDefault(term, Range.ANY));
                        if (terms.put(term, spec) != null) {
                            throw unit.refusal("the term '" + term + "' is both required and optional", "");
                        }
                    });
                }
                Stream.of("ranges", "labels")
                        .flatMap(key -> entry.find(key).stream())
                        .forEach(declared -> declared.allowing(List.copyOf(terms.keySet())));
                var spec = new CalculationSpec(
                        specs.size(),
                        name,
                        section == ListKey.CHARGES,
                        isTrue(entry.find("on-every-booking")),
                        entry.find("paid-in")
                                .map(unit -> unit.oneOf(List.of("kWh", "MWh")))
                                .orElse(""),
                        List.copyOf(terms.values()));
                if (specs.put(name.intern(), spec) != null) {
                    throw entry.refusal("'" + name + "' is both a charge and a value", "");
                }
            });
        }
        return specs;
    }

    private static Map<String, ParameterSpec> parameters(Keys root) {
        Map<String, ParameterSpec> specs = each(
                root.entriesOf(ListKey.PARAMETERS),
                (name, entry) -> entry.find("when-booked")
                        .map(source -> whenBooked(name, entry, source, root))
                        .orElseGet(() -> parameter(name, entry)));
        specs.putIfAbsent(ParameterSpec.VAT, ParameterSpec.VAT_PERCENT);
        return specs;
    }

    /** A key that could have no effect is a misunderstanding, which silence would let stand. */
    private static void refuseIdle(Yaml entry, String reason, String... keys) {
        for (String key : keys) {
            entry.find(key)
                    .filter(value -> !value.isText() || !value.text().equals("false"))
                    .ifPresent(value -> {
                        throw value.refusal("'" + key + "' has no effect here, as " + reason, "Remove it.");
                    });
        }
    }

    private static ParameterSpec whenBooked(String name, Yaml entry, Yaml source, Keys root) {
        EntryKeys.only(entry, EntryKeys.OfParameter.ABOUT, EntryKeys.OfParameter.WHEN_BOOKED);
        if (name.equals(ParameterSpec.VAT)) {
            throw source.refusal(name + " is taken on the day that is billed", "Remove 'when-booked'.");
        }
        Map<String, Yaml> given = new LinkedHashMap<>(root.entriesOf(ListKey.PARAMETERS));
        given.values().removeIf(other -> other.find("when-booked").isPresent());
        String other = source.oneOf(List.copyOf(given.keySet()));
        return parameter(other, requireNonNull(given.get(other)))
                .whenBooked(
                        source.as(unused -> word(name)),
                        entry.textOf("about", other + " on the day on which the booking was made."));
    }

    private static ParameterSpec parameter(String name, Yaml entry) {
        EntryKeys.only(entry, EntryKeys.OfParameter.values());
        ParameterSpec.Type type = entry.get("type").oneOf(ParameterSpec.Type.values());
        boolean isVat = name.equals(ParameterSpec.VAT);
        if (isVat && type != ParameterSpec.Type.NUMBER) {
            throw entry.get("type").refusal(name + " is a number", "Write type: number.");
        }
        if (type != ParameterSpec.Type.NUMBER) {
            refuseIdle(entry, "the type is not number", "unit", "min", "max");
        }
        if (type != ParameterSpec.Type.CHOICE) {
            refuseIdle(entry, "the type is not choice", "choices");
        }
        List<String> choices = switch (type) {
            case BOOLEAN -> List.of("true", "false");
            case NUMBER -> List.of();
            case CHOICE ->
                entry.get("choices").items().stream()
                        .map(choice -> choice.as(Descriptor::word))
                        .toList();
        };
        var spec = new ParameterSpec(
                name,
                entry.get("about").as(about -> named(name, about)),
                entry.find("unit").map(Yaml::text).orElse(isVat ? ParameterSpec.VAT_PERCENT.unit() : null),
                type,
                choices,
                entry.find("min")
                        .map(min -> min.as(Numbers::standard))
                        .orElse(isVat ? ParameterSpec.VAT_PERCENT.min() : null),
                entry.find("max")
                        .map(max -> max.as(Numbers::standard))
                        .orElse(isVat ? ParameterSpec.VAT_PERCENT.max() : null),
                null,
                "");
        return entry.find("default")
                .map(value -> value.as(text -> spec.settingOf(text, Numbers::standard, Place.of("the default"))))
                .map(spec::withDefault)
                .orElse(spec);
    }

    private static Map<String, RuleTable> tables(ListFiles files) {
        Map<String, RuleTable> tables = new LinkedHashMap<>();
        for (String name : files.namesEndingIn(".csv")) {
            if (!name.equals(ListFiles.POINTS) && !name.equals(ListFiles.ALIASES)) {
                RuleTable table = RuleTable.read(files, name);
                tables.put(table.name(), table);
            }
        }
        return tables;
    }
}
