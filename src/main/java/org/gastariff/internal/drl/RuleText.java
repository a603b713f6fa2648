package org.gastariff.internal.drl;

import java.util.ArrayList;
import java.util.List;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;

/** A rule as written. */
public record RuleText(
        Snippet whole, Snippet title, List<Call> annotations, List<Condition> conditions, Snippet consequence) {
    public String name() {
        return title.unquoted();
    }

    public Place place() {
        return whole.place();
    }

    public Fault fault(Snippet at, String cause, String fix) {
        return new Fault(at.place(), name(), cause, fix);
    }

    /** The arguments of all annotations of this name. */
    public List<Snippet> annotated(String annotation) {
        List<Snippet> arguments = new ArrayList<>();
        for (Call call : annotations) {
            if (call.name().equals(annotation)) {
                arguments.addAll(call.arguments());
            }
        }
        return arguments;
    }

    /** The pattern of the fact that the rule prices. */
    public Condition subject() {
        for (Condition condition : conditions) {
            if (Vocabulary.PRICED.containsKey(condition.type().text())) {
                return condition;
            }
        }
        throw new IllegalStateException("the outline admits no rule without a subject");
    }
}
