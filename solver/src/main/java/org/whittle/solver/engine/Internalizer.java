package org.whittle.solver.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.combination.InternalizedTerms;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;

/**
 * Shows each term to its theories, once and after its arguments, and gives each formula a literal. A connective only
 * gets a variable here; the {@link Clausifier} defines it when a clause needs it.
 *
 * <p>The terms of a {@link ValueTheory} stay out of congruence closure unless they are an argument or a result of
 * something in it, or may be equal to one. In {@code f(x + 1) < y}, both {@code x + 1} and {@code f(x + 1)} get nodes,
 * and {@code x} and {@code y} do not.
 */
final class Internalizer extends Traversal implements InternalizedTerms {
    private final SearchParts parts;
    private final ActiveSolvers solvers;
    private final SharedEqualities sharedEqualities;

    /** Every term that has been seen; one that is not a formula has no literal. */
    private final TermIntMap literals;

    private final TermMap<Term> expansions;
    private final List<Term> constants;

    /** Calls into theories that have not returned. */
    private int openCalls;

    Internalizer(SearchParts parts) {
        super(Budget.unlimited());
        UndoStack scopes = parts.trail.scopes();
        this.parts = parts;
        this.solvers = parts.solvers;
        this.sharedEqualities = new SharedEqualities(parts);
        this.literals = scopes.terms(new TermIntMap());
        this.expansions = scopes.terms(new TermMap<>());
        this.constants = scopes.newList();
    }

    boolean isIntact() {
        return openCalls == 0;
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

    @Override
    public Term termAt(int number) {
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
        return expansions.isEmpty() || !formula.sort().isBool() ? null : expansions.get(formula);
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
        if (isBetweenLambdas(term)) {
            return position == 0 ? expand(term) : null;
        }
        return position == term.arity() && term.sort().isBool() ? expand(term) : super.child(term, position);
    }

    /** Lambdas that are terms of the engine already have classes, which their equation must join. */
    private boolean isBetweenLambdas(Term term) {
        return term.is(CoreOp.EQ)
                && term.argument(0) instanceof Binder
                && term.argument(1) instanceof Binder
                && !term.argument(0).sort().isBool()
                && (expansions.containsKey(term)
                        || !literals.containsKey(term.argument(0))
                        || !literals.containsKey(term.argument(1)));
    }

    /** Two lambdas are equal if their bodies always are. The lambdas themselves then need no values. */
    private static Term pointwise(Term equation) {
        Sort[] variable = {((Binder) equation.argument(0)).variableSort()};
        Term bodies =
                Terms.eq(equation.argument(0).argument(0), equation.argument(1).argument(0));
        return new Block(true, variable, bodies, Annotation.NONE).toTerm();
    }

    private @Nullable Term expand(Term formula) {
        TheorySolver solver = solvers.ofOperator(formula);
        Term expansion = solver != null
                ? solver.expansion(formula)
                : formula.is(CoreOp.DISTINCT)
                        ? DistinctExpansion.of(formula, solvers)
                        : isBetweenLambdas(formula) ? pointwise(formula) : null;
        if (expansion != null) {
            expansions.put(formula, expansion);
        }
        return expansion;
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
        } else if (term instanceof Binder && !term.sort().isBool()) {
            solvers.quantifiers().internalize(term);
        }
        if (term.sort().isBool()) {
            literals.put(term, newLiteral(term));
            if (parts.record != null && !term.is(CoreOp.NOT) && !term.isValue()) {
                parts.record.noteLiteral(term, literals.get(term));
            }
        } else {
            literals.put(term, SatLiterals.NONE);
            showToTheories(term);
        }
        parts.dispatcher.termAdded(term);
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
        TheorySolver decider = deciderOf(formula);
        if (decider == null) {
            return SatLiterals.positive(parts.core.newVariable());
        }
        parts.dispatcher.wakeAll();
        if (decider instanceof ValueTheory values && formula.is(CoreOp.EQ)) {
            return sharedEqualities.atom(formula, values);
        }
        if (decider instanceof ValueTheory) {
            sharedEqualities.constrainArguments(formula);
        } else if (decider instanceof EqualityTheory && !formula.is(CoreOp.EQ)) {
            shareArguments(formula);
        }
        int literal = decider.atom(formula);
        TheorySolver ofOperator = solvers.ofOperator(formula);
        if (ofOperator != null && ofOperator != decider) {
            ofOperator.internalize(formula);
        }
        return literal;
    }

