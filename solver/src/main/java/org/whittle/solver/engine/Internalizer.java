package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.InternalizedTerms;
import org.whittle.solver.engine.combination.RelevancyRoots;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Shows each term to its theories, once and after its arguments, and gives each formula a literal. A connective only
 * gets a variable here; the {@link Clausifier} defines it when a clause needs it.
 *
 * <p>Numbers and bit-vectors stay out of congruence closure unless they are an argument or a result of something in
 * it, or may be equal to one. In {@code f(x + 1) < y}, both {@code x + 1} and {@code f(x + 1)} get nodes, and {@code x} and {@code y} do not.
 */
final class Internalizer extends Traversal implements InternalizedTerms {
    private static final Reason QUANTIFIER = Reason.incomplete("quantifiers are not supported");
    private static final Reason LAMBDA = Reason.incomplete("a lambda is supported only where it is read");

    private final Hub hub;
    private final SatCore core;
    private final Theories theories;
    private final RelevancyRoots roots;
    private final Clausifier clausifier;
    /** Every term that has been seen; one that is not a formula has no literal. */
    private final TermIntMap literals = new TermIntMap();

    private final TermMap<Term> expansions = new TermMap<>();
    private final List<Term> constants = new ArrayList<>();
    private final List<Term> binders = new ArrayList<>();
    private final SharedEqualities sharedEqualities;
    private final IntList scopes = new IntList();
    /** Calls into theories that have not returned. */
    private int openCalls;

    Internalizer(Hub hub, SatCore core, Theories theories, RelevancyRoots roots) {
        super(Budget.unlimited());
        this.hub = hub;
        this.core = core;
        this.theories = theories;
        this.roots = roots;
        this.clausifier = new Clausifier(hub, core, this, roots);
        this.sharedEqualities = new SharedEqualities(theories, this);
    }

    Clausifier clausifier() {
        return clausifier;
    }

    boolean isIntact() {
        return openCalls == 0;
    }

    @Nullable
    Reason doubt() {
        return binders.isEmpty() ? null : binders.get(0).is(ArrayOp.LAMBDA) ? LAMBDA : QUANTIFIER;
    }

    /** The uninterpreted constants that have been seen. */
    List<Term> constants() {
        return constants;
    }

    @Override
    public int size() {
        return literals.size();
    }

    @Override
    public int numberOf(Term term) {
        return literals.numberOf(term);
    }

    Term termAt(int number) {
        return literals.termAt(number);
    }

    int literalAt(int number) {
        return literals.valueAt(number);
    }

    @Override
    public int literalOf(Term formula) {
        return literals.get(formula);
    }

    @Override
    public @Nullable Term expansionOf(Term formula) {
        return Expansions.mayApplyTo(formula) ? expansions.get(formula) : null;
    }

    @Override
    public @Nullable ValueTheory valueTheoryOf(Term term) {
        return theories.ofSort(term.sort());
    }

