package org.whittle.rewriter.internal.rules.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.quant.LooseVariables;
import org.whittle.terms.internal.theory.Theory;

/** Quantifiers that need no reasoning: a variable is unused, or few of its values matter. */
public final class QuantifierRules {
    private static final Vocabulary V = new Vocabulary(
            Theory.CORE,
            "(declare-datatypes ((List 1) (Pair 1)) ((par (T) ((nil) (cons (head T) (tail (List T)))))"
                    + " (par (T) ((pair (first T) (second T))))))",
            "(a Bool) (b Bool) (x ?T) (y ?T) (i (_ BitVec 3)) (j (_ BitVec 3)) (m (_ BitVec 7)) (n (_ BitVec 7))"
                    + " (k (_ BitVec 2)) (l (_ BitVec 2)) (s (Array (_ BitVec 2) Bool)) (t (Array (_ BitVec 2) Bool))");

    private QuantifierRules() {}

    public static List<Declaration> rules() {
        return List.of(
                V.code(
                        "quantifier-unused",
                        QuantifierRules::dropUnused,
                        "(forall ((v ?T)) a)",
                        "(exists ((v ?T)) a)",
                        "(forall ((u ?T) (v Bool) (w ?T)) (= a (= u w)))"),
                V.code(
                        "quantifier-merged",
                        QuantifierRules::merge,
                        "(forall ((u Bool)) (forall ((v (_ BitVec 7))) (! (bvule (bvand v m) (ite u (bvor m n) n)) :qid inner)))",
                        "(exists ((u Bool)) (! (exists ((v (_ BitVec 7))) (= (bvand v m) (ite u (bvor m n) n))) :weight 2))"),
                V.code(
                        "quantifier-one-point",
                        EqualityResolution::resolve,
                        "(exists ((v ?T)) (and (= v x) (or a (not (= v y)))))",
                        "(forall ((v ?T)) (or (not (= x v)) (= v y) a))",
                        "(forall ((v ?T)) (or (= x v) a))",
                        "(exists ((v ?T)) (= v x))",
                        "(forall ((u ?T) (v ?T)) (or (not (= u (ite a v x))) (not (= v u)) (= u y)))",
                        "(exists ((u ?T) (v ?T)) (and (= u (ite (= v x) x y)) (= v (ite (= u x) y x))))",
                        "(forall ((v Bool)) (or v a))",
                        "(exists ((v Bool)) (and (not v) a))"),
                V.code(
                        "quantifier-miniscope",
                        Miniscoping::narrow,
                        "(forall ((v ?T)) (and (= v x) (= a (= v y))))",
                        "(exists ((v ?T)) (or (= a (= v x)) (not (= v y))))",
                        "(forall ((u ?T) (v ?T)) (or a (= u x) (= v y)))",
                        "(forall ((u Bool) (v (_ BitVec 3))) (or (and u a) (bvule (bvand v i) (bvor i j)) (and a b)))",
                        "(exists ((v ?T)) (not (or a (= v x))))"),
                V.code(
                        "quantifier-fields",
                        FieldVariables::split,
                        "(forall ((v (Pair Bool))) (ite (first v) (or a b) (or (second v) (and a b))))",
                        "(exists ((v (List ?T))) (and ((_ is cons) v) (= (head v) x)))"),
                V.code(
                        "quantifier-arrays",
                        StructureVariables::replace,
                        "(forall ((v (Array (_ BitVec 2) Bool))) (or a (select v k) (not (select (store v l b) (bvadd k l)))))",
                        "(exists ((v (Array (_ BitVec 2) Bool))) (and (= s (store (store v k a) l b)) (select v l)))",
                        "(exists ((v Bool)) (= s (store (store t k v) l a)))",
                        "(exists ((v Bool)) (and (= s (store (store t k a) l v)) (= v b)))"),
                V.code(
                        "quantifier-few-values",
                        FiniteExpansion::expand,
                        "(forall ((v Bool)) (= a (ite v a b)))",
                        "(exists ((u (_ BitVec 3)) (v Bool)) (= v (bvult (bvmul u i) j)))"));
    }

    /** No sort is empty. A variable that only a pattern holds stays, since the pattern needs it to match. */
    private static @Nullable Term dropUnused(Term quantifier, Budget budget) {
        Block block = Block.of(quantifier);
        BitSet used = new LooseVariables(budget).fold(block.body());
        if (used.nextClearBit(0) >= block.size()) {
            return null;
        }
        boolean usesAny = !used.get(0, block.size()).isEmpty();
        return block.hasPatterns() && usesAny ? null : restricted(block, used, budget);
    }

    /** The formula over only these of the block's variables, which include all that the body holds. */
    static Term restricted(Block block, BitSet kept, Budget budget) {
        Term[] images = new Term[block.size()];
        List<Sort> sorts = new ArrayList<>();
        for (int index = 0; index < images.length; index++) {
            images[index] = kept.get(index) ? Variable.of(sorts.size(), block.sort(index)) : null;
            if (kept.get(index)) {
                sorts.add(block.sort(index));
            }
        }
        Block plain = sorts.size() == block.size()
                ? block
                : block.with(block.annotation().withoutTerms());
        return plain.rebind(sorts.toArray(new Sort[0]), images, budget).toTerm();
    }

    /** Only a name or a weight keeps the two blocks apart, and patterns can be inferred only for both together. */
    private static @Nullable Term merge(Term quantifier) {
        Block outer = Block.of(quantifier);
        if (!outer.body().is(quantifier.family()) || outer.hasPatterns()) {
            return null;
        }
        Block inner = Block.of(outer.body());
        if (inner.hasPatterns()) {
            return null;
        }
        Sort[] sorts = new Sort[inner.size() + outer.size()];
        Arrays.setAll(sorts, index -> index < inner.size() ? inner.sort(index) : outer.sort(index - inner.size()));
        Annotation annotation =
                inner.annotation().isEmpty() ? outer.annotation().withoutTerms() : inner.annotation();
        return new Block(outer.isUniversal(), sorts, inner.body(), annotation).toTerm();
    }
}
