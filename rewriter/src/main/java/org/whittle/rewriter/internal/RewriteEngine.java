package org.whittle.rewriter.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.terms.Application;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.quant.Patterns;
import org.whittle.terms.internal.theory.Op;

/**
 * Rewrites innermost first, on a stack of its own, since a frame changes its term each time a rule fires.
 *
 * <p>Invariant: every result in the cache is a fixed point, and is cached as its own result. So when {@code (=> a b)}
 * becomes {@code (or (not a) b)} and the frame starts again on that, {@code a} and {@code b} cost one look-up each.
 *
 * <p>A frame's generation counts the firings that led from the input to its term. Rewriting that does not end has
 * frames of every generation, while rules that push an operator through a term need a few for each level or argument.
 * That is the step limit.
 */
public final class RewriteEngine implements Declaration.Context {
    private static final int LEAST_STEP_LIMIT = 2000;
    private static final int STEPS_PER_LEVEL = 16;

    /** The rules that fire in this many generations past the limit are the ones that loop. */
    private static final int WATCHED_GENERATIONS = 100;

    private static final int MAX_NESTED_CONDITIONS = 4;

    private final RuleTable table;
    private final boolean triesTermsAsWritten;
    private final TermMap<Term> results = new TermMap<>();
    private final Chains chains;

    /** The firings of each rule, by slot. It grows to the last slot in which one fired. */
    private long[][] counts = {};

    private Budget budget;
    private Frame[] frames = new Frame[16];
    private int depth;
    private int nestedConditions;
    private int inputExtent;
    private @Nullable TreeSet<String> suspects;
    private @Nullable RewriteEngine conditionEngine;
    private @Nullable Observer observer;

    /** Sees each step. */
    public interface Observer {
        void fired(Declaration rule, Term before, Term after);

        /** A nest of one operator is taken as one application, before its leaves are rewritten. */
        default void flattened(Term nest, Term flat) {}

        /** Rewritten operands have been spliced in, or put in another order. */
        default void regrouped(Term before, Term after) {}
    }

    private static final class Frame {
        Term origin;
        Term current;

        /** The arguments, or the leaves of a chain; those before the position are already results. */
        Term[] operands = {};

        int position;
        int generation;
        boolean isChain;
        boolean changed;

        /** Set for a quantifier, which is rewritten a block at a time. The operands are its body and its patterns. */
        @Nullable
        Block block;

        Frame(Term term) {
            origin = term;
            current = term;
        }

        void accept(Term result) {
            changed |= operands[position] != result;
            operands[position++] = result;
        }
    }

    public RewriteEngine(RuleTable table, Budget budget) {
        this.table = table;
        this.budget = budget;
        this.triesTermsAsWritten = table.hasBuiltInRules() && table.hasAddedRules();
        this.chains = new Chains(results, table.hasBuiltInRules() && !table.hasAddedRules());
    }

    public Term rewrite(Term term) {
        Term known = known(term);
        return known != null ? known : run(term, false);
    }

    public Term rewriteApplication(Term term) {
        Term known = known(term);
        return known != null ? known : run(term, true);
    }

    public void chargeTo(Budget next) {
        budget = next;
    }

    public void reportTo(Observer next) {
        observer = next;
    }

    public int size() {
        return results.size();
    }

    public Map<String, Long> firings() {
        Map<String, Long> byName = new TreeMap<>();
        for (int slot = 0; slot < counts.length; slot++) {
            for (int i = 0; counts[slot] != null && i < counts[slot].length; i++) {
                if (counts[slot][i] > 0) {
                    String name = table.slot(slot).rules[i].family();
                    byName.put(name, byName.getOrDefault(name, 0L) + counts[slot][i]);
                }
            }
        }
        return byName;
    }

    @Override
    public Budget budget() {
        return budget;
    }

    @Override
    public boolean holds(Term condition) {
        if (!table.hasBuiltInRules()) {
            if (conditionEngine == null) {
                conditionEngine = new RewriteEngine(RuleTable.STANDARD, budget);
            }
            conditionEngine.chargeTo(budget);
            return conditionEngine.rewrite(condition) == Terms.TRUE;
        }
        if (nestedConditions == MAX_NESTED_CONDITIONS) {
            return false;
        }
        nestedConditions++;
        try {
            return rewrite(condition) == Terms.TRUE;
        } finally {
            nestedConditions--;
        }
    }

    private @Nullable Term known(Term term) {
        return term.height() == 0 ? term : results.get(term);
    }

    private Term run(Term root, boolean argumentsAreDone) {
        int base = depth;
        if (base == 0) {
            inputExtent = root.height();
            suspects = null;
        }
        try {
            Frame first = push(root, 0);
            if (argumentsAreDone) {
                load(first, root, null);
                first.position = first.operands.length;
            } else {
                start(first, root);
            }
            return drain(base);
        } finally {
            depth = base;
        }
    }

    private Term drain(int base) {
        while (true) {
            Frame frame = frames[depth - 1];
            Term result = descend(frame) ? null : finish(frame);
            if (result != null) {
                if (frame.origin != result) {
                    results.put(frame.origin, result);
                }
                if (--depth == base) {
                    return result;
                }
                frames[depth - 1].accept(result);
            }
        }
    }

