package org.whittle.solver.engine.quant.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.quant.instances.Generations;
import org.whittle.solver.engine.quant.patterns.Trigger;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/**
 * Matches triggers against the relevant terms, modulo the classes, as both change.
 *
 * <p>A new trigger is run on all applications of its head, and then joins that head's code tree. After that a match can
 * only be new if it goes through a term that has become relevant, or through a merge. A merge matters in two ways: it
 * puts a {@code g(..)} below an {@code f(..)} where a pattern has that, or it joins the arguments of two applications
 * where a pattern has one variable for both. The applications concerned are <em>touched</em>, as are those above them
 * along the patterns' edges, and only their trees are run.
 *
 * <p>All of this is undone with the level, so the matches are those of the current branch.
 */
public final class TriggerMatcher implements EGraph.Listener {
    private final TheoryContext context;
    private final EGraph graph;
    private final TermsByHead index;
    private final Matches matches;
    private final MatchMachine machine;
    private final UndoableMap<Trigger, MatchCode[]> compiled;

    /** The programs in force, and how many of them have been run and added to the trees. */
    private final List<MatchCode> programs;

    private final UndoableInt planted;

    /** The instructions that were given a successor. */
    private final List<Instruction> extended = new ArrayList<>();

    private final IntList touched;
    private final UndoableInt touchedSeen;
    private final UndoableInt indexedSeen;
    private final IntList candidates = new IntList();
    private final IntList rounds = new IntList();
    private final PairTable climbed = new PairTable();
    private int round;
    private int greatestHeight;
    private int headsWanted;

    public TriggerMatcher(TheoryContext context, EGraph graph, SearchRelevancy relevancy, Generations generations) {
        UndoStack levels = context.levels();
        this.context = context;
        this.graph = graph;
        this.index = new TermsByHead(context, graph, relevancy.terms(), generations);
        this.matches = new Matches(levels, graph, index, generations);
        this.machine = new MatchMachine(context, graph, index, matches);
        this.compiled = context.scopes().track(new UndoableMap<>());
        this.programs = levels.newList();
        this.planted = levels.newInt();
        this.touched = levels.newIntList();
        this.touchedSeen = levels.newInt();
        this.indexedSeen = levels.newInt();
        levels.track(new Backtrackable() {
            @Override
            public int mark() {
                return extended.size();
            }

            @Override
            public void undoTo(int mark) {
                while (extended.size() > mark) {
                    List<Instruction> successors = extended.remove(extended.size() - 1).successors;
                    successors.remove(successors.size() - 1);
                }
            }
        });
        graph.listen(this);
    }

    /** The matches of the current branch, in the order in which they were found. */
    public List<Match> matches() {
        return matches.all;
    }

    /** Whether a pattern in force has this application's head. */
    public boolean wants(Term application) {
        return index.isWanted(application);
    }

    /** Grows whenever {@link #wants} may have become true of more terms. */
    public int headsWanted() {
        return headsWanted;
    }

    /** Whether a merge of these two classes could give a match. */
    public boolean caresAbout(int root, int other) {
        return touchParents(root, other, true, true) || touchParents(other, root, false, true);
    }

    /** Whether a class is an argument of a relevant application, or has one as a member. */
    public boolean isConnected(int root) {
        return (index.memberHeads(root) | index.parentHeads(root)) != 0;
    }

    /** Puts a trigger in force, until the level is undone. */
    public void add(Trigger trigger) {
        MatchCode[] all = compiled.get(trigger);
        if (all == null) {
            all = new MatchCode[trigger.terms().size()];
            for (int i = 0; i < all.length; i++) {
                all[i] = new MatchCode(trigger, i, index);
                machine.reserve(all[i].registerCount());
                greatestHeight = Math.max(greatestHeight, trigger.terms().get(i).height());
            }
            compiled.add(trigger, all);
        }
        for (Term application : all[0].applications) {
            headsWanted += index.want(application) ? 1 : 0;
        }
        for (Term ground : all[0].grounds) {
            index.noteMember(index.nodeFor(ground), index.identityOf(ground));
        }
        Collections.addAll(programs, all);
    }

    /** Indexes the terms that have become relevant. That may add nodes, which must be closed before {@link #match}. */
    public void index() {
        index.update();
    }

