package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.Terms.abs;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.distinct;
import static org.whittle.terms.Terms.div;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.gt;
import static org.whittle.terms.Terms.implies;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.mod;
import static org.whittle.terms.Terms.mul;
import static org.whittle.terms.Terms.neg;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.number;
import static org.whittle.terms.Terms.or;
import static org.whittle.terms.Terms.real;
import static org.whittle.terms.Terms.realDiv;
import static org.whittle.terms.Terms.select;
import static org.whittle.terms.Terms.store;
import static org.whittle.terms.Terms.sub;
import static org.whittle.terms.Terms.toInt;
import static org.whittle.terms.Terms.toReal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** Random objectives against brute force on small boxes, and against plain checks where there is no box. */
class OptimizationPropertiesTest {
    private static final int SIDE = 8;
    private static final Sort WORD = Sort.bitVec(3);

    /** Draws terms over three constants of one sort. */
    private record Draw(Random random, Sort sort, boolean foreign) {
        Term unknown(int number) {
            return constant("x" + number, sort);
        }

        Term literal(int value) {
            return sort == WORD ? BitVectors.bitVec(value & 7, 3) : number(Rational.of(value), sort);
        }

        Term term(int depth) {
            if (depth == 0) {
                return random.nextInt(4) == 0 ? literal(random.nextInt(9) - 4) : unknown(random.nextInt(3));
            }
            Term left = term(depth - 1);
            Term right = term(random.nextInt(depth));
            int kind = random.nextInt(9);
            if (kind == 0) {
                return ite(atom(depth - 1), left, right);
            }
            if (sort == WORD) {
                return kind < 4
                        ? BitVectors.bvAdd(left, right)
                        : kind < 7 ? BitVectors.bvXor(left, right) : BitVectors.bvMul(left, right);
            }
            Term factor = literal(random.nextBoolean() ? 2 : -3);
            return switch (kind) {
                case 1 -> sub(left, right);
                case 2 -> mul(factor, left);
                case 3 -> abs(left);
                case 4 -> sort == Sort.INT ? div(left, factor) : realDiv(left, factor);
                case 5 -> sort == Sort.INT ? mod(left, factor) : toReal(toInt(left));
                case 6 -> foreign ? Symbol.function("f", List.of(sort), sort).apply(left) : neg(left);
                case 7 -> foreign ? select(store(constant("a", Sort.array(sort, sort)), right, factor), left) : left;
                default -> add(left, right);
            };
        }

        Term atom(int depth) {
            Term left = term(depth);
            Term right = term(random.nextInt(depth + 1));
            return switch (random.nextInt(6)) {
                case 0 -> eq(left, right);
                case 1 -> distinct(left, right);
                case 2, 3 -> sort == WORD ? BitVectors.bvSlt(left, right) : lt(left, right);
                default -> sort == WORD ? BitVectors.bvUle(left, right) : le(left, right);
            };
        }

        Term clause() {
            return switch (random.nextInt(4)) {
                case 0 -> atom(1);
                case 1 -> implies(atom(1), atom(1));
                default -> or(atom(2), not(atom(1)));
            };
        }

        Objective objective() {
            Term term = term(random.nextInt(3));
            if (sort == WORD && random.nextBoolean()) {
                return random.nextBoolean() ? Objective.maximizeSigned(term) : Objective.minimizeSigned(term);
            }
            return random.nextBoolean() ? Objective.maximize(term) : Objective.minimize(term);
        }
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void optimaOnABoxAreThoseOfBruteForce(@ForAll long seed, @ForAll boolean words, @ForAll boolean inOrder) {
        Draw draw = new Draw(new Random(seed), words ? WORD : Sort.INT, false);
        Solver solver = Solver.create();
        for (int i = 0; i < 3; i++) {
            solver.add(draw.clause());
            if (!words) {
                solver.add(and(le(integer(-4), draw.unknown(i)), lt(draw.unknown(i), integer(4))));
            }
        }
        for (int round = 0; round < 2; round++) {
            Scope scope = solver.push();
            Map<Objective, Term> penalties = addObjectives(solver, draw);
            Term assumption = draw.clause();
            Optimization found = inOrder ? solver.optimize(assumption) : solver.optimizeEach(assumption);
            assertAgrees(found, and(solver.assertions().append(assumption)), penalties, draw, inOrder);
            scope.close();
        }
    }

