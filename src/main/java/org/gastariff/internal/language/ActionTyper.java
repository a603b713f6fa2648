package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.WrittenFigure;
import org.jspecify.annotations.Nullable;

/** Types the statements under {@code then}. */
final class ActionTyper {
    private static final String USUAL_CHARGE = "capacity";

    private final SymbolTable names;
    private final FigureTyper figures;
    private final @Nullable FactPattern subject;
    private final List<Action> actions = new ArrayList<>();

    /** The subject is null in a rule whose lack of one has been reported. */
    ActionTyper(SymbolTable names, List<FactPattern> patterns, @Nullable FactPattern subject) {
        this.names = names;
        this.figures = new FigureTyper(names, patterns);
        this.subject = subject;
    }

    List<Action> actionsOf(List<ParsedRule.Statement> statements) {
        for (ParsedRule.Statement statement : statements) {
            Excerpt name = statement.name();
            names.attempt(() -> {
                if (name != null) {
                    names.declare(name, figures.figure(statement.value()));
                } else {
                    read(statement.value());
                }
            });
        }
        return actions;
    }

    private void read(Syntax statement) {
        Deque<Syntax.Call> calls = new ArrayDeque<>();
        Syntax rest = statement;
        while (rest instanceof Syntax.Call call && call.target() != null && call.arguments() != null) {
            calls.push(call);
            rest = call.target();
        }
        if (rest instanceof Syntax.Infix infix) {
            throw FigureTyper.notCombinable(infix.sign());
        }
        if (!(rest instanceof Syntax.Single) || calls.isEmpty()) {
            throw new CompileError(
                    rest.at(),
                    rest.at().quoted() + " is not a statement of the vocabulary",
                    "Write it like price.of($c, \"capacity\").factor(\"term\", \"1.5\");");
        }
        Syntax.Call first = calls.pop();
        if (first.name().equals("of") || first.name().equals("value")) {
            Action.Target target = targetOf(first, requireNonNull(first.arguments()));
            if (calls.isEmpty()) {
                throw new CompileError(
                        statement.at(), "the statement sets no term", "Go on with .factor(\"term\", figure).");
            }
            calls.forEach(call ->
                    names.attempt(() -> actions.add(stepOf(target, call, requireNonNull(call.arguments())))));
        } else {
            actions.add(verdictOf(first, requireNonNull(first.arguments())));
            if (!calls.isEmpty()) {
                throw new CompileError(
                        calls.pop().word(),
                        "nothing can follow price." + first.name(),
                        "End the statement with ; and start another.");
            }
        }
    }

    private FactPattern subjectIn(Syntax.Call call, List<Syntax> arguments, boolean countFits, String rest) {
        if (subject == null) {
            throw CompileError.already();
        }
        if (!countFits || names.patternNamed(arguments.get(0)) != subject.index()) {
            throw FigureTyper.misused(
                    call, "price." + call.name() + "($f" + rest + "), where $f names the " + subject.type());
        }
        return subject;
    }

    private Action.Target targetOf(Syntax.Call call, List<Syntax> arguments) {
        boolean isCharge = call.name().equals("of");
        FactPattern fact =
                subjectIn(call, arguments, arguments.size() == 2 || (isCharge && arguments.size() == 1), ", \"name\"");
        if (arguments.size() == 2) {
            return new Action.Target(
                    isCharge,
                    figures.name(arguments.get(1), isCharge ? Word.Argument.CHARGE : Word.Argument.VALUE, -1));
        }
        if (fact.type() == FactType.EVENT) {
            return new Action.Target(true, new Value.Read(call.word(), fact.index(), Field.KIND, null));
        }
        if (fact.type() != FactType.CAPACITY || !names.list.namesOf(true).contains(USUAL_CHARGE)) {
            throw new CompileError(
                    call.word(),
                    "the charge has no name",
                    "Write price.of(" + arguments.get(0).at() + ", \"name of the charge\").");
        }
        return new Action.Target(true, ValueTyper.text(call.word(), USUAL_CHARGE));
    }

