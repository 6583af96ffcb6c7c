package org.whittle.rewriter.internal.rules.strings;

import static org.whittle.rewriter.internal.rules.strings.facts.LengthProver.ONE;
import static org.whittle.rewriter.internal.rules.strings.facts.LengthProver.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.rewriter.internal.rules.strings.facts.Alphabets;
import org.whittle.rewriter.internal.rules.strings.facts.LengthProver;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.model.StringValue;

/** Between words and numbers: the conversions, and comparisons of lengths, positions and codes. */
final class ConversionRules extends WordRules {
    private static final Term LAST_CODE = Terms.integer(StringValue.MAX_CODE_POINT);

    private ConversionRules(Budget budget) {
        super(budget);
    }

    static Declaration forConversions() {
        return V.code(
                "word-conversion",
                (term, budget) -> new ConversionRules(budget).conversion(term),
                "(str.to_int (str.++ k x l))",
                "(str.to_int (str.from_int i))",
                "(str.to_code (str.++ k x))",
                "(str.to_code (str.from_code i))",
                "(str.from_code (str.to_code (str.substr x i n)))",
                "(str.from_int (- n (str.len x)))",
                "(str.is_digit x)");
    }

    static List<Schema> comparisonPatterns() {
        List<Schema> patterns = new ArrayList<>();
        for (String pattern : List.of(
                "(<= (str.len (str.substr x i n)) m)",
                "(<= (str.len (str.replace x y k)) (+ (str.len x) n))",
                "(<= (str.len (str.replace_all x k l)) (str.len (str.substr x n i)))",
                "(<= (str.indexof x k i) (+ (str.len x) n))",
                "(<= (str.len (str.from_int (str.len x))) (+ (str.len x) n))",
                "(<= (str.to_int (str.at x i)) n)",
                "(= (str.indexof x y 0) n)",
                "(= (str.to_code x) n)",
                "(= (seq.len p) 0)")) {
            patterns.add(V.pattern(pattern));
        }
        return patterns;
    }

    static Term isCode(Term number) {
        return Terms.and(Terms.le(ORIGIN, number), Terms.le(number, LAST_CODE));
    }

    private @Nullable Term conversion(Term term) {
        Term argument = term.argument(0);
        return switch ((StringOp) term.family()) {
            case IS_DIGIT -> {
                Term code = Strings.toCode(argument);
                yield Terms.and(Terms.le(Terms.integer('0'), code), Terms.le(code, Terms.integer('9')));
            }
            case TO_CODE -> code(argument);
            case TO_INT -> number(argument);
            default -> text(term, argument);
        };
    }

    private @Nullable Term code(Term word) {
        if (word.is(StringOp.FROM_CODE)) {
            return Terms.ite(isCode(word.argument(0)), word.argument(0), NOT_FOUND);
        }
        return lengths.below(ONE, lengths.lengthOf(word)) ? NOT_FOUND : null;
    }

    private @Nullable Term number(Term word) {
        if (word.is(StringOp.FROM_INT)) {
            return Terms.ite(Terms.lt(word.argument(0), ORIGIN), NOT_FOUND, word.argument(0));
        }
        Pieces pieces = pieces(word);
        int zeros = 0;
        for (int i = 0; i < pieces.size(); i++) {
            int code = Pieces.codeOf(pieces.get(i));
            if (code >= 0 && !Alphabets.DIGITS.contains(code)) {
                return NOT_FOUND;
            }
            zeros += zeros == i && code == '0' ? 1 : 0;
        }
        // A zero must stay if the rest may be empty.
        int dropped = zeros == 0 || lengths.atMost(ONE, lengths.lengthOf(pieces.from(zeros))) ? zeros : zeros - 1;
        return dropped == 0 ? null : Strings.strToInt(pieces.from(dropped).toTerm());
    }

    private @Nullable Term text(Term term, Term number) {
        if (lengths.below(LinearForm.of(number), ZERO)) {
            return WordTerms.empty(term.sort());
        }
        return term.is(StringOp.FROM_CODE) && number.is(StringOp.TO_CODE) && hasAtMostOneLetter(number.argument(0))
                ? number.argument(0)
                : null;
    }

    /** The atom is an equation or a {@code <=} over the integers. */
    static @Nullable Term comparison(Term atom, Budget budget) {
        LengthProver lengths = new LengthProver(budget);
        LinearForm excess = LinearForm.difference(atom.argument(0), atom.argument(1));
        boolean isEquation = atom.is(CoreOp.EQ);
        if (lengths.below(ZERO, excess) || (isEquation && lengths.below(excess, ZERO))) {
            return Terms.FALSE;
        }
        if (lengths.atMost(excess, ZERO) && (!isEquation || lengths.isNatural(excess))) {
            return Terms.TRUE;
        }
        return asFactOnWords(atom.argument(0), isEquation, atom.argument(1));
    }

    private static @Nullable Term asFactOnWords(Term number, boolean isEquation, Term limit) {
        if (number.is(StringOp.LENGTH) && limit == ORIGIN) {
            return isEmpty(number.argument(0));
        }
        if (number.is(StringOp.TO_CODE) && isEquation && limit.isValue() && limit != NOT_FOUND) {
            return Terms.and(isCode(limit), Terms.eq(number.argument(0), Strings.fromCode(limit)));
        }
        boolean fromOrigin = number.is(StringOp.INDEX_OF) && number.argument(2) == ORIGIN;
        if (limit == NOT_FOUND && (fromOrigin || number.is(StringOp.LAST_INDEX_OF))) {
            return Terms.not(Strings.contains(number.argument(0), number.argument(1)));
        }
        return fromOrigin && isEquation && limit == ORIGIN
                ? Strings.isPrefix(number.argument(1), number.argument(0))
                : null;
    }
}
