package org.gastariff.internal.api;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;

/** Says what databind refused by the field's path, and without its class names. */
final class JsonRefusals {
    private JsonRefusals() {}

    static BadValue of(IOException failure, String root) {
        if (!(failure instanceof JsonMappingException mapping)) {
            JsonLocation at = failure instanceof JsonProcessingException parsing ? parsing.getLocation() : null;
            return new BadValue("this is not valid JSON"
                    + (at == null ? "" : ", at line " + at.getLineNr() + ", column " + at.getColumnNr()));
        }
        List<JsonMappingException.Reference> steps = mapping.getPath();
        String path = pathOf(root, steps);
        if (failure.getCause() instanceof JsonProcessingException syntax) {
            return of(syntax, root);
        }
        if (failure.getCause() instanceof BadValue problem) {
            return new BadValue(path + ": " + problem.reason(), problem.fix());
        }
        if (failure instanceof UnrecognizedPropertyException unknown) {
            return BadValue.unknown(
                    unknown.getPropertyName(),
                    "a field of " + pathOf(root, steps.subList(0, steps.size() - 1)),
                    unknown.getKnownPropertyIds().stream()
                            .map(Object::toString)
                            .sorted()
                            .toList());
        }
        if (failure instanceof InvalidNullException) {
            return new BadValue(path + " is missing");
        }
        if (failure instanceof MismatchedInputException mismatch
                && !(failure instanceof InvalidFormatException)
                && mismatch.getTargetType() != null) {
            return new BadValue(path + " must be " + shapeOf(mismatch.getTargetType()));
        }
        if (failure instanceof InvalidFormatException format
                && format.getTargetType().isEnum()) {
            List<String> words = Stream.of(format.getTargetType().getEnumConstants())
                    .map(each -> Text.wordOf((Enum<?>) each))
                    .toList();
            return BadValue.unknown(String.valueOf(format.getValue()), "a choice for " + path, words);
        }
        return new BadValue(path + " is malformed");
    }

    private static String pathOf(String root, List<JsonMappingException.Reference> steps) {
        return steps.stream()
                .map(step -> step.getFieldName() == null
                        ? "[" + step.getIndex() + "]"
                        : "." + Text.printable(step.getFieldName()))
                .collect(joining("", root, ""));
    }

    private static String shapeOf(Class<?> type) {
        if (Collection.class.isAssignableFrom(type)) {
            return "an array";
        }
        return type.isRecord() || Map.class.isAssignableFrom(type) ? "an object" : "a single value";
    }
}
