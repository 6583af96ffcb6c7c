package org.whittle.terms.internal.bv;

import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.internal.theory.Use;

/** Z3's names on bit-vectors that are no operators. */
enum BitVectorAbbreviation implements Abbreviation {
    UNSIGNED_PRODUCT_FITS("bvumul_noovfl") {
        @Override
        Term of(Term left, Term right) {
            return Terms.not(BitVectorOp.BV_UMULO.apply(left, right));
        }
    },
    /** Only factors of one sign have a product that is too large. */
    SIGNED_PRODUCT_NOT_ABOVE("bvsmul_noovfl") {
        @Override
        Term of(Term left, Term right) {
            return Terms.not(Terms.and(BitVectorOp.BV_SMULO.apply(left, right), haveOneSign(left, right)));
        }
    },
    SIGNED_PRODUCT_NOT_BELOW("bvsmul_noudfl") {
        @Override
        Term of(Term left, Term right) {
            return Terms.or(Terms.not(BitVectorOp.BV_SMULO.apply(left, right)), haveOneSign(left, right));
        }
    },
    ROTATE_LEFT_BY("ext_rotate_left") {
        @Override
        Term of(Term word, Term distance) {
            return BitVectors.rotateLeft(distance, word);
        }
    },
    ROTATE_RIGHT_BY("ext_rotate_right") {
        @Override
        Term of(Term word, Term distance) {
            return BitVectors.rotateRight(distance, word);
        }
    };

    private final String symbolName;

    BitVectorAbbreviation(String symbolName) {
        this.symbolName = symbolName;
    }

    abstract Term of(Term left, Term right);

    @Override
    public String symbolName() {
        return symbolName;
    }

    @Override
    public Term expand(Use use) {
        Term[] words = use.arguments(2);
        Typing.all(symbolName, words, Typing.ofKind(symbolName, words, 0, BitVectorSort.KIND));
        return of(words[0], words[1]);
    }

    private static Term haveOneSign(Term left, Term right) {
        int top = left.sort().width() - 1;
        return Terms.eq(BitVectors.extract(top, top, left), BitVectors.extract(top, top, right));
    }
}
