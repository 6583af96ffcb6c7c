package org.whittle.solver.engine.quant.instances;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.quant.Block;

/**
 * A block of quantifiers that has a literal, read as a universal one: {@code ∃x. p(x)} is the negation of {@code ∀x.
 * ¬p(x)}. Variables go by their de Bruijn index, as in {@link Block}.
 */
public final class QuantifiedAtom {
    private final int number;
    private final Term term;
    private final Block block;
    private final Term body;
    private final int universal;

    private final @Nullable QuantifiedAtom parent;
    InstanceProfile.@Nullable Entry entry;

    public QuantifiedAtom(int number, Term term, int literal, @Nullable QuantifiedAtom parent) {
        this.parent = parent;
        this.number = number;
        this.term = term;
        this.block = Block.of(term);
        this.body = block.isUniversal() ? block.body() : Terms.not(block.body());
        this.universal = SatLiterals.negateIf(!block.isUniversal(), literal);
    }

    /** Its place among the quantifiers in force, from 0. A pop frees numbers. */
    public int number() {
        return number;
    }

    /** The formula as it was written. */
    public Term term() {
        return term;
    }

    public Block block() {
        return block;
    }

    /** What holds for all values of the variables if {@link #universal} is true. */
    public Term body() {
        return body;
    }

    /** The literal that says that the body holds for all values. */
    public int universal() {
        return universal;
    }

    /** The body with value {@code i} for variable {@code i}. */
    public Term instantiate(Term[] values, Budget budget) {
        return Binders.rebind(body, values, 0, budget);
    }

    /** The quantifier, and then terms for its variables by their index. */
    List<Term> certificate(Term[] values) {
        return Stream.concat(Stream.of(term), Stream.of(values)).toList();
    }

    /** The quantifier in whose instance this one first appeared. */
    public @Nullable QuantifiedAtom parent() {
        return parent;
    }

    /** Whether this is a theory's own axiom. */
    boolean isAxiom() {
        return universal == SatLiterals.TRUE;
    }
}
