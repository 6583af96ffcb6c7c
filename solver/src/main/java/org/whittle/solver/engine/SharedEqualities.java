package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Decides who hears of an equality between numbers or bit-vectors: their own theory, congruence closure, or both.
 *
 * <p>Their theory gets it, and congruence closure too if both sides have nodes. The exception is integers that serve
 * as mere names, as the indices and elements of arrays often do. While arithmetic has no constraint on either side, an
 * equality goes to congruence closure alone, and arithmetic is tied in only if a final check finds its values at odds.
 */
final class SharedEqualities {
    private final Theories theories;
    private final Internalizer internalizer;
    /** The plain numbers that arithmetic has some constraint on. */
    private final TermSet constrained = new TermSet();

    private final TermSet unknownToArithmetic = new TermSet();
    private final TermSet tiedLater = new TermSet();
    private final List<Term> toLink = new ArrayList<>();
    private final IntList scopes = new IntList();

    SharedEqualities(Theories theories, Internalizer internalizer) {
        this.theories = theories;
        this.internalizer = internalizer;
    }

    private static boolean isPlainNumber(Term term) {
        return term.sort().isNumeric() && !(Op.of(term) instanceof ArithOp);
    }

    /** Arithmetic is about to be given this term or atom over its arguments. */
    void constrainArguments(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            if (isPlainNumber(term.argument(i))) {
                constrained.add(term.argument(i));
            }
        }
    }

    private boolean isMereName(Term term) {
        return isPlainNumber(term) && !term.isValue() && !term.is(CoreOp.ITE) && !constrained.contains(term);
    }

    /** The literal of a new equation. */
    int atom(Term equation, ValueTheory theory) {
        if (theories.equalityIfUsed() != null && isMereName(equation.argument(0)) && isMereName(equation.argument(1))) {
            shareSides(equation);
            unknownToArithmetic.add(equation);
            return theories.equality().atom(equation);
        }
        constrainArguments(equation);
        toLink.add(equation);
        return theory.atom(equation);
    }

    boolean isUnknownToArithmetic(Term equation) {
        return unknownToArithmetic.contains(equation);
    }

    /** The equations of which arithmetic still knows nothing. */
    List<Term> loose() {
        List<Term> loose = new ArrayList<>();
        for (int i = 0; i < unknownToArithmetic.size(); i++) {
            if (!tiedLater.contains(unknownToArithmetic.termAt(i))) {
                loose.add(unknownToArithmetic.termAt(i));
            }
        }
        return loose;
    }

    /** Makes sure that the equation between two nodes, whichever way round it was internalised, reaches their theory. */
    void tie(Term left, Term right) {
        tie(Terms.eq(left, right));
        tie(Terms.eq(right, left));
    }

    private void tie(Term equation) {
        if (!unknownToArithmetic.contains(equation) || !tiedLater.add(equation)) {
            return;
        }
        constrainArguments(equation);
        ValueTheory theory =
                Objects.requireNonNull(theories.ofSort(equation.argument(0).sort()));
        int literal = theory.atom(equation);
        theory.require(equation, literal, true);
        theory.require(equation, literal, false);
        Nodes nodes = theories.equality().graph().nodes();
        theories.equality().link(nodes.of(equation.argument(0)), nodes.of(equation.argument(1)), literal);
    }

    /** A number or bit-vector has got a node. */
    void shared(Term term) {
        if (term.is(CoreOp.ITE) && term.sort().isNumeric()) {
            toLink.add(term);
        }
    }

    /**
     * Tells congruence closure of the new equations, and of the choices between numbers, that concern it. This waits for
     * the end of a batch of assertions, because a later one may be what gives a side its node.
     */
    void linkAll() {
        for (int i = 0; i < toLink.size() && theories.equalityIfUsed() != null; i++) {
            Term term = toLink.get(i);
            if (term.is(CoreOp.ITE)) {
                internalizer.share(term.argument(1));
                internalizer.share(term.argument(2));
                theories.equality().defineChoice(term);
                continue;
            }
            // Congruence closure has nothing to add to a sum, but it follows equalities between plain numbers cheaply.
            if (isPlainNumber(term.argument(0)) && isPlainNumber(term.argument(1))) {
                shareSides(term);
            }
            link(term);
        }
        toLink.clear();
    }

    private void shareSides(Term equation) {
        internalizer.share(equation.argument(0));
        internalizer.share(equation.argument(1));
    }

    /** Tells congruence closure of an internalised equation, if both sides have nodes. */
    void link(Term equation) {
        EqualityTheory equality = theories.equalityIfUsed();
        if (equality == null || unknownToArithmetic.contains(equation)) {
            return;
        }
        int left = equality.graph().nodes().of(equation.argument(0));
        int right = equality.graph().nodes().of(equation.argument(1));
        if (left != Nodes.NONE && right != Nodes.NONE && left != right && !equality.hasEquality(left, right)) {
            equality.link(left, right, internalizer.clausifier().equivalentLiteral(equation));
        }
    }

    void pushScope() {
        scopes.add(constrained.size());
        scopes.add(unknownToArithmetic.size());
        scopes.add(tiedLater.size());
    }

    void popScope() {
        tiedLater.truncate(scopes.pop());
        unknownToArithmetic.truncate(scopes.pop());
        constrained.truncate(scopes.pop());
        toLink.clear();
    }
}
