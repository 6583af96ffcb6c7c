package org.whittle.solver.engine.quant.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.whittle.solver.internal.QuantifierStatistics;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.quant.Block;

/**
 * Counts instances by quantifier, and finds matching loops: cycles of patterns in which each instance makes the term
 * that the next one matches. A quantifier goes by its {@code :qid}, or else by that of the one around it, or else by
 * its text. The counts outlive their scopes.
 */
public final class InstanceProfile {
    private static final int LONGEST_TEXT = 100;

    /** A cycle is taken for a loop once it has gone round this often. */
    private static final int TURNS = 5;

    private static final int LONGEST_CYCLE = 12;

    /** The counts of all the quantifiers with one name. */
    public static final class Entry {
        private final String name;
        private long instances;
        private int deepest;

        private Entry(String name) {
            this.name = name;
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** For each loop, the most turns that it has made. */
    private final Map<String, Integer> loops = new LinkedHashMap<>();

    private long instances;
    private int deepest;

    void count(Instance instance) {
        Entry entry = entryOf(instance.atom());
        instances++;
        entry.instances++;
        deepest = Math.max(deepest, instance.generation);
        // With weight 0 a loop stays in one generation, so each doubling of the count is looked at too.
        if (instance.generation > entry.deepest || Long.bitCount(entry.instances) == 1) {
            entry.deepest = Math.max(entry.deepest, instance.generation);
            findLoop(instance);
        }
    }

    private Entry entryOf(QuantifiedAtom atom) {
        if (atom.entry == null) {
            QuantifiedAtom named = atom;
            while (named.block().id() == null && named.parent() != null) {
                named = named.parent();
            }
            String id = named.block().id();
            String name = (named == atom ? "" : "inside ") + (id != null ? id : textOf(named.block()));
            atom.entry = entries.computeIfAbsent(name, Entry::new);
        }
        return atom.entry;
    }

    /** The sorts are left out, since they would take most of the room. */
    private static String textOf(Block block) {
        return (block.isUniversal() ? "forall: " : "exists: ") + brief(block.body(), block);
    }

    /** The block's variables are ?1, ?2 and so on, in the order of their declarations. */
    private static String brief(Term term, Block block) {
        Term[] names = new Term[block.size()];
        Arrays.setAll(names, index -> Terms.constant("?" + (names.length - index), block.sort(index)));
        String text =
                Binders.rebind(term, names, 0, Budget.unlimited()).toString().replace('\n', ' ');
        return text.length() <= LONGEST_TEXT
                ? text
                : text.substring(0, LONGEST_TEXT) + "..." + Integer.toHexString(term.hashCode() & 0xFFFF);
    }

    private void findLoop(Instance last) {
        List<Instance> chain = new ArrayList<>();
        for (Instance link = last;
                link != null && !link.pattern.isEmpty() && chain.size() < 100 * LONGEST_CYCLE;
                link = link.cause) {
            chain.add(link);
        }
        for (int length = 1; length <= LONGEST_CYCLE; length++) {
            int periodic = length;
            while (periodic < chain.size()
                    && entryOf(chain.get(periodic).atom())
                            == entryOf(chain.get(periodic - length).atom())) {
                periodic++;
            }
            if (periodic >= TURNS * length) {
                loops.merge(describe(chain.subList(0, length)), periodic / length, Math::max);
                return;
            }
        }
    }

    /** From the least name onwards, so that a loop has one description wherever it was entered. */
    private String describe(List<Instance> latestFirst) {
        List<String> steps = new ArrayList<>();
        for (Instance instance : latestFirst) {
            StringJoiner step = new StringJoiner(" ", entryOf(instance.atom()).name + " {", "}");
            for (Term term : instance.pattern) {
                step.add(brief(term, instance.atom().block()));
            }
            steps.add(0, step.toString());
        }
        Collections.rotate(steps, -steps.indexOf(Collections.min(steps)));
        return String.join(" -> ", steps);
    }

    public void report(Counters counters) {
        counters.add("quant.instances", instances);
        counters.add("quant.generation", deepest);
        for (Entry entry : entries.values()) {
            counters.add(QuantifierStatistics.INSTANCES + entry.name, entry.instances);
            counters.add(QuantifierStatistics.GENERATION + entry.name, entry.deepest);
        }
        for (Map.Entry<String, Integer> loop : loops.entrySet()) {
            counters.add(QuantifierStatistics.LOOP + loop.getKey(), loop.getValue());
        }
    }
}
