package org.whittle.rewriter.internal.patterns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SmtLibException;

/** A rule's terms at fixed sorts and widths. It is also a schema, without parameters. */
public final class SchemaInstance implements Schema {
    private final ParameterValues parameters;
    private final List<Hole> holes;
    private final Term pattern;
    private final @Nullable Term result;
    private final Term condition;
    private final Term unfoldedPattern;
    private final @Nullable TextSchema text;
    private final boolean hasCases;

    /**
     * The rule for the literals that satisfy a guard, which all give its computed indices the same values.
     *
     * @param instance has the guard in its condition; null if the rule is not well-sorted there, and so does not fire
     */
    public record Case(Term guard, @Nullable SchemaInstance instance) {}

    SchemaInstance(
            ParameterValues parameters,
            List<Hole> holes,
            Term pattern,
            @Nullable Term result,
            Term condition,
            @Nullable TextSchema text,
            boolean hasCases) {
        this.parameters = parameters;
        this.holes = List.copyOf(holes);
        this.pattern = result == null ? pattern : withLiteralsFolded(pattern);
        this.unfoldedPattern = pattern;
        this.result = result;
        this.condition = condition;
        this.text = text;
        this.hasCases = hasCases;
    }

    /** The instance whose variables are all the constants in these terms. */
    public static SchemaInstance of(Term pattern, @Nullable Term result, Term condition) {
        Term converted = result == null ? null : Terms.convert(result, pattern.sort());
        List<Hole> holes = new ArrayList<>();
        Term all = Terms.and(Terms.eq(pattern, converted == null ? pattern : converted), condition);
        for (Symbol symbol : all.freeSymbols()) {
            if (symbol.arity() == 0 && !Ambient.is(symbol)) {
                holes.add(new Hole(symbol.apply(), Hole.Kind.ANY));
            }
        }
        return new SchemaInstance(new ParameterValues(), holes, pattern, converted, condition, null, false);
    }

    /** So that {@code (bvnot (_ bv0 ?n))} can stand for the literal of all ones. */
    private static Term withLiteralsFolded(Term pattern) {
        return new Transformer(Budget.unlimited()) {
            @Override
            protected Term after(Term original, Term rebuilt) {

                boolean folds =
                        original != pattern && RuleRegistry.of(Op.of(rebuilt)).foldsConstants();
                Value value = folds ? Evaluator.applyToValues(rebuilt) : null;
                return value == null ? rebuilt : value.term();
            }
        }.transform(pattern);
    }

    public ParameterValues parameters() {
        return parameters;
    }

    public List<Hole> holes() {
        return holes;
    }

    public Term pattern() {
        return pattern;
    }

    /** The pattern as it is written, before its closed parts become literals. */
    public Term unfoldedPattern() {
        return unfoldedPattern;
    }

    /** Null if code computes it. */
    public @Nullable Term result() {
        return result;
    }

    public Term condition() {
        return condition;
    }

    /**
     * Whether an index is computed from a matched literal. The result is then a constant about which nothing is known, and
     * the condition lacks its parts with such indices: only the cases have the rule's own terms.
     */
    public boolean hasCases() {
        return hasCases;
    }

    /** The case for the values that the variables have in a model. */
    public Case caseAt(Model model) {
        return caseAt(
                variable -> model.evaluateWithDefaults(variable.apply()).get().term());
    }

    Case caseAt(ComputedIndices.Valuation literals) {
        if (text == null || !hasCases) {
            return new Case(Terms.TRUE, this);
        }
        ComputedIndices indices = text.indicesAt(literals);
        try {
            SchemaInstance instance = text.at(parameters, indices);
            return new Case(indices.guard(), instance);
        } catch (SmtLibException illSorted) {
            return new Case(indices.guard(), null);
        }
    }

    /** A term as text, with its helpers by name if it is the pattern, the result or the condition. */
    public String written(Term side) {
        int part = Arrays.asList(pattern, result, condition).indexOf(side);
        String withHelpers = text == null || part < 0 ? null : text.textWithHelpers(part);
        return withHelpers == null ? side.toString() : withHelpers;
    }

    boolean isFormatOne() {
        return text != null && text.isFormatOne();
    }

    @Override
    public List<BigInteger> numerals() {
        return List.of();
    }

    @Override
    public boolean hasLinearIndices() {
        return true;
    }

    @Override
    public List<String> sortParameters() {
        return List.of();
    }

    @Override
    public List<String> numberParameters() {
        return List.of();
    }

    @Override
    public SchemaInstance at(ParameterValues values) {
        return this;
    }

    @Override
    public SchemaInstance sample() {
        return this;
    }

    @Override
    public void infer(String variable, Sort actual, ParameterValues values) {}

    @Override
    public String patternText() {
        return pattern.toString();
    }

    @Override
    public String define(String name) {
        return TextSchema.define(name, holes, pattern, result, condition == Terms.TRUE ? null : condition);
    }
}
