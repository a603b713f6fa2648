package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Types what stands in a pattern's brackets. Both sides of a comparison are treated alike, so their order never matters. */
final class ConditionTyper {
    private static final Pattern TIME_OR_DATE = Pattern.compile("\\d\\d:\\d\\d|\\d{4}-\\d\\d(-\\d\\d)?");

    private final SymbolTable names;
    private final ValueTyper values;

    ConditionTyper(SymbolTable names) {
        this.names = names;
        this.values = new ValueTyper(names, true);
    }

    /** What stands between two commas. Parts joined by && count as so many conditions, and a mere naming as none. */
    void addTo(List<Condition> conditions, Syntax syntax) {
        Syntax bare = Syntax.bare(syntax);
        if (bare instanceof Syntax.Junction junction && junction.all()) {
            junction.parts().forEach(part -> names.attempt(() -> addTo(conditions, part)));
        } else if (bare instanceof Syntax.Naming naming) {
            names.declare(
                    naming.name(),
                    isCondition(naming.value()) ? condition(naming.value()) : values.value(naming.value()));
        } else {
            conditions.add(condition(bare));
        }
    }

    private boolean isCondition(Syntax syntax) {
        Syntax bare = Syntax.bare(syntax);
        if (bare instanceof Syntax.Single single) {
            return single.at().text().startsWith("$") && names.meaningOf(single.at()) instanceof Condition;
        }
        return bare instanceof Syntax.Comparison
                || bare instanceof Syntax.Listing
                || bare instanceof Syntax.Junction
                || (bare instanceof Syntax.Prefix && bare.at().token().is("!"))
                || (bare instanceof Syntax.Call call && isMatching(call));
    }

    private static boolean isMatching(Syntax.Call call) {
        List<Syntax> arguments = call.arguments();
        return call.name().equals("matches") && call.target() != null && arguments != null && arguments.size() == 1;
    }

    private Condition condition(Syntax syntax) {
        Syntax bare = Syntax.bare(syntax);
        Condition condition = isCondition(bare) ? compound(bare) : truth(bare);
        if (sizeOf(condition) > RuleLimits.PARTS) {
            throw SymbolTable.tooLarge(syntax.at(), RuleLimits.PARTS);
        }
        return condition;
    }

    /** An agreement reads each of its sides twice. */
    static int sizeOf(Condition condition) {
        int size =
                condition.operands().isEmpty() ? Math.max(2, condition.values().size()) : 0;
        for (Condition operand : condition.operands()) {
            size += sizeOf(operand);
        }
        return 1 + (condition instanceof Condition.Agreement ? 2 * size : size);
    }

    private Condition compound(Syntax syntax) {
        if (syntax instanceof Syntax.Junction junction) {
            return new Condition.Junction(syntax.at(), junction.all(), each(junction.parts(), this::condition));
        }
        if (syntax instanceof Syntax.Prefix prefix) {
            return new Condition.Negation(syntax.at(), condition(prefix.operand()));
        }
        if (syntax instanceof Syntax.Listing listing) {
            return new Condition.Listing(
                    syntax.at(),
                    listing.sign(),
                    listing.negated(),
                    each(
                            listing.members(),
                            member -> compared(member.at(), listing.left(), null, Relation.EQUAL, member)));
        }
        if (syntax instanceof Syntax.Comparison written) {
            return compared(syntax.at(), written.left(), written.sign(), written.relation(), written.right());
        }
        if (syntax instanceof Syntax.Call call) {
            return compared(
                    syntax.at(),
                    requireNonNull(call.target()),
                    null,
                    Relation.MATCHES,
                    requireNonNull(call.arguments()).get(0));
        }
        return (Condition) names.meaningOf(syntax.at());
    }

    private List<Condition> each(List<Syntax> parts, Function<Syntax, Condition> typing) {
        List<Condition> typed = new ArrayList<>();
        parts.forEach(part -> names.attempt(() -> typed.add(typing.apply(part))));
        return typed;
    }

    private Condition truth(Syntax syntax) {
        Excerpt at = syntax.at();
        if (syntax instanceof Syntax.Naming naming) {
            throw new CompileError(
                    naming.name(),
                    "a colon gives a name, and tests nothing",
                    "To compare, write == in place of the colon.");
        }
        Value value = values.value(syntax);
        if (value.type() == Type.TRUTH) {
            return value instanceof Value.Constant constant
                    ? new Condition.Junction(at, constant.value().equals(Exact.of(true)), List.of())
                    : new Condition.Comparison(
                            at, value, null, Relation.EQUAL, new Value.Constant(at, Type.TRUTH, Exact.of(true)));
        }
        if (at.token().kind() == Token.Kind.NUMBER && syntax instanceof Syntax.Single) {
            throw new CompileError(
                    at,
                    "a number stands alone",
                    "Write decimals with a point, such as 1.5, and no thousands separator.");
        }
        throw new CompileError(
                at,
                at.quoted() + " is not a condition",
                value.fixed() != null
                        ? "Name the field for each value, or list the values with 'in (...)'."
                        : "Compare it with something, and put what ! negates in brackets.");
    }

