package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;

/** Where two lists say something else about one type of fact: in notices, in reasons for refusing, and in what lines cite. */
final class Rewordings {
    final List<Suspect> found = new ArrayList<>();

    private final FactAnalysis study;
    private final Diagrams diagrams;
    private final Settling old;
    private final Settling now;
    private final Region settled;

    Rewordings(FactAnalysis study, Amounts old, Amounts now) {
        this.study = study;
        this.diagrams = study.space.diagrams();
        this.old = old.settling;
        this.now = now.settling;
        this.settled = this.old.settled.and(this.now.settled);
        compare("notice", Action.Kind.NOTICE, settled);
        compare(
                "reason for refusing",
                Action.Kind.REFUSE,
                whereSaying(this.old, Action.Kind.REFUSE).and(whereSaying(this.now, Action.Kind.REFUSE)));
        compareCitations(old, now);
    }

    private void add(String subject, String before, String after, Region region, Region relevant) {
        if (study.find(region, 0) != null) {
            found.add(new Suspect(subject, before, after, "", Set.of(), region, relevant));
        }
    }

    private Region whereSaying(Settling side, Action.Kind kind) {
        return textsOf(side, kind).values().stream().reduce(diagrams.none(), Region::or);
    }

    private static Map<String, Region> textsOf(Settling side, Action.Kind kind) {
        Map<String, Region> texts = new LinkedHashMap<>();
        side.remarks.forEach((remark, where) -> {
            if (remark.kind() == kind) {
                texts.merge(remark.text(), where, Region::or);
            }
        });
        return texts;
    }

    /** A text that goes where another comes has been reworded. */
    private void compare(String subject, Action.Kind kind, Region relevant) {
        Map<String, Region> gone = textsOf(old, kind);
        Map<String, Region> come = textsOf(now, kind);
        Map<String, Region> was = Map.copyOf(gone);
        gone.replaceAll((text, where) -> where.and(relevant).minus(come.getOrDefault(text, diagrams.none())));
        come.replaceAll((text, where) -> where.and(relevant).minus(was.getOrDefault(text, diagrams.none())));
        gone.forEach((text, where) -> {
            Optional<String> successor = come.keySet().stream()
                    .filter(other -> where.equals(come.get(other)))
                    .findFirst();
            successor.ifPresent(come::remove);
            add(subject, quoted(text), successor.map(Rewordings::quoted).orElse("none"), where, relevant);
        });
        come.forEach((text, where) -> add(subject, "none", quoted(text), where, relevant));
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }

    /** Of terms that keep their figures. A changed figure is reported with its clause anyway. */
    private void compareCitations(Amounts before, Amounts after) {
        Map<List<String>, Region> changed = new LinkedHashMap<>();
        Map<Integer, CalculationSpec> calculations =
                after.list.calculations().values().stream().collect(toMap(CalculationSpec::index, each -> each));
        Map<List<String>, List<Settling.Use>> earlier = new HashMap<>();
        for (CalculationSpec calculation : before.list.calculations().values()) {
            old.uses.keySet().stream()
                    .filter(use -> use.slot().calculation() == calculation.index())
                    .forEach(use -> earlier.computeIfAbsent(termOf(use, calculation), unused -> new ArrayList<>())
                            .add(use));
        }
        now.uses.forEach((use, figures) -> {
            CalculationSpec calculation =
                    requireNonNull(calculations.get(use.slot().calculation()));
            for (Settling.Use other : earlier.getOrDefault(termOf(use, calculation), List.of())) {
                if (use.view().isEmpty() && !citationOf(other.rule()).equals(citationOf(use.rule()))) {
                    Diagram<Boolean> alike = diagrams.combine(
                            requireNonNull(old.uses.get(other)),
                            figures,
                            (a, b) -> !a.equals(TermFigure.NOTHING) && a.isLike(b));
                    changed.merge(
                            List.of(calculation.name(), citationOf(other.rule()), citationOf(use.rule())),
                            new Region(diagrams, alike),
                            Region::or);
                }
            }
        });
        changed.forEach((words, where) ->
                add("cited for " + words.get(0), words.get(1), words.get(2), where.and(settled), settled));
    }

    private static List<String> termOf(Settling.Use use, CalculationSpec calculation) {
        return List.of(
                use.view(),
                calculation.name(),
                calculation.termNames().get(use.slot().term()));
    }

    private static String citationOf(Rule rule) {
        return "clause " + rule.clause()
                + rule.readings().stream()
                        .map(reading -> ", reading " + reading.id())
                        .sorted()
                        .collect(joining());
    }
}
