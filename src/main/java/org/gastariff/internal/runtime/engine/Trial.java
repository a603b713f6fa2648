package org.gastariff.internal.runtime.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.runtime.facts.Fact;
import org.jspecify.annotations.Nullable;

/**
 * What a list makes of one booking that is only thought of, beside what its shipper holds.
 *
 * @param lines none if it is refused, or free
 * @param refusal null if it is sold
 * @param reason why it is not, without naming the booking; else empty
 */
public record Trial(List<Line> lines, @Nullable TariffException refusal, String reason) {
    /** Over the account's billed days. */
    public static Trial of(Account account, BookingRow booking) {
        var batch = new Batch();
        batch.item(() -> BookingFacts.add(account, booking, batch));
        if (batch.price().failures.isEmpty()) {
            return new Trial(batch.lines, null, "");
        }
        Batch.Failure failure = batch.failures.get(0);
        Fault fault = failure.refusal().faults().get(0);
        List<String> reasons = new ArrayList<>();
        batch.showSheets(sheet -> Stream.ofNullable(sheet.failure()).forEach(reasons::add));
        Fact example = failure.example();
        return new Trial(
                List.of(),
                example != null && failure.refusal() instanceof RuleException
                        ? new RuleException(example.meeting(fault, ""))
                        : failure.refusal(),
                reasons.isEmpty() ? fault.cause() : reasons.get(0));
    }
}
