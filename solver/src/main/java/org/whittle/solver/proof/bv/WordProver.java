package org.whittle.solver.proof.bv;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.bv.BitReader;
import org.whittle.proofs.internal.bv.BitTerms;
import org.whittle.proofs.internal.bv.WordAxiom;
import org.whittle.proofs.internal.bv.WordRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.tableau.Branch;
import org.whittle.solver.proof.tableau.ProvedClause;
import org.whittle.solver.proof.tableau.TheoryProver;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;

/** Ties an atom to its circuit, one operator a step, and offers what vectors are as integers. */
public final class WordProver implements TheoryProver {
    private final BitReader reader = new BitReader(new TermSet());
    private final TermMap<Draft> words = new TermMap<>();

    @Override
    public List<ProofRule> normalisers(Term left) {
        if (left.is(CoreOp.DISTINCT)) {
            return List.of(WordRule.WORD_OFFSETS);
        }
        return left.sort().isBitVec() || BitReader.isPredicate(TruthValues.atomOf(left))
                ? List.of(WordRule.PARITY, WordRule.WORD_POLYNOMIAL, WordRule.BITS)
                : List.of();
    }

    @Override
    public @Nullable Draft direct(Term formula) {
        if (!formula.is(CoreOp.EQ) || !BitReader.isPredicate(formula.argument(0))) {
            return null;
        }
        try {
            return reader.gateOf(formula.argument(0)) == BitTerms.of(formula.argument(1))
                    ? fromArguments(formula)
                    : null;
        } catch (IllegalArgumentException tooWide) {
            return null;
        }
    }

    private Draft fromArguments(Term equation) {
        List<Draft> premises = new ArrayList<>();
        for (Term argument : equation.argument(0).arguments().distinct()) {
            if (argument.sort().isBitVec() && BitReader.hasCircuit(argument)) {
                premises.add(wordOf(argument));
            }
        }
        return Draft.by(WordRule.BITS, equation, premises);
    }

    private Draft wordOf(Term vector) {
        Draft known = words.get(vector);
        if (known == null) {
            Term equation = Terms.eq(vector, BitTerms.word(reader.bitsOf(vector)));
            known = Draft.deferred(equation, () -> fromArguments(equation));
            words.put(vector, known);
        }
        return known;
    }

    @Override
    public void offerCases(Branch branch, Consumer<ProvedClause> cases) {
        Consumer<Draft> axioms = axiom -> cases.accept(ProvedClause.of(axiom));
        Set<Term> converted = convertedIn(branch);
        for (Term vector : converted) {
            Draft.axioms(WordAxiom.WORD_ARITHMETIC, vector).forEach(axioms);
            Draft.axioms(WordAxiom.WORD_RANGE, vector).forEach(axioms);
        }
        for (Term fact : converted.isEmpty() ? Set.<Term>of() : branch.facts()) {
            Term atom = TruthValues.atomOf(fact);
            if (BitReader.isPredicate(atom)
                    && atom.arity() == 2
                    && atom.arguments().exists(converted::contains)) {
                Draft.axioms(WordAxiom.WORD_ORDER, atom.argumentArray()).forEach(axioms);
            }
        }
    }

    private static Set<Term> convertedIn(Branch branch) {
        Set<Term> vectors = new LinkedHashSet<>();
        for (Term term : branch.closure.terms()) {
            if (term.is(BitVectorOp.UBV_TO_INT) || term.is(BitVectorOp.SBV_TO_INT)) {
                vectors.add(term.argument(0));
            } else if (term.is(BitVectorOp.INT_TO_BV)) {
                vectors.add(term);
            }
        }
        return vectors;
    }

    @Override
    public @Nullable ProvedClause lastResort(Branch branch) {
        return convertedIn(branch).stream()
                .map(vector -> ProvedClause.of(Draft.axiom(WordAxiom.WORD_DIGITS, vector)))
                .filter(digits -> !branch.facts().containsAll(digits.literals()))
                .findFirst()
                .orElse(null);
    }
}
