package org.whittle.testkit.internal.relations;

import io.vavr.collection.Seq;
import java.util.List;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.sets.SetGenerator;

/** Relations with one column and with two. Their values are drawn as those of sets are. */
public enum RelationGenerator implements TheoryGenerator {
    INSTANCE;

    @Override
    public List<Feature> features() {
        return List.of(Feature.RELATIONS);
    }

    @Override
    public List<Sort> compoundSorts(Seq<Feature> wanted, List<Sort> scalars) {
        Sort column = scalars.get(0);
        return wanted.contains(Feature.RELATIONS)
                ? List.of(Sort.relation(column), Sort.relation(column, column))
                : List.of();
    }

    @Override
    public List<Sort> sampledSorts() {
        return List.of();
    }

    @Override
    public boolean mayTake(Op family, int position, Sort sort) {
        return sort.isRelation();
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        return SetGenerator.INSTANCE.value(sort, values, depth);
    }

    @Override
    public List<MiningDomain> miningDomains() {
        return List.of(new MiningDomain(
                "relations",
                "(Relation ?T ?T)",
                "rel.join rel.transpose rel.tclosure set.union set.inter set.minus (as set.empty (Relation ?T ?T))"));
    }
}
