package org.gastariff.internal.tool.scenarios;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.io.notation.Numbers;

/**
 * Where an expected amount came from. A mark repeats the amount that it speaks of, so it lapses when that is changed by hand.
 */
public enum Provenance {
    WORKED_OUT("worked out from the list"),
    CARRIED_OVER("carried over from an earlier list"),
    ACCEPTED("accepted from the rules"),
    KEPT("filled in from the rules by Keep"),
    UNRECORDED("of unrecorded origin");

    /** The keys that a line of a scenario may have for it. */
    static final List<String> MARKS = Stream.of(WORKED_OUT, CARRIED_OVER, ACCEPTED, KEPT)
            .map(Provenance::mark)
            .toList();

    private final String inWords;

    Provenance(String inWords) {
        this.inWords = inWords;
    }

    public String mark() {
        return Text.wordOf(this);
    }

    public String inWords() {
        return inWords;
    }

    /** Whether it can show that the rules follow a printed list. */
    public boolean isIndependent() {
        return this == WORKED_OUT || this == CARRIED_OVER;
    }

    public boolean isFromTheRules() {
        return this == ACCEPTED || this == KEPT;
    }

    /** Such as "3 worked out from the list, 2 accepted from the rules". */
    public static String counted(Stream<Provenance> origins) {
        return origins.collect(groupingBy(origin -> origin, TreeMap::new, Collectors.counting())).entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().inWords)
                .collect(joining(", "));
    }

    /** Of an item under 'lines' in this text. */
    static Provenance of(Yaml line, BigDecimal amount, String text) {
        List<Provenance> marks = Stream.of(CARRIED_OVER, WORKED_OUT, ACCEPTED, KEPT)
                .filter(origin -> origin.isMarkedOn(line, amount))
                .toList();
        Provenance first = marks.isEmpty() ? UNRECORDED : marks.get(0);
        // A sum in a comment comes along with a copy, so it says nothing of the copy's list.
        return first != CARRIED_OVER
                        && HandSum.gives(HandSum.opening(line.get("amount").commentIn(text)), amount)
                ? WORKED_OUT
                : first;
    }

    boolean isMarkedOn(Yaml line, BigDecimal amount) {
        return line.find(mark())
                .filter(mark -> mark.as(said -> speaksOf(said, amount)))
                .isPresent();
    }

    private boolean speaksOf(String said, BigDecimal amount) {
        // Earlier releases wrote 'accepted: true'.
        return (this == ACCEPTED && !said.contains("."))
                ? Text.truthOf(said)
                : Numbers.standard(said).compareTo(amount) == 0;
    }
}
