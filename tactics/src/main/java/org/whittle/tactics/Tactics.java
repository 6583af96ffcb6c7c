package org.whittle.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.whittle.conversion.Inverter;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.TacticLibrary;
import org.whittle.tactics.internal.arith.LiftWrapAround;
import org.whittle.tactics.internal.arith.PropagateBounds;
import org.whittle.tactics.internal.arith.TwoValuedNumbers;
import org.whittle.tactics.internal.basic.Fail;
import org.whittle.tactics.internal.basic.SimplifyGoal;
import org.whittle.tactics.internal.basic.Skip;
import org.whittle.tactics.internal.bv.BitBlast;
import org.whittle.tactics.internal.bv.ReduceBvSize;
import org.whittle.tactics.internal.bv.conversions.BoundedIntegersToWords;
import org.whittle.tactics.internal.bv.conversions.ResolveConversions;
import org.whittle.tactics.internal.choices.BoundChoices;
import org.whittle.tactics.internal.clauses.Cube;
import org.whittle.tactics.internal.clauses.Nnf;
import org.whittle.tactics.internal.clauses.SplitClause;
import org.whittle.tactics.internal.clauses.TseitinCnf;
import org.whittle.tactics.internal.context.CtxSimplify;
import org.whittle.tactics.internal.context.LearnCommon;
import org.whittle.tactics.internal.context.PropagateValues;
import org.whittle.tactics.internal.datatypes.EnumsToBitVectors;
import org.whittle.tactics.internal.datatypes.SplitDatatypes;
import org.whittle.tactics.internal.equations.SolveEqs;
import org.whittle.tactics.internal.fp.FloatsToBitVectors;
import org.whittle.tactics.internal.functions.Ackermannize;
import org.whittle.tactics.internal.functions.ReduceArgs;
import org.whittle.tactics.internal.ite.ElimTermIte;
import org.whittle.tactics.internal.ite.ElimValueIte;
import org.whittle.tactics.internal.ite.LiftIte;
import org.whittle.tactics.internal.quant.FindMacros;
import org.whittle.tactics.internal.quant.Skolemize;
import org.whittle.tactics.internal.symmetry.BreakSymmetries;
import org.whittle.tactics.internal.tables.ExpandTables;
import org.whittle.tactics.internal.unconstrained.ElimUnconstrained;
import org.whittle.terms.smtlib.SExpression;

/** The built-in tactics, and the combinators that make pipelines of them. */
public final class Tactics {
    private Tactics() {}

    /** The pipeline that a solver uses unless it is given another. */
    public static Tactic standard() {
        return StandardPipeline.TACTIC;
    }

    /**
     * Reads a tactic such as {@code (then simplify (repeat solve-eqs 3))}. The {@code toString} of a tactic that is
     * made of named ones gives such a text.
     *
     * @throws org.whittle.terms.smtlib.SmtLibException with the place, and the nearest match for an unknown name
     */
    public static Tactic parse(String text) {
        return parse(SExpression.parse(text));
    }

    /** As {@link #parse(String)}, for a tactic within a script. */
    public static Tactic parse(SExpression text) {
        return new TacticParser(unsorted()).tactic(text, 0);
    }

    /**
     * As {@link #parse(SExpression)}, with the keywords and values that follow the tactic in {@code apply} or {@code
     * check-sat-using}. They count as in {@code using-params}, but one that means nothing to the tactic is ignored.
     */
    public static Tactic parse(SExpression text, Iterable<SExpression> options) {
        return new TacticParser(unsorted()).withOptions(text, options);
    }

    /** The built-in tactics and those that jars provide, by name. */
    public static Seq<NamedTactic> available() {
        return Array.ofAll(unsorted()).sortBy(NamedTactic::name);
    }

    /** A user's come last, so that one hides a built-in tactic of the same name. */
    private static List<NamedTactic> unsorted() {
        List<NamedTactic> all = new ArrayList<>();
        for (TacticLibrary library : BuiltInTactics.libraries()) {
            all.addAll(library.tactics());
        }
        for (NamedTactic tactic : ServiceLoader.load(NamedTactic.class)) {
            all.add(tactic);
        }
        return all;
    }

