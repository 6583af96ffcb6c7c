package org.whittle.testkit.internal.sets;

import io.vavr.collection.Seq;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Feature;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.shrinking.ValueShrinker;

/** Small sets, and now and then the universe. */
public enum SetGenerator implements TheoryGenerator {
    INSTANCE;

    @Override
    public List<Feature> features() {
        return List.of(Feature.SETS);
    }

    @Override
    public List<Sort> compoundSorts(Seq<Feature> wanted, List<Sort> scalars) {
        return wanted.contains(Feature.SETS)
                ? scalars.stream().limit(2).map(Sort::set).toList()
                : List.of();
    }

    @Override
    public List<Sort> sampledSorts() {
        return List.of(Sort.set(Sort.INT));
    }

    @Override
    public List<Symbol> ambientSymbols(Sort sort) {
        return List.of(Symbol.universe(sort.element()));
    }

    @Override
    public int weight(Op family) {
        return family == SetOp.SET_EMPTY || family == SetOp.SET_RANGE ? 1 : family == SetOp.SET_SINGLETON ? 4 : 6;
    }

    @Override
    public Term application(Production production, RandomTerms terms, int depth) {
        // Ends that are computed would mostly make a range empty or vast.
        return terms.anyArguments(production, production.family() == SetOp.SET_RANGE ? 0 : depth);
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        List<Value> elements = new ArrayList<>();
        for (int i = values.random().nextInt(6); i > 0; i--) {
            elements.add(values.value(sort.element(), depth));
        }
        return SetValue.of(sort, elements);
    }

    @Override
    public List<Value> simpler(Value value) {
        SetValue set = (SetValue) value;
        List<Value> simpler = new ArrayList<>();
        ValueShrinker.nearerZero(set.size()).forEach(size -> simpler.add(set.take(size)));
        simpler.add(set.difference(set.take(BigInteger.ONE)));
        if (set.size().equals(BigInteger.ONE)) {
            ValueShrinker.VALUES
                    .simpler(set.elements().head())
                    .forEach(element -> simpler.add(SetValue.of(value.sort(), List.of(element))));
        }
        return simpler;
    }

    @Override
    public Term atMost(Term left, Term right) {
        return Sets.subset(left, right);
    }

    @Override
    public List<MiningDomain> miningDomains() {
        return List.of(new MiningDomain("sets", "(Set ?T)", "set.union set.inter set.minus (as set.empty (Set ?T))"));
    }

    @Override
    public String generalText(Term leaf) {
        return "(as " + leaf.family().symbolName() + (leaf.sort().isRelation() ? " (Relation ?T ?T))" : " (Set ?T))");
    }
}
