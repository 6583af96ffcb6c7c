package org.whittle.ksmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.ksmt.RandomExpressions.byKsmt;

import io.ksmt.KContext;
import io.ksmt.decl.KDecl;
import io.ksmt.expr.KApp;
import io.ksmt.expr.KExpr;
import io.ksmt.expr.KInterpretedValue;
import io.ksmt.solver.KModel;
import io.ksmt.solver.KSolverStatus;
import io.ksmt.solver.model.KFuncInterp;
import io.ksmt.solver.model.KFuncInterpVarsFree;
import io.ksmt.solver.model.KModelImpl;
import io.ksmt.sort.KArrayNSort;
import io.ksmt.sort.KBoolSort;
import io.ksmt.sort.KSort;
import io.ksmt.sort.KUninterpretedSort;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;

/** The oracle is KSMT's own evaluator. */
@SuppressWarnings({"rawtypes", "unchecked"})
class KsmtPropertiesTest {
    private static KModel assigning(KContext context, Map<KExpr<?>, KExpr<?>> values) {
        Map<KDecl<?>, KFuncInterp<?>> interpretations = new HashMap<>();
        values.forEach((constant, value) -> {
            KDecl declaration = ((KApp) constant).getDecl();
            interpretations.put(declaration, new KFuncInterpVarsFree(declaration, List.of(), value));
        });
        return new KModelImpl(context, interpretations, Map.of());
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyOperatorHasKsmtsMeaningInBothDirections(@ForAll long seed) {
        Random random = new Random(seed);
        int[] format = new int[][] {{3, 4}, {5, 11}, {8, 24}, {11, 53}, {6, 70}}[random.nextInt(5)];
        RandomExpressions make =
                new RandomExpressions(random, new int[] {2, 3, 8, 32, 64, 70}[random.nextInt(6)], format[0], format[1]);
        KContext context = make.context;
        KModel empty = assigning(context, Map.of());
        ExpressionWriter writer = new ExpressionWriter(context, element -> fail());
        int compared = 0;
        for (Method constructor : RandomExpressions.CONSTRUCTORS) {
            KExpr<?> expression = make.apply(constructor, make::value);
            Term term = new ExpressionReader(KsmtVocabulary.EMPTY).read(expression);
            var ours = Model.empty().evaluate(term);
            KExpr<?> expected = byKsmt(empty, expression);
            if (ours.isDefined() && !term.toString().contains("(^ 0") && expected instanceof KInterpretedValue) {
                KExpr<?> written = writer.write(term, List.of(), expression.getSort());
                for (KExpr<?> actual : List.of(writer.write(ours.get(), expression.getSort()), written)) {
                    assertEquals(
                            context.getTrueExpr(),
                            byKsmt(empty, context.mkEq((KExpr) expected, (KExpr) actual)),
                            expression + " is " + expected + ", not " + actual);
                }
                compared++;
            }
        }
        assertTrue(compared > RandomExpressions.CONSTRUCTORS.size() - 12, compared + " operators");
    }

    private static KExpr<?> fail() {
        throw new AssertionError("no sort is uninterpreted");
    }

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void answersModelsAndCoresAreThoseOfBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        RandomExpressions make = new RandomExpressions(random, 3, 3, 4);
        KContext context = make.context;
        KExpr<?> x = context.mkConst("x", make.vectors);
        KExpr<?> y = context.mkConst("y", make.vectors);
        KExpr<?> p = context.mkConst("p", context.getBoolSort());
        List<KExpr<?>> leaves = List.of(
                x,
                y,
                p,
                context.mkBv2IntExpr((KExpr) x, true),
                context.mkBvToFpExpr(make.floats, (KExpr) make.value(context.mkFpRoundingModeSort()), (KExpr) y, true));
        List<KModel> all = IntStream.range(0, 128)
                .mapToObj(i -> assigning(
                        context,
                        Map.of(
                                x,
                                context.mkBv(i & 7, make.vectors),
                                y,
                                context.mkBv(i >> 3 & 7, make.vectors),
                                p,
                                context.mkBool(i >= 64))))
                .toList();
        List<KExpr<KBoolSort>> plain = new ArrayList<>();
        List<KExpr<KBoolSort>> tracked = new ArrayList<>();
        Deque<int[]> sizes = new ArrayDeque<>();
        try (KWhittleSolver solver = new KWhittleSolver(context)) {
            for (int step = 0; step < 10; step++) {
                if (random.nextBoolean() && !sizes.isEmpty()) {
                    solver.pop();
                    int[] size = sizes.pop();
                    plain.subList(size[0], plain.size()).clear();
                    tracked.subList(size[1], tracked.size()).clear();
                }
                solver.push();
                sizes.push(new int[] {plain.size(), tracked.size()});
                KExpr<KBoolSort> formula = context.mkOr(make.formula(leaves), make.formula(leaves));
                if (random.nextBoolean()) {
                    solver.assertExpr(formula);
                    plain.add(formula);
                } else {
                    solver.assertAndTrack(formula);
                    tracked.add(formula);
                }
                KExpr<KBoolSort> assumption = make.formula(leaves);
                List<KExpr<KBoolSort>> named = new ArrayList<>(tracked);
                named.add(assumption);
                KSolverStatus status = solver.checkWithAssumptions(List.of(assumption));
                if (status == KSolverStatus.SAT) {
                    KExpr<KBoolSort> whole = context.mkAnd(context.mkAnd(plain), context.mkAnd(named));
                    assertEquals(context.getTrueExpr(), byKsmt(solver.model().detach(), whole), whole::toString);
                    assertEquals(context.getTrueExpr(), solver.model().eval(whole, false));
                } else {
                    assertEquals(KSolverStatus.UNSAT, status);
                    assertTrue(named.containsAll(solver.unsatCore()));
                    KExpr<KBoolSort> core = context.mkAnd(context.mkAnd(plain), context.mkAnd(solver.unsatCore()));
                    all.forEach(model -> assertEquals(context.getFalseExpr(), model.eval(core, true), core::toString));
                }
            }
        }
    }