    /** Finds the new matches. If the budget runs out, the next call does the rest. */
    public void match() {
        if (touchedSeen.get() < touched.size() || indexedSeen.get() < index.indexed.size()) {
            if (planted.get() > 0 && !matchCandidates()) {
                return;
            }
            touchedSeen.set(touched.size());
            indexedSeen.set(index.indexed.size());
        }
        while (planted.get() < programs.size() && matchEverywhere(programs.get(planted.get()))) {
            plant(programs.get(planted.advance()));
        }
    }

    private boolean matchEverywhere(MatchCode program) {
        // The other programs of a multi-pattern would find the same.
        boolean isFirst = planted.get() == 0 || programs.get(planted.get() - 1).trigger != program.trigger;
        UseLists applications = index.applications();
        for (int i = 0; isFirst && i < applications.size(program.head.number); i++) {
            if (!machine.run(program.start, applications.of(program.head.number)[i])) {
                return false;
            }
        }
        return true;
    }

    private void plant(MatchCode program) {
        Instruction place = program.head.tree;
        for (Instruction step = program.start; !step.successors.isEmpty(); ) {
            step = step.successors.get(0);
            Instruction shared = place.successorLike(step);
            if (shared == null) {
                shared = step.withoutSuccessors();
                place.successors.add(shared);
                extended.add(place);
            }
            place = shared;
        }
    }

    private boolean matchCandidates() {
        round++;
        rounds.padTo(graph.nodes().size(), 0);
        candidates.clear();
        climbed.clear();
        for (int i = indexedSeen.get(); i < index.indexed.size(); i++) {
            addCandidate(index.indexed.get(i));
        }
        for (int i = touchedSeen.get(); i < touched.size(); i++) {
            addCandidate(touched.get(i));
        }
        for (int height = 1, next = 0; height < greatestHeight; height++) {
            for (int end = candidates.size(); next < end; next++) {
                climb(candidates.get(next));
            }
        }
        for (int i = 0; i < candidates.size(); i++) {
            Instruction tree = index.headAt(candidates.get(i)).tree;
            if (!tree.successors.isEmpty() && !machine.run(tree, candidates.get(i))) {
                return false;
            }
        }
        return true;
    }

    private void addCandidate(int node) {
        if (rounds.get(node) != round) {
            rounds.set(node, round);
            candidates.add(node);
        }
    }

    private void climb(int node) {
        Head head = index.headAt(node);
        int root = graph.root(node);
        if ((head.above & index.parentHeads(root)) == 0 || !climbed.add(root, head.number)) {
            return;
        }
        UseLists parents = index.parents();
        int member = root;
        do {
            context.budget().charge(parents.size(member) / 8);
            for (int i = 0; i < parents.size(member); i++) {
                Head above = index.headAt(parents.of(member)[i]);
                if ((above.below & head.bit) != 0 && (head.above & above.bit) != 0) {
                    addCandidate(parents.of(member)[i]);
                }
            }
            member = graph.next(member);
        } while (member != root);
    }

    /** A match that needs two parents is found from either, so those of the smaller class will do. */
    @Override
    public void merged(int absorbed, int kept) {
        touchParents(absorbed, kept, true, false);
        touchParents(kept, absorbed, false, false);
        index.merged(absorbed, kept);
    }

    /** Touches the parents of a class that may match anew if another joins it, or only tells whether there is one. */
    private boolean touchParents(int root, int joining, boolean forVariables, boolean onlyAsks) {
        long members = index.memberHeads(joining);
        long others = forVariables ? index.parentHeads(joining) : 0;
        if (!index.mayRelate(index.parentHeads(root), members, others)) {
            return false;
        }
        UseLists parents = index.parents();
        int member = root;
        do {
            context.budget().charge(parents.size(member) / 8);
            for (int i = 0; i < parents.size(member); i++) {
                Head head = index.headAt(parents.of(member)[i]);
                if ((head.below & members) != 0 || (head.partners & others) != 0) {
                    if (onlyAsks) {
                        return true;
                    }
                    touched.add(parents.of(member)[i]);
                }
            }
            member = graph.next(member);
        } while (member != root);
        return false;
    }
}