    /** The tactic under a name, by which it prints and a trace shows it. */
    public static NamedTactic named(String name, Tactic tactic) {
        return new RenamedTactic(name, tactic);
    }

    /** Runs the tactics in turn, each on every subgoal that the one before it left. */
    public static Tactic then(Tactic... tactics) {
        return new Then(tactics);
    }

    /** Gives the result of the first tactic that does not fail. */
    public static Tactic orElse(Tactic... tactics) {
        return new OrElse(tactics);
    }

    /** Applies a tactic, and again to each subgoal, until it changes nothing. It fails if the tactic does. */
    public static Tactic repeat(Tactic tactic) {
        return new Repeat(tactic, Repeat.UNBOUNDED);
    }

    /** As {@link #repeat(Tactic)}, at most this many times along each branch. */
    public static Tactic repeat(Tactic tactic, int times) {
        return new Repeat(tactic, times);
    }

    /** Applies the tactic where the probe holds, and leaves other goals as they are. */
    public static Tactic when(Probe probe, Tactic tactic) {
        return new Conditional(probe, tactic);
    }

    /** Applies the first tactic where the probe holds, and the second elsewhere. */
    public static Tactic cond(Probe probe, Tactic then, Tactic otherwise) {
        return new Conditional(probe, then, otherwise);
    }

    /** Fails where the probe holds, and leaves other goals as they are. */
    public static Tactic failIf(Probe probe) {
        return new FailIf(probe);
    }

    /** Fails if the tactic takes longer than this, counted in whole milliseconds. */
    public static Tactic tryFor(Tactic tactic, Duration time) {
        return new TryFor(tactic, time.toSeconds() < Long.MAX_VALUE / 1000 ? time.toMillis() : Long.MAX_VALUE, false);
    }

    /** Fails if the tactic takes more than this much work, which is the same on every machine. */
    public static Tactic tryFor(Tactic tactic, long work) {
        return new TryFor(tactic, work, true);
    }

    /** Runs the tactics at the same time, and gives the first result that is not a failure. */
    public static Tactic parallelOr(Tactic... tactics) {
        return new ParallelOr(tactics);
    }

    /** As {@link #then}, but the second tactic works on the subgoals at the same time. */
    public static Tactic parallelThen(Tactic first, Tactic second) {
        return new ParallelThen(first, second);
    }

    /**
     * Splits a whole goal into independent parts, decides each with the tactic, smallest first, and joins their models. It
     * fails if the tactic leaves one undecided and refutes none.
     */
    public static Tactic slice(Tactic solve) {
        return new Slicing(solve);
    }

    /** Leaves the goal as it is. */
    public static NamedTactic skip() {
        return loadedOnUse(new Skip());
    }

    /** Rewrites each assertion, splits conjunctions and drops duplicates. */
    public static NamedTactic simplify() {
        return loadedOnUse(new SimplifyGoal());
    }

    /** Always fails. */
    public static NamedTactic fail() {
        return loadedOnUse(new Fail());
    }

    /** Replaces asserted literals, and terms that equal a value, in the other assertions. */
    public static NamedTactic propagateValues() {
        return loadedOnUse(new PropagateValues());
    }

    /** Eliminates the constants that equations define. */
    public static NamedTactic solveEqs() {
        return loadedOnUse(new SolveEqs());
    }

    /** Removes terms that free symbols can steer, pure literals, and numbers that are bounded on one side only. */
    public static NamedTactic elimUnconstrained() {
        return loadedOnUse(new ElimUnconstrained());
    }

    /** As {@link #elimUnconstrained()}, with these inverters tried before the built-in ones. */
    public static NamedTactic elimUnconstrained(Iterable<Inverter> inverters) {
        return loadedOnUse(new ElimUnconstrained(inverters));
    }

    /** Replaces functions, and arrays that are only read, by constants and lemmas. */
    public static NamedTactic ackermannize() {
        return loadedOnUse(new Ackermannize());
    }

    /** Drops the arguments of a function that are always values. */
    public static NamedTactic reduceArgs() {
        return loadedOnUse(new ReduceArgs());
    }

    /** Gives the reads of a table, or of a long chain of stores, the range of its values and a decision diagram. */
    public static NamedTactic expandTables() {
        return loadedOnUse(new ExpandTables());
    }

