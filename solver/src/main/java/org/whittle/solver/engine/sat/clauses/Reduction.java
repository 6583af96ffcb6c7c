package org.whittle.solver.engine.sat.clauses;

/**
 * Forgets learned clauses. Each use gives a clause a number of reductions to live, by its tier of glue; of those whose
 * time is up, the three quarters with the highest glue go. Binary clauses stay.
 */
public final class Reduction {
    public static final int CORE_GLUE = 2;
    public static final int MIDDLE_GLUE = 6;

    private final CnfFormula formula;
    private final ClauseArena arena;
    private final int pace;
    private long next;

    public int reductions;

    public Reduction(CnfFormula formula, int pace) {
        this.pace = pace;
        this.next = pace;
        this.formula = formula;
        this.arena = formula.arena;
    }

    public static int lifeFor(int glue) {
        return glue <= CORE_GLUE ? 4 : glue <= MIDDLE_GLUE ? 2 : 1;
    }

    public boolean isDue(long conflicts) {
        return conflicts >= next;
    }

    /** Needs level 0. */
    public void run(long conflicts) {
        Sorter expired = new Sorter();
        for (int clause = ClauseArena.FIRST; clause < arena.end; clause = arena.next(clause)) {
            if (arena.isRedundant(clause)) {
                age(clause, expired);
            }
        }
        expired.sort();
        for (int i = expired.size() / 4; i < expired.size(); i++) {
            formula.clauses.delete(expired.item(i));
        }
        formula.clauses.compact();
        reductions++;
        next = conflicts + (long) (pace * Math.sqrt(reductions + 3) / 3);
    }

    private void age(int clause, Sorter expired) {
        if (arena.isDeleted(clause) || arena.size(clause) == 2) {
            return;
        }
        if (arena.life(clause) > 0) {
            arena.setLife(clause, arena.life(clause) - 1);
        } else {
            expired.add((Math.min(arena.glue(clause), 0x7fff) << 16) | Math.min(arena.size(clause), 0xffff), clause);
        }
    }
}
