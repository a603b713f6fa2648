package org.gastariff.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * Parses one condition or statement. From the loosest to the tightest: {@code ||}, {@code &&}, comparisons, the signs
 * of {@link Sign} by their rank, {@code !} and {@code -}, and the dot.
 */
final class ExpressionParser {
    private final Cursor in;
    private int depth;
    private int steps;

    ExpressionParser(Cursor in) {
        this.in = in;
    }

    Syntax expression() {
        return junction(false, () -> junction(true, this::comparison, false), false);
    }

    /** A short form binds tighter than a full one, as in Drools: {@code a == 1 || == 2 && b} needs b either way. */
    private Syntax junction(boolean all, Supplier<Syntax> part, boolean ofShortForms) {
        int start = in.position();
        String sign = all ? "&&" : "||";
        List<Syntax> parts = siblings(part, () -> (!ofShortForms || startsComparison(1)) && in.takes(sign));
        return parts.size() == 1
                ? parts.get(0)
                : new Syntax.Junction(parts.get(0).at().through(in.since(start)), all, parts);
    }

    /** Siblings do not add to the height of the tree, so each counts its steps afresh. */
    private List<Syntax> siblings(Supplier<Syntax> sibling, BooleanSupplier another) {
        List<Syntax> siblings = new ArrayList<>();
        int before = steps;
        int most = steps;
        do {
            steps = before;
            siblings.add(sibling.get());
            most = Math.max(most, steps);
        } while (another.getAsBoolean());
        steps = most;
        return siblings;
    }

    private Syntax comparison() {
        Syntax left = namedOperand();
        while (startsComparison(0)) {
            countStep();
            left = shortForms(left, in.position());
        }
        return left;
    }

    private Syntax namedOperand() {
        if (!in.sees(Token.Kind.WORD) || !in.sees(1, ":")) {
            return arithmetic(0);
        }
        Excerpt name = in.take();
        in.take();
        Syntax value = arithmetic(0);
        return new Syntax.Naming(name.through(value.at()), name, value);
    }

    private boolean startsComparison(int ahead) {
        int sign = ahead;
        while (in.sees(sign, "(")) {
            sign++;
        }
        sign += in.sees(sign, "not") ? 1 : 0;
        return in.sees(sign, "in") || Relation.written(in.peek(sign)) != null;
    }

    private Syntax shortForms(Syntax left, int afterLeft) {
        return junction(false, () -> junction(true, () -> shortForm(left, afterLeft), true), true);
    }

    private Syntax shortForm(Syntax left, int afterLeft) {
        int start = in.position();
        Excerpt from = start == afterLeft ? left.at() : in.here();
        if (in.sees("(")) {
            Syntax inner = bracketed(() -> shortForms(left, afterLeft));
            return new Syntax.Bracketed(from.through(in.previous()), inner);
        }
        boolean negated = in.takes("not");
        Relation relation = Relation.written(in.take().token().value());
        Excerpt sign = in.since(start);
        if (relation != null) {
            Syntax right = arithmetic(0);
            return new Syntax.Comparison(
                    from.through(right.at()), left, sign, negated ? relation.negated() : relation, right);
        }
        if (!in.sees("(") || in.sees(1, ")")) {
            throw new CompileError(sign, "'in' needs its values in brackets", "Write in (\"one\", \"another\").");
        }
        List<Syntax> members = arguments();
        return new Syntax.Listing(from.through(in.previous()), left, sign, negated, members);
    }

    private Syntax arithmetic(int leastRank) {
        Syntax left = prefixed();
        for (Sign next = Sign.written(in.peek(0));
                next != null && next.rank() >= leastRank;
                next = Sign.written(in.peek(0))) {
            countStep();
            Excerpt sign = in.take();
            if (next == Sign.REMAINDER && left instanceof Syntax.Single && !startsOperand()) {
                throw new CompileError(
                        left.at(),
                        "a percentage needs quotation marks",
                        "Write \"" + left.at().text() + "%\".");
            }
            Syntax right = arithmetic(next.rank() + 1);
            left = new Syntax.Infix(left.at().through(right.at()), left, sign, right);
        }
        return left;
    }