    /** Replaces each {@code ite} that is not Boolean by a fresh constant and two clauses. */
    public static NamedTactic elimTermIte() {
        return loadedOnUse(new ElimTermIte());
    }

    /** Moves {@code ite} out of terms and atoms, up to the Boolean structure. */
    public static NamedTactic liftIte() {
        return loadedOnUse(new LiftIte());
    }

    /** Replaces constants of record types by their fields. */
    public static NamedTactic splitDatatypes() {
        return loadedOnUse(new SplitDatatypes());
    }

    /** Replaces existential variables by witnesses. */
    public static NamedTactic skolemize() {
        return new Skolemize();
    }

    /** Eliminates the functions that quantified axioms define. */
    public static NamedTactic findMacros() {
        return new FindMacros();
    }

    /** Converts to negation normal form, under quantifiers too. */
    public static NamedTactic nnf() {
        return loadedOnUse(new Nnf());
    }

    /** Converts to clauses, with a fresh constant for each compound subformula. */
    public static NamedTactic tseitinCnf() {
        return loadedOnUse(new TseitinCnf());
    }

    /** Replaces bit-vector operators by Boolean circuits. */
    public static NamedTactic bitBlast() {
        return loadedOnUse(new BitBlast());
    }

    /** Narrows the bit-vector constants whose high bits follow from asserted bounds. */
    public static NamedTactic reduceBvSize() {
        return loadedOnUse(new ReduceBvSize());
    }

    /** Replaces floating-point operators by bit-vector terms. */
    public static NamedTactic fpa2bv() {
        return new FloatsToBitVectors();
    }

    /** Makes a subgoal for each part of a disjunction, and fails if there is none. */
    public static NamedTactic splitClause() {
        return loadedOnUse(new SplitClause());
    }

    /** Splits a whole goal by lookahead into subgoals, each of which stands alone and lifts its own model. */
    public static NamedTactic cube() {
        return loadedOnUse(new Cube());
    }

    /** Turns atoms over nests of {@code ite} with values for leaves into Boolean structure. */
    public static NamedTactic elimValueIte() {
        return loadedOnUse(new ElimValueIte());
    }

    /** Decides the comparisons that hold whichever way a chain of choices between numbers or words goes. */
    public static NamedTactic boundChoices() {
        return new BoundChoices();
    }

    /** Moves bounded integers that are converted into bit-vectors, or the conversions into integers. */
    public static NamedTactic resolveConversions() {
        return new ResolveConversions();
    }

    /** Moves the common part out of a choice between integer sums that differ by multiples of a modulus. */
    public static NamedTactic liftWrapAround() {
        return new LiftWrapAround();
    }

    /** Propagates arithmetic bounds, and decides the atoms that they settle. */
    public static NamedTactic propagateBounds() {
        return loadedOnUse(new PropagateBounds());
    }

    /** Replaces the integers that have known bounds by bit-vectors, and their arithmetic by that of wide enough words. */
    public static NamedTactic nia2bv() {
        return loadedOnUse(new BoundedIntegersToWords());
    }

    /** Replaces the numbers that have two values, and are added up, by choices on fresh Booleans. */
    public static NamedTactic lia2card() {
        return loadedOnUse(new TwoValuedNumbers());
    }

    /** Adds the equalities and bounds that every branch of a disjunction implies. */
    public static NamedTactic learnCommon() {
        return loadedOnUse(new LearnCommon());
    }

    /** Simplifies each subformula under the conditions that lead to it. */
    public static NamedTactic ctxSimplify() {
        return loadedOnUse(new CtxSimplify());
    }

    /** Adds clauses that pick one order of constants that can be permuted at will. */
    public static NamedTactic breakSymmetries() {
        return loadedOnUse(new BreakSymmetries());
    }

    /** Replaces constants of enumerations by bit-vectors. */
    public static NamedTactic enumsToBitVectors() {
        return loadedOnUse(new EnumsToBitVectors());
    }

    /** Were a tactic returned directly, verifying this class would load it, and start-up would pay for every tactic. */
    private static NamedTactic loadedOnUse(Object tactic) {
        return (NamedTactic) tactic;
    }
}
