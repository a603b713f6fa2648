package org.gastariff.result;

import java.util.List;

/** A run's lines, in a stable order, and its summary. */
public record Settlement(List<ChargeLine> lines, Summary summary) {}
