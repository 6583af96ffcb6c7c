package org.whittle.rewriter.internal.patterns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/** A rule as text. */
public final class TextSchema implements Schema {
    private final Preamble preamble;
    private final SExpression pattern;
    private final @Nullable SExpression result;
    private final @Nullable SExpression condition;

    /** The declarations of the variables that are used, by name. */
    private final Map<String, SExpression> variables = new LinkedHashMap<>();

    private final Wording wording;

    /** The preamble holds declarations, and {@code declared} is a list of {@code (NAME SORT [ATTRIBUTE])}. */
    public TextSchema(
            String preamble,
            SExpression declared,
            SExpression pattern,
            @Nullable SExpression result,
            @Nullable SExpression condition) {
        this(Preamble.of(preamble), declared, pattern, result, condition);
    }

    TextSchema(
            Preamble preamble,
            SExpression declared,
            SExpression pattern,
            @Nullable SExpression result,
            @Nullable SExpression condition) {
        this.preamble = preamble;
        this.pattern = pattern;
        this.result = result;
        this.condition = condition;
        List<SExpression> parts = new ArrayList<>();
        for (SExpression part : new @Nullable SExpression[] {pattern, result, condition}) {
            if (part != null) {
                parts.add(part);
            }
        }
        Set<String> words = new Wording(List.of(), parts).words();
        for (SExpression variable : declared.items()) {
            if (words.contains(Wording.headOf(variable))) {
                variables.put(Wording.headOf(variable), variable);
            }
        }
        this.wording = new Wording(variables.values(), parts);
    }

    @Override
    public List<String> sortParameters() {
        return wording.sortParameters();
    }

    @Override
    public List<String> numberParameters() {
        return wording.numberParameters();
    }

    /** The rule's own wording, and then those of its helpers. */
    List<Wording> wordings() {
        return preamble.wordingsUnder(wording);
    }

    boolean isFormatOne() {
        return preamble.isFormatOne();
    }

    @Override
    public List<BigInteger> numerals() {
        return wordings().stream()
                .flatMap(text -> text.numerals().stream())
                .distinct()
                .toList();
    }

    @Override
    public boolean hasLinearIndices() {
        return wordings().stream().allMatch(Wording::hasLinearIndices);
    }

    @Override
    public SchemaInstance at(ParameterValues values) {
        Reading reading = new Reading(values, new ComputedIndices(null));
        try {
            return reading.whole();
        } catch (ComputedIndices.NeedsLiterals open) {
            return reading.withCases();
        }
    }

    /** The pattern alone, as for a rule with code. */
    SchemaInstance patternAt(ParameterValues values) {
        return new Reading(values, new ComputedIndices(null)).instance(null, Terms.TRUE, false);
    }

    /** The terms at the indices that these literals give. The condition says that the indices have those values. */
    SchemaInstance at(ParameterValues values, ComputedIndices indices) {
        return new Reading(values, indices).whole();
    }

    /** The valuation, for just the variables that may occur in an index. */
    ComputedIndices indicesAt(ComputedIndices.Valuation literals) {
        return new ComputedIndices(symbol -> {
            SExpression variable = variables.get(symbol.symbolName());
            if (variable == null || kindOf(variable) != Hole.Kind.VALUE) {
                throw new SortException("an index can use only :value variables, and '" + symbol + "' is none");
            }
            return literals.literalFor(symbol);
        });
    }

    private static Hole.Kind kindOf(SExpression variable) {
        String attribute = variable.items().size() > 2 ? variable.items().get(2).text() : "";
        return attribute.isEmpty() ? Hole.Kind.ANY : attribute.equals(":rest") ? Hole.Kind.REST : Hole.Kind.VALUE;
    }

    /** The variables and the pattern at some values, from which the rest can be read. */
    private final class Reading {
        private final ParameterValues values;
        private final ComputedIndices indices;
        private final Source source;
        private final List<Hole> holes = new ArrayList<>();
        private final Term left;

        Reading(ParameterValues values, ComputedIndices indices) {
            this.values = values;
            this.indices = indices;
            this.source = new Expansions(indices).open(preamble, wording, values);
            for (SExpression variable : variables.values()) {
                Symbol symbol = Symbol.constant(
                        Wording.headOf(variable), source.sort(variable.items().get(1)));
                try {
                    source.environment().adopt(symbol);
                } catch (SortException clash) {
                    throw variable.error(String.valueOf(clash.getMessage()));
                }
                holes.add(new Hole(symbol.apply(), kindOf(variable)));
            }
            try {
                this.left = source.term(pattern);
            } catch (ComputedIndices.NeedsLiterals open) {
                throw pattern.error("an index in a pattern cannot be computed from a variable;"
                        + " write a parameter there, and compare it in the condition");
            }
        }

        SchemaInstance whole() {
            Term right = result == null ? null : source.term(result, left.sort(), "result");
            Term stated = condition == null ? Terms.TRUE : source.term(condition, Sort.BOOL, "condition");
            Term guard = indices.guard();
            return instance(right, guard == Terms.TRUE ? stated : Terms.and(guard, stated), false);
        }

        /** With a result about which nothing is known, and the parts of the condition that need no literals. */
        SchemaInstance withCases() {
            List<Term> known = new ArrayList<>();
            if (condition != null) {
                boolean isConjunction = Wording.headOf(condition).equals("and")
                        && !preamble.helpers().containsKey("and");
                for (SExpression part : isConjunction ? condition.items().tail() : List.of(condition)) {
                    try {
                        known.add(source.term(part, Sort.BOOL, "condition"));
                    } catch (ComputedIndices.NeedsLiterals open) {
                        // Each case has this part.
                    }
                }
            }
            return instance(Terms.constant("result of the case", left.sort()), Terms.and(known), true);
        }

        SchemaInstance instance(@Nullable Term right, Term guard, boolean hasCases) {
            return new SchemaInstance(values, holes, left, right, guard, TextSchema.this, hasCases);
        }
    }

    @Override
    public SchemaInstance sample() {
        return Samples.find(this);
    }

    @Override
    public void infer(String variable, Sort actual, ParameterValues values) {
        wording.infer(Objects.requireNonNull(variables.get(variable)).items().get(1), actual, values);
    }

    /** An error at the first place in the rule where a word occurs outside the pattern, or else at the pattern. */
    SmtLibException errorAt(String word, String problem) {
        SExpression place = Wording.find(result, word);
        place = place != null ? place : Wording.find(condition, word);
        return (place != null ? place : pattern).error(problem);
    }

    /** The text of the pattern, the result or the condition, in that order, if it names a helper. */
    @Nullable
    String textWithHelpers(int part) {
        SExpression text = part == 0 ? pattern : part == 1 ? result : condition;
        boolean namesOne = text != null
                && !preamble.helpersIn(new Wording(List.of(), List.of(text))).isEmpty();
        return namesOne ? String.valueOf(text) : null;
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
