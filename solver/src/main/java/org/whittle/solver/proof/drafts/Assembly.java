package org.whittle.solver.proof.drafts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.whittle.proofs.ProofStep;

/** Does the deferred work that a refutation needs, and puts its steps in order, with those that introduce symbols first. */
public final class Assembly {
    private final List<Draft> reached = new ArrayList<>();
    private final List<ProofStep> steps = new ArrayList<>();

    private final Drafting drafting;

    private Assembly(Drafting drafting) {
        this.drafting = drafting;
    }

    public static List<ProofStep> of(Draft refutation, Drafting drafting) {
        Assembly assembly = new Assembly(drafting);
        assembly.reach(refutation);
        new Introductions(drafting).inOrder(assembly.reached).forEach(assembly::emit);
        assembly.emit(refutation);
        return assembly.steps;
    }

    private void reach(Draft root) {
        Deque<Draft> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Draft draft = pending.pop().settled();
            if (draft.reachedBy != this) {
                draft.reachedBy = this;
                draft.step = null;
                reached.add(draft);
                Collections.addAll(pending, draft.premises);
            }
        }
    }

    private void emit(Draft root) {
        Deque<Draft> pending = new ArrayDeque<>(List.of(root.settled()));
        while (!pending.isEmpty()) {
            Draft draft = pending.element();
            int waiting = pending.size();
            for (int i = draft.step == null ? draft.premises.length - 1 : -1; i >= 0; i--) {
                if (draft.premises[i].settled().step == null) {
                    pending.push(draft.premises[i].settled());
                }
            }
            if (pending.size() == waiting && pending.pop().step == null) {
                draft.step = stepOf(draft);
                steps.add(draft.step);
            }
        }
    }

    private ProofStep stepOf(Draft draft) {
        if (draft.isAssumed) {
            return ProofStep.assume(draft.formula, drafting.numberOf(draft.formula));
        }
        List<ProofStep> premises = new ArrayList<>(draft.premises.length);
        for (Draft premise : draft.premises) {
            premises.add(premise.settled().step);
        }
        ProofStep step = draft.rule != null
                ? ProofStep.infer(draft.formula, draft.rule.spelling(), premises, Arrays.asList(draft.arguments))
                : ProofStep.trust(draft.formula, Objects.requireNonNull(draft.trustedKind), premises);
        return draft.witnesses.isEmpty() ? step : step.introducing(draft.witnesses);
    }
}
