package org.gastariff.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Faults;

/** Finds the rules of a file and their three sections. A fault in one rule does not hide those in the next. */
final class FileParser {
    private static final String SHAPE = "A rule reads: rule \"name\" @clause(\"number\") when ... then ... end.";

    private final RuleFile file;
    private final Faults faults;
    private final int end;

    private FileParser(RuleFile file, Faults faults) {
        this.file = file;
        this.faults = faults;
        this.end = file.tokens.size() - 1;
    }

    /** The names of rules that are too damaged for an outline go to {@code unread}. */
    static List<ParsedRule> parse(String path, String text, Faults faults, Set<String> unread) {
        if (text.length() > RuleLimits.FILE_CHARACTERS) {
            faults.addOfRules(Fault.at(
                    new Place(path, 1, "1"),
                    "the file is longer than the limit of " + RuleLimits.FILE_CHARACTERS + " characters",
                    "Split it, or move figures to a table."));
            return List.of();
        }
        return new FileParser(new RuleFile(path, text), faults).rules(unread);
    }

    private List<ParsedRule> rules(Set<String> unread) {
        List<ParsedRule> rules = new ArrayList<>();
        int at = afterPackage();
        while (at < end && !faults.isFull()) {
            int next = nextRule(at + 1);
            int read = at;
            if (startsRule(at)) {
                String name = file.tokens.get(at + 1).value();
                int last = find("end", at + 2, next);
                read = Math.min(last + 1, next);
                int first = at;
                var diagnostics = new Diagnostics(faults, name);
                complainOfCharacters(first, read, diagnostics);
                if (!diagnostics.attempt(() -> rules.add(rule(first, last, next, diagnostics)))) {
                    unread.add(name);
                }
            }
            refuseStray(read, next);
            at = next;
        }
        complainOfCharacters(end, end + 1, new Diagnostics(faults, ""));
        return rules;
    }

    private int afterPackage() {
        var in = new Cursor(file, 0, end);
        if (in.takes("package")) {
            do {
                in.take();
            } while (in.takes(".") && !in.atEnd());
            in.takes(";");
        }
        int after = Math.min(end, in.position());
        complainOfCharacters(0, after, new Diagnostics(faults, ""));
        return after;
    }

    private boolean startsRule(int at) {
        return file.tokens.get(at).is("rule")
                && at + 1 < end
                && file.tokens.get(at + 1).kind() != Token.Kind.SIGN
                && (at == 0
                        || file.tokens.get(at - 1).line() < file.tokens.get(at).line()
                        || file.tokens.get(at - 1).is("end")
                        || file.tokens.get(at - 1).is(";"));
    }

    private int nextRule(int from) {
        int at = from;
        while (at < end && !startsRule(at)) {
            at++;
        }
        return at;
    }

    /** The position of the keyword, or the limit. */
    private int find(String keyword, int from, int limit) {
        int at = Math.min(from, limit);
        while (at < limit
                && !(file.tokens.get(at).is(keyword) && !file.tokens.get(at - 1).is("."))) {
            at++;
        }
        return at;
    }

    private void complainOfCharacters(int from, int to, Diagnostics diagnostics) {
        file.diagnostics.forEach((at, problem) -> {
            if (at >= from && at < to) {
                diagnostics.add(file.excerpt(at, at), problem.reason(), problem.fix());
            }
        });
    }

    private void refuseStray(int from, int to) {
        var diagnostics = new Diagnostics(faults, "");
        complainOfCharacters(from, to, diagnostics);
        int first = from;
        while (first < to && file.tokens.get(first).kind() == Token.Kind.FAULTY) {
            first++;
        }
        int last = first;
        while (last + 1 < to
                && file.tokens.get(last + 1).line() == file.tokens.get(first).line()) {
            last++;
        }
        if (first < to) {
            Excerpt stray = file.excerpt(first, last);
            diagnostics.add(
                    stray,
                    stray.quoted() + " stands outside any rule",
                    "A file holds only rules, each from 'rule \"name\"' to 'end'. Start a comment with //.");
        }
    }

    private ParsedRule rule(int first, int last, int limit, Diagnostics diagnostics) {
        Excerpt title = file.excerpt(first + 1, first + 1);
        if (last - first > RuleLimits.RULE_TOKENS) {
            throw new CompileError(
                    title,
                    "the rule is longer than the limit of " + RuleLimits.RULE_TOKENS + " words and signs",
                    "Split it, or move long lists of values to a table.");
        }
        int when = keyword("when", first + 1, last);
        int then = keyword("then", when, last);
        if (last == limit) {
            diagnostics.add(file.excerpt(last - 1, last - 1), "the word 'end' is missing after this line", SHAPE);
        }
        var parser = new RuleParser(diagnostics);
        return new ParsedRule(
                file.excerpt(first, Math.min(last, limit - 1)),
                title,
                parser.annotations(new Cursor(file, first + 2, when)),
                file.excerpt(when, when),
                parser.matches(new Cursor(file, when + 1, then)),
                parser.statements(new Cursor(file, then + 1, last)),
                diagnostics,
                parser.isDamaged());
    }

    private int keyword(String word, int after, int limit) {
        int found = find(word, after + 1, limit);
        if (found == limit) {
            throw new CompileError(
                    file.excerpt(after, after), "the word '" + word + "' is missing after this line", SHAPE);
        }
        return found;
    }
}
