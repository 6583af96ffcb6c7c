package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.Lifetime;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Turns Boolean structure into clauses. The top of an assertion needs no variables, and a connective below it is
 * defined only in the directions that are needed: for {@code p ∨ (q ∧ r)}, the variable of {@code q ∧ r} implies both
 * conjuncts, and the converse waits until some clause needs the conjunction to be false.
 */
final class Clausifier {
    private static final InferenceKind CONNECTIVE = InferenceKind.definition("connective");

    private final SearchParts parts;
    private final Internalizer internalizer;

    /** A signed formula is twice its number, plus one if it is to be false. This is 1 for each that is defined. */
    private final UndoableIntArray defined;

    private final IntList toDefine = new IntList();

    private final List<Term> conjuncts = new ArrayList<>();
    private final IntList conjunctSigns = new IntList();
    private final TermIntMap signsAsserted = new TermIntMap();
    private final IntList clause = new IntList();

    /** What the running assertion rests on: the inputs, or else why it is valid. */
    private Dependencies dependencies = Dependencies.NONE;

    private @Nullable Justification justification;

    /** A literal that joins each clause of the running assertion, or none. */
    private int escape = SatLiterals.NONE;

    // Only for a proof: the running assertion, and its signed conjunct that is being clausified.
    private Clausified.@Nullable Statement statement;
    private Term conjunct = Terms.TRUE;

    Clausifier(SearchParts parts) {
        this.parts = parts;
        this.internalizer = parts.internalizer;
        this.defined = parts.trail.scopes().newIntArray(0);
    }

    void assertInput(Assertion input) {
        dependencies = input.dependencies();
        justification = null;
        statement = parts.record == null ? null : new Clausified.Statement(input.formula(), escape, input, CONNECTIVE);
        assertFormula(input.formula());
    }

    void assertLemma(Term lemma, Justification why) {
        justification = why;
        statement = parts.record == null ? null : new Clausified.Statement(lemma, escape, null, why);
        assertFormula(lemma);
    }

    void assertLemmaUnless(int literal, Term lemma, Justification why) {
        escape = literal;
        assertLemma(lemma, why);
        escape = SatLiterals.NONE;
    }

    private void assertFormula(Term formula) {
        conjuncts.clear();
        conjunctSigns.clear();
        signsAsserted.clear();
        addConjunct(formula, true);
        while (!conjuncts.isEmpty()) {
            parts.budget().spend(1);
            assertConjunct(conjuncts.remove(conjuncts.size() - 1), conjunctSigns.pop() != 0);
        }
        if (escape == SatLiterals.NONE) {
            parts.roots.asserted().add(formula);
        }
    }

    private void addConjunct(Term formula, boolean truth) {
        conjuncts.add(formula);
        conjunctSigns.add(truth ? 1 : 0);
    }

    private void assertConjunct(Term formula, boolean truth) {
        conjunct = statement == null || truth ? formula : Terms.not(formula);
        Op op = Op.of(formula);
        if (op == CoreOp.NOT) {
            addConjunct(formula.argument(0), !truth);
        } else if (op == CoreOp.AND || op == CoreOp.OR || op == CoreOp.IMPLIES) {
            if (truth != (op == CoreOp.AND)) {
                assertDisjunction(formula, truth);
            } else if (isFirstVisit(formula)) {
                for (int i = formula.arity() - 1; i >= 0; i--) {
                    addConjunct(formula.argument(i), truth != isPremise(formula, i));
                }
            }
        } else if (op == CoreOp.ITE) {
            assertPair(formula.argument(0), false, formula.argument(1), truth);
            assertPair(formula.argument(0), true, formula.argument(2), truth);
        } else if (isParity(formula)) {
            boolean same = truth == (op == CoreOp.EQ);
            assertPair(formula.argument(0), false, formula.argument(1), same);
            assertPair(formula.argument(0), true, formula.argument(1), !same);
        } else {
            clause.clear();
            clause.add(literalToBe(formula, truth));
            addClause(new Term[] {formula});
        }
    }

    /** A shared conjunction would otherwise be split once for each path to it. */
    private boolean isFirstVisit(Term conjunction) {
        return signsAsserted.add(conjunction, 1) == 1;
    }

    private static boolean isPremise(Term connective, int position) {
        return position == 0 && connective.is(CoreOp.IMPLIES);
    }

    private static boolean isParity(Term formula) {
        return formula.is(CoreOp.XOR)
                || (formula.is(CoreOp.EQ) && formula.argument(0).sort().isBool());
    }

