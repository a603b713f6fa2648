package org.gastariff.internal.proof.analysis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gastariff.internal.proof.analysis.ProofPropertiesTest.any;
import static org.gastariff.internal.proof.analysis.ProofPropertiesTest.engineOf;
import static org.gastariff.internal.proof.analysis.ProofPropertiesTest.factsOf;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gastariff.generated.MadeUpList;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Type;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.facts.Fact;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EveryFactTest {
    /** A rule that describes a real fact in every field must be shown to fire, or the prover's inputs are too few. */
    @ParameterizedTest
    @CsvSource({
        "'', 2030-02-01",
        "'', 2030-02-17",
        "'year, quarter, month, week, day, within-day', 2030-02-01",
        "'year, week', 2030-02-17",
        "'half-year, season, weekend', 2030-02-17"
    })
    @Tag("slow")
    void everyFactThatInputMakesIsWithinTheProof(String products, String validFrom) {
        String descriptor = MadeUpList.DESCRIPTOR.replace("2030-02-01", validFrom) + "products: [" + products + "]\n"
                + "events: {a: {about: A., period: days, quantity: signed, cost: optional}, b: {about: B., period: months, quantity: whole}}\n";
        String cutting = FactType.LOCATED.stream()
                .map(type -> MadeUpList.rule(
                        "Cuts " + type, "$f : " + type + "() Parameter(name == \"limit\")", "price.noCharge($f);"))
                .collect(joining());
        var random = new Random(products.length() + validFrom.hashCode());
        List<Fact> facts = new ArrayList<>(factsOf(engineOf(descriptor, cutting), randomInput(random, products)));
        Collections.shuffle(facts, random);
        var rules = new StringBuilder(cutting);
        for (FactType type : FactType.LOCATED) {
            List<Fact> some = facts.stream()
                    .filter(fact -> fact.factType() == type)
                    .limit(type == FactType.CAPACITY ? 60 : 15)
                    .toList();
            assertThat(some).isNotEmpty();
            some.forEach(fact -> rules.append(MadeUpList.rule(
                    "r" + rules.length(), "$f : " + type + "(" + descriptionOf(fact) + ")", "price.noCharge($f);")));
        }
        Engine engine = engineOf(descriptor, rules.toString());

        assertThat(Proof.of(engine, engine.catalog().lists().get(0)).about(Defect.DEAD_RULE))
                .isEmpty();
    }

    private static String descriptionOf(Fact fact) {
        return Field.allOf(fact.factType()).values().stream()
                .filter(field -> !field.takesColumn())
                .map(field -> field.type() == Type.OPTIONS
                        ? "options " + (field.of(fact).toString().contains("red") ? "" : "not ") + "contains \"red\""
                        : field.word() + " == " + field.of(fact))
                .collect(joining(", "));
    }

    private static List<Source> randomInput(Random random, String products) {
        List<Map<String, String>> bookings = new ArrayList<>();
        List<Map<String, String>> flows = new ArrayList<>();
        List<Map<String, String>> events = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            LocalDate day = LocalDate.of(2030, 2, 17).plusDays(random.nextInt(73));
            bookings.add(randomBooking(random, products, day, i));
            flows.add(Map.of(
                    "shipper",
                    i % 2 == 0 ? "Shipper" : "Other",
                    "point",
                    "N",
                    "direction",
                    "entry",
                    "quantity",
                    "" + random.nextInt(900),
                    "start",
                    LocalDate.of(2030, 2, 17).plusDays(i / 3) + "T1" + i % 3 + ":00"));
            events.add(Map.of(
                    "kind",
                    i % 2 == 0 ? "a" : "b",
                    "start",
                    day.minusDays(random.nextInt(2) * random.nextInt(50)).toString(),
                    "end",
                    day.toString(),
                    "quantity",
                    "" + (random.nextInt(5) - (i % 2 == 0 ? 2 : 0)),
                    "cost",
                    i % 4 == 0 ? "1" : "",
                    "point",
                    i % 5 == 0 ? "S" : ""));
        }
        return List.of(
                Source.named(Schemas.BOOKINGS, bookings, "made"),
                Source.named(Schemas.FLOWS, flows, "made"),
                Source.named(Schemas.EVENTS, events, "made"),
                Source.named(
                        Schemas.PARAMETERS,
                        List.of(Map.of("name", "limit", "value", "1", "start", "2030-03-11", "end", "2030-04-09")),
                        "made"));
    }

    private static Map<String, String> randomBooking(Random random, String products, LocalDate day, int i) {
        String product = any(List.of(products.split(", ")), random);
        int before = random.nextInt(1 + any(List.of(0, 10, 9000), random));
        int after = random.nextInt(1 + any(List.of(0, 10, 8000), random));
        Days period = new Days(day.minusDays(before), day.plusDays(after));
        if (!product.isEmpty()) {
            LocalDate start = product.equals("within-day") ? day : period.first();
            while (!Product.named(product).canStartOn(start)) {
                start = start.minusDays(1);
            }
            period = new Days(
                    start,
                    Product.named(product)
                            .unitOf(new Days(start, start), product.equals("within-day") ? day : period.last())
                            .last());
        }
        boolean byHour = product.equals("within-day") || (product.isEmpty() && i % 9 == 0);
        return Map.of(
                "point",
                "N",
                "direction",
                "entry",
                "product",
                product,
                "capacity",
                "1." + i,
                "options",
                i % 3 == 0 ? "red" : "",
                "start",
                byHour
                        ? day + "T" + (10 + random.nextInt(5)) + ":00"
                        : period.first().toString(),
                "end",
                byHour
                        ? any(List.of(day + "T20:00", day.plusDays(1) + "T06:00"), random)
                        : period.last().toString());
    }
}
