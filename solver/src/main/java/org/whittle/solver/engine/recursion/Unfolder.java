package org.whittle.solver.engine.recursion;

import java.util.ArrayList;
import java.util.List;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.engine.theory.Certified;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Feature;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;

/**
 * Unfolds recursive calls as deep as the unsat cores ask. A call that is not yet unfolded is an uninterpreted
 * application, and the search assumes that its guard, the condition under which it is evaluated, is false.
 *
 * <p>For {@code len(x)} the first lemma is {@code len(x) = ite(x = nil, 0, 1 + len(tail(x)))}, and the bound is that
 * {@code x = nil}. A refutation that uses the bound has {@code len(tail(x))} unfolded; one that uses none is final.
 */
public final class Unfolder implements TheorySolver {
    private static final InferenceKind UNFOLDING = InferenceKind.named("unfolding");

    private static final int MOST_ROUNDS = 500;
    private static final int MOST_UNFOLDINGS = 50_000;
    /** Cores may keep pointing down one branch while a refutation needs another. */
    private static final int ROUNDS_BETWEEN_OLDEST = 4;

    private final TheoryContext context;
    private final List<GuardedCall> asserted;
    /** The body of each call whose lemma the engine holds. */
    private final TermMap<Term> bodies;

    /** The calls that the running check can reach. Those of earlier assumptions must not bound it. */
    private final List<GuardedCall> calls = new ArrayList<>();

    private final TermSet unfolded = new TermSet();
    private final List<GuardedCall> due = new ArrayList<>();
    private final List<GuardedCall> bounded = new ArrayList<>();
    private int rounds;
    private long unfoldings;
    private long unfoldingsBeforeCheck;

    public Unfolder(TheoryContext context) {
        this.context = context;
        this.asserted = context.scopes().newList();
        this.bodies = context.scopes().terms(new TermMap<>());
    }

    /** Whether any formula of the running check calls a recursive function. */
    public boolean isActive() {
        return !calls.isEmpty();
    }

    public void notice(Term assertion) {
        asserted.addAll(callsIn(assertion));
    }

    private static List<GuardedCall> callsIn(Term formula) {
        return formula.uses(Feature.RECURSION) ? GuardedCall.in(formula, Terms.TRUE) : List.of();
    }

    /** Begins a check with the calls in the assertions and in these assumptions. */
    public void startFrom(List<Term> assumptions) {
        rounds = 0;
        unfoldingsBeforeCheck = unfoldings;
        due.clear();
        calls.clear();
        unfolded.clear();
        reach(asserted);
        for (Term assumption : assumptions) {
            reach(callsIn(assumption));
        }
    }

    private void reach(List<GuardedCall> found) {
        for (GuardedCall call : found) {
            calls.add(call);
            if (call.guard() == Terms.TRUE || bodies.containsKey(call.call())) {
                due.add(call);
            }
        }
    }

    private boolean mayUnfold() {
        return unfoldings - unfoldingsBeforeCheck < MOST_UNFOLDINGS;
    }

    /** States the lemmas for the calls that are due, and for those that they evaluate in any case. */
    public void unfoldDue() {
        if (due.isEmpty()) {
            return;
        }
        Rewriter.Run rewriter = Rewriter.standard().run(context.budget());
        for (int i = 0; i < due.size() && mayUnfold(); i++) {
            Term call = due.get(i).call();
            if (!unfolded.add(call)) {
                continue;
            }
            Term body = bodies.get(call);
            if (body == null) {
                unfoldings++;
                body = rewriter.rewrite(((RecursiveFunction) call.operator()).unfold(call.arguments()));
                // The calls that are followed below must be those that the engine holds.
                context.internalize(call);
                context.internalize(body);
                context.state(
                        context.isProving() ? new Certified(UNFOLDING, CoreAxiom.UNFOLDING, List.of(call)) : UNFOLDING,
                        Terms.eq(call, body));
                bodies.put(call, body);
            }
            reach(GuardedCall.in(body, due.get(i).guard()));
        }
        due.clear();
    }

    /** The assumptions under which no call that is still folded is evaluated. */
    public List<Term> bounds() {
        bounded.clear();
        List<Term> bounds = new ArrayList<>();
        for (GuardedCall call : calls) {
            if (!unfolded.contains(call.call())) {
                bounded.add(call);
                bounds.add(Terms.not(call.guard()));
            }
        }
        return bounds;
    }

    /** Makes the calls at these positions of the last {@link #bounds} due. Returns false at the limit. */
    public boolean deepen(IntList positions) {
        for (int i = 0; i < positions.size(); i++) {
            due.add(bounded.get(positions.get(i)));
        }
        if (++rounds % ROUNDS_BETWEEN_OLDEST == 0) {
            due.add(bounded.get(0));
        }
        return rounds <= MOST_ROUNDS && mayUnfold();
    }

    /** Makes every folded call due. Returns false if there is none, or at the limit. */
    public boolean deepenAll() {
        due.addAll(bounded);
        return !bounded.isEmpty() && ++rounds <= MOST_ROUNDS && mayUnfold();
    }

    @Override
    public void report(Counters counters) {
        counters.add("recursion.unfoldings", unfoldings);
    }
}
