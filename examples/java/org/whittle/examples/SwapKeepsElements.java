package org.whittle.examples;

import static org.whittle.terms.Bags.bag;
import static org.whittle.terms.Bags.bagMember;
import static org.whittle.terms.Bags.bagSubtract;
import static org.whittle.terms.Bags.bagSum;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.select;
import static org.whittle.terms.Terms.store;

import io.vavr.control.Option;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.BagValue;

/**
 * Half of the proof of any sorting routine: a swap keeps the bag of an array's elements, whatever the array's length. The
 * bag is ghost state that each write updates. A swap that forgets its temporary comes back with the element that it loses.
 */
public final class SwapKeepsElements {
    private static final Term ARRAY = constant("a", Sort.array(Sort.INT, Sort.INT));
    private static final Term I = constant("i", Sort.INT);
    private static final Term J = constant("j", Sort.INT);
    private static final Term ELEMENTS = constant("elements", Sort.bag(Sort.INT));

    private SwapKeepsElements() {}

    /** An array, and the bag of its elements. */
    private record State(Term array, Term elements) {
        State write(Term index, Term value) {
            return new State(
                    store(array, index, value), bagSum(bagSubtract(elements, one(select(array, index))), one(value)));
        }
    }

    private static Term one(Term element) {
        return bag(element, integer(1));
    }

    /** The elements that some run of the swap loses; none if it is proved to keep the bag. */
    public static Option<BagValue> lostElements(boolean usesTemporary) {
        State halfway = new State(ARRAY, ELEMENTS).write(I, select(ARRAY, J));
        State after = halfway.write(J, select(usesTemporary ? ARRAY : halfway.array, I));

        Solver solver = Solver.create();
        solver.add(bagMember(select(ARRAY, I), ELEMENTS));
        Result result = solver.check(not(eq(after.elements, ELEMENTS)));
        if (result instanceof Unknown unknown) {
            throw new IllegalStateException(unknown.reason().toString());
        }
        return result instanceof Sat sat
                ? Option.some(sat.model().bag(bagSubtract(ELEMENTS, after.elements)))
                : Option.none();
    }

    public static void main(String[] arguments) {
        for (boolean usesTemporary : new boolean[] {true, false}) {
            System.out.println((usesTemporary ? "with" : "without") + " a temporary: "
                    + lostElements(usesTemporary)
                            .map(lost -> "loses " + lost.counts())
                            .getOrElse("keeps the elements"));
        }
    }
}