    /** The solver that gives the formula its literal; null for a connective or a constant. */
    private @Nullable TheorySolver deciderOf(Term formula) {
        if (!(formula.family() instanceof CoreOp op)) {
            TheorySolver decider = solvers.isCongruent(formula) ? solvers.equality() : solvers.ofOperator(formula);
            if (decider == null) {
                throw unclaimed(formula);
            }
            return decider;
        }
        return switch (op) {
            case EQ -> deciderOfEqualities(formula.argument(0).sort());
            case DISTINCT -> solvers.equality();
            case SYMBOL, RECURSIVE -> formula.arity() > 0 ? solvers.equality() : null;
            case VALUE, NOT, AND, OR, XOR, IMPLIES, ITE -> null;
            case FORALL, EXISTS -> solvers.quantifiers();
            case VARIABLE -> throw new IllegalStateException("a bound variable has reached the engine");
        };
    }

    private @Nullable TheorySolver deciderOfEqualities(Sort sort) {
        ValueTheory theory = solvers.valueTheoryOf(sort);
        return theory != null || sort.isBool() ? theory : solvers.equality();
    }

    /** A theory with values sees a term before it has a node, and one that reads the classes after. */
    private void showToTheories(Term term) {
        TheorySolver ofSort = solvers.ofSort(term.sort());
        TheorySolver ofOperator = solvers.ofOperator(term);
        boolean congruent = solvers.isCongruent(term);
        if (ofOperator instanceof ValueTheory || (ofSort instanceof ValueTheory && term.is(CoreOp.ITE))) {
            sharedEqualities.constrainArguments(term);
        } else if (!congruent) {
            requireLeaf(term);
        }
        TheorySolver other = ofOperator == ofSort ? null : ofOperator;
        show(term, ofSort, other, true);
        if (congruent) {
            shareArguments(term);
            share(term);
            if (term.operator() instanceof Symbol symbol && symbol.isImplicit()) {
                parts.roots.keep(term);
            }
        } else if (!(ofSort instanceof ValueTheory)) {
            solvers.equality().internalize(term);
        }
        show(term, ofSort, other, false);
        parts.dispatcher.wakeAll();
    }

    private static void show(
            Term term, @Nullable TheorySolver first, @Nullable TheorySolver second, boolean withValues) {
        if (first != null && (first instanceof ValueTheory) == withValues) {
            first.internalize(term);
        }
        if (second != null && (second instanceof ValueTheory) == withValues) {
            second.internalize(term);
        }
    }

    /** A term that nobody looks into would be taken for a constant, and could give a wrong {@code sat}. */
    private static void requireLeaf(Term term) {
        if (term.arity() > 0 && !term.is(CoreOp.ITE) && !(term instanceof Binder)) {
            throw unclaimed(term);
        }
    }

    private static IllegalStateException unclaimed(Term term) {
        return new IllegalStateException("no theory decides the operator " + term.operator());
    }

    private void shareArguments(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            share(term.argument(i));
        }
    }

    /** Gives an internalised term a node. */
    void share(Term term) {
        EqualityTheory equality = solvers.equality();
        if (equality.graph().nodes().of(term) == Nodes.NONE) {
            equality.node(term);
            ValueTheory theory = solvers.valueTheoryOf(term.sort());
            if (theory != null) {
                theory.share(term);
                solvers.combination().requireCandidate();
                sharedEqualities.shared(term, theory);
            }
        }
    }

    void require(Term atom, int literal, boolean truth) {
        TheorySolver decider = deciderOf(atom);
        if (decider != null && !sharedEqualities.isUnknownToItsTheory(atom)) {
            openCalls++;
            decider.require(atom, literal, truth);
            openCalls--;
        }
    }

    /** The literal of an equality. Between two nodes, congruence closure knows of it too. */
    int equality(Term left, Term right) {
        if (left == right || (left.isValue() && right.isValue())) {
            return left == right ? SatLiterals.TRUE : SatLiterals.FALSE;
        }
        if (left.sort().isBool() || solvers.valueTheoryOf(left.sort()) != null) {
            Term flipped = Terms.eq(right, left);
            Term formula = literals.containsKey(flipped) ? flipped : Terms.eq(left, right);
            int literal = parts.clausifier.equivalentLiteral(formula);
            if (!left.sort().isBool()) {
                sharedEqualities.link(formula);
            }
            return literal;
        }
        walk(left);
        walk(right);
        EqualityTheory equality = solvers.equality();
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
}
