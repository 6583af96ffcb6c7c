package org.whittle.proofs.internal.core;

import org.whittle.proofs.internal.ProofRule;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/** The connectives of some formulas, each after its arguments, and the atoms below them. */
public final class Skeleton extends Traversal {
    public static final int MOST_TABULATED = 12;

    private static final int ROUNDS = 3;

    public final TermIndex atoms = new TermIndex();
    private final TermIndex connectives = new TermIndex();
    private final TermSet opaque;

    /** The opaque terms count as atoms, whatever they are. */
    public Skeleton(TermSet opaque, Term... formulas) {
        super(Budget.unlimited());
        this.opaque = opaque;
        for (Term formula : formulas) {
            walk(formula);
        }
    }

    @Override
    protected boolean enter(Term term) {
        if (opaque.contains(term) || !TruthValues.isConnective(term)) {
            if (!term.isValue()) {
                atoms.intern(term);
            }
            return false;
        }
        return connectives.numberOf(term) < 0;
    }

    @Override
    protected void leave(Term term) {
        connectives.intern(term);
    }

    /** Passes the known values down and up a fixed number of times, and tells whether they contradict each other. */
    boolean refutes(TruthValues values) {
        int size = connectives.size();
        for (int visit = 0; visit < 2 * ROUNDS * size && !values.contradictory; visit++) {
            values.relate(connectives.termAt(visit / size % 2 == 0 ? size - 1 - visit % size : visit % size));
        }
        return values.contradictory;
    }

    /** Whether the conclusion is true in each row of the truth table in which the premises are. */
    boolean entails(Term[] premises, Term conclusion) {
        ProofRule.require(atoms.size() <= MOST_TABULATED);
        long[] columns = new long[connectives.size()];
        for (int firstRow = 0; firstRow < 1 << atoms.size(); firstRow += Long.SIZE) {
            for (int i = 0; i < columns.length; i++) {
                columns[i] = compute(connectives.termAt(i), firstRow, columns);
            }
            long failing = ~column(conclusion, firstRow, columns);
            for (Term premise : premises) {
                failing &= column(premise, firstRow, columns);
            }
            if (failing != 0) {
                return false;
            }
        }
        return true;
    }

    /** The values in 64 rows. Atom {@code i} is true in the rows whose number has bit {@code i}. */
    private long column(Term formula, int firstRow, long[] columns) {
        if (formula.isValue()) {
            return formula == Terms.TRUE ? -1 : 0;
        }
        int atom = atoms.numberOf(formula);
        if (atom < 0) {
            return columns[connectives.numberOf(formula)];
        }
        return atom < 6 ? ~Long.divideUnsigned(-1, (1L << (1 << atom)) + 1) : -(firstRow >> atom & 1);
    }

    private long compute(Term connective, int firstRow, long[] columns) {
        long result = column(connective.argument(0), firstRow, columns);
        if (connective.is(CoreOp.ITE)) {
            return (result & column(connective.argument(1), firstRow, columns))
                    | (~result & column(connective.argument(2), firstRow, columns));
        }
        for (int i = 1; i < connective.arity(); i++) {
            long next = column(connective.argument(i), firstRow, columns);
            result = switch ((CoreOp) connective.family()) {
                case AND -> result & next;
                case OR -> result | next;
                case XOR -> result ^ next;
                case IMPLIES -> ~result | next;
                case EQ -> ~result ^ next;
                default -> throw new IllegalStateException(connective.operator() + " is no connective");
            };
        }
        return connective.is(CoreOp.NOT) ? ~result : result;
    }
}
