package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.examples.PartialOrder.SUBTYPE;
import static org.whittle.examples.PartialOrder.TYPE;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.implies;
import static org.whittle.terms.Terms.not;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whittle.examples.PartialOrder;
import org.whittle.examples.Queens;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

class PropagatorExamplesTest {
    private static final List<Term> TYPES = List.tabulate(4, i -> constant("t" + i, TYPE));

    @Test
    void queensDoNotAttackEachOther() {
        Seq<Integer> columns = Queens.solve(8).get();
        assertEquals(8, columns.distinct().size());
        assertEquals(8, columns.zipWithIndex(Integer::sum).distinct().size());
        assertEquals(
                8,
                columns.zipWithIndex((column, row) -> column - row).distinct().size());
    }

    @Test
    void threeQueensHaveNoSolution() {
        assertTrue(Queens.solve(3).isEmpty());
    }

    @Test
    void applicationThatThePipelineDropsStillObeysTheTheory() {
        Solver solver = Solver.create();
        solver.attach(new PartialOrder());
        Term flag = constant("flag", Sort.BOOL);
        solver.add(eq(flag, SUBTYPE.apply(TYPES.head(), TYPES.head())));
        assertTrue(assertInstanceOf(Sat.class, solver.check()).model().bool(flag));
    }

    @Property(seed = "7", tries = 60)
    void partialOrderAgreesWithItsAxiomsWrittenOut(@ForAll long seed) {
        Random random = new Random(seed);
        Solver propagated = Solver.create();
        propagated.attach(new PartialOrder());
        Solver axiomatised = Solver.create();
        axiomatised.add(axioms());
        for (int step = 0; step < 16; step++) {
            int choice = random.nextInt(6);
            Term clause = random.nextBoolean() ? literal(random) : Terms.or(literal(random), literal(random));
            for (Solver solver : List.of(propagated, axiomatised)) {
                if (choice == 0) {
                    solver.push();
                } else if (choice == 1 && solver.depth() > 0) {
                    solver.pop();
                } else {
                    solver.add(clause);
                }
            }
            assertEquals(axiomatised.check().getClass(), propagated.check().getClass(), propagated::toScript);
        }
    }

    private static Term literal(Random random) {
        Term left = TYPES.get(random.nextInt(TYPES.size()));
        Term right = TYPES.remove(left).get(random.nextInt(TYPES.size() - 1));
        Term atom = random.nextInt(4) == 0 ? eq(left, right) : SUBTYPE.apply(left, right);
        return random.nextInt(3) == 0 ? not(atom) : atom;
    }

    private static Term axioms() {
        return and(TYPES.crossProduct(3).map(three -> {
            Term a = three.get(0);
            Term b = three.get(1);
            Term c = three.get(2);
            return and(
                    SUBTYPE.apply(a, a),
                    implies(and(SUBTYPE.apply(a, b), SUBTYPE.apply(b, a)), eq(a, b)),
                    implies(and(SUBTYPE.apply(a, b), SUBTYPE.apply(b, c)), SUBTYPE.apply(a, c)));
        }));
    }
}