    /** Reads at different cells of arrays with several indices, some stored into, are given different numbers. */
    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void modelsOfArraysWithSeveralIndicesSatisfyKsmtsEvaluator(@ForAll long seed) {
        Random random = new Random(seed);
        RandomExpressions make = new RandomExpressions(random, 8, 3, 4);
        KContext context = make.context;
        KSort element = context.mkUninterpretedSort("E");
        List<KSort> domain = Stream.<KSort>generate(
                        () -> List.of(make.vectors, context.getIntSort(), context.getBoolSort(), element)
                                .get(random.nextInt(4)))
                .limit(4 + random.nextInt(2))
                .toList();
        KArrayNSort<KSort> sort = context.mkArrayNSort(domain, element);
        List<KExpr> arrays = new ArrayList<>(List.of(
                context.mkConst("a", sort),
                context.mkConst("b", sort),
                context.mkArrayConst(sort, context.mkConst("e", element)),
                context.mkFunctionAsArray(sort, context.mkFuncDecl("f", element, domain))));
        Supplier<List<KExpr<?>>> cell = () -> domain.stream()
                .<KExpr<?>>map(index -> context.mkConst("i" + random.nextInt(2), index))
                .toList();
        List<KExpr<KBoolSort>> facts = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            KExpr value = context.mkUninterpretedSortValue((KUninterpretedSort) element, random.nextInt(9) - 2);
            arrays.add(context.mkArrayNStore(arrays.get(random.nextInt(arrays.size())), cell.get(), value));
            KExpr read = context.mkArrayNSelect(arrays.get(random.nextInt(arrays.size())), cell.get());
            KExpr<KBoolSort> equation =
                    context.mkEq(read, context.mkUninterpretedSortValue((KUninterpretedSort) element, i));
            facts.add(
                    i % 2 == 0
                            ? context.mkNot(equation)
                            : context.mkOr(equation, context.mkConst("escape", context.getBoolSort())));
        }
        try (KWhittleSolver solver = new KWhittleSolver(context)) {
            solver.assertExprs(facts);
            if (solver.checkWithAssumptions(List.of(context.mkNot(context.mkConst("escape", context.getBoolSort()))))
                    == KSolverStatus.UNSAT) {
                assertEquals(KSolverStatus.SAT, solver.check());
            }
            facts.forEach(fact -> assertEquals(
                    context.getTrueExpr(), byKsmt(solver.model(), fact), () -> fact + " in " + solver.model()));
        }
    }
}
