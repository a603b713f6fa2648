package org.gastariff.internal.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.gastariff.internal.base.Faults;

/**
 * Parses the sections of one rule. It admits the part of DRL in which a rule's effect depends neither on firing order,
 * nor on the clock, nor on which other facts share its session.
 */
final class RuleParser {
    private static final String PATTERN_FIX =
            "Write one pattern a line, such as $c : Capacity(type == \"firm\"), with nothing between them; use || inside the brackets for alternatives.";

    private final Diagnostics diagnostics;
    private boolean damaged;
    private boolean unbalanced;

    RuleParser(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    boolean isDamaged() {
        return damaged;
    }

    private boolean attempt(Runnable step) {
        boolean done = (unbalanced ? new Diagnostics(new Faults(), "") : diagnostics).attempt(step);
        damaged |= !done;
        return done;
    }

    /** A section with a bracket too many is still read, but its further faults of syntax would only be echoes. */
    private void checkBrackets(Cursor in) {
        unbalanced = !diagnostics.attempt(() -> requireBalanced(in.rest()));
        damaged |= unbalanced;
    }

    List<ParsedRule.Annotation> annotations(Cursor in) {
        List<ParsedRule.Annotation> annotations = new ArrayList<>();
        while (!in.atEnd()) {
            if (!attempt(() -> annotations.add(annotation(in)))) {
                in.until("@");
            }
        }
        return annotations;
    }

    private static ParsedRule.Annotation annotation(Cursor in) {
        if (in.sees("date") && in.sees(1, "-")) {
            throw new CompileError(
                    in.here(),
                    "date-effective and date-expires are compared with today's clock, not with the gas day",
                    "Use valid-from and valid-to in list.yaml, or a condition on month.");
        }
        if (!in.takes("@")) {
            throw in.sees(Token.Kind.FAULTY)
                    ? CompileError.already()
                    : new CompileError(
                            in.here(),
                            in.here().quoted() + " cannot stand before 'when'",
                            "Only @clause(\"...\"), @reading(\"...\") and @overrides(\"...\") can, after the rule's name in quotation marks. Rules have no order; an exception names the rule that it overrides.");
        }
        String fix = "Write it like @clause(\"1\"), with commas between several texts.";
        if (!in.sees(Token.Kind.WORD) || !in.sees(1, "(")) {
            throw in.unexpected("a word with brackets", fix);
        }
        Excerpt word = in.take();
        in.take();
        List<Excerpt> texts = new ArrayList<>();
        while (!in.takes(")")) {
            if (in.sees(Token.Kind.TEXT)) {
                texts.add(in.take());
            } else if (!in.takes(",")) {
                throw in.unexpected("a text in quotation marks", fix);
            }
        }
        return new ParsedRule.Annotation(word, texts);
    }

    List<ParsedRule.Match> matches(Cursor in) {
        List<ParsedRule.Match> matches = new ArrayList<>();
        checkBrackets(in);
        while (!in.atEnd()) {
            if (!attempt(() -> matches.add(match(in)))) {
                skipLine(in);
            }
        }
        return matches;
    }

    private static void skipLine(Cursor in) {
        int line = in.here().line();
        for (int depth = 0; !in.atEnd() && (depth > 0 || in.here().line() == line); in.take()) {
            depth += in.depthChange();
        }
    }

    private ParsedRule.Match match(Cursor in) {
        in.takes("and");
        int start = in.position();
        FactPattern.Quantifier quantifier = in.takes("not")
                ? FactPattern.Quantifier.NOT
                : in.takes("exists") ? FactPattern.Quantifier.EXISTS : FactPattern.Quantifier.EACH;
        Excerpt variable = in.peek(0).startsWith("$") && in.sees(1, ":") ? in.take() : null;
        if (variable != null) {
            in.take();
        }
        if (!in.sees(Token.Kind.WORD) || !in.sees(1, "(")) {
            throw in.unexpected("a pattern", PATTERN_FIX);
        }
        Excerpt type = in.take();
        in.take();
        List<Syntax> constraints = new ArrayList<>();
        if (!in.sees(")")) {
            do {
                Cursor one = in.until(",", ")");
                attempt(() -> constraints.add(whole(one)));
            } while (in.takes(","));
        }
        in.takes(")");
        return new ParsedRule.Match(in.since(start), quantifier, variable, type, constraints);
    }

    private static Syntax whole(Cursor in) {
        var parser = new ExpressionParser(in);
        Syntax syntax = parser.expression();
        if (!in.atEnd()) {
            throw parser.stray("a comparison or a comma");
        }
        return syntax;
    }

    List<ParsedRule.Statement> statements(Cursor in) {
        List<ParsedRule.Statement> statements = new ArrayList<>();
        checkBrackets(in);
        while (!in.atEnd()) {
            Cursor one = in.until(";");
            boolean ended = in.takes(";");
            if (attempt(() -> readStatements(one, statements)) && !ended) {
                complainOfSemicolon(in);
            }
        }
        return statements;
    }

    private void readStatements(Cursor in, List<ParsedRule.Statement> statements) {
        while (!in.atEnd()) {
            var parser = new ExpressionParser(in);
            if (in.takes("Figure")) {
                do {
                    readFigure(in, parser, statements);
                } while (in.takes(","));
            } else if (in.sees("price")) {
                statements.add(new ParsedRule.Statement(null, parser.expression()));
            } else {
                throw notAStatement(in);
            }
            if (in.sees("price") || in.sees("Figure")) {
                complainOfSemicolon(in);
            } else if (!in.atEnd()) {
                throw in.unexpected("a dot or a semicolon", "Go on with .factor(\"term\", figure), or end with ;");
            }
        }
    }

    private static void readFigure(Cursor in, ExpressionParser parser, List<ParsedRule.Statement> statements) {
        if (!in.sees(Token.Kind.WORD)) {
            throw in.unexpected("a name", "Write Figure name = figure(\"1.5\");");
        }
        Excerpt name = in.take();
        if (in.takes("=")) {
            statements.add(new ParsedRule.Statement(name, parser.expression()));
        }
    }

    private static CompileError notAStatement(Cursor in) {
        if (in.sees(Token.Kind.FAULTY)) {
            return CompileError.already();
        }
        int start = in.position();
        in.until(";");
        return new CompileError(
                in.since(start),
                in.since(start).quoted() + " is not a statement of the vocabulary",
                "Each starts with 'price.'. Conditions belong under 'when', and rules neither loop nor insert or change facts.");
    }

    private void complainOfSemicolon(Cursor in) {
        diagnostics.add(in.previous(), "the statement lacks its semicolon", "End it with ;");
    }

    private static void requireBalanced(Cursor in) {
        Deque<Excerpt> open = new ArrayDeque<>();
        boolean garbled = false;
        for (; !in.atEnd(); in.take()) {
            garbled |= in.sees(Token.Kind.FAULTY);
            if (in.depthChange() > 0) {
                open.push(in.here());
            } else if (in.depthChange() < 0 && open.poll() == null) {
                throw garbled
                        ? CompileError.already()
                        : new CompileError(
                                in.here(),
                                "this closes a bracket that is not open",
                                "Remove it, or add the opening one.");
            }
        }
        if (!open.isEmpty()) {
            throw garbled
                    ? CompileError.already()
                    : new CompileError(open.peek(), "a bracket opens here and is never closed", "Add the missing ).");
        }
    }
}
