package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Scope;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticListener;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Binder;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Operators;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Sessions of quantified assertions over so few values that every model can be listed. */
class QuantifiedSessionTest {
    private static final Sort BITS = Sort.bitVec(2);
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-fun f ((_ BitVec 2)) Bool) (declare-fun g (Bool) (_ BitVec 2)) (declare-const c (_ BitVec 2)) (declare-const p Bool)
            """);
    private static final List<Model> MODELS = allModels();

    /** Without the rule, these quantifiers reach the tactics and the engine as larger ones do. */
    private static final Rewriter RULES = Rewriter.standard().without("quantifier-few-values");

    private static final List<String> TACTICS = List.of(
            "simplify",
            "skolemize",
            "snf",
            "nnf",
            "find-macros",
            "find-macros",
            "qe",
            "solve-eqs",
            "elim-unconstrained",
            "ackermannize",
            "propagate-values",
            "standard");

    private Random random = new Random(0);

    @Property(seed = "16", tries = 40, shrinking = ShrinkingMode.OFF)
    void answersModelsAndCoresAgreeWithBruteForce(@ForAll long seed) {
        random = new Random(seed);
        Solver solver = Solver.with(
                        Tactics.parse(Array.fill(3, () -> any(TACTICS)).mkString("(then ", " ", ")")))
                .configure(Settings.defaults()
                        .withContext(TacticContext.of(RULES, new TacticListener() {}))
                        .withWorkLimit(5_000_000));
        List<Term> formulas = new ArrayList<>();
        List<BitSet> modelsOfEach = new ArrayList<>();
        Deque<Scope> scopes = new ArrayDeque<>();
        IntList sizes = new IntList();
        for (int step = 0; step < 5; step++) {
            if (random.nextInt(3) == 0) {
                scopes.push(solver.push());
                sizes.add(formulas.size());
            } else if (!scopes.isEmpty() && random.nextBoolean()) {
                scopes.pop().close();
                formulas.subList(sizes.last(), formulas.size()).clear();
                modelsOfEach.subList(sizes.pop(), modelsOfEach.size()).clear();
            }
            Term formula = random.nextInt(3) == 0 ? definition() : formula(List.of(), 1 + random.nextInt(3));
            solver.add(String.valueOf(formulas.size()), formula);
            formulas.add(formula);
            modelsOfEach.add(modelsOf(formula));
            Result result = solver.check();
            if (result instanceof Sat sat) {
                assertTrue(sat.model().bool(Terms.and(formulas)), solver::toScript);
            } else {
                assertTrue(result instanceof Unsat, () -> result + " on " + solver.toScript());
                BitSet common = modelsOf(Terms.TRUE);
                ((Unsat) result).core().names().forEach(name -> common.and(modelsOfEach.get(Integer.parseInt(name))));
                assertEquals(0, common.cardinality(), solver::toScript);
            }
        }
    }

    private Term definition() {
        boolean isPredicate = random.nextBoolean();
        Term variable = Terms.constant("x", isPredicate ? BITS : Sort.BOOL);
        List<Term> bound = List.of(variable);
        Term equation = Terms.eq(
                symbol(isPredicate ? 0 : 1).apply(variable),
                isPredicate ? formula(bound, random.nextInt(2)) : vector(bound, 2));
        return Terms.forall(variable, random.nextInt(3) == 0 ? Terms.or(formula(bound, 0), equation) : equation);
    }

    private Term formula(List<Term> bound, int depth) {
        if (depth == 0) {
            return switch (random.nextInt(5)) {
                case 0 -> leaf(bound, symbol(3));
                case 1, 2 -> symbol(0).apply(vector(bound, 1));
                default -> any(List.of(Operators.EQ, Operators.BV_ULT)).apply(vector(bound, 1), vector(bound, 1));
            };
        }
        if (bound.size() < 2 && random.nextBoolean()) {
            Term variable = Terms.constant("v" + bound.size(), random.nextInt(3) == 0 ? Sort.BOOL : BITS);
            Term body = formula(Array.ofAll(bound).append(variable).asJava(), depth);
            Quantifier block = random.nextBoolean()
                    ? Quantifier.forall(List.of(variable), body)
                    : Quantifier.exists(List.of(variable), body);
            return (random.nextInt(4) == 0
                            ? block.withPattern(
                                    symbol(variable.sort() == BITS ? 0 : 1).apply(variable))
                            : block)
                    .toTerm();
        }
        Term left = formula(bound, depth - 1);
        return any(List.of(Operators.AND, Operators.OR, Operators.IMPLIES, Operators.XOR))
                .apply(left, formula(bound, random.nextInt(depth)));
    }

    private Term vector(List<Term> bound, int depth) {
        return switch (depth == 0 ? random.nextInt(3) : random.nextInt(6)) {
            case 0 -> BitVectors.bitVec(random.nextInt(4), 2);
            case 1, 2 -> leaf(bound, symbol(2));
            case 3 -> symbol(1).apply(depth > 1 ? formula(bound, 0) : leaf(bound, symbol(3)));
            default ->
                any(List.of(Operators.BV_ADD, Operators.BV_AND))
                        .apply(vector(bound, depth - 1), leaf(bound, symbol(2)));
        };
    }

    private Term leaf(List<Term> bound, Symbol constant) {
        return any(Array.ofAll(bound)
                .appendAll(bound)
                .filter(variable -> variable.sort() == constant.range())
                .append(constant.apply())
                .asJava());
    }

    private static Symbol symbol(int position) {
        return SYMBOLS.symbols().get(position);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static BitSet modelsOf(Term formula) {
        Term ground = formula.transform(term -> term instanceof Binder binder
                ? (binder.is(Operators.FORALL) ? Operators.AND : Operators.OR)
                        .apply(values(binder.variableSort())
                                .map(value -> binder.instantiate(value.term()))
                                .toJavaArray(Term[]::new))
                : term);
        BitSet models = new BitSet();
        IntStream.range(0, MODELS.size())
                .filter(i -> MODELS.get(i).bool(ground))
                .forEach(models::set);
        return models;
    }

    private static Seq<Value> values(Sort sort) {
        return Array.range(0, Domains.largest().size(sort))
                .map(ordinal -> Domains.largest().valueAt(sort, ordinal));
    }

    private static List<Model> allModels() {
        Seq<Model> models = Array.of(Model.empty());
        for (Symbol symbol : SYMBOLS.symbols()) {
            Seq<List<Value>> rows = symbol.arity() == 0
                    ? Array.of(List.of())
                    : values(symbol.domain(0)).map(List::of);
            Seq<FunctionTable> tables = values(symbol.range())
                    .crossProduct(rows.size())
                    .map(results -> FunctionTable.of(rows.zip(results).toJavaMap(row -> row), results.head()))
                    .toArray();
            models = models.flatMap(model ->
                    tables.map(table -> model.toBuilder().put(symbol, table).build()));
        }
        return models.asJava();
    }
}
