package org.gastariff.internal.base;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** A YAML node that knows its line. Every scalar stays text, so no figure passes through a {@code double}. */
public final class Yaml {
    private final String file;
    private final String key;
    private final Node node;

    private Yaml(String file, String key, Node node) {
        this.file = file;
        this.key = key;
        this.node = node;
    }

    public static Yaml parse(String file, String text) {
        try {
            LoadSettings settings = LoadSettings.builder().build();
            Node root = new Composer(settings, new ParserImpl(settings, new StreamReader(settings, text)))
                    .getSingleNode()
                    .orElseThrow(() -> new RuleException(Place.of(file), "the file is empty", ""));
            return new Yaml(file, "the file", root);
        } catch (MarkedYamlEngineException malformed) {
            // A bracket, a quotation mark or a colon is missed only lines after the place that lacks it.
            boolean isLeftOpen = String.valueOf(malformed.getContext())
                    .matches(".*(flow (mapping|sequence)|quoted scalar|simple key)");
            int line = (isLeftOpen ? malformed.getContextMark() : malformed.getProblemMark())
                    .map(mark -> mark.getLine() + 1)
                    .orElse(0);
            throw new RuleException(
                    Place.of(file, line),
                    "this is not valid YAML: " + malformed.getProblem(),
                    "Indent with spaces, and put text that holds ': ' in quotation marks.");
        } catch (YamlEngineException malformed) {
            throw new RuleException(Place.of(file), "this is not valid YAML: " + malformed.getMessage(), "");
        }
    }

