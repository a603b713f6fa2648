package org.gastariff.tools;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.tool.approval.Approval;
import org.gastariff.internal.tool.compare.Comparison;

/**
 * Whether a new or changed list is ready to be signed.
 *
 * @param objections what speaks against it, in words; empty if nothing does
 */
public record ListApproval(List<String> objections) {

    static Report<ListApproval> report(Approval approval) {
        Comparison money = approval.money();
        return new Report<>(
                        () -> new ListApproval(List.copyOf(approval.objections())),
                        money == null ? List.of() : money.notices())
                .asText(() -> Stream.concat(Stream.of(approval.diff().verdict()), approval.objections().stream())
                        .collect(joining("\n", "", "\n")))
                .asPage(approval::page);
    }
}
