package org.whittle.solver.engine.strings.operators;

import static org.whittle.solver.engine.strings.words.WordFormulas.ONE;
import static org.whittle.solver.engine.strings.words.WordFormulas.ZERO;
import static org.whittle.solver.engine.strings.words.WordFormulas.isEmpty;
import static org.whittle.solver.engine.strings.words.WordFormulas.length;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.gt;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.sub;

import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;

/**
 * What arithmetic is told of a term as soon as it arrives. Each word's length has a node, so equal words have equal
 * lengths by congruence, during search. These are bare clauses, which make no term relevant.
 */
public final class LengthAxioms {
    private static final Term MINUS_ONE = integer(-1);
    private static final Term LAST_CODE = integer(CharSet.MAX_CHAR);

    private final TheoryContext context;

    public LengthAxioms(TheoryContext context) {
        this.context = context;
    }

    private void clause(Term... alternatives) {
        int[] literals = new int[alternatives.length];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = context.literal(alternatives[i]);
        }
        context.lemma(StringInferences.LENGTH, literals);
    }

    public void define(Term term) {
        if (WordTerms.isWord(term.sort())) {
            defineWord(term);
        }
        if (term.family() instanceof StringOp op && term.arity() > 0) {
            defineApplication(op, term, term.argument(0));
        }
    }

    private void defineWord(Term word) {
        Term length = StringOp.LENGTH.apply(word);
        if (length != length(word)) {
            clause(eq(length, length(word)));
        } else if (word.is(StringOp.CONCAT)) {
            clause(eq(length, Offset.startOf(word, word.arity()).term()));
            clause(ge(length, ZERO));
        } else {
            clause(ge(length, ZERO));
            int empty = context.equality(word, WordTerms.empty(word.sort()));
            int isShort = context.literal(isEmpty(word));
            context.lemma(StringInferences.LENGTH, SatLiterals.negate(isShort), empty);
            context.lemma(StringInferences.LENGTH, isShort, SatLiterals.negate(empty));
        }
    }

    private void defineApplication(StringOp op, Term term, Term first) {
        switch (op) {
            case AT -> window(term, ONE);
            case SUBSTRING -> window(term, term.argument(2));
            case UPDATE, REVERSE, TO_LOWER, TO_UPPER -> clause(eq(length(term), length(first)));
            case PREFIX, SUFFIX -> part(term, first, term.argument(1));
            case CONTAINS -> part(term, term.argument(1), first);
            case INDEX_OF -> search(term, term.argument(2), length(term.argument(1)), term.argument(2));
            case LAST_INDEX_OF -> search(term, ZERO, length(term.argument(1)), length(first));
            case INDEX_OF_REGEX -> position(term, term.argument(2), ZERO);
            case REPLACE, REPLACE_ALL -> replacement(term, length(term.argument(1)), length(term.argument(2)));
            case NTH -> read(term, first, term.argument(1));
            case TO_CODE -> {
                clause(ge(term, MINUS_ONE));
                clause(le(term, LAST_CODE));
                clause(eq(ge(term, ZERO), eq(length(first), ONE)));
            }
            case FROM_CODE -> {
                clause(le(length(term), ONE));
                clause(not(eq(isEmpty(term), WordFormulas.between(ZERO, first, LAST_CODE))));
            }
            case TO_INT -> {
                clause(ge(term, MINUS_ONE));
                clause(lt(term, ZERO), not(isEmpty(first)));
            }
            case FROM_INT -> {
                clause(eq(isEmpty(term), lt(first, ZERO)));
                clause(le(length(term), ONE), le(length(term), first));
            }
            default -> {}
        }
    }

    private void window(Term part, Term count) {
        Term start = part.argument(1);
        Term room = sub(length(part.argument(0)), start);
        Term length = length(part);
        Term[] reasons = {lt(start, ZERO), le(room, ZERO), le(count, ZERO)};
        for (Term reason : reasons) {
            clause(not(reason), isEmpty(part));
        }
        clause(not(isEmpty(part)), reasons[0], reasons[1], reasons[2]);
        clause(le(length, length(part.argument(0))));
        clause(reasons[2], le(length, count));
        clause(reasons[1], le(length, room));
        clause(reasons[0], gt(count, room), ge(length, count));
        clause(reasons[0], le(count, room), ge(length, room));
    }

    private void part(Term atom, Term part, Term whole) {
        clause(not(atom), le(length(part), length(whole)));
        clause(atom, not(isEmpty(part)));
    }

    private void search(Term result, Term start, Term width, Term ifEmpty) {
        position(result, start, width);
        clause(gt(width, ZERO), lt(start, ZERO), gt(start, length(result.argument(0))), eq(result, ifEmpty));
    }

    private void position(Term result, Term start, Term width) {
        clause(ge(result, MINUS_ONE));
        clause(lt(result, ZERO), ge(start, ZERO));
        clause(lt(result, ZERO), ge(result, start));
        clause(lt(result, ZERO), le(add(result, width), length(result.argument(0))));
    }

    private void replacement(Term result, Term removed, Term added) {
        Term growth = sub(length(result), length(result.argument(0)));
        clause(gt(added, removed), le(growth, ZERO));
        clause(lt(added, removed), ge(growth, ZERO));
        if (result.is(StringOp.REPLACE)) {
            clause(eq(growth, ZERO), eq(growth, sub(added, removed)));
        }
    }

    private void read(Term code, Term word, Term position) {
        if (word.sort().isString()) {
            clause(lt(position, ZERO), ge(position, length(word)), ge(code, ZERO));
            clause(lt(position, ZERO), ge(position, length(word)), le(code, LAST_CODE));
        }
    }

    /** Bounds the length of the atom's word by the shape of its language. */
    public void bound(Term membership, Regex language) {
        Term length = length(membership.argument(0));
        if (language.minLength() > 0) {
            clause(not(membership), ge(length, integer(language.minLength())));
        }
        if (language.maxLength() != Regex.UNBOUNDED) {
            clause(not(membership), le(length, integer(language.maxLength())));
        }
        if (language.isNullable()) {
            clause(membership, gt(length, ZERO));
        }
    }
}