    private void assertDisjunction(Term formula, boolean truth) {
        clause.clear();
        for (int i = 0; i < formula.arity(); i++) {
            clause.add(literalToBe(formula.argument(i), truth != isPremise(formula, i)));
        }
        addClause(formula.argumentArray());
    }

    private void assertPair(Term first, boolean firstTruth, Term second, boolean secondTruth) {
        clause.clear();
        clause.add(literalToBe(first, firstTruth));
        clause.add(literalToBe(second, secondTruth));
        addClause(new Term[] {first, second});
    }

    private void addClause(Term[] formulas) {
        if (escape == SatLiterals.NONE) {
            parts.roots.addClause(formulas, clause);
        } else {
            // Relying on that literal makes nothing relevant.
            Term[] withEscape = Arrays.copyOf(formulas, formulas.length + 1);
            withEscape[formulas.length] = Terms.TRUE;
            clause.add(escape);
            parts.roots.addClause(withEscape, clause);
        }
        Justification why =
                statement == null ? justification : described(statement.justification, statement, conjunct, formulas);
        if (justification == null) {
            parts.gate.input(why, clause, dependencies);
        } else {
            parts.gate.lemma(Objects.requireNonNull(why), Lifetime.SCOPE, clause.toArray());
        }
    }

    private Clausified described(
            Justification why, Clausified.@Nullable Statement from, Term subject, Term[] formulas) {
        int[] literals = new int[formulas.length];
        Arrays.setAll(literals, i -> internalizer.literalOf(formulas[i]));
        return new Clausified(why.inference(), from, subject, formulas, literals);
    }

    /** A literal that implies the formula. */
    int literalToHold(Term formula) {
        return literalToBe(formula, true);
    }

    int equivalentLiteral(Term formula) {
        literalToBe(formula, false);
        return literalToBe(formula, true);
    }

    /** A literal that implies that the formula has this truth value. */
    private int literalToBe(Term formula, boolean truth) {
        internalizer.walk(formula);
        int base = toDefine.size();
        int literal = need(formula, truth);
        while (toDefine.size() > base) {
            int signed = toDefine.pop();
            define(internalizer.termAt(signed >> 1), internalizer.literalAt(signed >> 1), (signed & 1) == 0);
        }
        return literal;
    }

    private int need(Term formula, boolean truth) {
        int number = internalizer.numberOf(formula);
        int signed = 2 * number + (truth ? 0 : 1);

        if (defined.get(signed) == 0) {
            defined.set(signed, 1);

            toDefine.add(signed);
        }
        return SatLiterals.negateIf(!truth, internalizer.literalAt(number));
    }

    private void define(Term formula, int literal, boolean truth) {
        parts.budget().charge(1 + formula.arity());
        int unless = SatLiterals.negateIf(truth, literal);
        Op op = Op.of(formula);
        Term expansion = internalizer.expansionOf(formula);
        Justification why = parts.record != null && TruthValues.isConnective(formula)
                ? described(CONNECTIVE, null, formula, formula.argumentArray())
                : CONNECTIVE;
        if (op == CoreOp.NOT) {
            need(formula.argument(0), !truth);
        } else if (expansion != null) {
            need(expansion, truth);
        } else if (op == CoreOp.AND || op == CoreOp.OR || op == CoreOp.IMPLIES) {
            defineJunction(why, formula, unless, truth);
        } else if (op == CoreOp.ITE) {
            int then = need(formula.argument(1), truth);
            int otherwise = need(formula.argument(2), truth);
            lemma(why, unless, need(formula.argument(0), false), then);
            lemma(why, unless, need(formula.argument(0), true), otherwise);
            // Redundant, but it propagates when both branches fail before the condition is known.
            lemma(why, unless, then, otherwise);
        } else if (isParity(formula)) {
            boolean same = truth == (op == CoreOp.EQ);
            lemma(why, unless, need(formula.argument(0), false), need(formula.argument(1), same));
            lemma(why, unless, need(formula.argument(0), true), need(formula.argument(1), !same));
        } else {
            internalizer.require(formula, literal, truth);
        }
    }

    private void defineJunction(Justification why, Term formula, int unless, boolean truth) {
        if (truth == formula.is(CoreOp.AND)) {
            for (int i = 0; i < formula.arity(); i++) {
                lemma(why, unless, need(formula.argument(i), truth != isPremise(formula, i)));
            }
            return;
        }
        int[] literals = new int[formula.arity() + 1];
        literals[0] = unless;
        for (int i = 0; i < formula.arity(); i++) {
            literals[i + 1] = need(formula.argument(i), truth != isPremise(formula, i));
        }
        lemma(why, literals);
    }

    private void lemma(Justification why, int... literals) {
        parts.gate.lemma(why, Lifetime.SCOPE, literals);
    }
}
