package org.gastariff.internal.language;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.WrittenFigure;

/** Types the figures under {@code then}, and holds the names in them to list.yaml and the tables. */
final class FigureTyper {
    private final SymbolTable names;
    private final ValueTyper values;
    private final List<FactPattern> patterns;

    FigureTyper(SymbolTable names, List<FactPattern> patterns) {
        this.names = names;
        this.values = new ValueTyper(names, false);
        this.patterns = patterns;
    }

    static CompileError notCombinable(Excerpt sign) {
        return new CompileError(
                sign,
                "figures cannot be combined with " + sign.text(),
                "Start with figure(\"...\") or another word, and go on with .times(...), .dividedBy(...), .plus(...) or .minus(...).");
    }

    Value text(Syntax syntax) {
        return ValueTyper.textual(values.value(syntax));
    }

    Formula figure(Syntax syntax) {
        Syntax bare = Syntax.bare(syntax);
        Formula figure;
        if (bare instanceof Syntax.Call call && call.arguments() != null) {
            figure = call.target() == null ? word(call, call.arguments()) : step(call, call.target(), call.arguments());
        } else if (bare instanceof Syntax.Single name
                && names.knows(name.at())
                && names.meaningOf(name.at()) instanceof Formula named) {
            figure = named;
        } else {
            figure = written(bare, "");
        }
        if (figure.parts().size() > RuleLimits.CALCULATION_PARTS) {
            throw SymbolTable.tooLong(syntax.at());
        }
        return figure;
    }

    private Formula written(Syntax syntax, String suffix) {
        refuseBareArithmetic(Syntax.bare(syntax));
        Value given = values.value(syntax);
        if (!given.type().isTextual()) {
            throw new CompileError(
                    syntax.at(),
                    syntax.at().quoted() + " is not a figure",
                    "Use a word such as days($c), figure($row, \"column\") or parameter(\"name\").");
        }
        refuseJoinedNumbers(given);
        if (!suffix.isEmpty() && requireNonNullElse(given.fixedText(), "").endsWith(suffix)) {
            throw new CompileError(
                    syntax.at(),
                    "percent adds the % itself",
                    "Write " + syntax.at().oneLine() + " without percent( ).");
        }
        Value text = suffix.isEmpty()
                ? given
                : new Value.Computed(given.at(), Type.TEXT, given, Sign.JOIN, ValueTyper.text(given.at(), suffix));
        String fixed = text.fixedText();
        try {
            if (fixed != null) {
                WrittenFigure.parse(fixed);
            }
        } catch (BadValue problem) {
            throw new CompileError(syntax.at(), problem);
        }
        return new Formula.Written(syntax.at(), text);
    }

    private static void refuseBareArithmetic(Syntax syntax) {
        Syntax unsigned = syntax instanceof Syntax.Prefix prefix ? prefix.operand() : syntax;
        if (unsigned instanceof Syntax.Single && unsigned.at().token().kind() == Token.Kind.NUMBER) {
            throw new CompileError(
                    syntax.at(),
                    "the figure " + syntax.at().oneLine() + " lacks its quotation marks",
                    "Write \"" + syntax.at().oneLine().replaceFirst("[A-Za-z]$", "") + "\".");
        }
        if (syntax instanceof Syntax.Prefix) {
            throw new CompileError(
                    syntax.at(),
                    "a sign cannot stand before a figure",
                    "Put it inside the quotation marks, or go on with .times(\"-1\").");
        }
        if (syntax instanceof Syntax.Infix infix) {
            if (!infix.sign().text().equals("+")
                    || Syntax.bare(infix.left()) instanceof Syntax.Call
                    || Syntax.bare(infix.right()) instanceof Syntax.Call) {
                throw notCombinable(infix.sign());
            }
        }
    }

    /** "1" + "0.25" would be the text 10.25. */
    private static void refuseJoinedNumbers(Value text) {
        List<Value> pieces = new ArrayList<>();
        collectPieces(text, pieces);
        for (int i = 1; i < pieces.size(); i++) {
            if (isNumberLike(pieces.get(i - 1)) && isNumberLike(pieces.get(i))) {
                throw new CompileError(
                        text.at(),
                        "the + in " + text.at().quoted() + " would join two figures as text, and not add them",
                        "Write figure(" + pieces.get(i - 1).at() + ").plus("
                                + pieces.get(i).at() + ").");
            }
        }
    }

    private static void collectPieces(Value text, List<Value> pieces) {
        if (text instanceof Value.Computed joined && joined.sign() == Sign.JOIN) {
            joined.operands().forEach(operand -> collectPieces(operand, pieces));
        } else if (!"".equals(text.fixedText())) {
            pieces.add(text);
        }
    }

