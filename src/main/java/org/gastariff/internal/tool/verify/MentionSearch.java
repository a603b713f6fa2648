package org.gastariff.internal.tool.verify;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.Dates;
import org.jspecify.annotations.Nullable;

/** Finds one party's references and its operator's points in a text: whole words only, and the longest name first. */
final class MentionSearch {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern BARE_NUMBER = Pattern.compile("[\\d ]+");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern DAY =
            Pattern.compile("(?<![\\d.])(\\d\\d?\\.\\d\\d?\\.\\d{4}|\\d{4}-\\d\\d-\\d\\d)(?!\\d)");
    private static final Pattern DAY_WITHOUT_YEAR =
            Pattern.compile("(?<![\\d.])\\d\\d?\\.(\\d\\d?\\.)? ?([-–]|bis|til)");
    private static final int SHORTEST_BARE_NUMBER = 4;
    private static final int LONGEST_ABBREVIATION = 3;

    /** Of two names that are equally long, the earlier kind counts. */
    private enum Kind {
        CHARGE,
        POINT,
        REFERENCE,
        LOOKALIKE
    }

    private record Hit(Kind kind, int from, int to, Set<String> names) {}

    private final Names charges;
    private final Names points;
    private final Names references = new Names();
    private final Names shapes = new Names();

    MentionSearch(Names charges, Names points, Set<String> ids) {
        this.charges = charges;
        this.points = points;
        for (String id : ids) {
            String key = Token.keyOf(Token.allIn(id));
            references.add(key, id);
            if (Token.hasDigit(key)) {
                shapes.add(shapeOf(key, isBare(key)), "");
            }
        }
    }

    private static boolean isBare(String key) {
        return BARE_NUMBER.matcher(key).matches();
    }

    /** K-100 is shaped like K-7; without letters, only the count of digits is left to go by. */
    private static String shapeOf(String key, boolean bare) {
        return DIGITS.matcher(key)
                .replaceAll(digits -> bare ? "0".repeat(digits.group().length()) : "#");
    }

    boolean looksLikeOurs(String id) {
        String key = Token.keyOf(Token.allIn(id));
        return !shapes.named(shapeOf(key, isBare(key))).isEmpty();
    }

    /** The ids that differ from this one only in case and signs. */
    Set<String> spelled(String id) {
        return references.named(Token.keyOf(Token.allIn(id)));
    }

    Mentions in(String text) {
        List<Token> tokens = Token.allIn(text);
        List<Hit> hits = hitsIn(tokens);
        var named = new BitSet();
        hits.stream().filter(hit -> hit.kind != Kind.LOOKALIKE).forEach(hit -> named.set(hit.from, hit.to));
        Map<Kind, Set<String>> found = new EnumMap<>(Kind.class);
        var taken = new BitSet();
        var passing = new BitSet();
        for (Hit hit : hits) {
            Hit whole = taken.get(hit.from, hit.to).isEmpty() ? asWhole(hit, tokens, named) : null;
            if (whole != null) {
                taken.set(whole.from, whole.to);
                passing.set(whole.from, whole.to, whole.kind != Kind.CHARGE);
                found.computeIfAbsent(whole.kind, unused -> new TreeSet<>())
                        .addAll(namesOf(whole, Token.textOf(tokens.subList(whole.from, whole.to))));
            }
        }
        Set<String> directions = new TreeSet<>();
        Set<String> types = new TreeSet<>();
        List<Token> words = new ArrayList<>();
        for (int i = passing.nextClearBit(0); i < tokens.size(); i = passing.nextClearBit(i + 1)) {
            Token token = tokens.get(i);
            switch (token.meaning()) {
                case ENTRY, EXIT -> directions.add(Text.wordOf(token.meaning()));
                case FIRM, INTERRUPTIBLE, DYNAMIC -> types.add(Text.wordOf(token.meaning()));
                case BOOKING, CONTRACT, OTHER_NUMBER, NUMBER, UNIT, PASSING, NONE -> {}
            }
            if (!token.hasDigit() || !isFigure(tokens, startOfId(tokens, i, taken), endOfId(tokens, i + 1, taken))) {
                words.add(token);
            }
        }
        return new Mentions(
                found.getOrDefault(Kind.REFERENCE, Set.of()),
                found.getOrDefault(Kind.LOOKALIKE, Set.of()),
                found.getOrDefault(Kind.POINT, Set.of()),
                directions,
                types,
                daysIn(text),
                words);
    }

    private static Set<String> namesOf(Hit hit, String written) {
        return hit.kind == Kind.LOOKALIKE || hit.names.contains(written) ? Set.of(written) : hit.names;
    }

    /** The best first. */
    private List<Hit> hitsIn(List<Token> tokens) {
        List<String> keys = tokens.stream().map(Token::key).toList();
        List<Hit> hits = new ArrayList<>();
        BiConsumer<Kind, List<Names.Found>> add = (kind, found) -> found.stream()
                .map(each -> new Hit(kind, each.from(), each.to(), each.names()))
                .filter(hit -> isMeant(hit, tokens))
                .forEach(hits::add);
        add.accept(Kind.CHARGE, charges.in(keys));
        add.accept(Kind.POINT, points.in(keys));
        add.accept(Kind.REFERENCE, references.in(keys));
        for (boolean bare : List.of(false, true)) {
            add.accept(
                    Kind.LOOKALIKE,
                    shapes.in(keys.stream().map(key -> shapeOf(key, bare)).toList()));
        }
        for (int i = 0; i < tokens.size(); i++) {
            if (labelOf(tokens, i) == Token.Meaning.BOOKING && !tokens.get(i).isTied()) {
                int end = endOfId(tokens, i + 1, new BitSet());
                boolean numbered = Token.keyOf(tokens.subList(i, end)).matches(".*\\d{3}.*");
                add.accept(Kind.LOOKALIKE, numbered ? List.of(new Names.Found(i, end, Set.of())) : List.of());
            }
        }
        hits.sort(Comparator.comparing((Hit hit) -> hit.kind == Kind.LOOKALIKE)
                .thenComparingInt(hit -> hit.from - hit.to)
                .thenComparing(Hit::kind));
        return hits;
    }