    private Condition compared(Excerpt at, Syntax left, @Nullable Excerpt sign, Relation relation, Syntax right) {
        if (!isCondition(left) && !isCondition(right)) {
            return compared(at, values.value(left), sign, relation, values.value(right));
        }
        if (!relation.isEquality()) {
            throw new CompileError(
                    at,
                    "a comparison cannot be compared again",
                    "Write each on its own, as in days > 4, days < 10. Put what ! negates in brackets.");
        }
        var agreement = new Condition.Agreement(at, condition(left), condition(right));
        return relation == Relation.EQUAL ? agreement : new Condition.Negation(at, agreement);
    }

    private static Condition compared(Excerpt at, Value left, @Nullable Excerpt sign, Relation relation, Value right) {
        if (relation.isEquality() || relation.isOrder()) {
            Value a = like(left, right);
            Value b = like(right, left);
            if (a.type() == Type.OPTIONS || b.type() == Type.OPTIONS) {
                throw new CompileError(at, "options cannot be compared like this", "Use 'contains' or 'not contains'.");
            }
            if (areNumbers(a, relation, b)) {
                return new Condition.Comparison(at, ValueTyper.number(a), sign, relation, ValueTyper.number(b));
            }
            requireComparable(at, a, relation, b);
            return new Condition.Comparison(at, a, sign, relation, b);
        }
        if (relation == Relation.MATCHES || relation == Relation.MISMATCHES) {
            String pattern = right.fixedText();
            if (pattern != null && TextPatterns.match("", pattern) == Truth.UNSURE) {
                throw new CompileError(
                        right.at(),
                        right.at().quoted() + " is not a regular expression",
                        "Write .* for any text, or list the values with 'in (...)'.");
            }
            return new Condition.Comparison(at, ValueTyper.textual(left), sign, relation, ValueTyper.textual(right));
        }
        if (left instanceof Value.Read read && read.type() == Type.TEXT && right.fixed() != null) {
            throw new CompileError(
                    at, read.field().word() + " holds one value, and contains no others", "Use == or 'in (...)'.");
        }
        return new Condition.Comparison(
                at,
                left.type() == Type.OPTIONS ? left : ValueTyper.textual(left),
                sign,
                relation,
                ValueTyper.textual(right));
    }

    /** Quotation marks too many or too few, as in {@code point == 6800} or {@code first == "true"}, change nothing. */
    private static Value like(Value value, Value other) {
        if (!(value instanceof Value.Constant constant) || other instanceof Value.Constant) {
            return value;
        }
        String text = constant.type() == Type.NUMBER
                ? value.at().text()
                : constant.value().asText();
        if (other.type() == Type.TRUTH
                && constant.type() == Type.TEXT
                && (text.equals("true") || text.equals("false"))) {
            return new Value.Constant(value.at(), Type.TRUTH, Exact.of(text.equals("true")));
        }
        boolean meantAsText = constant.type() == Type.TRUTH
                ? other.type().isTextual()
                : constant.type() == Type.NUMBER && other instanceof Value.Read && other.type() == Type.TEXT;
        return meantAsText ? new Value.Constant(value.at(), Type.TEXT, Exact.of(text)) : value;
    }

    private static boolean areNumbers(Value a, Relation relation, Value b) {
        if (a.type().isNumeric() || b.type().isNumeric()) {
            return true;
        }
        if (a.type() != Type.CELL || b.type() != Type.CELL) {
            return false;
        }
        boolean bothFixed = a.fixed() != null && b.fixed() != null;
        return bothFixed || (relation.isOrder() && !(a instanceof Value.Read && b instanceof Value.Read));
    }

    private static void requireComparable(Excerpt at, Value a, Relation relation, Value b) {
        if ((a.type() == Type.TRUTH) != (b.type() == Type.TRUTH) || (a.type() == Type.TRUTH && relation.isOrder())) {
            throw new CompileError(
                    at,
                    (a.type() == Type.TRUTH ? a : b).at().quoted() + " is true or false",
                    "Compare it by == with one of those.");
        }
        for (Value side : List.of(a, b)) {
            String text = requireNonNullElse(side.fixedText(), "");
            if (relation.isOrder() && text.matches("\\d:\\d\\d")) {
                throw new CompileError(side.at(), "the time lacks its leading zero", "Write \"0" + text + "\".");
            }
        }
        if (relation.isOrder() && !(hasOrder(a, b) && hasOrder(b, a))) {
            throw new CompileError(
                    at,
                    "text would be compared by its letters, not as a number",
                    "List months, points and other words with 'in (...)'. Write a time as \"08:00\", and a day as \"2026-01-31\".");
        }
    }

    private static boolean hasOrder(Value value, Value other) {
        String text = value.fixedText();
        if (text != null) {
            return TIME_OR_DATE.matcher(text).matches() && (other.type() != Type.TIME || text.contains(":"));
        }
        return value.type() == Type.TIME || value.type() == Type.DATE || value.type() == Type.CELL;
    }
}
