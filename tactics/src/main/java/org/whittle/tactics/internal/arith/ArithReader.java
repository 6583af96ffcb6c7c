package org.whittle.tactics.internal.arith;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.choices.Affine;
import org.whittle.tactics.internal.choices.ChoiceAnalysis;
import org.whittle.tactics.internal.choices.NumberReader;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.NumberValue;

/** Reads integers and reals as sums. What is not linear is a quantity of its own. */
final class ArithReader implements NumberReader, ChoiceAnalysis.BranchReader {
    private final ChoiceAnalysis analysis;
    private final TermMap<Affine> values = new TermMap<>();

    ArithReader(ChoiceAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public boolean computes(Term term) {
        return term.family() instanceof ArithOp;
    }

    @Override
    public void visit(Term term) {
        Affine value = meaning(term);
        values.put(term, value != null ? analysis.shortened(value, term) : analysis.unknown(term.sort() == Sort.INT));
    }

    private @Nullable Affine meaning(Term term) {
        if (term.operator() instanceof NumberValue number) {
            return Affine.of(number.rational());
        }
        if (term.is(CoreOp.ITE)) {
            return analysis.choose(term, term.sort() == Sort.INT, this);
        }
        if (!(term.family() instanceof ArithOp head)) {
            NumberReader owner = analysis.readerOf(Op.of(term).theory());
            return owner == null ? null : owner.valueOf(term);
        }
        return switch (head) {
            case ADD -> sum(term);
            case MUL -> product(term);
            case TO_REAL -> argument(term, 0);
            case DIV, MOD -> division(term);
            // The others are not linear, or do not outlive simplification.
            default -> null;
        };
    }

    private Affine sum(Term term) {
        Affine[] summands = new Affine[term.arity()];
        for (int i = 0; i < summands.length; i++) {
            summands[i] = argument(term, i);
        }
        return Affine.sum(summands);
    }

    private @Nullable Affine product(Term term) {
        return term.arity() == 2 && term.argument(0).operator() instanceof NumberValue factor
                ? argument(term, 1).times(factor.rational())
                : null;
    }

    private @Nullable Affine division(Term term) {
        if (!(term.argument(1).operator() instanceof NumberValue divisor)
                || divisor.rational().signum() <= 0) {
            return null;
        }
        Affine dividend = argument(term, 0);
        return term.is(ArithOp.DIV)
                ? analysis.quotient(dividend, divisor.rational())
                : analysis.remainder(dividend, divisor.rational());
    }

    @Override
    public @Nullable Reading read(Term atom) {
        if (!atom.is(ArithOp.LE) && !atom.is(ArithOp.GE) && !atom.is(CoreOp.EQ)) {
            return null;
        }
        Affine difference = argument(atom, 0).minus(argument(atom, 1));
        return new Reading(atom.is(ArithOp.GE) ? difference.negate() : difference, atom.is(CoreOp.EQ));
    }

    @Override
    public Affine read(Term branch, ChoiceAnalysis.Place place) {
        return Objects.requireNonNull(values.get(branch));
    }

    @Override
    public @Nullable Affine valueOf(Term term) {
        return values.get(term);
    }

    private Affine argument(Term term, int position) {
        return Objects.requireNonNull(values.get(term.argument(position)));
    }
}
