package org.gastariff.internal.runtime.drools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Relation;
import org.gastariff.internal.language.Type;
import org.gastariff.internal.language.Value;
import org.jspecify.annotations.Nullable;

/** Writes one pattern. Plain comparisons stay plain, so that Drools indexes them; all else goes to exact functions. */
final class PatternEmitter implements Condition.Logic<String> {
    private static final Fraction LARGEST_PLAIN = Fraction.of(Integer.MAX_VALUE);

    private final Emitter emitter;
    private final FactPattern pattern;

    PatternEmitter(Emitter emitter, FactPattern pattern) {
        this.emitter = emitter;
        this.pattern = pattern;
    }

    String emit() {
        Set<String> constraints = new LinkedHashSet<>();
        if (!pattern.isSubject()) {
            String naming = (pattern.type() == FactType.ROW ? Field.TABLE : Field.NAME).word();
            constraints.add(any(pattern.candidates().stream()
                    .map(name -> naming + " == " + emitter.string(name))
                    .toList()));
        }
        pattern.conditions().forEach(condition -> constraints.add(condition.fold(this, false)));
        String opening = switch (pattern.quantifier()) {
            case EACH -> Emitter.variableOf(pattern.index()) + " : ";
            case EXISTS -> "exists ";
            case NOT -> "not ";
        };
        return opening + pattern.type() + "(" + String.join(", ", constraints) + ")";
    }

    @Override
    public String all(List<String> parts) {
        return joined(parts, " && ", true);
    }

    @Override
    public String any(List<String> parts) {
        return joined(parts, " || ", false);
    }

    private static String joined(List<String> parts, String sign, boolean ifEmpty) {

        if (parts.isEmpty()) {
            return "Relation.EQUAL.holds(Exact.truth(true), Exact.truth(" + ifEmpty + "))";
        }
        return parts.size() == 1 ? parts.get(0) : "(" + String.join(sign, parts) + ")";
    }

    @Override
    public String compare(Value left, Relation relation, Value right) {
        String plain = plain(left, relation, right);
        plain = plain != null ? plain : plain(right, relation.mirrored(), left);
        if (plain != null) {
            return plain;
        }
        return "Relation." + relation.name()
                + (pattern.quantifier() == FactPattern.Quantifier.NOT ? ".holds(" : ".mayHold(")
                + emitter.exact(left, pattern.index()) + ", " + emitter.exact(right, pattern.index()) + ")";
    }

    /** A field of this pattern against a constant, or against a word of an earlier one; else null. */
    private @Nullable String plain(Value left, Relation relation, Value right) {
        if (!(left instanceof Value.Read own)
                || own.pattern() != pattern.index()
                || !(relation.isEquality() || (relation.isOrder() && own.type() == Type.COUNT))) {
            return null;
        }
        String field = getterOf(own);
        String other = right instanceof Value.Read earlier
                ? earlier.pattern() != pattern.index() && isWord(own) && isWord(earlier) && getterOf(earlier) != null
                        ? Emitter.variableOf(earlier.pattern()) + "." + getterOf(earlier)
                        : null
                : literal(own, right.fixed());
        return field == null || other == null ? null : field + " " + relation.sign() + " " + other;
    }

    private static boolean isWord(Value.Read read) {
        return read.type().isTextual() && read.field() != Field.VALUE;
    }

    private static @Nullable String getterOf(Value.Read read) {
        Value column = read.column();
        if (column == null) {
            return read.field() == Field.ITSELF ? null : read.field().word();
        }
        String name = column.fixedText();
        return name != null && Emitter.isPlain(name) ? read.field().word() + "(\"" + name + "\")" : null;
    }

    private static @Nullable String literal(Value.Read field, @Nullable Exact fixed) {
        if (fixed == null || fixed.problem() != null) {
            return null;
        }
        Fraction number = fixed.fraction();
        if (number != null) {
            return field.type() == Type.COUNT
                            && number.isWhole()
                            && number.signum() >= 0
                            && number.compareTo(LARGEST_PLAIN) <= 0
                    ? number.exactText()
                    : null;
        }
        String text = fixed.asText();
        if (field.type() == Type.TRUTH) {
            return text;
        }
        return Emitter.isPlain(text) && (isWord(field) || fixed.asNumber().fraction() == null)
                ? '"' + text + '"'
                : null;
    }
}
