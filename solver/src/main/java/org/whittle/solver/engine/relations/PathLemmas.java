package org.whittle.solver.engine.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.relations.Rows;

/**
 * Says that a closure is the <em>least</em> transitive relation, for a pair {@code (a, b)} in it that has no path.
 *
 * <p>All but one of the lemmas are inductions. If a property fails at {@code b}, a path from {@code a} has a first node
 * at which it does, so there is an edge {@code (u, v)} where it fails at {@code v}, and {@code u} is {@code a} or has it.
 * The first property tried is to be one of the nodes that {@code a} reaches now: with the edges {@code (1, 2), (2, 1),
 * (3, 4)}, the pair {@code (1, 4)} needs an edge out of {@code {1, 2}}. That settles any relation that is listed. Where
 * the pair comes back, the properties are {@linkplain PathProperties guessed}, which proves that the closure lies within a
 * transitive relation, and the path's first and last edge get witnesses.
 */
final class PathLemmas {
    private static final InferenceKind INDUCTION = InferenceKind.named("closure-induction", "relation");
    private static final InferenceKind ENDS = InferenceKind.named("closure-ends", "relation");

    private static final int MOST_GUESSES_AT_ONCE = 6;

    private final CandidateModel candidate;
    private final TheoryContext context;
    private final RowLemmas lemmas;
    private final RelationWitnesses witnesses;
    /** The memberships that have had each kind of lemma. */
    private final TermSet cut;

    private final TermSet unfolded;
    /** The literals of a membership and of an atom whose property it has had an induction on. */
    private final PairTable inducted;

    /** A path, read from its start to its end or the other way round. */
    private record Path(Term closure, Term from, Term to, boolean isBackwards) {
        Term pair(Term relation, Term earlier, Term later) {
            return Rows.isIn(isBackwards ? List.of(later, earlier) : List.of(earlier, later), relation);
        }

        Term membership() {
            return pair(closure, from, to);
        }

        Path reversed() {
            return new Path(closure, to, from, !isBackwards);
        }
    }

    PathLemmas(TheoryContext context, CandidateModel candidate, RowLemmas lemmas, RelationWitnesses witnesses) {
        this.context = context;
        this.candidate = candidate;
        this.lemmas = lemmas;
        this.witnesses = witnesses;
        this.cut = context.scopes().terms(new TermSet());
        this.unfolded = context.scopes().terms(new TermSet());
        this.inducted = context.scopes().track(new PairTable());
    }

    void demand(Term closure, List<RowCell> pair, Set<RowCell> reached, CandidateRows rows) {
        Path path = new Path(closure, pair.get(0).term(), pair.get(1).term(), false);
        List<Term> values = RelationWitnesses.fewValuesOf(path.from.sort());
        if (!values.isEmpty()) {
            leaveByCases(path, RowCell.terms(List.copyOf(reached)), values);
            return;
        }
        boolean isNew = !cut.contains(path.membership());
        if (!isNew && witnesses.areAllowedFor(pair)) {
            long before = lemmas.added();
            inductOnGuesses(path, pair, rows);
            if (unfolded.add(path.membership())) {
                addFirstEdge(path);
                addFirstEdge(path.reversed());
            }
            isNew = lemmas.added() == before;
        }
        if (isNew && witnesses.areAllowedFor(Rows.concatenated(pair, List.copyOf(reached)))) {
            cut.add(path.membership());
            List<Term> nodes = RowCell.terms(List.copyOf(reached));
            Term beyond = induct(path, node -> isAmong(node, nodes));
            lemmas.suggest(lemmas.isPairIn(beyond, path.to, closure.argument(0)));
        }
    }

    private static Term isAmong(Term node, List<Term> nodes) {
        return Terms.or(nodes.stream().map(each -> Terms.eq(node, each)).toList());
    }

    /** The induction on what is reached, with a case for each value at which the path may leave it. */
    private void leaveByCases(Path path, List<Term> reached, List<Term> values) {
        Term operand = path.closure.argument(0);
        IntList cases = IntList.of(lemmas.holds(isAmong(path.to, reached)));
        for (Term outside : values) {
            List<Term> edges = new ArrayList<>(List.of(path.pair(operand, path.from, outside)));
            reached.forEach(inside -> edges.add(path.pair(operand, inside, outside)));
            cases.add(lemmas.holds(Terms.and(Terms.not(isAmong(outside, reached)), Terms.or(edges))));
        }
        lemmas.imply(INDUCTION, lemmas.holds(path.membership()), cases.toArray());
    }

    /** Returns the witness at which the property fails first. */
    private Term induct(Path path, UnaryOperator<Term> property) {
        Term inside = witnesses.next(path.from.sort());
        Term outside = witnesses.next(path.from.sort());
        int membership = lemmas.holds(path.membership());
        int edge = lemmas.holds(path.pair(path.closure.argument(0), inside, outside));
        int atEnd = lemmas.holds(property.apply(path.to));
        lemmas.imply(INDUCTION, membership, atEnd, edge);
        lemmas.imply(INDUCTION, membership, atEnd, SatLiterals.negate(lemmas.holds(property.apply(outside))));
        lemmas.imply(
                INDUCTION, membership, atEnd, lemmas.equal(inside, path.from), lemmas.holds(property.apply(inside)));
        return outside;
    }

    private void addFirstEdge(Path path) {
        Term operand = path.closure.argument(0);
        Term second = witnesses.next(path.from.sort());
        int membership = lemmas.holds(path.membership());
        int isEdge = lemmas.holds(path.pair(operand, path.from, path.to));
        lemmas.imply(ENDS, membership, isEdge, lemmas.holds(path.pair(operand, path.from, second)));
        lemmas.imply(ENDS, membership, isEdge, lemmas.holds(path.pair(path.closure, second, path.to)));
    }

    private void inductOnGuesses(Path path, List<RowCell> pair, CandidateRows rows) {
        context.budget().spend(candidate.size());
        int made = 0;
        for (PathProperties.Guess guess : PathProperties.against(path.closure, pair, candidate, rows)) {
            Path directed = guess.isBackwards() ? path.reversed() : path;
            int atEnd = lemmas.holds(guess.property().apply(directed.to));
            if (inducted.add(lemmas.holds(path.membership()), SatLiterals.negateIf(guess.isBackwards(), atEnd))) {
                induct(directed, guess.property());
                if (++made == MOST_GUESSES_AT_ONCE) {
                    return;
                }
            }
        }
    }
}