    private Action verdictOf(Syntax.Call call, List<Syntax> arguments) {
        for (Action.Kind kind : Action.Kind.values()) {
            if (kind.word().equals(call.name())) {
                boolean bare = kind == Action.Kind.NO_CHARGE;
                subjectIn(call, arguments, arguments.size() == (bare ? 1 : 2), bare ? "" : ", \"text\"");
                Value text = bare
                        ? null
                        : kind == Action.Kind.REQUIRE
                                ? figures.name(arguments.get(1), Word.Argument.PARAMETER, -1)
                                : kind == Action.Kind.EXEMPT
                                        ? exempted(arguments.get(1))
                                        : figures.text(arguments.get(1));
                return new Action.Verdict(call.at(), kind, text);
            }
        }
        throw FigureTyper.unknownWord(
                call,
                Stream.concat(
                                Stream.of("of", "value"),
                                Stream.of(Action.Kind.values()).map(Action.Kind::word))
                        .toList());
    }

    private Value exempted(Syntax syntax) {
        Value charge = figures.name(syntax, Word.Argument.CHARGE, -1);
        if (charge.fixedText() == null) {
            throw new CompileError(syntax.at(), "the charge must be written out", "Put its name in quotation marks.");
        }
        return charge;
    }

    private Action stepOf(Action.Target target, Syntax.Call call, List<Syntax> arguments) {
        if (call.name().equals("notice")) {
            if (arguments.size() != 1) {
                throw FigureTyper.misused(call, ".notice(\"text\")");
            }
            return new Action.Note(call.word(), target, figures.text(arguments.get(0)));
        }
        Operation operation = Stream.of(Operation.values())
                .filter(each -> each.word().equals(call.name()))
                .findFirst()
                .orElseThrow(() -> FigureTyper.unknownWord(
                        call,
                        Stream.concat(Stream.of(Operation.values()).map(Operation::word), Stream.of("notice"))
                                .toList()));
        boolean bare = operation == Operation.LEFT_OUT;
        if (arguments.size() != (bare ? 1 : 2)) {
            throw FigureTyper.misused(call, "." + call.name() + (bare ? "(\"term\")" : "(\"term\", \"1.5\")"));
        }
        Value name = figures.text(arguments.get(0));
        List<CalculationSpec.TermSpec> specs = declared(target, name);
        Formula figure = bare ? null : figures.figure(arguments.get(1));
        String written = figure instanceof Formula.Written plain ? plain.text().fixedText() : null;
        for (CalculationSpec.TermSpec spec : specs) {
            if (figure != null && written != null && !spec.range().contains(WrittenFigure.parse(written))) {
                throw new CompileError(figure.at(), spec.outOfRange(written));
            }
        }
        return new Action.Term(call.word(), target, name, operation, figure);
    }

    /** The term in each calculation that the target plainly means. */
    private List<CalculationSpec.TermSpec> declared(Action.Target target, Value term) {
        String name = term.fixedText();
        List<CalculationSpec.TermSpec> specs = new ArrayList<>();
        for (String meant : name == null ? List.<String>of() : namesOf(target)) {
            try {
                CalculationSpec calculation = names.list.calculation(meant, target.isCharge());
                specs.add(calculation.terms().get(calculation.indexOfTerm(requireNonNull(name))));
            } catch (BadValue problem) {
                names.diagnostics.add(term.at(), problem.reason(), problem.fix());
            }
        }
        return specs;
    }

    /** For a charge named after its event, the kinds that the rule names; 'check' looks into any others. */
    private List<String> namesOf(Action.Target target) {
        String fixed = target.name().fixedText();
        if (fixed != null) {
            return List.of(fixed);
        }
        FactPattern event = requireNonNull(subject);
        return target.name() instanceof Value.Read read && read.field() == Field.KIND && !names.isDamaged()
                ? event.conditions().stream()
                        .flatMap(condition -> condition.values().stream())
                        .flatMap(value -> Stream.ofNullable(value.fixedText()))
                        .filter(event.candidates()::contains)
                        .toList()
                : List.of();
    }
}
