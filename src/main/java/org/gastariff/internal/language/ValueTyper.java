package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.lists.WrittenFigure;
import org.jspecify.annotations.Nullable;

/** Resolves the fields and names in a value, and gives it its type. */
final class ValueTyper {
    private static final Pattern DECIMAL = Pattern.compile("(\\d+|\\d*\\.\\d+)B?|(\\d+)[LlI]");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX](\\p{XDigit}{1,12})[Ll]?");

    private final SymbolTable names;
    private final boolean underWhen;

    /** The short forms of one comparison share their left side, which must name its value only once. */
    private final IdentityHashMap<Syntax.Naming, Value> namings = new IdentityHashMap<>();

    ValueTyper(SymbolTable names, boolean underWhen) {
        this.names = names;
        this.underWhen = underWhen;
    }

    Value value(Syntax syntax) {
        if (syntax instanceof Syntax.Bracketed bracketed) {
            return value(bracketed.inner());
        }
        if (syntax instanceof Syntax.Single single) {
            return single(single.at());
        }
        if (syntax instanceof Syntax.Call call) {
            return field(call);
        }
        if (syntax instanceof Syntax.Infix infix) {
            return computed(infix);
        }
        if (syntax instanceof Syntax.Naming naming && underWhen) {
            return named(naming);
        }
        if (syntax instanceof Syntax.Prefix prefix && prefix.at().token().is("-")) {
            return negative(prefix.at(), number(value(prefix.operand())));
        }
        throw new CompileError(
                syntax.at(),
                syntax.at().quoted() + " is a condition, where a number or text belongs",
                underWhen
                        ? "Join conditions with a comma or ||, and put what ! negates in brackets."
                        : "Conditions belong under 'when'.");
    }

    private Value named(Syntax.Naming naming) {
        Value value = namings.get(naming);
        if (value == null) {
            value = value(naming.value());
            names.declare(naming.name(), value);
            namings.put(naming, value);
        }
        return value;
    }

    private Value single(Excerpt at) {
        Token token = at.token();
        if (token.kind() == Token.Kind.TEXT) {
            return text(at, token.value());
        }
        if (token.kind() == Token.Kind.NUMBER) {
            return new Value.Constant(at, Type.NUMBER, Exact.of(numberWritten(at)));
        }
        if (token.is("true") || token.is("false")) {
            return new Value.Constant(at, Type.TRUTH, Exact.of(token.is("true")));
        }
        if (underWhen && !token.value().startsWith("$")) {
            return read(at, names.current(), at, null);
        }
        if (names.meaningOf(at) instanceof Value named) {
            return named;
        }
        throw new CompileError(at, at.quoted() + " is not a number or text", "Name a field, as in $length : days.");
    }

    static Value text(Excerpt at, String text) {
        return new Value.Constant(at, WrittenFigure.isOne(text) ? Type.CELL : Type.TEXT, Exact.of(text));
    }

    private static Fraction numberWritten(Excerpt at) {
        Matcher decimal = DECIMAL.matcher(at.text());
        Matcher hexadecimal = HEXADECIMAL.matcher(at.text());
        try {
            if (decimal.matches()) {
                return Fraction.of(Numbers.standard(requireNonNullElse(decimal.group(1), decimal.group(2))));
            }
        } catch (BadValue problem) {
            throw new CompileError(at, problem.reason(), "Use a smaller number.");
        }
        if (hexadecimal.matches()) {
            return Fraction.of(Long.parseLong(hexadecimal.group(1), 16));
        }
        throw new CompileError(
                at,
                at.quoted() + " is not a number",
                "Write digits with at most one decimal point, such as 250000 or 0.02. Text needs quotation marks.");
    }

    private Value field(Syntax.Call call) {
        Syntax target = call.target();
        if (!underWhen) {
            throw new CompileError(
                    call.word(),
                    call.at().quoted() + " stands where a text belongs",
                    "Write the text in quotation marks, or name a field under 'when', as in $point : point, and use that name.");
        }
        int pattern = target == null ? names.current() : names.patternNamed(target);
        if (pattern < 0) {
            throw new CompileError(
                    call.at(),
                    call.at().quoted() + " reaches beyond the vocabulary",
                    "Only a pattern's name can stand before a dot, as in $c.point.");
        }
        return read(call.at(), pattern, call.word(), call.arguments());
    }

    private Value read(Excerpt at, int pattern, Excerpt word, @Nullable List<Syntax> arguments) {
        Map<String, Field> fields = Field.allOf(names.typeOf(pattern));
        Field field = fields.get(word.text());
        if (field == null
                && fields.values().stream()
                        .map(each -> each.valuesIn(names.list))
                        .anyMatch(values -> values != null && values.contains(word.text()))) {
            throw new CompileError(
                    word, word.quoted() + " lacks its quotation marks", "Write \"" + word.text() + "\".");
        }
        if (field == null) {
            throw new CompileError(
                    word,
                    word.quoted() + " is not a field of " + names.typeOf(pattern),
                    Spelling.nearest(word.text(), fields.keySet())
                            .map(near -> "Did you mean '" + near + "'?")
                            .orElse("Text needs quotation marks. The fields are: " + String.join(", ", fields.keySet())
                                    + "."));
        }
        if (field.takesColumn() ? arguments == null || arguments.size() != 1 : arguments != null) {
            throw new CompileError(
                    word,
                    word.quoted() + " takes "
                            + (field.takesColumn() ? "the name of a column" : "no brackets under 'when'"),
                    "Write " + field.word() + (field.takesColumn() ? "(\"name\")." : " alone."));
        }
        return limited(new Value.Read(at, pattern, field, arguments == null ? null : textual(value(arguments.get(0)))));
    }

    private static Value negative(Excerpt at, Value number) {
        return limited(new Value.Computed(
                at, Type.NUMBER, new Value.Constant(at, Type.COUNT, Exact.of(0)), Sign.MINUS, number));
    }

    /** A + joins if a side is plainly text. Between cells it joins too, until {@link #number} finds that it adds. */
    private Value computed(Syntax.Infix infix) {
        Sign operator = requireNonNull(Sign.written(infix.sign().text()));
        Value left = value(infix.left());
        Value right = value(infix.right());
        boolean cells = left.type() == Type.CELL && right.type() == Type.CELL;
        if (operator == Sign.PLUS && (cells || joins(left) || joins(right))) {
            return limited(new Value.Computed(infix.at(), cells ? Type.CELL : Type.TEXT, left, Sign.JOIN, right));
        }
        if (!underWhen) {
            throw FigureTyper.notCombinable(infix.sign());
        }
        Value result = limited(new Value.Computed(infix.at(), Type.NUMBER, number(left), operator, number(right)));
        Exact divisor = number(right).fixed();
        Exact.Undefined problem =
                divisor == null ? null : operator.apply(Exact.of(1), divisor).problem();
        if (problem != null) {
            throw new CompileError(infix.sign(), problem.reason(), "Correct the number after the sign.");
        }
        return result;
    }

    private boolean joins(Value side) {
        return side.type().isTextual() && (side.type() != Type.CELL || !underWhen);
    }

    /** The value as a number, where it is one or a cell. */
    static Value number(Value value) {
        if (value.type().isNumeric()) {
            return value;
        }
        if (value instanceof Value.Constant constant && constant.type().isTextual()) {
            try {
                return new Value.Constant(
                        value.at(),
                        Type.NUMBER,
                        Exact.of(WrittenFigure.parse(constant.value().asText())));
            } catch (BadValue problem) {
                throw new CompileError(value.at(), problem);
            }
        }
        if (value.type() != Type.CELL) {
            throw new CompileError(
                    value.at(),
                    value.at().quoted() + " is not a number",
                    value.type() == Type.TIME
                            ? "Compare it with a time in quotation marks, such as \"14:00\"."
                            : value.type().isTextual()
                                    ? "Compare it by == or 'in (...)', with each value in quotation marks."
                                    : "Only numbers can be added, multiplied or put in order.");
        }
        return value instanceof Value.Computed joined
                ? new Value.Computed(value.at(), Type.NUMBER, number(joined.left()), Sign.PLUS, number(joined.right()))
                : new Value.NumberIn(value.at(), value);
    }

    static Value textual(Value value) {
        if (!value.type().isTextual()) {
            throw new CompileError(
                    value.at(), value.at().quoted() + " stands where a text belongs", "Text needs quotation marks.");
        }
        return value;
    }

    private static Value limited(Value value) {
        if (value.parts().size() > RuleLimits.CALCULATION_PARTS) {
            throw SymbolTable.tooLong(value.at());
        }
        if (requireNonNullElse(value.fixedText(), "").length() > RuleLimits.TEXT_CHARACTERS) {
            throw new CompileError(value.at(), Lexer.TOO_LONG, "Shorten it.");
        }
        return value;
    }
}
