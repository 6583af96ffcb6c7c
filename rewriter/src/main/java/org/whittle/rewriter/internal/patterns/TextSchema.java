package org.whittle.rewriter.internal.patterns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/** A rule as text. A name that begins with {@code ?} is a number if it occurs in some {@code (_ ...)}, or else a sort. */
public final class TextSchema implements Schema {
    private final String preamble;
    private final SExpression pattern;
    private final @Nullable SExpression result;
    private final @Nullable SExpression condition;

    /** The declarations of the variables that are used, by name. */
    private final Map<String, SExpression> variables = new LinkedHashMap<>();

    private final List<String> sortParameters;
    private final List<String> numberParameters;
    private final Set<String> words = new LinkedHashSet<>();

    /** The preamble holds declarations, and {@code declared} is a list of {@code (NAME SORT [ATTRIBUTE])}. */
    public TextSchema(
            String preamble,
            SExpression declared,
            SExpression pattern,
            @Nullable SExpression result,
            @Nullable SExpression condition) {
        this.preamble = preamble;
        this.pattern = pattern;
        this.result = result;
        this.condition = condition;
        Set<String> inIndices = new LinkedHashSet<>();
        collect(pattern, false, words, inIndices);
        collect(result, false, words, inIndices);
        collect(condition, false, words, inIndices);
        Set<String> parameters = new LinkedHashSet<>();
        for (SExpression variable : declared.items()) {
            if (words.contains(variable.items().get(0).text())) {
                variables.put(variable.items().get(0).text(), variable);
                collect(variable.items().get(1), false, parameters, inIndices);
            }
        }
        parameters.addAll(words);
        this.sortParameters = new ArrayList<>();
        this.numberParameters = new ArrayList<>();
        for (String word : parameters) {
            if (word.startsWith("?") && !variables.containsKey(word)) {
                (inIndices.contains(word) ? numberParameters : sortParameters).add(word);
            }
        }
    }

    private static void collect(
            @Nullable SExpression expression, boolean isIndex, Set<String> all, Set<String> indices) {
        if (expression == null) {
            return;
        }
        if (!expression.isList()) {
            all.add(expression.text());
            if (isIndex) {
                indices.add(expression.text());
            }
        }
        for (SExpression item : expression.items()) {
            collect(item, isIndex || Source.isIndexed(expression), all, indices);
        }
    }

    @Override
    public List<String> sortParameters() {
        return sortParameters;
    }

    @Override
    public List<String> numberParameters() {
        return numberParameters;
    }

    boolean mentions(String word) {
        return words.contains(word);
    }

    @Override
    public Instance at(ParameterValues values) {
        return read(values, true);
    }

    /** The pattern alone, as for a rule with code. */
    Instance patternAt(ParameterValues values) {
        return read(values, false);
    }

    private Instance read(ParameterValues values, boolean whole) {
        Environment environment = new Environment();
        Source.declare(preamble, environment);
        for (String parameter : sortParameters) {
            environment.nameSort(parameter, values.sort(parameter));
        }
        Source source = new Source(environment, numberParameters, values);
        List<Hole> holes = new ArrayList<>();
        for (SExpression variable : variables.values()) {
            holes.add(declare(variable, source, environment));
        }
        Term left = source.term(pattern);
        Term right = whole && result != null ? read(result, left.sort(), "result", source) : null;
        Term guard = whole && condition != null ? read(condition, Sort.BOOL, "condition", source) : Terms.TRUE;
        return new Instance(values, holes, left, right, guard);
    }

    private static Hole declare(SExpression variable, Source source, Environment environment) {
        Symbol symbol = Symbol.constant(
                variable.items().get(0).text(), source.sort(variable.items().get(1)));
        try {
            environment.adopt(symbol);
        } catch (SortException clash) {
            throw variable.error(String.valueOf(clash.getMessage()));
        }
        String attribute = variable.items().size() > 2 ? variable.items().get(2).text() : "";
        return new Hole(
                symbol.apply(),
                attribute.isEmpty() ? Hole.Kind.ANY : attribute.equals(":rest") ? Hole.Kind.REST : Hole.Kind.VALUE);
    }

    private static Term read(SExpression text, Sort expected, String role, Source source) {
        Term term = source.term(text);
        if (term.sort() != expected && !(term.sort() == Sort.INT && expected == Sort.REAL)) {
            throw text.error("the " + role + " has sort " + term.sort() + ", but must have sort " + expected);
        }
        return Terms.convert(term, expected);
    }

    @Override
    public Instance sample() {
        return Samples.find(this);
    }

    @Override
    public void infer(String variable, Sort actual, ParameterValues values) {
        infer(Objects.requireNonNull(variables.get(variable)).items().get(1), actual, values);
    }

    private void infer(SExpression declared, Sort actual, ParameterValues values) {
        if (!declared.isList()) {
            if (sortParameters.contains(declared.text())) {
                values.offer(declared.text(), actual);
            }
        } else if (Source.isIndexed(declared)) {
            int count = SortKind.of(actual).indexCount();
            for (int i = 0; i < count && declared.items().size() == count + 2; i++) {
                String index = declared.items().get(i + 2).text();
                if (numberParameters.contains(index)) {
                    values.offer(index, SortKind.index(actual, i));
                }
            }
        } else if (declared.items().size() == actual.arguments().size() + 1) {
            for (int i = 1; i < declared.items().size(); i++) {
                infer(declared.items().get(i), actual.arguments().get(i - 1), values);
            }
        }
    }

    /** An error at the first place in the rule where a word occurs outside the pattern, or else at the pattern. */
    SmtLibException errorAt(String word, String problem) {
        SExpression place = find(result, word);
        place = place != null ? place : find(condition, word);
        return (place != null ? place : pattern).error(problem);
    }

    private static @Nullable SExpression find(@Nullable SExpression expression, String word) {
        if (expression == null || !expression.isList()) {
            return expression != null && expression.text().equals(word) ? expression : null;
        }
        for (SExpression item : expression.items()) {
            SExpression found = find(item, word);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    @Override
    public String patternText() {
        return pattern.toString();
    }

    @Override
    public String define(String name) {
        return define(name, variables.values(), pattern, result, condition);
    }

    static String define(
            String name, Iterable<?> variables, Object pattern, @Nullable Object result, @Nullable Object condition) {
        List<String> declarations = new ArrayList<>();
        variables.forEach(variable -> declarations.add(variable.toString()));
        return "(define-rule " + Names.quoted(name) + " (" + String.join(" ", declarations) + ")\n  " + pattern + " "
                + result + (condition == null ? ")" : "\n  :when " + condition + ")");
    }
}
