package org.gastariff.internal.runtime.engine;

import java.util.List;
import org.gastariff.result.Summary;

/** A finished run, held in memory. */
public record FinishedRun(List<Line> lines, Summary summary) {}
