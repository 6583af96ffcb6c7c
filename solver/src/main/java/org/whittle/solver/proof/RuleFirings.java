package org.whittle.solver.proof;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.RewriteEngine;
import org.whittle.rewriter.internal.RuleTable;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;

/** Runs the rewriter again on the formulas that a proof needs, and notes each firing. */
final class RuleFirings implements RewriteEngine.Observer, Conversion.Moves {
    private final Drafting drafting;
    private final LocalEquations equations;
    private final RewriteEngine engine;
    private final Conversion conversion;
    private final TermMap<Conversion.Move> early = new TermMap<>();
    private final TermMap<Conversion.Move> late = new TermMap<>();

    RuleFirings(Drafting drafting, Rewriter rewriter, LocalEquations equations) {
        this.drafting = drafting;
        this.equations = equations;
        this.conversion = new Conversion(drafting, this);
        List<Declaration> users = rewriter == Rewriter.standard()
                ? List.of()
                : rewriter.rules()
                        .map(Declaration::of)
                        .reject(Declaration::isBuiltIn)
                        .asJava();
        this.engine = new RewriteEngine(
                users.isEmpty() ? RuleTable.STANDARD : RuleTable.STANDARD.with(users), Budget.unlimited());
        engine.reportTo(this);
    }

    /** The conversion, ready for this term. The term may have patterns, which keep some rules from firing. */
    Conversion of(Term term) {
        try {
            engine.rewrite(term);
        } catch (RewriteLoopException loop) {
            // The firings so far are steps like any others.
        }
        return conversion;
    }

    @Override
    public void fired(Declaration rule, Term before, Term after) {
        note(late, before, after, rule.family());
        if (!rule.isBuiltIn()) {
            note(early, before, after, rule.family());
        }
    }

    @Override
    public void flattened(Term nest, Term flat) {
        note(early, nest, flat, LocalEquations.REGROUPING);
    }

    @Override
    public void regrouped(Term before, Term after) {
        note(late, before, after, LocalEquations.REGROUPING);
    }

    private void note(TermMap<Conversion.Move> moves, Term before, Term after, String kind) {
        Term from = drafting.plain(before);
        Term to = drafting.plain(after);
        if (from != to && !moves.containsKey(from)) {
            moves.put(from, new Conversion.Move(to, equation -> equations.prove(equation, kind)));
        }
    }

    @Override
    public Conversion.@Nullable Move before(Term term) {
        return early.get(term);
    }

    @Override
    public Conversion.@Nullable Move after(Term term) {
        return late.get(term);
    }
}