    /** Starts on the next operand that has no result yet, if there is one. */
    private boolean descend(Frame frame) {
        while (frame.position < frame.operands.length) {
            Term operand = frame.operands[frame.position];
            Term result = known(operand);
            if (result == null) {
                start(push(operand, frame.generation), operand);
                return true;
            }
            frame.accept(result);
        }
        return false;
    }

    private Frame push(Term term, int generation) {
        if (depth == frames.length) {
            frames = Arrays.copyOf(frames, 2 * depth);
        }
        Frame frame = frames[depth];
        if (frame == null) {
            frame = new Frame(term);
            frames[depth] = frame;
        }
        depth++;
        frame.origin = term;
        frame.generation = generation;
        return frame;
    }

    private void start(Frame frame, Term written) {
        Term term = written;
        while (triesTermsAsWritten && known(term) == null) {
            Term next = fire(frame, term, true);
            if (next == null) {
                break;
            }
            term = next;
        }
        if (term instanceof Binder && Block.isQuantifier(term)) {
            Block block = Block.of(term);
            load(frame, term, block.terms());
            frame.isChain = false;
            frame.block = block;
        } else {
            load(frame, term, chains.leaves(term, budget));
            if (observer != null && frame.isChain && !Chains.isUpdate(term)) {
                observer.flattened(term, Application.of(Chains.joiner(term), frame.operands.clone()));
            }
        }
    }

    private void load(Frame frame, Term term, Term @Nullable [] leaves) {
        frame.current = term;
        frame.isChain = leaves != null;
        frame.block = null;
        frame.operands = leaves != null ? leaves : term.argumentArray();
        frame.position = 0;
        frame.changed = false;
        if (frame.generation == 0) {
            inputExtent = Math.max(inputExtent, frame.operands.length);
        }
        budget.spend(1 + frame.operands.length / 2);
    }

    /** The frame's result now that its operands are done, or null if it has started again on another term. */
    private @Nullable Term finish(Frame frame) {
        if (frame.isChain && Chains.isUpdate(frame.current)) {
            Term ordered = chains.rebuildUpdates(frame.current, frame.operands);
            if (observer != null) {
                observer.regrouped(Chains.updatesAsGiven(frame.current, frame.operands), ordered);
            }
            return startAgain(frame, ordered);
        }
        Term built = frame.block != null ? rebuild(frame.block, frame.operands[0]) : rebuild(frame);
        Term known = built == frame.origin ? null : known(built);
        if (known != null) {
            return known;
        }
        Term next = fire(frame, built, false);
        if (next != null) {
            return startAgain(frame, next);
        }
        results.put(built, built);
        return built;
    }

    private @Nullable Term startAgain(Frame frame, Term next) {
        Term known = known(next);
        if (known == null) {
            start(frame, next);
        }
        return known;
    }

    private Term rebuild(Block block, Term body) {
        Annotation annotation =
                block.annotation().map(term -> Patterns.stillMatching(term, Objects.requireNonNull(known(term))));
        return block.withBody(body).with(annotation).toTerm();
    }

    private Term rebuild(Frame frame) {
        Op head = frame.isChain ? Chains.joiner(frame.current) : Op.of(frame.current);
        Term[] operands = head.isAssociative() ? Chains.splice(head, frame.operands) : frame.operands;
        if (frame.isChain || operands != frame.operands) {
            Term built = Application.of(head, operands);
            if (observer != null && operands != frame.operands) {
                observer.regrouped(Application.of(head, frame.operands), built);
            }
            return built;
        }
        return frame.changed ? frame.current.withArguments(operands) : frame.current;
    }

    /** The result of the first rule that applies. */
    private @Nullable Term fire(Frame frame, Term term, boolean onlyAdded) {
        int number = RuleTable.slotOf(term);
        RuleTable.Slot slot = table.slot(number);
        int end = onlyAdded ? slot.added : slot.rules.length;
        for (int i = 0; i < end; i++) {
            Term result = slot.rules[i].apply(term, this);
            if (result != null && result != term) {
                record(number, i, term, result);
                if (++frame.generation > LEAST_STEP_LIMIT) {
                    watchForLoop(frame.generation, slot.rules[i]);
                }
                return result;
            }
        }
        return null;
    }

    private void record(int slot, int position, Term before, Term after) {
        if (slot >= counts.length) {
            counts = Arrays.copyOf(counts, slot + 1);
        }
        if (counts[slot] == null) {
            counts[slot] = new long[table.slot(slot).rules.length];
        }
        counts[slot][position]++;
        if (observer != null) {
            observer.fired(table.slot(slot).rules[position], before, after);
        }
        budget.spend(1);
    }

    private void watchForLoop(int generation, Declaration fired) {
        long excess = generation - LEAST_STEP_LIMIT - (long) STEPS_PER_LEVEL * inputExtent;
        if (excess <= 0) {
            return;
        }
        if (suspects == null) {
            suspects = new TreeSet<>();
        }
        suspects.add(fired.family());
        if (excess > WATCHED_GENERATIONS) {
            throw new RewriteLoopException(suspects);
        }
    }
}
