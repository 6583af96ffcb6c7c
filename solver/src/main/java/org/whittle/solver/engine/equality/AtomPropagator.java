package org.whittle.solver.engine.equality;

import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.backtrack.ReplayList;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.internal.IntList;

/**
 * Decides equality atoms from the classes. An atom is true when its sides meet, and false when their classes are kept
 * apart: by two different values, by a false atom, or by a {@code distinct}.
 *
 * <p>Every conflict is found, because a merge looks at all that mentions the absorbed class. Some propagations are not:
 * the kept class is searched only if it is light.
 */
final class AtomPropagator {
    private static final int HEAVIEST_SEARCHED_CLASS = 200;
    /** Two nodes that are equal to the atom's sides, the literal that keeps them apart, and the time. */
    private static final int WITNESS = 4;

    private final TheoryContext context;
    private final EGraph graph;
    private final EqualityAtoms atoms;
    private final Distincts distincts;
    private final Explainer explainer;
    /** For two roots, lower first, a false atom between their classes. */
    private final PairTable apart;

    private final IntList witnesses = new IntList();
    private final ReplayList toAttach;
    private final IntList conflict = new IntList();

    AtomPropagator(TheoryContext context, EGraph graph, EqualityAtoms atoms, Distincts distincts, Explainer explainer) {
        this.context = context;
        this.graph = graph;
        this.atoms = atoms;
        this.distincts = distincts;
        this.explainer = explainer;
        this.apart = context.levels().track(new PairTable());
        this.toAttach = context.levels().track(new ReplayList());
    }

    void added(int atom) {
        witnesses.padTo(WITNESS * atoms.size(), 0);
        toAttach.add(atom);
    }

    /** Looks at the atoms that are new, or were made at a level that has been undone. */
    void attach() {
        while (toAttach.hasPending() && !context.inConflict()) {
            revisit(toAttach.takeNewest());
        }
    }

    void merged(int absorbed, int kept) {
        if (distincts.summary(absorbed) != 0) {
            moveTags(absorbed);
        }
        revisitClass(absorbed, Nodes.NONE);
        if (distincts.summary(absorbed) != 0 && graph.weight(kept) <= HEAVIEST_SEARCHED_CLASS) {
            revisitClass(kept, Nodes.NONE);
        }
    }

    private void moveTags(int absorbed) {
        int member = absorbed;
        do {
            for (int i = 0; i < distincts.uses().size(member); i++) {
                int constraint = distincts.uses().of(member)[i];
                if (distincts.memberIn(absorbed, constraint) == member) {
                    tag(member, constraint);
                }
            }
            member = graph.next(member);
        } while (member != absorbed);
    }

    private void tag(int member, int constraint) {
        int other = distincts.tag(member, constraint);
        if (other != Distincts.NONE) {
            conflict(member, other, distincts.literal(constraint));
        }
    }

    void assertDistinct(int constraint) {
        for (int member : distincts.members(constraint)) {
            tag(member, constraint);
        }
        for (int member : distincts.members(constraint)) {
            revisitClass(graph.root(member), Nodes.NONE);
        }
    }

    /** Revisits the atoms of a class: all of them, or those that lead to one other class. */
    private void revisitClass(int start, int towards) {
        UseLists uses = atoms.uses();
        int member = start;
        int visited = 0;
        do {
            int[] mentions = uses.of(member);
            int count = uses.size(member);
            visited += count;
            for (int i = 0; i < count; i++) {
                int atom = mentions[i];
                if (towards == Nodes.NONE || graph.root(atoms.left(atom) ^ atoms.right(atom) ^ member) == towards) {
                    revisit(atom);
                }
            }
            member = graph.next(member);
        } while (member != start && !context.inConflict());
        context.budget().charge(visited / 4);
    }

