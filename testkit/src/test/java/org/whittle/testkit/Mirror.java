package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import net.jqwik.api.statistics.Statistics;
import org.whittle.proofs.ProofReport;
import org.whittle.solver.Core;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Feature;
import org.whittle.terms.Operators;
import org.whittle.terms.Reason;
import org.whittle.terms.Sequences;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.BagValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SmtLib;
import org.whittle.testkit.internal.generation.Subterms;

/** A solver, with a plain record of its stack against which each of its answers is checked. */
final class Mirror {
    private static final Settings BOUNDED = Settings.defaults().withWorkLimit(3_000_000);
    private static final long MOST_ASSIGNMENTS = 1024;
    private static final int COUNTS_TRIED = 3;

    /** All the words of up to three letters out of two. */
    private static final int WORDS_TRIED = 15;

    private static final double MOST_PERCENT_UNKNOWN = 1;

    private final Tactic pipeline;
    private final ArrayDeque<Branch> waiting = new ArrayDeque<>();
    private final java.util.List<Runnable> unreadModels = new ArrayList<>();
    private final java.util.List<String> commands = new ArrayList<>();
    private java.util.List<List<Input>> outerScopes = new ArrayList<>();
    private Settings settings = BOUNDED;
    private Solver solver;
    private List<Term> mentioned = List.empty();
    private List<Input> stack = List.empty();
    private boolean isStarved;

    private record Input(Option<String> name, Term formula) {}

    /** A solver that was forked from, or left for another. */
    private record Branch(Solver solver, List<Input> stack, java.util.List<List<Input>> outerScopes) {}

    /** When a model is first read. Each way takes another path through the solver. */
    enum Reading {
        AT_ONCE,
        VALUE_BY_VALUE,
        AT_THE_END
    }

    Mirror(Tactic pipeline) {
        this.pipeline = pipeline;
        this.solver = Solver.with(pipeline).configure(settings);
    }

    void add(Term formula, boolean named) {
        String name = "n" + commands.size();
        log(named ? "(assert (! " + formula + " :named " + name + "))" : "(assert " + formula + ")", List.of(formula));
        stack = stack.prepend(new Input(Option.when(named, name), formula));
        if (named) {
            solver.add(name, formula);
        } else {
            solver.add(formula);
        }
    }

    /** Records the checks from now on. */
    void startProofs() {
        commands.add("(set-option :produce-proofs true)");
        settings = BOUNDED.withProofs(true);
        solver.configure(settings);
    }

    void push() {
        commands.add("(push)");
        outerScopes.add(stack);
        solver.push();
    }

    void pop() {
        if (!outerScopes.isEmpty()) {
            commands.add("(pop)");
            stack = outerScopes.remove(outerScopes.size() - 1);
            solver.pop();
        }
    }

    void fork() {
        commands.add("; fork, and go on with the fork while this solver waits");
        waiting.add(new Branch(solver, stack, new ArrayList<>(outerScopes)));
        solver = solver.fork();
    }

    void takeTurns() {
        commands.add("; go on with the solver that has waited longest, while this one waits");
        waiting.add(new Branch(solver, stack, outerScopes));
        resume(waiting.remove());
    }

    private void resume(Branch branch) {
        solver = branch.solver;
        stack = branch.stack;
        outerScopes = branch.outerScopes;
    }

    void freeze(Symbol symbol) {
        commands.add("; freeze " + symbol);
        solver.freeze(symbol);
    }

    void check(List<Term> assumptions, Reading reading) {
        log(assumptions.mkString("(check-sat-assuming (", " ", ")) ; " + reading), assumptions);
        judge(solver.check(assumptions), assumptions, reading);
    }

    void checkAfresh(List<Term> assumptions) {
        log(assumptions.mkString("; check afresh, assuming (", " ", ")"), assumptions);
        Result result = solver.checkUsing(pipeline.orElse(Tactics.skip()), assumptions.toJavaArray(Term[]::new));
        judge(result, assumptions, Reading.AT_ONCE);
    }

    void checkWithin(long work, List<Term> assumptions) {
        commands.add("(set-option :rlimit " + work + ")");
        solver.configure(settings.withWorkLimit(work));
        isStarved = true;
        check(assumptions, Reading.AT_ONCE);
        isStarved = false;
        commands.add("(set-option :rlimit 0)");
        solver.configure(settings);
    }

