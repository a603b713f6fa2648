package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.runtime.engine.Line;

/**
 * An invoice line beside its counterpart among ours; or several, where they can only be compared as a group.
 *
 * @param claim what they are for, as far as the invoice or the counterpart tells
 * @param cause as reports word it
 * @param likely the mistakes that would each account for it
 */
public record Finding(
        Claim claim,
        Status status,
        List<BillLine> items,
        List<Line> lines,
        String cause,
        List<Cause> likely,
        Discrepancy discrepancy) {

    /** How they compare, in the order of the reports. */
    public enum Status {
        DIFFERING,
        DOUBLED,
        UNEXPECTED,
        MISSING,
        /** A group's sum is right, but its lines have no counterparts, so errors in them may cancel. */
        UNRESOLVED,
        /** A credit for a month whose invoice was not given. */
        CORRECTION,
        /** It is, or holds, a charge that the list is known to lack. */
        NOT_CHECKED,
        MATCHING;

        boolean isDisputed() {
            return switch (this) {
                case DIFFERING, DOUBLED, UNEXPECTED, MISSING, UNRESOLVED -> true;
                case CORRECTION, NOT_CHECKED, MATCHING -> false;
            };
        }

        /** One that is not makes no difference. */
        boolean isChecked() {
            return switch (this) {
                case DIFFERING, DOUBLED, UNEXPECTED, MISSING, UNRESOLVED, MATCHING -> true;
                case CORRECTION, NOT_CHECKED -> false;
            };
        }
    }

    public BigDecimal billed() {
        return LineMatching.sumOfBilled(items);
    }

    public BigDecimal expected() {
        return status.isChecked() ? LineMatching.sumOf(lines) : billed();
    }

    public BigDecimal difference() {
        return billed().subtract(expected());
    }

    public boolean isDisputed() {
        return status.isDisputed();
    }

    /** Whether only the sum of several invoice lines was compared. */
    public boolean isGroup() {
        return items.size() > 1 && status.isChecked();
    }

    Finding alsoBecause(Cause other) {
        return new Finding(
                claim,
                status,
                items,
                lines,
                cause + "; " + Cause.inReports(List.of(other)),
                Stream.concat(likely.stream(), Stream.of(other)).toList(),
                discrepancy);
    }
}
