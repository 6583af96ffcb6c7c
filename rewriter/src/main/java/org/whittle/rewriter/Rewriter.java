package org.whittle.rewriter;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.RewriteEngine;
import org.whittle.rewriter.internal.RuleTable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/**
 * A set of rules, applied to a term's arguments and then to the term until none fires. The result has the same value
 * in every model. A rewriter is immutable, and threads may share it.
 */
public final class Rewriter {
    private static final Rewriter STANDARD = new Rewriter(RuleTable.STANDARD);

    private final RuleTable table;

    private Rewriter(RuleTable table) {
        this.table = table;
    }

    /** The built-in rules of every theory. */
    public static Rewriter standard() {
        return STANDARD;
    }

    /** Only these rules. Their conditions are still decided by the built-in ones. */
    public static Rewriter of(Iterable<? extends Rule> rules) {
        return new Rewriter(RuleTable.empty()).with(rules);
    }

    public static Rewriter of(Rule... rules) {
        return of(List.of(rules));
    }

    /** The term after the built-in rules. */
    public static Term simplify(Term term) {
        return STANDARD.rewrite(term);
    }

    /**
     * This rewriter with more rules. They are tried before the built-in ones, both on a term as it is written and once
     * its arguments are simplified.
     */
    public Rewriter with(Iterable<? extends Rule> rules) {
        return new Rewriter(
                table.with(List.<Rule>ofAll(rules).map(Declaration::of).asJava()));
    }

    /** This rewriter with the rules of one name switched off. */
    public Rewriter without(String name) {
        return new Rewriter(table.without(name));
    }

    public Seq<Rule> rules() {
        return List.ofAll(table.all());
    }

    /**
     * The term once no rule applies.
     *
     * @throws RewriteLoopException if the rules loop
     */
    public Term rewrite(Term term) {
        return run(Budget.unlimited()).rewrite(term);
    }

    /** Starts rewriting many terms with one cache. */
    public Run run(Budget budget) {
        return new Run(new RewriteEngine(table, budget));
    }

    /**
     * Rewrites each distinct subterm once, however many terms hold it. A run belongs to one thread. It throws
     * {@link Budget.Exhausted} or {@link RewriteLoopException} when it must stop, and stays usable.
     */
    public static final class Run {
        private final RewriteEngine engine;

        private Run(RewriteEngine engine) {
            this.engine = engine;
        }

        public Term rewrite(Term term) {
            return engine.rewrite(term);
        }

        /** Rewrites a term whose arguments are already simplified, for a pass that does its own walk. */
        public Term rewriteApplication(Term term) {
            return engine.rewriteApplication(term);
        }

        /** Charges later work to another budget. */
        public void chargeTo(Budget budget) {
            engine.chargeTo(budget);
        }

        /** The number of cached results, by which a long-lived owner can tell when to start a new run. */
        public int size() {
            return engine.size();
        }

        /** How often each rule has fired, by name; those that never did are left out. */
        public Map<String, Long> firings() {
            return TreeMap.ofAll(engine.firings());
        }
    }
}
