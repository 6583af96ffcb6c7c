package org.whittle.testkit.internal.core;

import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.TheoryGenerator;

/** Booleans, uninterpreted sorts and functions, quantifiers over small sorts, and recursive calls. */
public enum CoreGenerator implements TheoryGenerator {
    INSTANCE;

    public static final Sort UNINTERPRETED = Sort.uninterpreted("U");

    @Override
    public List<Feature> features() {
        return List.of(Feature.FUNCTIONS, Feature.UNINTERPRETED_SORTS);
    }

    @Override
    public List<Sort> scalarSorts(Seq<Feature> wanted) {
        return wanted.contains(Feature.UNINTERPRETED_SORTS) ? List.of(UNINTERPRETED) : List.of();
    }

    @Override
    public List<Sort> provedSorts() {
        return List.of(Sort.BOOL, UNINTERPRETED);
    }

    @Override
    public List<Sort> sampledSorts() {
        return provedSorts();
    }

    @Override
    public String stem(Sort sort) {
        return sort.isBool() ? "p" : TheoryGenerator.super.stem(sort);
    }

    @Override
    public List<Production> declaredProductions(SampleSignature signature) {
        List<Production> productions = new ArrayList<>();
        for (Symbol symbol : signature.declaredSymbols()) {
            if (symbol.arity() > 0) {
                productions.add(new Production(symbol, symbol.domain().asJava(), symbol.range()));
            }
        }
        if (signature.has(Feature.BINDERS)) {
            productions.add(new Production(CoreOp.FORALL, List.of(Sort.BOOL), Sort.BOOL));
            productions.add(new Production(CoreOp.EXISTS, List.of(Sort.BOOL), Sort.BOOL));
        }
        if (signature.has(Feature.RECURSION)) {
            signature.sorts().forEach(sort -> productions.add(new Production(CoreOp.RECURSIVE, List.of(sort), sort)));
        }
        return productions;
    }

    @Override
    public int weight(Op family) {
        return family == CoreOp.EQ
                ? 5
                : family == CoreOp.NOT || family.isAssociative() || family.shape() == Op.Shape.BINDER
                        ? 4
                        : USUAL_WEIGHT;
    }

    @Override
    public Term application(Production production, RandomTerms terms, int depth) {
        if (production.family() == CoreOp.RECURSIVE) {
            return RecursiveCalls.draw(production.result(), terms, depth);
        }
        if (production.family().shape() != Op.Shape.BINDER) {
            return terms.anyArguments(production, depth);
        }
        Term variable = terms.quantifiable();
        Term body = terms.operand(Sort.BOOL, depth);
        return production.family() == CoreOp.FORALL ? Terms.forall(variable, body) : Terms.exists(variable, body);
    }

    @Override
    public boolean hasLiterals(Sort sort) {
        return sort.isBool();
    }

    @Override
    public List<Value> edgeValues(Sort sort) {
        return sort.isBool() ? List.of(BoolValue.FALSE, BoolValue.TRUE) : List.of(ElementValue.of(sort, 0));
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        return sort.isBool()
                ? BoolValue.of(values.random().nextBoolean())
                : ElementValue.of(sort, values.random().nextInt(values.universeSize()));
    }

    @Override
    public List<Value> simpler(Value value) {
        return value instanceof ElementValue element
                ? List.of(ElementValue.of(value.sort(), element.number() - 1))
                : List.of();
    }

    @Override
    public Term atMost(Term left, Term right) {
        return left.sort().isBool() ? Terms.implies(left, right) : Terms.eq(left, right);
    }

    @Override
    public @Nullable Descent descent(Term parameter) {
        return parameter.sort().isBool() ? new Descent(parameter, Terms.FALSE) : null;
    }

    @Override
    public List<MiningDomain> miningDomains() {
        return List.of(new MiningDomain("booleans", "Bool", "and or not = true false"));
    }
}
