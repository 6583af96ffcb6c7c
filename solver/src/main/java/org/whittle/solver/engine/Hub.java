package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.RelevancyRoots;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.SearchStyle;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.contract.SatTheory;
import org.whittle.solver.engine.theory.LemmaKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/** Stands between the SAT core and the theories: passes each literal to its owner, and keeps all on the same level. */
final class Hub implements SatTheory {
    private static final int NOBODY = -1;
    private static final int MOST_IDLE_ROUNDS = 32;

    private final long seed;
    private final SatCore core;
    private final RelevancyRoots roots = new RelevancyRoots();
    private final Theories catalogue = new Theories(this);
    private final Internalizer internalizer;
    private final List<TheorySolver> theories = new ArrayList<>();
    /** For each variable, the theory that hears of it, and the one that last propagated it. */
    private final IntList owners = new IntList();

    private final IntList propagators = new IntList();
    private final IntList scopes = new IntList();
    private final IntList antecedents = new IntList();
    private final long[] lemmas = new long[LemmaKind.values().length];
    private Budget budget = Budget.unlimited();
    private @Nullable Reason doubt;
    private int nextOnTrail;
    private int levels;
    /** One bit for each theory that has something to propagate. */
    private long awake;

    private long witnesses;
    private long finalChecks;
    private long progress;
    private int idleRounds;

    Hub(long seed, SearchStyle style) {
        this.seed = seed;
        this.core = new SatCore(this, seed, style);
        this.internalizer = new Internalizer(this, core, catalogue, roots);
    }

    SatCore core() {
        return core;
    }

    Internalizer internalizer() {
        return internalizer;
    }

    Theories theories() {
        return catalogue;
    }

    RelevancyRoots roots() {
        return roots;
    }

    Budget budget() {
        return budget;
    }

    void chargeTo(Budget next) {
        budget = next;
        idleRounds = 0;
        internalizer.chargeTo(next);
    }

    /** Why the assignment just accepted may have no model, if it may not. */
    @Nullable
    Reason doubt() {
        return doubt != null ? doubt : internalizer.doubt();
    }

    <T extends TheorySolver> T install(Function<TheoryContext, T> constructor) {
        if (theories.size() == Long.SIZE - 1) {
            throw new IllegalStateException("too many propagators are attached");
        }
        T theory = constructor.apply(new Context(theories.size()));
        theories.add(theory);
        for (int i = 0; i < scopes.size() / 2; i++) {
            theory.pushScope();
        }
        for (int i = 0; i < levels; i++) {
            theory.pushLevel();
        }
        return theory;
    }

    /** Has every theory propagate, because terms or atoms are new. */
    void wakeAll() {
        awake = (1L << theories.size()) - 1;
    }

    @Override
    public void propagate() {
        int trailSize = core.trailSize();
        while (nextOnTrail < trailSize && !core.inConflict()) {
            int literal = core.trailLiteral(nextOnTrail++);
            int owner = ownerOf(literal);
            if (owner != NOBODY) {
                awake |= 1L << owner;
                theories.get(owner).assign(literal);
            }
        }
        // New literals go back to the core first: unit propagation is cheaper than any theory.
        while (!core.inConflict() && core.trailSize() == trailSize) {
            if (awake != 0) {
                int next = Long.numberOfTrailingZeros(awake);
                awake &= awake - 1;
                theories.get(next).propagate();
            } else if (!catalogue.tellPropagators()) {
                return;
            }
        }
    }

    private int ownerOf(int literal) {
        return SatLiterals.variable(literal) < owners.size() ? owners.get(SatLiterals.variable(literal)) : NOBODY;
    }

    @Override
    public void explain(int literal, int handle, IntList into) {
        theories.get(propagators.get(SatLiterals.variable(literal))).explain(literal, handle, into);
    }

    @Override
    public boolean finalCheck() {
        finalChecks++;
        doubt = null;
        boolean accepted = catalogue.finalCheck();
        if (!accepted) {
            wakeAll();
        }
        long before = progress;
        progress = core.conflicts() + core.variableCount();
        idleRounds = !accepted && doubt != null && progress == before ? idleRounds + 1 : 0;
        return accepted || isStalled();
    }

    /**
     * Whether the search was ended with no model. A theory that has given up may report values that no lemma can change,
     * and the others would object to them for ever.
     */
    boolean isStalled() {
        return idleRounds >= MOST_IDLE_ROUNDS;
    }

    @Override
    public int nextDecision() {
        return catalogue.nextDecision();
    }

