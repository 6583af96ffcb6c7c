package org.whittle.examples;

import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;

import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import org.whittle.solver.Propagation;
import org.whittle.solver.Propagator;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Value;

/**
 * N queens with a propagator. The solver is told only that each row has a queen. That queens do not attack each other
 * is never written out: the propagator clears the squares that each new queen attacks.
 */
public final class Queens implements Propagator {
    private final int size;
    private final Vector<Term> squares;
    /** The squares that are settled, with or without a queen. Being immutable, the set is its own undo trail. */
    private Set<Term> settled = HashSet.empty();

    private final Deque<Set<Term>> marks = new ArrayDeque<>();

    private Queens(int size) {
        this.size = size;
        this.squares = Vector.tabulate(size * size, at -> constant("queen_" + at / size + "_" + at % size, Sort.BOOL));
    }

    /** The column of the queen in each row, or none if the board has no solution. */
    public static Option<Seq<Integer>> solve(int size) {
        Queens board = new Queens(size);
        Solver solver = Solver.create();
        solver.attach(board);
        Seq<Vector<Term>> rows = board.squares.grouped(size).toVector();
        rows.forEach(row -> solver.add(or(row)));
        return solver.check() instanceof Sat sat
                ? Option.some(rows.map(row -> row.indexWhere(sat.model()::bool)))
                : Option.none();
    }

    @Override
    public Seq<Term> terms() {
        return squares;
    }

    @Override
    public void fixed(Propagation propagation, Term square, Value value) {
        settled = settled.add(square);
        if (value == BoolValue.TRUE) {
            int queen = squares.indexOf(square);
            for (int other = 0; other < squares.size(); other++) {
                if (attacks(queen, other)) {
                    propagation.propagate(not(squares.get(other)), List.of(square));
                }
            }
        }
    }

    private boolean attacks(int queen, int other) {
        int rows = Math.abs(queen / size - other / size);
        int columns = Math.abs(queen % size - other % size);
        return queen != other && (rows == 0 || columns == 0 || rows == columns);
    }

    /** Placing a queen settles many squares; leaving one empty, as the solver would try first, settles one. */
    @Override
    public Option<Term> decide(Propagation propagation) {
        return squares.find(square -> !settled.contains(square));
    }

    @Override
    public void push() {
        marks.push(settled);
    }

    @Override
    public void pop(int count) {
        for (int i = 0; i < count; i++) {
            settled = marks.pop();
        }
    }

    @Override
    public Propagator fresh() {
        return new Queens(size);
    }

    public static void main(String[] arguments) {
        for (int column : solve(8).get()) {
            System.out.println(". ".repeat(column) + "Q" + " .".repeat(7 - column));
        }
    }
}
