package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Decides who hears of an equality between the terms of a {@link ValueTheory}: that theory, congruence closure, or both.
 *
 * <p>Their theory gets it, and congruence closure too if both sides have nodes. A theory that {@linkplain
 * ValueTheory#sharesEagerly shares eagerly} has an exception: <em>plain</em> terms, whose operator is not its own, often
 * serve as mere names, as integers do in the indices and elements of arrays. While the theory has no constraint on either
 * side, an equality goes to congruence closure alone, and the theory is tied in only if a final check finds its values at
 * odds.
 */
final class SharedEqualities {
    private final SearchParts parts;
    private final ActiveSolvers solvers;

    /** The plain terms that their theory has some constraint on. */
    private final TermSet constrained;

    private final TermSet unknownToTheory;
    private final TermSet tiedLater;

    /** The equations and choices to tell congruence closure of, and how many of them have had their turn. */
    private final List<Term> toLink;

    private final UndoableInt linked;

    SharedEqualities(SearchParts parts) {
        UndoStack scopes = parts.trail.scopes();
        this.parts = parts;
        this.solvers = parts.solvers;
        this.constrained = scopes.terms(new TermSet());
        this.unknownToTheory = scopes.terms(new TermSet());
        this.tiedLater = scopes.terms(new TermSet());
        this.toLink = scopes.newList();
        this.linked = scopes.newInt();
    }

    private boolean isPlain(Term term) {
        ValueTheory theory = solvers.valueTheoryOf(term.sort());
        return theory != null && theory.sharesEagerly() && solvers.ofOperator(term) != theory;
    }

    /** A theory with values is about to be given this term or atom over its arguments. */
    void constrainArguments(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            if (isPlain(term.argument(i))) {
                constrained.add(term.argument(i));
            }
        }
    }

    private boolean isMereName(Term term) {
        return isPlain(term) && !term.isValue() && !term.is(CoreOp.ITE) && !constrained.contains(term);
    }

    /** The literal of a new equation. */
    int atom(Term equation, ValueTheory theory) {
        if (solvers.equalityIfUsed() != null && isMereName(equation.argument(0)) && isMereName(equation.argument(1))) {
            shareSides(equation);
            unknownToTheory.add(equation);
            return solvers.equality().atom(equation);
        }
        constrainArguments(equation);
        toLink.add(equation);
        return theory.atom(equation);
    }

    boolean isUnknownToItsTheory(Term equation) {
        return unknownToTheory.contains(equation);
    }

    /** The equations of which their theory still knows nothing. */
    List<Term> loose() {
        List<Term> loose = new ArrayList<>();
        for (int i = 0; i < unknownToTheory.size(); i++) {
            if (!tiedLater.contains(unknownToTheory.termAt(i))) {
                loose.add(unknownToTheory.termAt(i));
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
        if (!unknownToTheory.contains(equation) || !tiedLater.add(equation)) {
            return;
        }
        constrainArguments(equation);
        ValueTheory theory = Objects.requireNonNull(
                solvers.valueTheoryOf(equation.argument(0).sort()));
        int literal = theory.atom(equation);
        theory.require(equation, literal, true);
        theory.require(equation, literal, false);
        Nodes nodes = solvers.equality().graph().nodes();
        solvers.equality().link(nodes.of(equation.argument(0)), nodes.of(equation.argument(1)), literal);
    }

    /** A term of this theory has got a node. */
    void shared(Term term, ValueTheory theory) {
        if (term.is(CoreOp.ITE) && theory.sharesEagerly()) {
            toLink.add(term);
        }
    }

    /**
     * Tells congruence closure of the new equations and choices that concern it. This waits for the end of a batch of
     * assertions, because a later one may be what gives a side its node.
     */
    void linkAll() {
        while (linked.get() < toLink.size() && solvers.equalityIfUsed() != null) {
            Term term = toLink.get(linked.advance());
            if (term.is(CoreOp.ITE)) {
                parts.internalizer.share(term.argument(1));
                parts.internalizer.share(term.argument(2));
                solvers.equality().defineChoice(term);
                continue;
            }
            // Congruence closure has nothing to add to a sum, but it follows equalities between plain terms cheaply.
            if (isPlain(term.argument(0)) && isPlain(term.argument(1))) {
                shareSides(term);
            }
            link(term);
        }
        linked.set(toLink.size());
    }

    private void shareSides(Term equation) {
        parts.internalizer.share(equation.argument(0));
        parts.internalizer.share(equation.argument(1));
    }

    /** Tells congruence closure of an internalised equation, if both sides have nodes. */
    void link(Term equation) {
        EqualityTheory equality = solvers.equalityIfUsed();
        if (equality == null || unknownToTheory.contains(equation)) {
            return;
        }
        int left = equality.graph().nodes().of(equation.argument(0));
        int right = equality.graph().nodes().of(equation.argument(1));
        if (left != Nodes.NONE && right != Nodes.NONE && left != right && !equality.hasEquality(left, right)) {
            equality.link(left, right, parts.clausifier.equivalentLiteral(equation));
        }
    }
}