    void finish() {
        check(List.empty(), Reading.AT_ONCE);
        while (!waiting.isEmpty()) {
            commands.add("; go on with the solver that has waited longest");
            resume(waiting.remove());
            check(List.empty(), Reading.AT_ONCE);
        }
        unreadModels.forEach(Runnable::run);
    }

    private void log(String command, List<Term> terms) {
        commands.add(command);
        mentioned = mentioned.prependAll(terms);
    }

    private void judge(Result result, List<Term> assumptions, Reading reading) {
        List<Term> formulas = stack.map(Input::formula).reverse().appendAll(assumptions);
        if (isBeyondTheEngine(result, formulas)) {
            return;
        }
        if (!isStarved) {
            count("checks", result);
        }
        if (result instanceof Sat sat) {
            judgeModel(sat, formulas, reading);
            assertFalse(plainCheck(formulas) instanceof Unsat, "a solver without a pipeline refutes a model");
        } else if (result instanceof Unsat unsat) {
            judgeProof(unsat);
            judgeCore(unsat.core(), assumptions);
            if (reading == Reading.VALUE_BY_VALUE) {
                commands.add("; minimize the core");
                judgeCore(solver.minimize(unsat.core()), assumptions);
            }
            if (reading != Reading.AT_THE_END && unsat.core().assumptions().isEmpty()) {
                leaveRefutedScope();
            }
        } else {
            assertEquals(Reason.WORK_LIMIT, ((Unknown) result).reason());
        }
    }

    /** A search that is not recorded may take shortcuts, so its stack is solved again for the proof. */
    private void judgeProof(Unsat unsat) {
        Unsat recorded = unsat;
        if (!unsat.hasProof()) {
            Solver again = Solver.with(pipeline).configure(BOUNDED.withProofs(true));
            solver.assertions().forEach(again::add);
            Result result = again.check(unsat.core().assumptions());
            assertFalse(result instanceof Sat, "with proofs on there is a model");
            if (!(result instanceof Unsat proved)) {
                return;
            }
            recorded = proved;
        }
        ProofReport report = recorded.proof().check();
        assertTrue(report.holds(), report::toString);
    }

    // Otherwise most of a session would be spent on a stack that is false already.
    private void leaveRefutedScope() {
        if (outerScopes.isEmpty()) {
            commands.add("(reset-assertions)");
            solver = Solver.with(pipeline).configure(settings);
            stack = List.empty();
        } else {
            pop();
        }
    }

    private void judgeModel(Sat sat, List<Term> formulas, Reading reading) {
        List<Term> constants = symbolsOf(formulas).filter(it -> it.arity() == 0).map(Symbol::apply);
        var values = reading == Reading.VALUE_BY_VALUE ? constants.map(sat::value) : null;
        Runnable read = () -> {
            Model model = sat.model();
            for (Term formula : formulas.appendAll(universeBounds(formulas))) {
                assertEquals(Option.some(BoolValue.TRUE), model.evaluate(formula), () -> formula + " in " + model);
            }
            assertFalse(model.symbols().exists(Symbol::isFresh), model::toString);
            assertTrue(values == null || values.equals(constants.map(model::evaluate)), () -> values + " in " + model);
        };
        if (reading == Reading.AT_THE_END) {
            unreadModels.add(read);
        } else {
            read.run();
        }
    }

    /** A universe holds each set that the model is free to choose: a constant, a call, a field or an element. */
    private static List<Term> universeBounds(List<Term> formulas) {
        List<Term> chosen = List.ofAll(Subterms.of(Terms.and(formulas)))
                .filter(set -> set.looseVariables() == 0
                        && (set.is(Operators.SYMBOL) || set.is(Operators.SELECTOR) || set.is(Operators.SELECT)));
        return symbolsOf(formulas).filter(Symbol::isUniverse).flatMap(all -> chosen.filter(
                        set -> set.sort() == all.range())
                .map(set -> Sets.subset(set, all.apply())));
    }

    private void judgeCore(Core core, List<Term> assumptions) {
        assertTrue(stack.flatMap(Input::name).containsAll(core.names()), core::toString);
        assertTrue(assumptions.containsAll(core.assumptions()), core::toString);
        List<Term> formulas = stack.filter(input -> input.name.forAll(core.names()::contains))
                .map(Input::formula)
                .appendAll(core.assumptions());
        assertFalse(plainCheck(formulas) instanceof Sat, () -> "the core " + core + " is satisfiable");
        List<Symbol> symbols = symbolsOf(formulas);
        if (canEnumerate(symbols)) {
            assertFalse(hasModel(Terms.and(formulas), symbols, Model.builder()), "brute force satisfies the core");
        }
    }

