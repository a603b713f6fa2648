package org.gastariff.result;

import java.util.List;

/**
 * A run's lines, in a stable order, and its summary.
 *
 * <pre>{@code
 * Settlement settlement = tariffs.settle(input, options);
 * BigDecimal net = settlement.summary().totals().get(0).net();
 * settlement.summary().notices().forEach(notice -> log.warn("{}", notice));
 * }</pre>
 */
public record Settlement(List<ChargeLine> lines, Summary summary) {}
