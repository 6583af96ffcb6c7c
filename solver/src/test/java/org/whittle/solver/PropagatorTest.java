package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.distinct;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.gt;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.lt;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

class PropagatorTest {
    private static final Term X = constant("x", Sort.INT);
    private static final Term Y = constant("y", Sort.INT);

    /** Keeps no state, so it is its own fresh copy. */
    private static class Watching implements Propagator {
        private final Seq<Term> terms;

        Watching(Term... terms) {
            this.terms = List.of(terms);
        }

        @Override
        public Seq<Term> terms() {
            return terms;
        }

        @Override
        public void push() {}

        @Override
        public void pop(int marks) {}

        @Override
        public Propagator fresh() {
            return this;
        }
    }

    private static Propagator prime(Term number) {
        return new Watching(number) {
            @Override
            public void fixed(Propagation propagation, Term term, Value value) {
                if (!((NumberValue) value).integer().isProbablePrime(50)) {
                    propagation.conflict(List.of(eq(term, value.term())));
                }
            }
        };
    }

    @Test
    void aForkHasThePropagatorsThatWereAttachedBeforeItAndNoOthers() {
        Solver solver = Solver.with(Tactics.skip());
        solver.add(and(gt(X, integer(23)), lt(X, integer(30))));
        assertInstanceOf(Sat.class, solver.check());
        Solver early = solver.fork();
        solver.attach(prime(X));
        solver.push();
        solver.add(lt(X, integer(29)));
        Solver late = solver.fork();
        assertInstanceOf(Sat.class, early.check(eq(X, integer(24))));
        assertInstanceOf(Unsat.class, late.check());
        late.pop();
        assertEquals(
                29, assertInstanceOf(Sat.class, late.check()).model().integer(X).intValue());
        assertInstanceOf(Unsat.class, solver.check());
    }

    @Test
    void registeredTermIsFrozenAndGetsAValue() {
        Solver solver = Solver.create();
        solver.add(eq(X, add(Y, integer(1))));
        assertInstanceOf(Sat.class, solver.check());
        solver.attach(prime(X));
        solver.add("above", gt(Y, integer(22)));
        solver.add("below", lt(Y, integer(30)));
        assertEquals(
                28,
                assertInstanceOf(Sat.class, solver.check()).model().integer(Y).intValue());
        assertEquals(
                List.of("above"),
                assertInstanceOf(Unsat.class, solver.check(lt(X, integer(29))))
                        .core()
                        .names()
                        .toList());
    }

    @Test
    void tacticThatSolvesCannotBypassThePropagator() {
        Solver solver = Solver.with(Tactics.simplify().then(SolverTactics.smt()));
        solver.attach(prime(X));
        solver.add(eq(X, integer(9)));
        assertInstanceOf(Unsat.class, solver.check());
    }

    @Test
    void hearsOfEqualitiesAndDisequalities() {
        Term z = constant("z", Sort.INT);
        ArrayList<String> heard = new ArrayList<>();
        Solver solver = Solver.create();
        solver.attach(new Watching(X, Y, z) {
            @Override
            public void equal(Propagation propagation, Term left, Term right) {
                heard.add(List.of(left, right).map(Term::toString).sorted().mkString("="));
            }

            @Override
            public void disequal(Propagation propagation, Term left, Term right) {
                heard.add(List.of(left, right).map(Term::toString).sorted().mkString("/"));
            }
        });
        assertInstanceOf(Sat.class, solver.check(eq(X, Y), distinct(Y, z)));
        assertTrue(heard.containsAll(java.util.List.of("x=y", "y/z")), heard::toString);
    }

    @Test
    void choosesTheNextSplit() {
        Solver solver = Solver.create();
        solver.attach(new Watching(X) {
            @Override
            public Option<Term> decide(Propagation propagation) {
                return Option.some(eq(X, integer(1234)));
            }
        });
        solver.add(Terms.or(gt(X, integer(0)), lt(X, integer(-5))));
        assertEquals(
                1234,
                assertInstanceOf(Sat.class, solver.check()).model().integer(X).intValue());
    }

    @Test
    void exceptionEndsTheCheckAndLeavesTheSolverUsable() {
        AtomicBoolean failing = new AtomicBoolean(true);
        Solver solver = Solver.create();
        solver.attach(new Watching(X) {
            @Override
            public void finalCheck(Propagation propagation) {
                if (failing.getAndSet(false)) {
                    throw new ArithmeticException("in the callback");
                }
            }
        });
        solver.add(gt(X, integer(3)));
        assertThrows(ArithmeticException.class, solver::check);
        assertInstanceOf(Sat.class, solver.check());
        assertInstanceOf(Unsat.class, solver.check(lt(X, integer(3))));
    }

    @Test
    void symbolThatMayBeEliminatedIsRefused() {
        Solver solver = Solver.create();
        solver.attach(new Watching(X) {
            @Override
            public void finalCheck(Propagation propagation) {
                propagation.propagate(lt(X, Y), List.empty());
            }
        });
        assertThrows(IllegalArgumentException.class, solver::check);
    }
}
