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

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.junit.jupiter.api.Test;
import org.whittle.examples.PartialOrder;
import org.whittle.examples.Queens;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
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

    /** A call that both solvers get. */
    private record Move(String text, Consumer<Solver> action) {
        @Override
        public String toString() {
            return text;
        }
    }

    @Provide
    Arbitrary<java.util.List<Move>> moves() {
        Arbitrary<Term> atoms = Combinators.combine(
                        Arbitraries.<Operator>of(SUBTYPE, SUBTYPE, SUBTYPE, Operators.EQ),
                        Arbitraries.of(TYPES.crossProduct(2)
                                .filter(two -> two.get(0) != two.get(1))
                                .toJavaList()))
                .as((relation, two) -> relation.apply(two.get(0), two.get(1)));
        Arbitrary<Move> additions = Arbitraries.oneOf(atoms, atoms, atoms.map(Terms::not))
                .list()
                .ofMinSize(1)
                .ofMaxSize(2)
                .map(Terms::or)
                .map(clause -> new Move("add " + clause, solver -> solver.add(clause)));
        Arbitrary<Move> scopes = Arbitraries.of(new Move("push", Solver::push), new Move("pop", solver -> {
            if (solver.depth() > 0) {
                solver.pop();
            }
        }));
        return Arbitraries.oneOf(additions, additions, scopes)
                .list()
                .ofMaxSize(32)
                .withSizeDistribution(RandomDistribution.uniform())
                .withoutEdgeCases();
    }

    @Property(seed = "7", tries = 60)
    void partialOrderAgreesWithItsAxiomsWrittenOut(@ForAll("moves") java.util.List<Move> moves) {
        Solver propagated = Solver.create();
        propagated.attach(new PartialOrder());
        Solver axiomatised = Solver.create();
        axiomatised.add(axioms());
        for (Move move : moves) {
            List.of(propagated, axiomatised).forEach(move.action);
            assertEquals(axiomatised.check().getClass(), propagated.check().getClass(), propagated::toScript);
        }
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