    /** For writing: the entries on one line. */
    public static String mapOf(Map<String, String> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + scalarOf(entry.getValue()))
                .collect(joining(", ", "{", "}"));
    }

    /** For writing: in quotation marks unless it is plain. */
    public static String scalarOf(String text) {
        return text.matches("-?\\w[\\w./-]*")
                ? text
                : '"' + Text.printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    public Place place() {
        return Place.of(
                file, node.getStartMark().map(mark -> mark.getLine() + 1).orElse(0));
    }

    /** Where it starts in the text that was parsed. */
    public int startIn(String text) {
        return text.offsetByCodePoints(0, node.getStartMark().orElseThrow().getIndex());
    }

    /** For a scalar, or a node in brackets. */
    public int endIn(String text) {
        return text.offsetByCodePoints(0, node.getEndMark().orElseThrow().getIndex());
    }

    /** What follows a # on the line where this scalar ends; may be empty. */
    public String commentIn(String text) {
        int from = endIn(text);
        int end = text.indexOf('\n', from);
        String rest = text.substring(from, end < 0 ? text.length() : end);
        return rest.contains("#") ? rest.substring(rest.indexOf('#') + 1).strip() : "";
    }

    /** The name of one of its entries, as a node. */
    public Yaml key(String name) {
        int index = List.copyOf(entries().keySet()).indexOf(name);
        return new Yaml(file, name, ((MappingNode) node).getValue().get(index).getKeyNode());
    }

    /** The text that was parsed, without this entry. */
    public String without(String name, String text) {
        return without(key(name).startIn(text), get(name).lastIn(text), text);
    }

    /** The text that was parsed, without this item. */
    public String without(Yaml item, String text) {
        return without(item.startIn(text), item.lastIn(text), text);
    }

    private String without(int from, int to, String text) {
        String before = text.substring(0, from);
        String after = text.substring(Math.max(from, to));
        if (isInBrackets()) {
            return after.stripLeading().startsWith(",")
                    ? before + after.replaceFirst("^\\s*,\\s*", "")
                    : before.replaceFirst(",\\s*$", "") + after;
        }
        before = before.replaceFirst("[ \\t]*(-\\s+)?\\z", "");
        return before + after.replaceFirst(before.endsWith("\n\n") ? "^.*\\n*" : "^.*\\n?", "");
    }

    /** Where its last character ends. A block's own end lies beyond the comments that follow it. */
    private int lastIn(String text) {
        if (isText() || isInBrackets()) {
            return text.substring(0, endIn(text)).stripTrailing().length();
        }
        // Keys count too, as a value may be an alias of one that stands further up.
        Stream<Yaml> parts = node instanceof MappingNode mapping
                ? mapping.getValue().stream()
                        .flatMap(entry -> Stream.of(entry.getKeyNode(), entry.getValueNode()))
                        .map(part -> new Yaml(file, key, part))
                : items().stream();
        return parts.mapToInt(part -> part.lastIn(text)).max().orElseThrow();
    }

    public boolean isInBrackets() {
        return node instanceof org.snakeyaml.engine.v2.nodes.CollectionNode<?> many
                && many.getFlowStyle() == org.snakeyaml.engine.v2.common.FlowStyle.FLOW;
    }

    public RuleException refusal(String cause, String fix) {
        return new RuleException(place(), cause, fix);
    }

    /** Refuses a file that a later release wrote. */
    public void requireFormat(int supported) {
        Yaml format = get("format");
        if (!format.text().equals(Integer.toString(supported))) {
            throw format.refusal(
                    "format " + Text.quoted(format.text()) + " is not known to this version of gastariff",
                    "It reads format " + supported + "; a later format needs a later version.");
        }
    }

    /** In the file's order. */
    public Map<String, Yaml> entries() {
        Map<String, Yaml> entries = new LinkedHashMap<>();
        if (node instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
            return entries;
        }
        if (!(node instanceof MappingNode mapping)) {
            throw refusal(key + " must consist of 'name: value' entries", "");
        }
        for (NodeTuple entry : mapping.getValue()) {
            var name = new Yaml(file, "a name", entry.getKeyNode());
            if (entries.put(name.text(), new Yaml(file, Text.quoted(name.text()), entry.getValueNode())) != null) {
                throw name.refusal(Text.quoted(name.text()) + " is there twice", "Remove one.");
            }
        }
        return entries;
    }

    /** Refuses any other key, as a misspelt one would otherwise be ignored. */
    public Yaml allowing(List<String> keys) {
        for (String name : entries().keySet()) {
            if (!keys.contains(name)) {
                throw key(name)
                        .refusal(
                                Text.quoted(name) + " has no meaning here",
                                isInBrackets()
                                                && get(name).isText()
                                                && get(name).text().isEmpty()
                                        ? "Between { and }, a comma ends a value. Put text in quotation marks, and write numbers with a decimal point."
                                        : Spelling.advice(name, keys));
            }
        }
        return this;
    }

    public Yaml allowing(String... keys) {
        return allowing(List.of(keys));
    }

    public Yaml get(String name) {
        return find(name).orElseThrow(() -> refusal(key + " lacks '" + name + "'", ""));
    }

    public Optional<Yaml> find(String name) {
        return Optional.ofNullable(entries().get(name));
    }

    public Map<String, Yaml> entriesOf(String name) {
        return find(name).map(Yaml::entries).orElse(Map.of());
    }

    public List<Yaml> itemsOf(String name) {
        return find(name).map(Yaml::items).orElse(List.of());
    }

    public List<String> textsOf(String name) {
        return itemsOf(name).stream().map(Yaml::text).toList();
    }

    public String textOf(String name, String otherwise) {
        return find(name).map(Yaml::text).orElse(otherwise);
    }

    /** A single value counts as a list of one. */
    public List<Yaml> items() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new Yaml(file, "an item of " + key, item))
                    .toList();
        }
        return node instanceof ScalarNode scalar && scalar.getValue().isEmpty() ? List.of() : List.of(this);
    }

    public boolean isText() {
        return node instanceof ScalarNode;
    }

    public boolean hasEntries() {
        return node instanceof MappingNode;
    }

    /** Its content, without comments and layout. */
    public String oneLine() {
        if (isText()) {
            return text().isEmpty() ? "\"\"" : text();
        }
        return hasEntries()
                ? entries().entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue().oneLine())
                        .collect(joining(", ", "{", "}"))
                : items().stream().map(Yaml::oneLine).collect(joining(", ", "[", "]"));
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw refusal(key + " must be a single value", "");
        }
        return scalar.getValue().strip();
    }

    /** The text's meaning, with a complaint placed at this node. */
    public <T> T as(Function<String, T> meaning) {
        try {
            return meaning.apply(text());
        } catch (BadValue problem) {
            throw new RuleException(problem.at(place()));
        } catch (DateTimeException | IllegalArgumentException problem) {
            throw refusal(
                    Text.quoted(text()) + " is not valid for " + key,
                    problem instanceof java.time.format.DateTimeParseException
                            ? "Write a day as 2018-01-31, a month as 2018-01, and a time as 06:00."
                            : "");
        }
    }

    public String oneOf(List<String> words) {
        return as(word -> {
            if (!words.contains(word)) {
                throw BadValue.unknown(word, "a choice for " + key, words);
            }
            return word;
        });
    }

    /** The constant whose name, in small letters with hyphens, is the text. */
    public <E extends Enum<E>> E oneOf(E[] constants) {
        List<String> words = Arrays.stream(constants).map(Text::wordOf).toList();
        return constants[words.indexOf(oneOf(words))];
    }
}
