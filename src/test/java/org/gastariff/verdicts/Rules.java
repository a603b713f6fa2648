package org.gastariff.verdicts;

import static java.util.stream.Collectors.joining;
import static org.gastariff.verdicts.Phrases.quoted;

import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Operation;

/** Draws rules and adds them to a list, with the charges that they need. */
record Rules(Dice dice, DrawnList list, boolean careless) {
    /** Gives every fact a price, and then adds further charges, exceptions and verdicts. */
    void complete() {
        for (FactType type : FactType.PRICED) {
            if (dice.percent(20)) {
                open(type, Phrases.VALUE, "", false);
            }
            for (String charge : chargesOf(type)) {
                if (!list.descriptor().at("charges").has(charge)) {
                    open(
                            type,
                            charge,
                            type == FactType.EVENT ? "kind == " + quoted(charge) : "",
                            slips() || type == FactType.INVOICE);
                }
            }
        }
        for (int more = 1 + dice.below(5); more > 0; more--) {
            switch (dice.below(5)) {
                case 0, 1 -> addCharge();
                case 2, 3 -> addException();
                default -> addVerdict(dice.of(Action.Kind.values()));
            }
        }
    }

    private List<String> chargesOf(FactType type) {
        return switch (type) {
            case CAPACITY -> List.of("capacity");
            case FLOW -> List.of("commodity");
            case EXCESS -> List.of("overrun");
            case EVENT -> list.descriptor().at("events").keys();
            case INVOICE -> dice.some(40, List.of("handling"));
            case PARAMETER, ROW -> List.of();
        };
    }

    private boolean slips() {
        return careless && dice.percent(15);
    }

    private FactType anyType() {
        return dice.percent(30) ? dice.of(FactType.CAPACITY, FactType.EVENT) : dice.any(FactType.PRICED);
    }

    /** A charge of its own, on some facts. */
    DrawnRule addCharge() {
        return open(anyType(), "fee-" + list.descriptor().at("charges").keys().size(), "", true);
    }

    /** The usual charge on every booking, with an exception for some. */
    void addPlainCapacityPrice() {
        var phrases = new Phrases(dice, list, FactType.CAPACITY, careless);
        list.descriptor().at("charges").set("capacity", new Descriptors(dice, careless).calculation("capacity", true));
        String terms = ".factor(\"base\", " + phrases.usualBase() + ").factor(\"rate\", " + phrases.constant() + ");";
        DrawnRule general = add(List.of(), "$f : Capacity()", opening("capacity") + terms);
        String rate = dice.percent(25) ? phrases.figure(false) : phrases.constant();
        add(List.of(general), narrowing(general, phrases), opening("capacity") + ".factor(\"rate\", " + rate + ");");
    }

    /** A charge in proportion to capacity and days, on bookings of some lengths or on some of their parts. */
    DrawnRule addPriceByRun() {
        String name = "fee-" + list.descriptor().at("charges").keys().size();
        list.descriptor().at("charges").set(name, new Descriptors(dice, careless).calculation(name, true));
        String length = "bookedDays " + dice.of("<", "<", "<=", ">", "!=") + " " + dice.of(2, 3, 4, 7, 14);
        String when = dice.of(length, length, length, "bookedDays % 2 == 1", "first", "bookedHours < 72");
        String base = "capacity($f).times(" + dice.of("billedDays", "billedDays", "shareOfBooking") + "($f))";
        String terms = ".factor(\"base\", " + base + ").factor(\"rate\", " + dice.of("\"3\"", "\"500\"") + ");";
        return add(List.of(), "$f : Booking(" + when + ")", opening(name) + terms);
    }

    private DrawnRule open(FactType type, String name, String always, boolean conditional) {
        var phrases = new Phrases(dice, list, type, careless);
        boolean isCharge = !name.equals(Phrases.VALUE);
        list.descriptor()
                .at(isCharge ? "charges" : "values")
                .set(name, new Descriptors(dice, careless).calculation(name, isCharge));
        String when = when(phrases, always, conditional);
        boolean hasRow = when.contains("$r");
        String base = isCharge && dice.percent(conditional ? 30 : 65) ? phrases.usualBase() : phrases.figure(hasRow);
        String rate = dice.percent(25) ? phrases.figure(hasRow) : phrases.constant();
        String more = dice.percent(25) ? term(dice.of(Operation.values()), phrases, hasRow, false) : "";
        return add(
                List.of(),
                when,
                opening(name) + ".factor(\"base\", " + base + ").factor(\"rate\", " + rate + ")" + more + ";");
    }

    private static String opening(String name) {
        return (name.equals(Phrases.VALUE) ? "price.value" : "price.of") + "($f, " + quoted(name) + ")";
    }

    private String when(Phrases phrases, String always, boolean conditional) {
        FactType type = phrases.type();
        if (!conditional) {
            return "$f : " + type + "(" + always + ")";
        }
        boolean inContext = dice.percent(45);
        String own = inContext && dice.percent(50) ? "" : phrases.condition();
        String pattern = type == FactType.CAPACITY
                ? dice.of("Capacity", "Capacity", "Capacity", "Booking", "Booking", "DailyContract")
                : type.toString();
        return "$f : " + pattern + "(" + always + (always.isEmpty() || own.isEmpty() ? "" : ", ") + own + ")"
                + (inContext ? " " + phrases.context() : "");
    }