    private static Result plainCheck(List<Term> formulas) {
        Solver plain = Solver.with(Tactics.skip()).configure(BOUNDED.withModelChecking(true));
        formulas.forEach(plain::add);
        Result result = plain.check();
        if (isBeyondTheEngine(result, formulas)) {
            return result;
        }
        count("checks without a pipeline", result);
        if (result instanceof Unknown unknown) {
            assertEquals(Reason.WORK_LIMIT, unknown.reason(), "without a pipeline");
        }
        return result;
    }

    private static boolean isBeyondTheEngine(Result result, List<Term> formulas) {
        return result instanceof Unknown unknown
                && unknown.reason().kind().equals("incomplete")
                && formulas.exists(formula -> formula.uses(Feature.BINDERS));
    }

    /** The property fails at its end if too many were unknown, since those were compared with nothing. */
    private static void count(String kind, Result result) {
        Statistics.label(kind).collect(result instanceof Unknown).coverage(answers -> answers.check(true)
                .percentage(share -> share <= MOST_PERCENT_UNKNOWN));
    }

    private static List<Symbol> symbolsOf(List<Term> formulas) {
        return Terms.and(formulas).freeSymbols().toList();
    }

    private static boolean canEnumerate(List<Symbol> symbols) {
        double assignments = 1;
        for (Symbol symbol : symbols) {
            assignments *= symbol.arity() > 0 || symbol.isUniverse() ? Domains.MANY : triedValues(symbol.range());
        }
        return assignments <= MOST_ASSIGNMENTS;
    }

    /** There are endlessly many bags and words, so only small counts and short words are tried. */
    private static double triedValues(Sort sort) {
        if (WordTerms.isWord(sort)) {
            return WORDS_TRIED;
        }
        return sort.isBag()
                ? Math.pow(COUNTS_TRIED, (double) Domains.largest().size(sort.element()))
                : Domains.largest().size(sort);
    }

    private static Value triedWord(Sort sort, long ordinal) {
        String digits = Long.toBinaryString(ordinal + 1).substring(1);
        if (sort.isString()) {
            return (Value)
                    Strings.string(digits.replace('0', 'a').replace('1', 'b')).operator();
        }
        Term[] elements = digits.chars()
                .mapToObj(digit ->
                        Domains.largest().valueAt(sort.element(), digit - '0').term())
                .toArray(Term[]::new);
        return Model.empty()
                .evaluate(Sequences.sequence(sort.element(), elements))
                .get();
    }

    private static Value triedValue(Sort sort, long ordinal) {
        if (WordTerms.isWord(sort)) {
            return triedWord(sort, ordinal);
        }
        if (!sort.isBag()) {
            return Domains.largest().valueAt(sort, ordinal);
        }
        java.util.Map<Value, BigInteger> counts = new java.util.HashMap<>();
        for (long digits = ordinal; digits > 0; digits /= COUNTS_TRIED) {
            counts.put(
                    Domains.largest().valueAt(sort.element(), counts.size()),
                    BigInteger.valueOf(digits % COUNTS_TRIED));
        }
        return BagValue.of(sort, counts);
    }

    private static boolean hasModel(Term formula, List<Symbol> unassigned, Model.Builder model) {
        if (unassigned.isEmpty()) {
            // A read outside its sequence has no value in such a model.
            return model.build().evaluate(formula).contains(BoolValue.TRUE);
        }
        Symbol next = unassigned.head();
        for (long ordinal = 0; ordinal < triedValues(next.range()); ordinal++) {
            model.put(next, triedValue(next.range(), ordinal));
            if (hasModel(formula, unassigned.tail(), model)) {
                return true;
            }
        }
        return false;
    }

    /** A script that does the same again. */
    @Override
    public String toString() {
        List<String> declarations =
                List.of(SmtLib.print(mentioned).split("\n")).filter(it -> it.startsWith("(declare"));
        return declarations.appendAll(commands).mkString("; --tactic '" + pipeline + "'\n", "\n", "\n");
    }
}
