package org.gastariff.tools;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gastariff.result.Reading;

/**
 * What a list offers and declares. Maps keep the list's order.
 *
 * @param products empty where only a booking's length counts
 * @param options the meaning of each
 * @param clauses the title of each
 * @param eventKinds the meaning of each
 */
public record ListContents(
        String id,
        String title,
        String operator,
        LocalDate validFrom,
        LocalDate validTo,
        String currency,
        String capacityUnit,
        boolean unchecked,
        List<NetworkPoint> points,
        List<String> capacityTypes,
        List<String> products,
        Map<String, String> options,
        List<String> charges,
        Map<String, String> clauses,
        List<DeclaredParameter> parameters,
        Map<String, String> eventKinds,
        List<Reading> readings) {

    /** A point in one direction. */
    public record NetworkPoint(String id, String name, String direction, String type) {}

    /** A parameter; {@code values} says in words which are valid. */
    public record DeclaredParameter(String name, String about, String values, Optional<String> byDefault) {}
}