    @Override
    public int choosePhase(int literal) {
        int owner = ownerOf(literal);
        return owner == NOBODY ? literal : theories.get(owner).choosePhase(literal);
    }

    @Override
    public void restarting() {
        for (int i = 0; i < theories.size(); i++) {
            theories.get(i).restarting();
        }
    }

    @Override
    public void pushLevel() {
        levels++;
        for (int i = 0; i < theories.size(); i++) {
            theories.get(i).pushLevel();
        }
    }

    @Override
    public void popLevels(int count) {
        levels -= count;
        nextOnTrail = Math.min(nextOnTrail, core.trailSize());
        for (int i = 0; i < theories.size(); i++) {
            theories.get(i).popLevels(count);
        }
        wakeAll();
    }

    void pushScope() {
        scopes.add(nextOnTrail);
        scopes.add(core.variableCount());
        internalizer.pushScope();
        roots.pushScope();
        for (TheorySolver theory : theories) {
            theory.pushScope();
        }
    }

    void popScope() {
        owners.truncate(scopes.pop());
        nextOnTrail = scopes.pop();
        internalizer.popScope();
        roots.popScope();
        for (TheorySolver theory : theories) {
            theory.popScope();
        }
        wakeAll();
    }

    void report(Counters counters) {
        counters.add("engine.final-checks", finalChecks);
        catalogue.report(counters);
        for (LemmaKind kind : LemmaKind.values()) {
            counters.add("lemmas." + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'), lemmas[kind.ordinal()]);
        }
        for (TheorySolver theory : theories) {
            theory.report(counters);
        }
    }

    /** Every clause that is not an input enters the core here or in {@link #conflict}. */
    void lemma(LemmaKind kind, int... literals) {
        lemmas[kind.ordinal()]++;
        core.addLemma(literals, kind.isLasting());
    }

    private void conflict(LemmaKind kind, IntList trueLiterals) {
        if (!core.inConflict()) {
            lemmas[kind.ordinal()]++;
            core.conflict(trueLiterals);
        }
    }

    private final class Context implements TheoryContext {
        private final int theory;

        Context(int theory) {
            this.theory = theory;
        }

        @Override
        public int newAtom() {
            int variable = core.newVariable();
            core.observe(variable);
            owners.padTo(variable + 1, NOBODY);
            owners.set(variable, theory);
            awake |= 1L << theory;
            return SatLiterals.positive(variable);
        }

        @Override
        public int newLiteral() {
            return SatLiterals.positive(core.newVariable());
        }

        @Override
        public void freeze(int literal) {
            core.freeze(SatLiterals.variable(literal));
        }

        @Override
        public int literal(Term formula) {
            return internalizer.clausifier().equivalentLiteral(formula);
        }

        @Override
        public void internalize(Term term) {
            internalizer.walk(term);
        }

        @Override
        public int equality(Term left, Term right) {
            return internalizer.equality(left, right);
        }

        @Override
        public Term witness(String prefix, Sort sort) {
            return Symbol.witness(prefix, witnesses++, sort).apply();
        }

        @Override
        public void lemma(LemmaKind kind, int... literals) {
            Hub.this.lemma(kind, literals);
        }

        @Override
        public void propagate(int literal, int handle) {
            if (core.isTrue(literal) || core.inConflict()) {
                return;
            }
            if (core.isFalse(literal)) {
                // The variable's entry in the propagators may still be needed for its present value.
                antecedents.clear();
                theories.get(theory).explain(literal, handle, antecedents);
                antecedents.add(SatLiterals.negate(literal));
                core.conflict(antecedents);
                return;
            }
            propagators.padTo(SatLiterals.variable(literal) + 1, NOBODY);
            propagators.set(SatLiterals.variable(literal), theory);
            core.propagate(literal, handle);
        }

        @Override
        public void conflict(LemmaKind kind, IntList trueLiterals) {
            Hub.this.conflict(kind, trueLiterals);
        }

        @Override
        public boolean inConflict() {
            return core.inConflict();
        }

        @Override
        public boolean isTrue(int literal) {
            return core.isTrue(literal);
        }

        @Override
        public boolean isFalse(int literal) {
            return core.isFalse(literal);
        }

        @Override
        public int level(int literal) {
            return core.level(literal);
        }

        @Override
        public int level() {
            return core.level();
        }

        @Override
        public void prefer(int literal) {
            if (SatLiterals.variable(literal) != 0) {
                core.prefer(literal);
            }
        }

        @Override
        public void giveUp(Reason reason) {
            doubt = reason;
        }

        @Override
        public Budget budget() {
            return budget;
        }

        @Override
        public long seed() {
            return seed;
        }
    }
}
