package org.whittle.testkit.internal.bags;

import io.vavr.collection.Seq;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.Bags;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bags.BagOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BagValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.shrinking.ValueShrinker;

/** Bags of a few elements, whose counts are mostly small. */
public enum BagGenerator implements TheoryGenerator {
    INSTANCE;

    @Override
    public List<Feature> features() {
        return List.of(Feature.BAGS);
    }

    @Override
    public List<Sort> compoundSorts(Seq<Feature> wanted, List<Sort> scalars) {
        return wanted.contains(Feature.BAGS) ? List.of(Sort.bag(scalars.get(0)), Sort.INT) : List.of();
    }

    @Override
    public List<Sort> sampledSorts() {
        return List.of(Sort.bag(Sort.INT));
    }

    @Override
    public int weight(Op family) {
        return family == BagOp.BAG_EMPTY || family == BagOp.BAG_CHOOSE ? 1 : 4;
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        Map<Value, BigInteger> counts = new HashMap<>();
        for (int i = values.random().nextInt(5); i > 0; i--) {
            BigInteger count = values.random().nextInt(8) == 0
                    ? ((NumberValue) values.value(Sort.INT)).integer()
                    : BigInteger.valueOf(1 + values.random().nextInt(4));
            // Operators differ only on the elements that their operands share.
            counts.put(
                    values.random().nextBoolean() ? values.common(sort.element()) : values.value(sort.element(), depth),
                    count);
        }
        return BagValue.of(sort, counts);
    }

    @Override
    public List<Value> simpler(Value value) {
        BagValue bag = (BagValue) value;
        List<Value> simpler = new ArrayList<>();
        bag.counts().forEach((element, count) -> {
            for (BigInteger fewer : ValueShrinker.nearerZero(count)) {
                Map<Value, BigInteger> counts = new HashMap<>(bag.counts());
                counts.put(element, fewer);
                simpler.add(BagValue.of(bag.sort(), counts));
            }
        });
        return simpler;
    }

    @Override
    public Term atMost(Term left, Term right) {
        return Bags.subbag(left, right);
    }

    @Override
    public List<MiningDomain> miningDomains() {
        return List.of(new MiningDomain(
                "bags",
                "(Bag ?T)",
                "bag.union_disjoint bag.union_max bag.inter_min bag.difference_subtract bag.difference_remove bag.setof"
                        + " (as bag.empty (Bag ?T))"));
    }

    @Override
    public String generalText(Term leaf) {
        return "(as bag.empty (Bag ?T))";
    }
}
