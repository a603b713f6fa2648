package org.gastariff.internal.proof.analysis;

import java.util.Set;
import org.gastariff.internal.proof.regions.Region;

/**
 * One way in which two lists may differ.
 *
 * @param charges those in which it can show; empty where one list prices nothing
 * @param relevant the facts from which a description must tell the region's apart
 */
public record Suspect(
        String subject,
        String before,
        String after,
        String clause,
        Set<String> charges,
        Region region,
        Region relevant) {}
