package org.whittle.solver.engine.combination;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Finds the nodes that matter to the current branch: those under one true literal of each input clause, one deciding
 * argument of each connective, and the taken branch of each {@code ite}. Lemmas are made, and the model is built, for
 * these alone. In {@code p ∨ a[i] = 0} with {@code p} true, nothing is asked of {@code a[i]}.
 */
final class Relevancy extends Traversal {
    private final TheoryContext context;
    private final InternalizedTerms encoding;
    private final Nodes nodes;
    private final RelevancyRoots roots;
    private final IntList termRounds = new IntList();
    private final IntList nodeRounds = new IntList();
    private final IntList relevant = new IntList();
    private final List<Term> falseEqualities = new ArrayList<>();
    private final List<Term> quantifiers = new ArrayList<>();
    private int round;

    Relevancy(TheoryContext context, InternalizedTerms encoding, Nodes nodes, RelevancyRoots roots) {
        super(Budget.unlimited());
        this.context = context;
        this.encoding = encoding;
        this.nodes = nodes;
        this.roots = roots;
    }

    /** The relevant nodes, in the order in which they were found. */
    IntList nodes() {
        return relevant;
    }

    InternalizedTerms terms() {
        return encoding;
    }

    boolean isRelevant(int node) {
        return nodeRounds.get(node) == round;
    }

    /** The relevant equalities of extensional sorts that are false. */
    List<Term> falseEqualities() {
        return falseEqualities;
    }

    List<Term> quantifiers() {
        return quantifiers;
    }

    List<Term> relevantTerms() {
        List<Term> terms = new ArrayList<>();
        for (int number = 0; number < Math.min(termRounds.size(), encoding.size()); number++) {
            if (termRounds.get(number) == round) {
                terms.add(encoding.termAt(number));
            }
        }
        return terms;
    }

    private void begin() {
        round++;
        quantifiers.clear();
        relevant.clear();
        falseEqualities.clear();
        nodeRounds.padTo(nodes.size(), 0);
    }

    void markAll() {
        begin();
        for (int node = 0; node < nodes.size(); node++) {
            markNode(node);
        }
    }

    void markFromRoots() {
        begin();
        termRounds.padTo(encoding.size(), 0);
        long before = budget().spent();
        for (List<Term> terms : List.of(roots.assumed(), roots.kept())) {
            for (Term term : terms) {
                walk(term);
            }
        }
        for (int clause = 0; clause < roots.clauseCount(); clause++) {
            justifyClause(roots.formulas(clause), roots.literals(clause));
        }
        context.budget().charge(budget().spent() - before + roots.clauseCount());
    }

    private void justifyClause(Term[] formulas, int[] literals) {
        Term chosen = null;
        for (int i = 0; i < formulas.length; i++) {
            if (context.isTrue(literals[i])) {
                if (isFree(formulas[i])) {
                    return;
                }
                chosen = chosen == null ? formulas[i] : chosen;
            }
        }
        walk(Objects.requireNonNull(chosen, "an input clause is false"));
    }

    /** Whether relying on the formula makes nothing more relevant. */
    private boolean isFree(Term formula) {
        return !roots.involvesNodes(formula) || termRounds.get(encoding.numberOf(formula)) == round;
    }

    @Override
    protected boolean enter(Term term) {
        if (!roots.involvesNodes(term)) {
            return false;
        }
        int number = encoding.numberOf(term);
        if (termRounds.get(number) == round) {
            return false;
        }
        termRounds.set(number, round);
        return true;
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        Op op = Op.of(term);
        if ((op == CoreOp.AND || op == CoreOp.OR || op == CoreOp.IMPLIES) && holds(term) != (op == CoreOp.AND)) {
            return position == 0 ? decidingArgument(term) : null;
        }
        if (op == CoreOp.ITE) {
            return position == 0
                    ? term.argument(0)
                    : position == 1 ? term.argument(holds(term.argument(0)) ? 1 : 2) : null;
        }
        Term expansion = encoding.expansionOf(term);
        if (expansion != null) {
            return position == 0 ? expansion : null;
        }
        return term instanceof Binder ? null : super.child(term, position);
    }

    private boolean holds(Term formula) {
        return context.isTrue(encoding.literalOf(formula));
    }

    private @Nullable Term decidingArgument(Term connective) {
        Term chosen = null;
        for (int i = 0; i < connective.arity(); i++) {
            Term argument = connective.argument(i);
            boolean deciding = connective.is(CoreOp.OR) || (connective.is(CoreOp.IMPLIES) && i == 1);
            if (holds(argument) == deciding) {
                if (isFree(argument)) {
                    return null;
                }
                chosen = chosen == null ? argument : chosen;
            }
        }
        return chosen;
    }

    @Override
    protected void leave(Term term) {
        int node = nodes.of(term);
        if (node != Nodes.NONE) {
            for (int argument : nodes.arguments(node)) {
                markNode(argument);
            }
            markNode(node);
        }
        if (term.is(CoreOp.EQ) && isExtensional(term.argument(0).sort()) && !holds(term)) {
            falseEqualities.add(term);
        } else if (term instanceof Binder && term.sort().isBool()) {
            quantifiers.add(term);
        }
    }

    boolean isExtensional(Sort sort) {
        return context.solvers().ofSort(sort) instanceof StructureTheory theory && theory.isExtensional();
    }

    private void markNode(int node) {
        if (nodeRounds.get(node) != round) {
            nodeRounds.set(node, round);
            relevant.add(node);
        }
    }
}