    /** A name may be there by chance: as a quantity, a date, a meter's number, or a common word. */
    private static boolean isMeant(Hit hit, List<Token> tokens) {
        List<Token> own = tokens.subList(hit.from, hit.to);
        String key = Token.keyOf(own);
        Token.Meaning label = labelOf(tokens, hit.from);
        boolean labelled = label == Token.Meaning.BOOKING || label == Token.Meaning.CONTRACT;
        if (!Token.hasDigit(key)) {
            boolean common = own.size() == 1 && !own.get(0).compound();
            return labelled
                    || (!common && (key.length() > LONGEST_ABBREVIATION || hit.names.contains(Token.textOf(own))));
        }
        if (hit.kind != Kind.POINT && label == Token.Meaning.OTHER_NUMBER) {
            return false;
        }
        if (hit.kind == Kind.LOOKALIKE && !own.stream().skip(1).allMatch(Token::isTied)) {
            return false;
        }
        return !isBare(key) || isBareId(hit, tokens, labelled);
    }

    private static boolean isBareId(Hit hit, List<Token> tokens, boolean labelled) {
        String written = Token.textOf(tokens.subList(hit.from, hit.to));
        var none = new BitSet();
        boolean exact = hit.names.contains(written);
        return (labelled && exact && !isCounted(tokens, hit.to))
                || (!isFigure(tokens, startOfId(tokens, hit.from, none), endOfId(tokens, hit.to, none))
                        && (exact || hit.kind == Kind.LOOKALIKE)
                        && (labelled || written.length() >= SHORTEST_BARE_NUMBER + (exact ? 0 : 1)));
    }

    private static boolean isCounted(List<Token> tokens, int end) {
        return end < tokens.size()
                && (tokens.get(end).meaning() == Token.Meaning.UNIT
                        || (tokens.get(end).before().equals(",")
                                && isBare(tokens.get(end).key())));
    }

    /** A quantity, a year, a month or a day. */
    private static boolean isFigure(List<Token> tokens, int from, int to) {
        String written = Token.textOf(tokens.subList(from, to));
        return isBare(Token.keyOf(tokens.subList(from, to)))
                && (isCounted(tokens, to)
                        || written.contains(".")
                        || YEAR.matcher(written).matches()
                        || written.matches("\\d\\d?([-/]\\d\\d?)?[-/]\\d{4}|\\d{4}([-/]\\d\\d?){1,2}"));
    }

    /** The meaning of the word before, as of "contract" in "contract no. 17". */
    private static Token.Meaning labelOf(List<Token> tokens, int at) {
        int before = at > 1 && tokens.get(at - 1).meaning() == Token.Meaning.NUMBER ? at - 2 : at - 1;
        return before < 0 ? Token.Meaning.NONE : tokens.get(before).meaning();
    }

    /** K-100-2 is not K-100, but another id. Null where a point's name or a number is only a part of something. */
    private static @Nullable Hit asWhole(Hit hit, List<Token> tokens, BitSet named) {
        int from = startOfId(tokens, hit.from, named);
        int to = endOfId(tokens, hit.to, named);
        if (hit.kind == Kind.CHARGE || (from == hit.from && to == hit.to)) {
            return hit;
        }
        return hit.kind == Kind.POINT || isBare(Token.keyOf(tokens.subList(hit.from, hit.to)))
                ? null
                : new Hit(Kind.LOOKALIKE, from, to, Set.of());
    }

    private static int startOfId(List<Token> tokens, int from, BitSet others) {
        int start = from;
        while (start > 0 && tokens.get(start).isTied() && !others.get(start - 1) && fitsAnId(tokens.get(start - 1))) {
            start--;
        }
        return start;
    }

    private static int endOfId(List<Token> tokens, int to, BitSet others) {
        int end = to;
        while (end < tokens.size() && tokens.get(end).isTied() && !others.get(end) && fitsAnId(tokens.get(end))) {
            end++;
        }
        return end;
    }

    private static boolean fitsAnId(Token token) {
        return token.hasDigit()
                || (token.key().length() < LONGEST_ABBREVIATION && token.meaning() != Token.Meaning.NUMBER);
    }

    /** One day, or from one to another. */
    private static @Nullable Days daysIn(String text) {
        List<LocalDate> days = new ArrayList<>();
        try {
            for (Matcher day = DAY.matcher(text); day.find(); ) {
                Stream.ofNullable(Dates.unambiguous(day.group()))
                        .map(Moment::date)
                        .forEach(days::add);
            }
        } catch (BadValue noDay) {
            return null;
        }
        return days.isEmpty()
                        || days.size() > 2
                        || DAY_WITHOUT_YEAR.matcher(text).find()
                ? null
                : new Days(days.get(0), days.get(days.size() - 1));
    }
}
