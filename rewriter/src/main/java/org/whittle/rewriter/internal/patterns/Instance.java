package org.whittle.rewriter.internal.patterns;

import java.util.ArrayList;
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
import org.whittle.terms.model.Value;

/** A rule's terms at fixed sorts and widths. It is also a schema, without parameters. */
public final class Instance implements Schema {
    private final ParameterValues parameters;
    private final List<Hole> holes;
    private final Term pattern;
    private final @Nullable Term result;
    private final Term condition;

    public Instance(ParameterValues parameters, List<Hole> holes, Term pattern, @Nullable Term result, Term condition) {
        this.parameters = parameters;
        this.holes = List.copyOf(holes);
        this.pattern = result == null ? pattern : withLiteralsFolded(pattern);
        this.result = result;
        this.condition = condition;
    }

    /** The instance whose variables are all the constants in these terms. */
    public static Instance of(Term pattern, @Nullable Term result, Term condition) {
        Term converted = result == null ? null : Terms.convert(result, pattern.sort());
        List<Hole> holes = new ArrayList<>();
        Term all = Terms.and(Terms.eq(pattern, converted == null ? pattern : converted), condition);
        for (Symbol symbol : all.freeSymbols()) {
            if (symbol.arity() == 0 && !Ambient.is(symbol)) {
                holes.add(new Hole(symbol.apply(), Hole.Kind.ANY));
            }
        }
        return new Instance(new ParameterValues(), holes, pattern, converted, condition);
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

    /** Null if code computes it. */
    public @Nullable Term result() {
        return result;
    }

    public Term condition() {
        return condition;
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
    public Instance at(ParameterValues values) {
        return this;
    }

    @Override
    public Instance sample() {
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
