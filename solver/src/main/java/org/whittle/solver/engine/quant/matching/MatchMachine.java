package org.whittle.solver.engine.quant.matching;

import java.util.Objects;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.internal.IntList;

/** Runs a code tree on a ground application. It recurses on instructions, of which a pattern has a bounded number. */
final class MatchMachine {
    /** A head with this few applications is scanned whole, since a class may have far more parents. */
    private static final int FEW = 8;

    private static final int STEPS_PER_WORK = 8;

    private final TheoryContext context;
    private final EGraph graph;
    private final TermsByHead index;
    private final Matches matches;

    /** The applications that the running match goes through. */
    private final IntList used = new IntList();

    private int[] registers = new int[0];
    private int steps;

    MatchMachine(TheoryContext context, EGraph graph, TermsByHead index, Matches matches) {
        this.context = context;
        this.graph = graph;
        this.index = index;
        this.matches = matches;
    }

    void reserve(int count) {
        registers = count > registers.length ? new int[count] : registers;
    }

    /** Returns false if the budget ran out first. */
    boolean run(Instruction start, int candidate) {
        enter(start, candidate);
        context.budget().charge(1 + steps / STEPS_PER_WORK);
        steps = 0;
        return !context.budget().isExhausted();
    }

    private void enter(Instruction step, int node) {
        if (isShadowed(node)) {
            return;
        }
        int[] arguments = index.arguments(node);
        used.add(node);
        System.arraycopy(arguments, 0, registers, step.out, arguments.length);
        proceed(step);
        if (arguments.length == 2 && index.headAt(node).isCommutative) {
            registers[step.out] = arguments[1];
            registers[step.out + 1] = arguments[0];
            proceed(step);
        }
        used.pop();
    }

    /** Whether a congruent application, of no later generation, gives the same matches. */
    private boolean isShadowed(int node) {
        for (int twin = graph.congruentTo(node); twin != Nodes.NONE; twin = graph.congruentTo(twin)) {
            if (index.isIndexed(twin) && index.generationOf(twin) <= index.generationOf(node)) {
                return true;
            }
        }
        return false;
    }

    private void proceed(Instruction done) {
        if (steps > 1 << 16) {
            context.budget().charge(steps / STEPS_PER_WORK);
            steps = 0;
        }
        for (int i = 0; i < done.successors.size() && !context.budget().isExhausted(); i++) {
            Instruction step = done.successors.get(i);
            steps++;
            switch (step.kind) {
                case COMPARE -> proceedIfEqual(step, registers[step.second]);
                case CHECK -> proceedIfEqual(step, step.second);
                case BIND -> bind(step, Objects.requireNonNull(step.head));
                case JOIN -> join(step, Objects.requireNonNull(step.head));
                case YIELD -> matches.found(Objects.requireNonNull(step.program), registers, used);
                case START -> throw new IllegalStateException("a start is no successor");
            }
        }
    }

    private void proceedIfEqual(Instruction step, int node) {
        if (graph.root(registers[step.first]) == graph.root(node)) {
            proceed(step);
        }
    }

    private void bind(Instruction step, Head head) {
        int root = graph.root(registers[step.first]);
        if ((index.memberHeads(root) & head.bit) == 0) {
            return;
        }
        int member = root;
        do {
            steps++;
            if (index.hasHead(member, head)) {
                enter(step, member);
            }
            member = graph.next(member);
        } while (member != root);
    }

    private void join(Instruction step, Head head) {
        UseLists applications = index.applications();
        if (step.first < 0 || head.isCommutative || applications.size(head.number) <= FEW) {
            for (int i = 0; i < applications.size(head.number); i++) {
                enter(step, applications.of(head.number)[i]);
            }
            return;
        }
        int root = graph.root(registers[step.first]);
        if ((index.parentHeads(root) & head.bit) == 0) {
            return;
        }
        UseLists parents = index.parents();
        int member = root;
        do {
            steps += parents.size(member);
            for (int i = 0; i < parents.size(member); i++) {
                int parent = parents.of(member)[i];
                if (index.hasHead(parent, head) && index.arguments(parent)[step.second] == member) {
                    enter(step, parent);
                }
            }
            member = graph.next(member);
        } while (member != root);
    }
}