    private String term(Operation operation, Phrases phrases, boolean hasRow, boolean overriding) {
        String figure = dice.percent(50) ? phrases.figure(hasRow) : phrases.constant();
        String arguments = switch (operation) {
            case FACTOR -> quoted(overriding ? dice.of("rate", "extra") : "extra") + ", " + figure;
            case ADD -> "\"fixed\", " + figure;
            case AT_LEAST -> "\"floor\", " + (careless ? figure : phrases.constant());
            case AT_MOST -> "\"cap\", " + (careless ? figure : dice.of("\"100\"", "\"1000\""));
            case MUST_EXCEED -> "\"hurdle\", " + dice.of("\"0\"", "\"-1\"", phrases.constant());
            case LEFT_OUT -> overriding ? quoted(dice.of("rate", "extra")) : "";
        };
        return (arguments.isEmpty() ? "" : "." + operation.word() + "(" + arguments + ")")
                + (dice.percent(10) ? ".notice(\"See the terms.\")" : "");
    }

    /** A rule that overrides one of the drawn ones for some of its facts. */
    DrawnRule addException() {
        DrawnRule general = anyOpening();
        var phrases = new Phrases(dice, list, general.subject(), careless);
        String name = general.targets().get(0);
        String when = narrowing(general, phrases);
        String terms = term(
                dice.percent(40) ? Operation.FACTOR : dice.of(Operation.values()), phrases, when.contains("$r"), true);
        if (name.equals(Phrases.VALUE) && !slips()) {
            terms = terms.replace("value(\"markup\")", "figure(\"2\")");
        }
        return add(rivals(general.subject(), name), when, opening(name) + terms + ";");
    }

    private DrawnRule anyOpening() {
        return dice.any(list.rules().stream()
                .filter(rule -> rule.says("\\.factor\\(\"base\""))
                .toList());
    }

    /** A term alone would be a gap where the general rule does not fire. */
    private String narrowing(DrawnRule general, Phrases phrases) {
        String when = general.text().replaceFirst("(?s).*\nwhen (.*)\nthen .*", "$1");
        if (slips()) {
            return when(phrases, "", true);
        }
        if (!when.contains("$r") && dice.percent(40)) {
            return when + " " + phrases.context();
        }
        int start = when.indexOf('(') + 1;
        return when.substring(0, start)
                + phrases.condition()
                + (when.charAt(start) == ')' ? "" : ", ")
                + when.substring(start);
    }

    /** The rules that say something of a charge; with none named, of any. */
    private List<DrawnRule> rivals(FactType type, String name) {
        return list.rules().stream()
                .filter(rule -> rule.subject() == type
                        && (name.isEmpty() || rule.targets().contains(name))
                        && !slips())
                .toList();
    }

    DrawnRule addVerdict(Action.Kind kind) {
        DrawnRule general = anyOpening();
        FactType type = general.subject();
        var phrases = new Phrases(dice, list, type, careless);
        String when = when(phrases, "", true);
        String start = "price." + kind.word() + "($f";
        String charge = general.targets().get(0);
        return switch (kind) {
            case REFUSE -> add(List.of(), when, start + ", \"Not on offer.\");");
            case REQUIRE ->
                add(
                        List.of(),
                        when,
                        start + ", " + quoted(dice.of("tier", "rebate", phrases.numberParameter())) + ");");
            case NOTICE -> add(List.of(), when, start + ", \"Ask first.\");");
            case EXEMPT ->
                charge.equals(Phrases.VALUE)
                        ? addCharge()
                        : add(rivals(type, charge), when, start + ", " + quoted(charge) + ");");
            case NO_CHARGE -> waive(type, when);
        };
    }

    /** The rules that charge must override a waiver. */
    private DrawnRule waive(FactType type, String when) {
        List<DrawnRule> charging = rivals(type, "");
        DrawnRule waiver = add(List.of(), when, "price.noCharge($f);");
        list.rules().replaceAll(rule -> charging.contains(rule) ? overriding(rule, waiver) : rule);
        return waiver;
    }

    private static DrawnRule overriding(DrawnRule rule, DrawnRule other) {
        String name = quoted(other.name());
        return new DrawnRule(
                rule.says("@overrides")
                        ? rule.text().replace("@overrides(", "@overrides(" + name + ", ")
                        : rule.text().replaceFirst("\nwhen ", " @overrides(" + name + ")\nwhen "));
    }

    private DrawnRule add(List<DrawnRule> overridden, String when, String then) {
        String overrides = overridden.isEmpty()
                ? ""
                : overridden.stream().map(rule -> quoted(rule.name())).collect(joining(", ", " @overrides(", ")"));
        String head =
                "rule \"R" + freeNumber() + "\" @clause(\"1\")" + (dice.percent(20) ? " @reading(\"plain\")" : "");
        var rule = new DrawnRule(head + overrides + "\nwhen " + when + "\nthen " + then + " end");
        list.rules().add(rule);
        return rule;
    }

    private int freeNumber() {
        List<String> names = list.rules().stream().map(DrawnRule::name).toList();
        return IntStream.iterate(names.size(), number -> number + 1)
                .filter(number -> !names.contains("R" + number))
                .findFirst()
                .orElseThrow();
    }
}