    private boolean startsOperand() {
        return !in.atEnd() && (!in.sees(Token.Kind.SIGN) || in.sees("(") || in.sees("-"));
    }

    private Syntax prefixed() {
        if (in.sees("!") || in.sees("-")) {
            countStep();
            Excerpt sign = in.take();
            Syntax operand = prefixed();
            return new Syntax.Prefix(sign.through(operand.at()), operand);
        }
        Syntax operand = operand();
        while (in.takes(".") || in.takes("!.")) {
            countStep();
            if (!in.sees(Token.Kind.WORD)) {
                throw in.unexpected("a word", "A dot is followed by a field, or by a word such as factor.");
            }
            operand = call(operand, in.take());
        }
        return operand;
    }

    private Syntax operand() {
        int start = in.position();
        if (in.sees("(") && in.sees(1, "Figure") && in.sees(2, ")")) {
            countStep();
            bracketed(() -> new Syntax.Single(in.take()));
            return prefixed();
        }
        if (in.sees("(")) {
            Syntax inner = bracketed(this::expression);
            return new Syntax.Bracketed(in.since(start), inner);
        }
        if (in.sees("not")) {
            throw new CompileError(
                    in.here(),
                    "'not' cannot stand before a condition in brackets",
                    "Write !(...), or use != or 'not in'.");
        }
        if (in.sees(Token.Kind.WORD)) {
            Excerpt word = in.take();
            return in.sees("(") && !startsComparison(0) ? call(null, word) : new Syntax.Single(word);
        }
        if (in.sees(Token.Kind.NUMBER) || in.sees(Token.Kind.TEXT)) {
            return new Syntax.Single(in.take());
        }
        throw in.unexpected("a field, number or text", "A condition reads like days <= 27 or type == \"firm\".");
    }

    private Syntax call(@Nullable Syntax target, Excerpt word) {
        List<Syntax> arguments = in.sees("(") && !startsComparison(0) ? arguments() : null;
        return new Syntax.Call((target == null ? word : target.at()).through(in.previous()), target, word, arguments);
    }

    private List<Syntax> arguments() {
        return bracketed(() -> in.sees(")") ? List.of() : siblings(this::expression, () -> in.takes(",")));
    }

    private <T> T bracketed(Supplier<T> content) {
        Excerpt opening = in.take();
        if (++depth > RuleLimits.NESTING) {
            throw new CompileError(
                    opening,
                    "brackets are nested deeper than the limit of " + RuleLimits.NESTING,
                    "Split the rule, or use working values.");
        }

        T inside = content.get();
        if (!in.takes(")")) {
            throw stray("a comma or a closing bracket");
        }

        depth--;
        return inside;
    }

    /** Bounds the height of the tree, and with it the depth of every walk over it. */
    private void countStep() {
        if (++steps > RuleLimits.CALCULATION_PARTS) {
            throw SymbolTable.tooLong(in.here());
        }
    }

    /** For a token that follows a complete expression. It knows the signs of other languages. */
    CompileError stray(String expected) {
        String sign = Text.folded(in.peek(0));
        return switch (sign) {
            case "=" -> new CompileError(in.here(), "a single = compares nothing", "Write ==, >= or <=.");
            case "<>", "=>", "=<" ->
                new CompileError(
                        in.here(),
                        sign + " is not a comparison",
                        "Write " + (sign.equals("<>") ? "!=" : sign.charAt(1) + "=") + ".");
            case "and", "or" ->
                new CompileError(
                        in.here(),
                        in.here().quoted() + " cannot stand inside brackets",
                        "Write a comma for 'and', and || for 'or'.");
            case "?" -> new CompileError(in.here(), "a rule cannot choose with ?", "Write a rule for each case.");
            default ->
                in.unexpected(
                        expected,
                        "Text needs quotation marks. Compare with ==, !=, <, <=, >, >=, in, contains or matches.");
        };
    }
}