    private static boolean isNumberLike(Value piece) {
        return piece.type() == Type.CELL || piece.type().isNumeric();
    }

    private Formula step(Syntax.Call call, Syntax target, List<Syntax> arguments) {
        FigureOperator operator = FigureOperator.written(call.name());
        if (operator == null) {
            throw unknownWord(call, FigureOperator.words());
        }
        boolean rounds = operator == FigureOperator.ROUNDED_TO;
        if (arguments.size() != 1) {
            throw misused(call, "." + call.name() + (rounds ? "(2)" : "(\"1.5\"), with a decimal point"));
        }
        if (!rounds) {
            return new Formula.Step(
                    call.at(),
                    figure(target),
                    operator,
                    FigureOperator.BY_A_SHARE.containsKey(call.name()),
                    figure(arguments.get(0)));
        }
        Value decimals = ValueTyper.number(values.value(arguments.get(0)));
        try {
            requireNonNullElse(decimals.fixed(), Exact.of(0)).asDecimals();
        } catch (BadValue problem) {
            throw new CompileError(decimals.at(), problem);
        }
        return new Formula.Rounded(call.at(), figure(target), decimals);
    }

    private Formula word(Syntax.Call call, List<Syntax> arguments) {
        if (call.name().equals("percent") || (call.name().equals("figure") && arguments.size() == 1)) {
            if (arguments.size() != 1) {
                throw misused(call, "percent(\"89\")");
            }
            return written(arguments.get(0), call.name().equals("percent") ? "%" : "");
        }
        Word word = Stream.of(Word.values())
                .filter(each -> each.spellings().contains(call.name()))
                .findFirst()
                .orElseThrow(() -> unknownWord(
                        call,
                        Stream.concat(
                                        Stream.of(Word.values()).flatMap(each -> each.spellings().stream()),
                                        Stream.of("percent"))
                                .toList()));
        int facts = word.subjects().isEmpty() ? 0 : 1;
        int wanted = facts + word.texts().size();
        int pattern = facts > 0 && !arguments.isEmpty() ? names.patternNamed(arguments.get(0)) : -1;
        if ((word == Word.MONTHLY_MEAN ? arguments.isEmpty() : arguments.size() != wanted)
                || (facts > 0 && (pattern < 0 || !word.subjects().contains(names.typeOf(pattern))))) {
            throw misused(
                    call,
                    word.usage()
                            + (facts == 0
                                    ? ""
                                    : ", with the name of a pattern of "
                                            + word.subjects().stream()
                                                    .map(FactType::toString)
                                                    .collect(joining(" or "))));
        }
        List<Value> texts = new ArrayList<>();
        for (Syntax argument : arguments.subList(facts, arguments.size())) {
            Word.Argument kind =
                    word.texts().get(Math.min(texts.size(), word.texts().size() - 1));
            texts.add(name(argument, kind, pattern));
        }
        return new Formula.Named(call.at(), word, pattern, texts);
    }

    /** A text that must name something in the list. One that depends on the fact is checked when the rule fires. */
    Value name(Syntax syntax, Word.Argument kind, int pattern) {
        Value text = text(syntax);
        String name = text.fixedText();
        PriceList list = names.list;
        if (name == null) {
            if (kind == Word.Argument.PARAMETER) {
                throw new CompileError(
                        syntax.at(), "a parameter's name must be written out", "Put it in quotation marks.");
            }
            return text;
        }
        Excerpt at = syntax.at();
        boolean known = switch (kind) {
            case COLUMN -> Spellings.hasColumn(names, at, name, patterns.get(pattern));
            case PARAMETER ->
                names.diagnostics.among(at, name, list.parameters().keySet(), "a parameter of " + list);
            case VALUE ->
                names.diagnostics.among(at, name, list.namesOf(false), "declared under 'values' in list.yaml");
            case CHARGE ->
                names.diagnostics.among(at, name, list.namesOf(true), "declared under 'charges' in list.yaml");
            case POINT ->
                names.diagnostics.among(at, name, list.points().table().valuesOf("id"), "the id of a point");
            case TYPE -> names.diagnostics.among(at, name, list.capacityTypes(), "a capacity type of " + list);
        };
        if (!known) {
            throw CompileError.already();
        }
        return text;
    }

    static CompileError unknownWord(Syntax.Call call, List<String> valid) {
        String advice = Spelling.advice(call.name(), valid);
        return new CompileError(
                call.word(),
                call.word().quoted() + " is not a word of the vocabulary"
                        + (call.target() == null ? "" : " in this place"),
                advice.isEmpty() ? "docs/rules.md lists the words." : advice);
    }

    static CompileError misused(Syntax.Call call, String usage) {
        return new CompileError(
                call.word(), call.word().quoted() + " is not given what it takes", "Write " + usage + ".");
    }
}
