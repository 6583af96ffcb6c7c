package org.whittle.solver.backend.process;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.printing.SessionWriter;
import org.whittle.terms.internal.smtlib.ReplyReader;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SExpression;

/**
 * Reads a value of a known sort as other solvers print it. That is an ordinary closed term, but for the names that they
 * make up for abstract elements, and for Z3's {@code as-array}, which refers to a function of its model.
 */
final class ValueReader {
    private final SessionWriter writer;
    private final Supplier<SExpression> wholeModel;
    private final Tabulation tabulation;
    private final Map<Sort, ReplyReader> readers = new HashMap<>();
    private final Map<Sort, Map<String, ElementValue>> elements = new LinkedHashMap<>();

    ValueReader(SessionWriter writer, Supplier<SExpression> wholeModel, Tabulation tabulation) {
        this.writer = writer;
        this.wholeModel = wholeModel;
        this.tabulation = tabulation;
    }

    Value read(SExpression value, Sort sort) {
        if (sort.isUninterpreted() && (value.isSymbol() || hasHead(value, "as"))) {
            return element((value.isList() ? value.items().get(1) : value).text(), sort);
        }
        try {
            ReplyReader reader = readers.computeIfAbsent(sort, writer::readerFor);
            Map<String, Set<Operator>> constants = new HashMap<>();
            Term term = reader.read(prepared(value, reader, constants, 0), constants);
            return tabulation.valueOf(term, reader.uninterpretedSorts());
        } catch (IllegalArgumentException unreadable) {
            throw ChildFailure.unexpected(value + " for a value of sort " + sort);
        }
    }

    /** Gives each sort one element more than was named, at which tables with different defaults differ. */
    void addUniverses(Model.Builder model) {
        elements.forEach((sort, named) -> model.universe(sort, named.size() + 1L));
    }

    private ElementValue element(String name, Sort sort) {
        Map<String, ElementValue> named = elements.computeIfAbsent(sort, key -> new HashMap<>());
        return named.computeIfAbsent(name, key -> ElementValue.of(sort, named.size()));
    }

    /** The text with a lambda for each {@code as-array}. The elements that it names are added to the constants. */
    private String prepared(SExpression value, ReplyReader reader, Map<String, Set<Operator>> constants, int depth) {
        if (depth > Sort.MAX_DEPTH) {
            throw new IllegalArgumentException("the model's functions refer to each other");
        }
        String text = value.toString();
        Set<String> expanded = new HashSet<>();
        ArrayDeque<SExpression> parts = new ArrayDeque<>(List.of(value));
        while (!parts.isEmpty()) {
            SExpression part = parts.pop();
            SExpression name = hasHead(part, "as") ? part.items().get(1) : part;
            if (name.isSymbol() && (name.text().startsWith("@") || name.text().contains("!val!"))) {
                constants
                        .computeIfAbsent(name.text(), key -> new LinkedHashSet<>())
                        .add(element(name.text(), sortOf(part, reader)));
            } else if (!hasHead(part, "_") || !part.items().get(1).text().equals("as-array")) {
                part.items().reverse().forEach(parts::push);
            } else if (expanded.add(part.toString())) {
                SExpression function = definitionOf(part.items().get(2).text());
                String body = prepared(function.items().get(4), reader, constants, depth + 1);
                text = text.replace(
                        part.toString(), "(lambda " + function.items().get(2) + " " + body + ")");
            }
        }
        return text;
    }

    /** An element has an {@code as} with its sort, or the sort's name in its own, or there is only one sort. */
    private static Sort sortOf(SExpression element, ReplyReader reader) {
        List<Sort> sorts = reader.uninterpretedSorts();
        if (sorts.size() > 1) {
            String written = (element.isList() ? element.items().get(2) : element)
                    .toString()
                    .replace("|", "");
            sorts = sorts.stream()
                    .filter(sort ->
                            written.equals(reader.text(sort)) || written.startsWith(reader.text(sort) + "!val!"))
                    .toList();
        }
        if (sorts.size() != 1) {
            throw new IllegalArgumentException("the sort of an element is not clear");
        }
        return sorts.get(0);
    }

    private SExpression definitionOf(String name) {
        return wholeModel
                .get()
                .items()
                .find(it -> it.items().size() == 5 && it.items().get(1).text().equals(name))
                .getOrElseThrow(() -> new IllegalArgumentException("no such function"));
    }

    /** Whether it is a list of three with this head. */
    private static boolean hasHead(SExpression expression, String head) {
        return expression.items().size() == 3
                && expression.items().head().text().equals(head);
    }
}
