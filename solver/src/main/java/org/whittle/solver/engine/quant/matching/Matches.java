package org.whittle.solver.engine.quant.matching;

import java.util.List;
import org.whittle.solver.engine.backtrack.ChainedTable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.quant.instances.Generations;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/** The matches of the current branch, less those whose terms are equal to an earlier one's. */
final class Matches {
    private final EGraph graph;
    private final TermsByHead index;
    private final Generations generations;
    private final ChainedTable table;

    /** For each entry of the table, where its words begin: its quantifier, and then the roots of its terms. */
    private final IntList starts;

    private final IntList words;
    final List<Match> all;

    Matches(UndoStack levels, EGraph graph, TermsByHead index, Generations generations) {
        this.index = index;
        this.graph = graph;
        this.generations = generations;
        this.table = levels.track(new ChainedTable());
        this.starts = levels.newIntList();
        this.words = levels.newIntList();
        this.all = levels.newList();
    }

    void found(MatchCode program, int[] registers, IntList used) {
        if (!isNew(program, registers)) {
            return;
        }
        Term[] values = new Term[program.variables.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = graph.nodes().term(registers[program.variables[i]]);
        }
        Term cause = program.trigger.atom().term();
        int latest = generations.of(cause);
        for (int i = 0; i < used.size(); i++) {
            int generation = index.generationOf(used.get(i));
            if (generation > latest) {
                latest = generation;
                cause = graph.nodes().term(used.get(i));
            }
        }
        all.add(new Match(program.trigger, program.trigger.valuesFor(values, Budget.unlimited()), cause, latest));
    }

    private boolean isNew(MatchCode program, int[] registers) {
        int owner = program.trigger.family();
        int hash = owner;
        for (int register : program.variables) {
            hash = ChainedTable.mix(31 * hash, graph.root(registers[register]));
        }
        for (int entry = table.first(hash); entry != ChainedTable.END; entry = table.next(entry)) {
            if (words.get(starts.get(entry)) == owner && hasRoots(starts.get(entry) + 1, program, registers)) {
                return false;
            }
        }
        table.add(hash);
        starts.add(words.size());
        words.add(owner);
        for (int register : program.variables) {
            words.add(graph.root(registers[register]));
        }
        return true;
    }

    private boolean hasRoots(int start, MatchCode program, int[] registers) {
        for (int i = 0; i < program.variables.length; i++) {
            if (words.get(start + i) != graph.root(registers[program.variables[i]])) {
                return false;
            }
        }
        return true;
    }
}
