package org.whittle.tactics.internal.ite;

import static org.whittle.tactics.TacticParameters.ELIM_VALUE_ITE_MAX_CASES;
import static org.whittle.tactics.TacticParameters.ELIM_VALUE_ITE_MAX_STEPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.terms.Binder;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Deduction;
import org.whittle.terms.internal.theory.Op;

/**
 * Turns atoms over nests of {@code ite} whose leaves are all values into Boolean structure, after Kim, Somenzi and
 * Jin. Such nests are how a program counter looks once a loop is unrolled, and a theory solver is lost in them.
 *
 * <p>Each such term gets a {@link CaseTable}, bottom-up. With {@code t = ite(p, 1, ite(q, 2, 1))} it is {@code 1: p or
 * not q} and {@code 2: not p and q}; then {@code t = 2} is the second condition and {@code t = 3} is false, which prunes
 * the nests above it.
 */
public final class ElimValueIte extends NamedTactic {
    private static final String NAME = "elim-value-ite";

    /** The cases of a longer chain of guarded increments are quadratic, and hide from the engine that it counts. */
    private static final int MOST_INCREMENTS = 10;

    public ElimValueIte() {
        super(
                NAME,
                "turns atoms over nests of ite with values for leaves into Boolean structure",
                ELIM_VALUE_ITE_MAX_CASES,
                ELIM_VALUE_ITE_MAX_STEPS);
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        if (!input.uses(Feature.TERM_ITE)) {
            return skip(input, "there is no ite that is not Boolean");
        }
        Goal goal = input.simplified();
        TermSet inner = IteRegion.innerNodes(goal);
        if (inner == null) {
            return skip(goal, "no ite has values for both branches");
        }
        Converter converter =
                new Converter(goal, inner, values.get(ELIM_VALUE_ITE_MAX_CASES), values.get(ELIM_VALUE_ITE_MAX_STEPS));
        Derivation next = goal.derive();
        Term[] converted = new Term[goal.size()];
        for (int i = 0; i < goal.size(); i++) {
            converted[i] = converter.transform(goal.formula(i));
        }
        Dependencies equations = converter.record == null ? Dependencies.NONE : converter.record.equations();
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(goal.assertion(i).derive(NAME, converted[i], equations));
        }
        goal.count("elim-value-ite.atoms", converter.atoms);
        return converter.cutShort ? skip(next.build(), "some terms have too many cases") : next.build();
    }

    private static final class Converter extends Transformer implements IteRegion.Below {
        private final Goal goal;
        private final TermSet inner;
        private final int maxCases;
        private final TermMap<CaseTable> tables = new TermMap<>();
        private final TermIntMap increments = new TermIntMap();
        private long stepsLeft;
        private int atoms;
        private boolean cutShort;
        private final @Nullable TableRecord record;

        Converter(Goal goal, TermSet inner, int maxCases, int maxSteps) {
            super(goal.budget());
            this.goal = goal;
            this.inner = inner;
            this.maxCases = maxCases;
            this.stepsLeft = maxSteps;
            this.record = Deduction.isRecorded(goal.assertion(0).dependencies()) ? new TableRecord(NAME) : null;
        }

        @Override
        protected @Nullable Term before(Term term) {
            return term.uses(Feature.TERM_ITE) && !(term instanceof Binder) ? null : term;
        }

        @Override
        protected Term after(Term original, Term rebuilt) {
            boolean isFormula = original.sort().isBool();
            CaseTable table = null;
            if (original.is(CoreOp.ITE)) {
                table = isFormula || inner.contains(original) || isLongCounter(original)
                        ? null
                        : IteRegion.tabulate(
                                original,
                                this,
                                record == null ? IteRegion.Listener.NONE : new RegionSketch(record, original),
                                budget());
            } else if (original.is(CoreOp.EQ)
                    || BuiltInTactics.ofOperator(original).foldsOverCases()) {
                table = combine(original);
            }
            if (table == null) {
                return rebuilt;
            }
            if (record != null) {
                record.finish(original, table);
            }
            if (isFormula) {
                atoms++;
                return table.conditionOf(Terms.TRUE);
            }
            tables.put(original, table);
            return table.size() == 1 ? table.value(0) : rebuilt;
        }

        private boolean isLongCounter(Term ite) {
            Term base = baseOf(ite.argument(1));
            if (base != baseOf(ite.argument(2))) {
                return false;
            }
            int length = 1 + (increments.containsKey(base) ? increments.get(base) : 0);
            increments.put(ite, length);
            return length > MOST_INCREMENTS;
        }

        /** The rewriter puts the constant of a sum last. */
        private static Term baseOf(Term term) {
            return term.arity() == 2
                            && Op.of(term).isAssociative()
                            && term.argument(1).isValue()
                    ? term.argument(0)
                    : term;
        }

        @Override
        public boolean isInner(Term term) {
            return inner.contains(term);
        }

        @Override
        public Term converted(Term condition) {
            Term converted = goal.simplify(resultOf(condition));
            if (record != null) {
                record.addCondition(condition, converted);
            }
            return converted;
        }

        @Override
        public @Nullable CaseTable tableOf(Term term) {
            return CaseTable.isLiteral(term) ? CaseTable.of(term) : tables.get(term);
        }

        @Override
        public boolean afford(long cases) {
            boolean affordable = cases <= maxCases && cases <= stepsLeft;
            cutShort |= !affordable;
            if (affordable) {
                stepsLeft -= cases;
                budget().spend(cases);
            }
            return affordable;
        }

        /** The table of an operator over values and at most two tables. More would expand a sum into its subsets. */
        private @Nullable CaseTable combine(Term term) {
            IntList varying = new IntList(2);
            for (int i = 0; i < term.arity(); i++) {
                if (!CaseTable.isLiteral(term.argument(i))) {
                    varying.add(i);
                    if (varying.size() > 2 || !tables.containsKey(term.argument(i))) {
                        return null;
                    }
                }
            }
            if (varying.isEmpty()) {
                return null;
            }
            int first = varying.get(0);
            int second = varying.size() == 2 ? varying.get(1) : term.arity() == 1 ? 0 : first == 0 ? 1 : 0;
            Term other = first == second ? Terms.TRUE : term.argument(second);
            CaseTable left = Objects.requireNonNull(tableOf(term.argument(first)));
            CaseTable right = Objects.requireNonNull(tableOf(other));
            if (!afford(term.is(CoreOp.EQ) ? right.size() : (long) left.size() * right.size())) {
                return null;
            }
            OperationSketch sketch =
                    record == null ? null : new OperationSketch(record, term, term.argument(first), other);
            if (!term.is(CoreOp.EQ)) {
                return product(term, first, left, second, right, sketch);
            }
            if (sketch != null) {
                sketch.addEquation();
            }
            return left.equalTo(right);
        }

        private @Nullable CaseTable product(
                Term term, int first, CaseTable left, int second, CaseTable right, @Nullable OperationSketch sketch) {
            CaseTable result = new CaseTable();
            Term[] arguments = term.argumentArray();
            for (int i = 0; i < left.size(); i++) {
                CaseTable row = new CaseTable();
                List<Term> values = new ArrayList<>();
                for (int j = 0; j < right.size(); j++) {
                    arguments[second] = right.value(j);
                    arguments[first] = left.value(i);
                    Term value = goal.simplify(term.withArguments(arguments));
                    if (!value.isValue()) {
                        return null;
                    }
                    row.add(value, right.condition(j));
                    values.add(value);
                }
                if (sketch != null) {
                    sketch.addRow(i, values, row);
                }
                result.addAll(left.condition(i), row);
            }
            return result;
        }
    }
}