    @Override
    protected boolean enter(Term term) {
        return !literals.containsKey(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        if (term instanceof Binder) {
            return null;
        }
        if (position == term.arity() && Expansions.mayApplyTo(term)) {
            Term expansion = Expansions.of(term);
            if (expansion != null) {
                expansions.put(term, expansion);
            }
            return expansion;
        }
        return super.child(term, position);
    }

    @Override
    protected void leave(Term term) {
        // A theory's lemmas about an argument may have brought the term in meanwhile.
        if (literals.containsKey(term)) {
            return;
        }
        openCalls++;
        if (term.isConstant()) {
            constants.add(term);
        } else if (term instanceof Binder) {
            binders.add(term);
        }
        if (term.sort().isBool()) {
            literals.put(term, newLiteral(term));
        } else {
            literals.put(term, SatLiterals.NONE);
            showToTheories(term);
        }
        openCalls--;
    }

    private int newLiteral(Term formula) {
        if (formula.isValue()) {
            return formula == Terms.TRUE ? SatLiterals.TRUE : SatLiterals.FALSE;
        }
        if (formula.is(CoreOp.NOT)) {
            return SatLiterals.negate(literalOf(formula.argument(0)));
        }
        Term expansion = expansionOf(formula);
        if (expansion != null) {
            return literalOf(expansion);
        }
        TheorySolver theory = theoryOfAtom(formula);
        if (theory == null) {
            return SatLiterals.positive(core.newVariable());
        }
        hub.wakeAll();
        if (theory instanceof ValueTheory values && formula.is(CoreOp.EQ)) {
            return sharedEqualities.atom(formula, values);
        }
        if (theory instanceof ValueTheory) {
            sharedEqualities.constrainArguments(formula);
        } else if (theory instanceof EqualityTheory && !formula.is(CoreOp.EQ)) {
            shareArguments(formula);
        }
        int literal = theory.atom(formula);
        if (EqualityTheory.isCongruent(formula)) {
            theories.announceNode(formula);
        }
        return literal;
    }

    /** The theory that decides the formula; null for a connective, a constant or a quantifier. */
    @Nullable
    TheorySolver theoryOfAtom(Term formula) {
        Op op = Op.of(formula);
        if (op == CoreOp.EQ && !formula.argument(0).sort().isBool()) {
            ValueTheory theory = theories.ofSort(formula.argument(0).sort());
            return theory != null ? theory : theories.equality();
        }
        return op == CoreOp.DISTINCT || EqualityTheory.isCongruent(formula)
                ? theories.equality()
                : theories.ofOperator(op);
    }

    private void showToTheories(Term term) {
        ValueTheory ofSort = theories.ofSort(term.sort());
        ValueTheory ofOperator = theories.ofOperator(Op.of(term));
        if (ofOperator != null || (ofSort != null && term.is(CoreOp.ITE))) {
            sharedEqualities.constrainArguments(term);
        }
        if (ofSort != null) {
            ofSort.internalize(term);
        }
        if (ofOperator != null && ofOperator != ofSort) {
            ofOperator.internalize(term);
        }
        if (EqualityTheory.isCongruent(term)) {
            shareArguments(term);
            share(term);
            theories.announceNode(term);
            if (term.operator() instanceof Symbol symbol && symbol.isImplicit()) {
                roots.keep(term);
            }
        } else if (ofSort == null) {
            theories.equality().internalize(term);
            theories.announceNode(term);
        }
        hub.wakeAll();
    }

    private void shareArguments(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            share(term.argument(i));
        }
    }

    /** Gives an internalised term a node. */
    void share(Term term) {
        EqualityTheory equality = theories.equality();
        if (equality.graph().nodes().of(term) == Nodes.NONE) {
            equality.node(term);
            ValueTheory theory = theories.ofSort(term.sort());
            if (theory != null) {
                theory.share(term);
                theories.combination().noteSharedValues();
                sharedEqualities.shared(term);
            }
        }
    }

    void require(Term atom, int literal, boolean truth) {
        TheorySolver theory = theoryOfAtom(atom);
        if (theory != null && !sharedEqualities.isUnknownToArithmetic(atom)) {
            openCalls++;
            theory.require(atom, literal, truth);
            openCalls--;
        }
    }

    /** The literal of an equality. Between two nodes, congruence closure knows of it too. */
    int equality(Term left, Term right) {
        if (left == right || (left.isValue() && right.isValue())) {
            return left == right ? SatLiterals.TRUE : SatLiterals.FALSE;
        }
        if (left.sort().isBool() || Theories.hasValueTheory(left.sort())) {
            Term flipped = Terms.eq(right, left);
            Term formula = literals.containsKey(flipped) ? flipped : Terms.eq(left, right);
            int literal = clausifier.equivalentLiteral(formula);
            if (!left.sort().isBool()) {
                sharedEqualities.link(formula);
            }
            return literal;
        }
        walk(left);
        walk(right);
        EqualityTheory equality = theories.equality();
        return equality.equality(equality.node(left), equality.node(right));
    }

    @Override
    public void tie(Term left, Term right) {
        equality(left, right);
        sharedEqualities.tie(left, right);
    }

    @Override
    public List<Term> looseEqualities() {
        return sharedEqualities.loose();
    }

    /** Ends a batch of assertions. */
    void linkEqualities() {
        openCalls++;
        sharedEqualities.linkAll();
        openCalls--;
    }

    void pushScope() {
        scopes.add(literals.size());
        scopes.add(expansions.size());
        scopes.add(constants.size());
        scopes.add(binders.size());
        clausifier.pushScope();
        sharedEqualities.pushScope();
    }

    void popScope() {
        binders.subList(scopes.pop(), binders.size()).clear();
        constants.subList(scopes.pop(), constants.size()).clear();
        expansions.truncate(scopes.pop());
        literals.truncate(scopes.pop());
        sharedEqualities.popScope();
        clausifier.popScope();
    }
}
