package org.whittle.solver.engine.sat.learning;

import static org.whittle.solver.engine.sat.learning.ConflictMarks.IMPLIED;
import static org.whittle.solver.engine.sat.learning.ConflictMarks.UNMARKED;

import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Facts;
import org.whittle.solver.engine.sat.clauses.Origins;
import org.whittle.solver.engine.sat.clauses.Reduction;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/** Derives the first-UIP clause of a conflict. The origin of every clause and fact used on the way joins the result's. */
public final class ConflictAnalysis {
    private static final int MAX_WIDENING = 4;

    private final AssignmentTrail trail;
    private final ClauseArena arena;
    private final Origins origins;
    private final Facts facts;
    private final Reasons reasons;
    private final ConflictMarks marks = new ConflictMarks();
    private final Minimisation minimisation;

    /** The asserting literal, then the others by falling level. */
    public final IntList learned = new IntList();

    /** The variables that took part in the conflict or stood next to it, each once. */
    final IntList involved = new IntList();

    int glue;
    public int origin;

    private long ticks;
    private long[] levelStamps = new long[0];
    private long stamp;

    public ConflictAnalysis(CnfFormula formula, Reasons reasons) {
        this.trail = formula.trail;
        this.arena = formula.arena;
        this.origins = formula.origins;
        this.facts = formula.facts;
        this.reasons = reasons;
        this.minimisation = new Minimisation(formula, reasons, marks);
    }

    public void reserve(int capacity) {
        marks.reserve(capacity);
        minimisation.reserve(capacity);
    }

    public long ticks() {
        return ticks + minimisation.ticks;
    }

    /** Takes a false clause with a literal on the current level, which is above 0. */
    public void analyse(int conflict) {
        start();
        learned.add(SatLiterals.NONE);
        int position = trail.size;
        int unresolved = 0;
        int clause = conflict;
        while (true) {
            unresolved += resolveWith(clause);
            position = previousMarked(position);
            if (--unresolved == 0) {
                break;
            }
            clause = reasons.clauseFor(trail.literals[position] >> 1);
        }
        learned.set(0, trail.literals[position] ^ 1);
        glue = Math.max(1, minimisation.minimise(learned));
        origin = origins.finish();
        involveReasons();
        ticks += involved.size();
    }

    /** The causes of the clause's literals are near the conflict too, unless they are so many as to drown the rest. */
    private void involveReasons() {
        int direct = involved.size();
        for (int i = 1; i < learned.size(); i++) {
            int reason = trail.reasons[learned.get(i) >> 1];
            for (int k = 0; reason > ClauseArena.NONE && k < arena.size(reason); k++) {
                int variable = arena.literal(reason, k) >> 1;
                if (marks.of(variable) == UNMARKED && trail.levels[variable] > 0) {
                    marks.set(variable, IMPLIED);
                    involved.add(variable);
                }
            }
            if (involved.size() > MAX_WIDENING * direct) {
                involved.truncate(direct);
                return;
            }
        }
    }

    /** Clearing here and not at the end keeps the marks right after a theory's explanation has thrown. */
    private void start() {
        marks.clear();
        involved.clear();
        learned.clear();
        origins.begin(0);
        if (trail.level >= levelStamps.length) {
            levelStamps = new long[2 * trail.level + 2];
        }
    }

    private int previousMarked(int position) {
        int previous = position - 1;
        while (marks.of(trail.literals[previous] >> 1) == UNMARKED) {
            previous--;
        }
        return previous;
    }

    /** Returns how many literals of the current level the clause brings in. */
    private int resolveWith(int clause) {
        origins.include(arena.origin(clause));
        if (arena.isRedundant(clause)) {
            noteUse(clause);
        }
        int[] words = arena.words;
        int current = 0;
        for (int i = clause + ClauseArena.HEADER, end = arena.next(clause); i < end; i++) {
            if (involve(words[i])) {
                if (trail.levelOf(words[i]) == trail.level) {
                    current++;
                } else {
                    learned.add(words[i]);
                }
            }
        }
        return current;
    }

    /** Tells whether the literal is new to this analysis and not a fact. */
    private boolean involve(int literal) {
        int variable = literal >> 1;
        if (marks.of(variable) != UNMARKED) {
            return false;
        }
        if (trail.levels[variable] == 0) {
            origins.include(facts.origin(literal));
            return false;
        }
        marks.set(variable, IMPLIED);
        involved.add(variable);
        return true;
    }

    private void noteUse(int clause) {
        int known = arena.glue(clause);
        if (known > Reduction.CORE_GLUE) {
            known = Math.max(1, countLevels(clause, known + 1) - 1);
            arena.setGlue(clause, known);
        }
        arena.setLife(clause, Reduction.lifeFor(known));
    }

    private int countLevels(int clause, int limit) {
        stamp++;
        int count = 0;
        for (int i = clause + ClauseArena.HEADER, end = arena.next(clause); i < end && count < limit; i++) {
            int level = trail.levelOf(arena.words[i]);
            if (levelStamps[level] != stamp) {
                levelStamps[level] = stamp;
                count++;
            }
        }
        return count;
    }

    /**
     * Finds the decisions that make a clause false, and leaves their negations in {@link #learned}. The exempt literal,
     * if there is one, is true and is passed over. The join of the origins is left open for the caller to finish.
     */
    public void traceToDecisions(int clause, int exempt) {
        start();
        involveAll(clause, exempt);
        for (int i = 0; i < involved.size(); i++) {
            int variable = involved.get(i);
            int reason = reasons.clauseFor(variable);
            if (reason == ClauseArena.NONE) {
                learned.add(trail.literals[trail.positions[variable]] ^ 1);
            } else {
                involveAll(reason, exempt);
            }
        }
        ticks += involved.size();
    }

    private void involveAll(int clause, int exempt) {
        origins.include(arena.origin(clause));
        for (int i = 0; i < arena.size(clause); i++) {
            if (arena.literal(clause, i) != exempt) {
                involve(arena.literal(clause, i));
            }
        }
    }
}
