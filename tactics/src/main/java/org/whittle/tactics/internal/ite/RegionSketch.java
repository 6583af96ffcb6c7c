package org.whittle.tactics.internal.ite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.ite.IteRegion.Branch;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Sketch;

/** Sketches the table of an {@link IteRegion} as it is made: on the path to each branch, the root equals that branch. */
final class RegionSketch implements IteRegion.Listener {
    /** The ways on from one {@code ite} or switch, of which one is taken if it is reached. */
    private record Fork(Branch start, List<Term> paths, List<Sketch> premises) {}

    private final TableRecord record;
    private final Term root;
    private final TableSketch table;
    private final List<Fork> forks = new ArrayList<>();
    private final Map<Branch, Sketch> arrivals = new HashMap<>();
    private final Map<Branch, Sketch> knowledge = new HashMap<>();
    private final Map<Term, List<Sketch>> exits = new HashMap<>();

    RegionSketch(TableRecord record, Term root) {
        this.record = record;
        this.root = root;
        this.table = record.begin(root);
    }

    private Fork current() {
        return forks.get(forks.size() - 1);
    }

    @Override
    public void forks(Branch start) {
        forks.add(new Fork(start, new ArrayList<>(), new ArrayList<>()));
    }

    @Override
    public void tests(Term test) {
        current().premises.addAll(record.conversionOf(test));
    }

    @Override
    public void enters(Branch branch, @Nullable Term test) {
        Fork fork = current();
        List<Sketch> tests = test == null ? fork.premises : record.conversionOf(test);
        fork.paths.add(branch.path());
        arrivals.put(branch, onPath(branch, Terms.eq(root, branch.term()), with(arrivals.get(fork.start), tests)));
        if (branch.known() != null) {
            knowledge.put(branch, onPath(branch, branch.known(), with(knowledge.get(fork.start), tests)));
        }
    }

    private static Sketch onPath(Branch branch, Term fact, List<Sketch> premises) {
        return Sketch.propagated(List.of(Terms.not(branch.path()), fact), premises, List.of(branch.path()));
    }

    private static List<Sketch> with(@Nullable Sketch first, List<Sketch> rest) {
        return Stream.concat(Stream.ofNullable(first), rest.stream()).toList();
    }

    @Override
    public void passesOn(Term subject, int position, Term way) {
        TableSketch ofSubject = record.sketchOf(subject);
        current().paths.add(way);
        table.addWay(
                ofSubject.table().value(position),
                way,
                with(arrivals.get(current().start), List.of(ofSubject.implication(position))));
    }

    @Override
    public void exhausts(Term subject) {
        current().premises.addAll(record.sketchOf(subject).facts());
    }

    @Override
    public void ends(Branch leaf, Term term) {
        Sketch arrival = Objects.requireNonNull(arrivals.get(leaf));
        if (term != leaf.term()) {
            table.addWay(term, leaf.path(), with(knowledge.get(leaf), List.of(arrival)));
        } else if (CaseTable.isLiteral(term)) {
            table.addWay(term, arrival);
        } else {
            exits.computeIfAbsent(term, first -> new ArrayList<>()).add(arrival);
        }
    }

    @Override
    public void leavesBy(Term exit, Term paths) {
        Sketch arrival = Sketch.propagated(
                List.of(Terms.not(paths), Terms.eq(root, exit)),
                Objects.requireNonNull(exits.get(exit)),
                List.of(paths));
        TableSketch ofExit = record.sketchOf(exit);
        List<Term> ways = new ArrayList<>();
        for (int i = 0; i < ofExit.table().size(); i++) {
            ways.add(CaseTable.both(paths, ofExit.table().condition(i)));
            table.addWay(ofExit.table().value(i), ways.get(i), List.of(arrival, ofExit.implication(i)));
        }
        table.addExhaustion(TableSketch.oneOf(paths, ways, List.of(ofExit.coverage())), paths);
    }

    @Override
    public void isComplete() {
        for (int i = forks.size() - 1; i >= 0; i--) {
            Fork fork = forks.get(i);
            table.addExhaustion(TableSketch.oneOf(fork.start.path(), fork.paths, fork.premises));
        }
    }
}
