package org.gastariff.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gastariff.generated.MadeUpList;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.tool.newlist.Recipe;
import org.gastariff.internal.tool.scenarios.ScenarioFile;

/** Each recipe of the manual, in a list that has just enough besides. */
public final class RecipeLists {
    public static final String ID = "cook-2030";

    private static final String DESCRIPTOR = """
            format: 1
            title: Recipes
            operator: cook
            valid-from: 2030-01-01
            valid-to: 2030-12-31
            currency: EUR
            time-zone: Europe/Berlin
            gas-day-start: "06:00"
            capacity-unit: kWh/h
            capacity-types: [firm]
            clauses:
              "1": The rest
            """;

    private RecipeLists() {}

    public static ListFiles filesOf(Recipe recipe) {
        ListFiles added =
                recipe.addedTo(new ListFiles(ID, new TreeMap<>(Map.of(ListFiles.DESCRIPTOR, DESCRIPTOR))), "9");
        String unit = added.text(ListFiles.DESCRIPTOR).contains("capacity-unit: kWh/d") ? "kWh/d" : "kWh/h";
        ListFiles files = added.declaring(
                "charges",
                "capacity",
                "  capacity: {terms: {capacity: " + unit + ", price: EUR/(" + unit + ")/d, days: ''}}\n");
        String rest = (recipe.rules().contains("of($c, \"capacity\")")
                        ? ""
                        : MadeUpList.rule(
                                "Capacity",
                                "$c : Capacity()",
                                "price.of($c).factor(\"capacity\", capacity($c)).factor(\"price\", \"0.01\").factor(\"days\", billedDays($c));"))
                + (recipe.rules().contains("Flow(")
                        ? ""
                        : MadeUpList.rule("Flows", "$f : Flow()", "price.noCharge($f);"))
                + (recipe.rules().contains("Excess(")
                        ? ""
                        : MadeUpList.rule("Excesses", "$x : Excess()", "price.noCharge($x);"));
        return files.with("rest.drl", rest)
                .with(
                        ListFiles.POINTS,
                        files.texts()
                                .getOrDefault(ListFiles.POINTS, "id,direction\nNorth,entry\nSouth,exit\nEast,exit\n"));
    }

    public static String scenariosOf(Recipe recipe) throws IOException {
        String all = Files.readString(Path.of("src/test/resources/recipes/scenarios.txt"));
        return ScenarioFile.opening(ID)
                + all.split(Pattern.quote("## " + recipe.title() + "\n"), -1)[1].split("## ", -1)[0];
    }

    public static Path write(Recipe recipe, Path folder) throws IOException {
        Path list = Files.createDirectories(folder.resolve("rules").resolve(ID));
        for (var file : filesOf(recipe).texts().entrySet()) {
            Files.writeString(list.resolve(file.getKey()), file.getValue());
        }
        Files.writeString(
                Files.createDirectories(folder.resolve("fixtures")).resolve("recipe.yaml"), scenariosOf(recipe));
        return list.getParent();
    }
}
