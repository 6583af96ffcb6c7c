package org.whittle.testkit.internal.mining;

import io.vavr.collection.HashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.rules.CheckSettings;
import org.whittle.testkit.internal.rules.Finding;
import org.whittle.testkit.internal.rules.RuleChecker;

/**
 * Writes rules until a rewriter knows the equalities of a census. Size by size, each term is rewritten with the rules
 * so far, and so is its class's representative; where the results differ, they are the two sides of a new rule, the
 * larger on the left. Terms with more variables come first, so that a rule is found before its special cases.
 *
 * <p>No order on terms suits both the built-in normal forms and rules such as {@code (a - b) - c = (a - c) - b}. So a
 * rule is adopted on trust, and withdrawn for good if it ever takes part in a loop; the other direction is tried next.
 */
public final class Miner {
    private static final Comparator<Term> SIMPLER_FIRST = Comparator.comparingInt(RuleText::size)
            .thenComparing(term -> term.freeSymbols().size())
            .thenComparing(term -> -symmetries(term))
            .thenComparing(RuleText::skeleton);

    private final Census census;
    private final Rewriter base;
    private final Consumer<String> progress;
    private final Map<Rule, String> adopted = new LinkedHashMap<>();
    private final Set<String> proposed = new HashSet<>();
    private int proposals;
    private Rewriter.Run run;

    public Miner(Census census, Rewriter base, Consumer<String> progress) {
        this.census = census;
        this.base = base;
        this.progress = progress;
        this.run = base.run(Budget.unlimited());
    }

    /** A rewriter with no rules but one, which puts commutative arguments in order: no declarative rule can. */
    public static Rewriter bare() {
        return Rewriter.of(new ArgumentOrder());
    }

    /**
     * The swaps of two variables that leave a term as it is. The more symmetric side must be the result: from
     * {@code (a ∩ b) - c} a rule could reach both {@code a ∩ (b - c)} and {@code b ∩ (a - c)}.
     */
    private static int symmetries(Term term) {
        Rewriter ordering = bare();
        Term ordered = ordering.rewrite(term);
        return term.freeSymbols()
                .toList()
                .map(Symbol::apply)
                .combinations(2)
                .map(pair -> HashMap.of(pair.get(0), pair.get(1), pair.get(1), pair.get(0)))
                .count(swap -> ordering.rewrite(term.substitute(swap)) == ordered);
    }

    /** The rules, each of which has passed the checker. */
    public List<Rule> mine() {
        for (int size = 2; size <= census.largestSize(); size++) {
            complete(size);
        }
        dropRedundantRules();
        complete(census.largestSize());
        List<Rule> rules = new ArrayList<>();
        String prefix = census.grammar().domain().name() + "-";
        adopted.values().forEach(text -> rules.add(rule(prefix + (rules.size() + 1), text)));
        return rules;
    }

    private static Rule rule(String name, String text) {
        return Rule.parse("(define-rule " + name + " " + text + ")");
    }

    /** A new rule can change earlier normal forms, so passes go on until one changes nothing. */
    private void complete(int largestSize) {
        List<Term> terms = new ArrayList<>();
        for (int size = 2; size <= largestSize; size++) {
            census.termsOfSize(size).stream()
                    .filter(census::isBasic)
                    .sorted(Comparator.comparingInt(term -> -term.freeSymbols().size()))
                    .forEach(terms::add);
        }
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Term term : terms) {
                if (learnFrom(term)) {
                    changed = true;
                    progress.accept("size " + largestSize + ": " + adopted.size() + " rules");
                }
            }
        }
    }

    private boolean learnFrom(Term term) {
        try {
            Term one = run.rewrite(term);
            Term other = run.rewrite(census.representative(term));
            if (one == other) {
                return false;
            }
            return SIMPLER_FIRST.compare(one, other) >= 0
                    ? propose(one, other) || propose(other, one)
                    : propose(other, one) || propose(one, other);
        } catch (RewriteLoopException loop) {
            withdrawNewest(loop);
            return true;
        }
    }

    private boolean propose(Term pattern, Term result) {
        String text = RuleText.of(pattern, result, census.grammar().domain());
        if (RuleText.size(pattern) < RuleText.size(result)
                || hasFixedWidth(pattern)
                || hasFixedWidth(result)
                || !proposed.add(text)) {
            return false;
        }
        Rule rule;
        try {
            rule = rule("mined-" + ++proposals, text);
        } catch (IllegalArgumentException notARule) {
            return false;
        }
        if (new RuleChecker(List.of(rule), CheckSettings.DEFAULTS).check(rule).verdict() != Finding.Verdict.PROVED) {
            return false;
        }
        adopted.put(rule, text);
        restart();
        return true;
    }

    /** The built-in rules turn masks into slices, which would tie a rule to the width of the census. */
    private boolean hasFixedWidth(Term term) {
        return Subterms.of(term).stream().anyMatch(part -> census.grammar().isVariantSort(part.sort()));
    }

    private void withdrawNewest(RewriteLoopException loop) {
        adopted.remove(adopted.keySet().stream()
                .filter(rule -> loop.rules().contains(rule.name()))
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> loop));
        restart();
    }

    private void restart() {
        run = base.with(adopted.keySet()).run(Budget.unlimited());
    }

    /** A dropped rule may be proposed once more, in case the others derive it but not all its instances. */
    private void dropRedundantRules() {
        for (Rule rule : List.copyOf(adopted.keySet())) {
            SchemaInstance sides = Declaration.of(rule).schemas().get(0).sample();
            Rewriter others = base.with(adopted.keySet()).without(rule.name());
            if (joins(others, sides)) {
                proposed.remove(adopted.remove(rule));
            }
        }
        restart();
    }

    private static boolean joins(Rewriter rewriter, SchemaInstance sides) {
        try {
            return rewriter.rewrite(sides.pattern()) == rewriter.rewrite(Objects.requireNonNull(sides.result()));
        } catch (RewriteLoopException loop) {
            return false;
        }
    }
}