    private static Map<Objective, Term> addObjectives(Solver solver, Draw draw) {
        Map<Objective, Term> penalties = new HashMap<>();
        for (int i = draw.random.nextInt(14); i >= 0; i--) {
            if (draw.random.nextInt(5) == 0) {
                solver.addObjective(draw.objective());
            } else {
                Term soft = draw.atom(1);
                Rational weight = Rational.of(draw.random.nextInt(12) - 2, 2);
                Objective group = solver.addSoft(soft, weight, draw.random.nextInt(4) == 0 ? "other" : "");
                penalties.merge(group, ite(soft, real(0), real(weight)), Terms::add);
            }
        }
        return penalties;
    }

    private static void assertAgrees(
            Optimization found, Term problem, Map<Objective, Term> penalties, Draw draw, boolean inOrder) {
        List<Model> rivals = modelsInBox(problem, draw);
        assertEquals(rivals.isEmpty() ? "unsat" : "sat", found.result().toString());
        for (Optimum optimum : rivals.isEmpty() ? List.<Optimum>of() : found.optima()) {
            Objective objective = optimum.objective();
            Term term = objective.term().getOrElse(() -> penalties.get(objective));
            List<Rational> values = rivals.stream()
                    .map(model -> valueIn(model, term, objective))
                    .sorted()
                    .toList();
            Rational best = values.get(objective.maximizes() ? values.size() - 1 : 0);
            assertTrue(optimum.isReached() && optimum.model().get().bool(problem));
            assertEquals(best, optimum.value().get(), objective::toString);
            assertEquals(best, valueIn(optimum.model().get(), term, objective));
            rivals.removeIf(model -> inOrder && !valueIn(model, term, objective).equals(best));
        }
    }

    private static List<Model> modelsInBox(Term problem, Draw draw) {
        List<Model> models = new ArrayList<>();
        for (int point = 0; point < SIDE * SIDE * SIDE; point++) {
            Model.Builder builder = Model.builder();
            for (int i = 0, rest = point; i < 3; i++, rest /= SIDE) {
                builder.put((Symbol) draw.unknown(i).operator(), (Value)
                        draw.literal(rest % SIDE - 4).operator());
            }
            Model model = builder.build();
            if (model.bool(problem)) {
                models.add(model);
            }
        }
        return models;
    }

    private static Rational valueIn(Model model, Term term, Objective objective) {
        if (term.sort() != WORD) {
            return model.rational(term);
        }
        return Rational.of(
                objective.isSigned()
                        ? model.bitVec(term).signed()
                        : model.bitVec(term).unsigned());
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void plainChecksConfirmEveryKindOfOptimum(@ForAll long seed, @ForAll boolean reals, @ForAll boolean foreign) {
        Draw draw = new Draw(new Random(seed), reals ? Sort.REAL : Sort.INT, foreign);
        Solver solver = Solver.create();
        for (int i = 0; i < 5; i++) {
            solver.add(draw.clause());
            if (i < 3 && draw.random.nextInt(4) > 0) {
                solver.add(lt(abs(draw.unknown(i)), draw.literal(50)));
            }
        }
        Term gain = draw.term(2);
        Objective objective = solver.addObjective(Objective.maximize(gain));
        Optimization found = solver.optimize();
        assertEquals(solver.check().toString(), found.result().toString());
        Optimum optimum = found.optimum(objective);
        found.model().forEach(model -> assertTrue(model.bool(and(solver.assertions()))));
        if (optimum.isUnbounded()) {
            assertInstanceOf(Sat.class, solver.check(gt(gain, draw.literal(1_000_000))));
        } else if (optimum.isApproached()) {
            Rational limit = optimum.value().get();
            assertInstanceOf(Unsat.class, solver.check(ge(gain, real(limit))));
            assertInstanceOf(Sat.class, solver.check(gt(gain, real(limit.subtract(Rational.of(1, 1L << 40))))));
        } else if (found.result() instanceof Sat sat) {
            assertEquals(optimum.value().get(), sat.model().rational(gain));
            assertInstanceOf(
                    Unsat.class, solver.check(gt(gain, number(optimum.value().get(), gain.sort()))));
        }
    }
}