    /** Draws what follows for an atom whose value or classes have changed. */
    void revisit(int atom) {
        int literal = atoms.literal(atom);
        if (context.isTrue(literal)) {
            return;
        }
        int leftRoot = graph.root(atoms.left(atom));
        int rightRoot = graph.root(atoms.right(atom));
        if (context.isFalse(literal)) {
            separate(atom, leftRoot, rightRoot);
        } else if (leftRoot == rightRoot) {
            witnesses.set(WITNESS * atom + 3, atoms.time());
            propagate(literal, atom);
        } else {
            refute(atom, leftRoot, rightRoot);
        }
    }

    private void separate(int atom, int leftRoot, int rightRoot) {
        if (leftRoot == rightRoot) {
            conflict(atoms.left(atom), atoms.right(atom), SatLiterals.negate(atoms.literal(atom)));
            return;
        }
        int low = Math.min(leftRoot, rightRoot);
        int high = Math.max(leftRoot, rightRoot);
        if ((graph.isInterpreted(low) && graph.isInterpreted(high))
                || distincts.separating(low, high) != Distincts.NONE
                || apart.get(low, high) != PairTable.ABSENT) {
            return;
        }
        apart.put(low, high, atom);
        int lighter = graph.weight(low) <= graph.weight(high) ? low : high;
        if (graph.weight(lighter) <= HEAVIEST_SEARCHED_CLASS) {
            revisitClass(lighter, low ^ high ^ lighter);
        }
    }

    private void refute(int atom, int leftRoot, int rightRoot) {
        if (graph.isInterpreted(leftRoot) && graph.isInterpreted(rightRoot)) {
            propagateFalse(atom, leftRoot, rightRoot, SatLiterals.NONE);
            return;
        }
        int constraint = distincts.separating(leftRoot, rightRoot);
        if (constraint != Distincts.NONE) {
            propagateFalse(
                    atom,
                    distincts.memberIn(leftRoot, constraint),
                    distincts.memberIn(rightRoot, constraint),
                    distincts.literal(constraint));
            return;
        }
        int falseAtom = apart.get(Math.min(leftRoot, rightRoot), Math.max(leftRoot, rightRoot));
        if (falseAtom != PairTable.ABSENT) {
            int near = graph.root(atoms.left(falseAtom)) == leftRoot ? atoms.left(falseAtom) : atoms.right(falseAtom);
            int far = atoms.left(falseAtom) ^ atoms.right(falseAtom) ^ near;
            propagateFalse(atom, near, far, SatLiterals.negate(atoms.literal(falseAtom)));
        }
    }

    private void propagateFalse(int atom, int leftWitness, int rightWitness, int because) {
        witnesses.set(WITNESS * atom, leftWitness);
        witnesses.set(WITNESS * atom + 1, rightWitness);
        witnesses.set(WITNESS * atom + 2, because);
        witnesses.set(WITNESS * atom + 3, atoms.time());
        propagate(SatLiterals.negate(atoms.literal(atom)), atom);
    }

    private void propagate(int literal, int atom) {
        if (!context.inConflict()) {
            context.propagate(literal, atom);
        }
    }

    void explain(int literal, int atom, IntList antecedents) {
        explainer.begin(witnesses.get(WITNESS * atom + 3));
        if (literal == atoms.literal(atom)) {
            explainer.explain(atoms.left(atom), atoms.right(atom), antecedents);
            return;
        }
        explainer.explain(atoms.left(atom), witnesses.get(WITNESS * atom), antecedents);
        explainer.explain(atoms.right(atom), witnesses.get(WITNESS * atom + 1), antecedents);
        if (witnesses.get(WITNESS * atom + 2) != SatLiterals.NONE) {
            antecedents.add(witnesses.get(WITNESS * atom + 2));
        }
    }

    /** Two nodes are in one class, although the true literal, if there is one, says that they differ. */
    void conflict(int left, int right, int because) {
        graph.halt();
        if (context.inConflict()) {
            return;
        }
        conflict.clear();
        explainer.begin(atoms.time());
        explainer.explain(left, right, conflict);
        if (because != SatLiterals.NONE) {
            conflict.add(because);
        }
        context.conflict(EqualityInferences.CLOSURE, conflict);
    }

    void scopePopped() {
        toAttach.dropFrom(atoms.size());
    }
}
