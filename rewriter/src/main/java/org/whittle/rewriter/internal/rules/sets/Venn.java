package org.whittle.rewriter.internal.rules.sets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.sets.TruthTables.Cube;
import org.whittle.terms.Sets;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;

/**
 * The Venn diagram of small expressions made of union, intersection and difference, whose other subterms are its
 * atoms. An expression's truth table says which regions it covers, and its normal form depends on nothing else.
 *
 * <p>A table that is a union or intersection of tables over separate atoms is written so, with the factors that hold
 * outside all atoms gathered into one difference: {@code (a \ b) ∩ (c \ d)} is {@code (a ∩ c) \ (b ∪ d)}. So an atom
 * that can occur once does, which the inverters need. Any other table is the union of an irredundant cover.
 *
 * <p>Invariant: every subterm of a normal form is the normal form of its own table, or rewriting would not end.
 */
final class Venn {
    private static final int MOST_ATOMS = 8;

    /** The cover of a table over more atoms can be far larger than the expression. */
    private static final int MOST_ATOMS_COVERED = 4;

    /** This also bounds the recursion here. */
    private static final int MOST_OPERATIONS = 64;

    private final List<Term> atoms = new ArrayList<>();
    private final TermSet seen = new TermSet();
    private final TermMap<BigInteger> tables = new TermMap<>();
    private final TruthTables truth;
    private final boolean isSmall;

    private Venn(Term... expressions) {
        boolean fits = true;
        for (Term expression : expressions) {
            fits = fits && collectAtoms(expression);
        }
        Collections.sort(atoms);
        this.isSmall = fits;
        this.truth = new TruthTables(fits ? atoms.size() : 0);
    }

    /** The diagram of all the expressions, or null if they are too large. */
    static @Nullable Venn of(Term... expressions) {
        Venn diagram = new Venn(expressions);
        return diagram.isSmall ? diagram : null;
    }

    private static boolean isOperation(Term set) {
        Op head = Op.of(set);
        return head == SetOp.SET_UNION || head == SetOp.SET_INTER || head == SetOp.SET_MINUS || head == SetOp.SET_EMPTY;
    }

    private boolean collectAtoms(Term set) {
        if (!seen.add(set)) {
            return true;
        }
        if (!isOperation(set)) {
            atoms.add(set);
            return atoms.size() <= MOST_ATOMS;
        }
        boolean fits = seen.size() - atoms.size() <= MOST_OPERATIONS;
        for (int i = 0; fits && i < set.arity(); i++) {
            fits = collectAtoms(set.argument(i));
        }
        return fits;
    }

    /** The truth table of an expression of this diagram, or of a part of one. */
    BigInteger regions(Term set) {
        BigInteger table = tables.get(set);
        if (table == null) {
            table = isOperation(set) ? combined(set) : truth.variable(atoms.indexOf(set));
            tables.put(set, table);
        }
        return table;
    }

    private BigInteger combined(Term operation) {
        BigInteger table = operation.arity() == 0 ? BigInteger.ZERO : regions(operation.argument(0));
        for (int i = 1; i < operation.arity(); i++) {
            BigInteger next = regions(operation.argument(i));
            Op op = Op.of(operation);
            table = op == SetOp.SET_MINUS
                    ? table.andNot(next)
                    : op == SetOp.SET_UNION ? table.or(next) : table.and(next);
        }
        return table;
    }

    /** The normal form, or null if the expression is too large to have one. */
    static @Nullable Term normalForm(Term set) {
        Venn diagram = of(set);
        if (diagram == null) {
            return null;
        }
        BigInteger table = diagram.regions(set);
        if (table.signum() == 0) {
            return SetRules.emptyLike(set);
        }
        int literals = 0;
        int support = TruthTables.support(diagram.truth.cover(table));
        for (int i = 0; i < diagram.atoms.size(); i++) {
            literals += (support >> i & 1) == 1 && SetRules.isLiteralPart(diagram.atoms.get(i)) ? 1 : 0;
        }
        // Operations on two literal sets are folded, which would break the invariant.
        return literals > 1 ? null : diagram.write(table, Integer.bitCount(support) <= MOST_ATOMS_COVERED);
    }

    /** The table is not empty, and is false outside all atoms. */
    private @Nullable Term write(BigInteger table, boolean mayCover) {
        List<Cube> cover = truth.cover(table);
        int support = TruthTables.support(cover);
        if (Integer.bitCount(support) == 1) {
            return atoms.get(Integer.numberOfTrailingZeros(support));
        }
        List<BigInteger> summands = truth.separate(cover);
        if (summands.size() > 1) {
            return join(SetOp.SET_UNION, summands, mayCover);
        }
        List<BigInteger> excluded = truth.separate(truth.cover(truth.not(table)));
        if (excluded.size() > 1) {
            return writeProduct(excluded, mayCover);
        }
        List<BigInteger> cubes = new ArrayList<>();
        for (Cube cube : cover) {
            cubes.add(truth.of(cube));
        }
        return mayCover ? join(SetOp.SET_UNION, cubes, true) : null;
    }

    /** The set of what is in none of these tables. */
    private @Nullable Term writeProduct(List<BigInteger> excluded, boolean mayCover) {
        List<BigInteger> factors = new ArrayList<>();
        List<BigInteger> removed = new ArrayList<>();
        for (BigInteger table : excluded) {
            if (table.testBit(0)) {
                factors.add(truth.not(table));
            } else {
                removed.add(table);
            }
        }
        Term inside = join(SetOp.SET_INTER, factors, mayCover);
        if (inside == null || removed.isEmpty()) {
            return inside;
        }
        Term outside = join(SetOp.SET_UNION, removed, mayCover);
        return outside == null ? null : Sets.difference(inside, outside);
    }

    private @Nullable Term join(Op operator, List<BigInteger> operands, boolean mayCover) {
        List<Term> sets = new ArrayList<>();
        for (BigInteger operand : operands) {
            Term set = write(operand, mayCover);
            if (set == null) {
                return null;
            }
            Collections.addAll(sets, Op.of(set) == operator ? set.argumentArray() : new Term[] {set});
        }
        Collections.sort(sets);
        return operator.apply(sets.toArray(new Term[0]));
    }
}
