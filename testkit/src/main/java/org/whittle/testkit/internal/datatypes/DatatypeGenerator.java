package org.whittle.testkit.internal.datatypes;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Constructor;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.Feature;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.shrinking.ValueShrinker;

/** An enumeration, a list and a record, and a box for the other theories' compound sorts. */
public enum DatatypeGenerator implements TheoryGenerator {
    INSTANCE;

    public static final Sort COLOUR = DatatypeDeclaration.named("Colour")
            .constructor("red")
            .constructor("green")
            .constructor("blue")
            .sort();

    @Override
    public List<Feature> features() {
        return List.of(Feature.DATATYPES);
    }

    @Override
    public List<Sort> compoundSorts(Seq<Feature> wanted, List<Sort> scalars) {
        return wanted.contains(Feature.DATATYPES) ? over(scalars.get(0)) : List.of();
    }

    private static List<Sort> over(Sort field) {
        DatatypeDeclaration list = DatatypeDeclaration.named("Chain")
                .constructor("end")
                .constructor("link")
                .field("item", field)
                .field("next", Sort.uninterpreted("Chain"));
        DatatypeDeclaration record = DatatypeDeclaration.named("Tagged")
                .constructor("tagged")
                .field("tag", Sort.BOOL)
                .field("content", field);
        return List.of(COLOUR, list.sort(), record.sort());
    }

    @Override
    public List<Sort> holderSorts(Seq<Feature> wanted, List<Sort> compounds) {
        Seq<Sort> held = Array.ofAll(compounds).reject(Sort::isDatatype).distinctBy(Theory::of);
        if (!wanted.contains(Feature.DATATYPES) || held.isEmpty()) {
            return List.of();
        }
        DatatypeDeclaration box = DatatypeDeclaration.named("Box").constructor("unboxed");
        for (Sort sort : held) {
            box = box.constructor("boxed" + sort.name()).field("held" + sort.name(), sort);
        }
        return List.of(box.sort());
    }

    @Override
    public List<Sort> sampledSorts() {
        return List.of(COLOUR);
    }

    @Override
    public List<Production> declaredProductions(SampleSignature signature) {
        List<Production> productions = new ArrayList<>();
        for (Sort sort : signature.sorts().stream().filter(Sort::isDatatype).toList()) {
            for (Constructor constructor : sort.datatype().constructors()) {
                Seq<Selector> fields = constructor.selectors();
                productions.add(
                        new Production(constructor, fields.map(Selector::range).asJava(), sort));
                productions.add(new Production(constructor.tester(), List.of(sort), Sort.BOOL));
                fields.forEach(field -> productions.add(new Production(field, List.of(sort), field.range())));
            }
        }
        return productions;
    }

    @Override
    public int weight(Op family) {
        return family == DatatypeOp.SELECTOR ? 1 : 4;
    }

    @Override
    public boolean hasLiterals(Sort sort) {
        return sort.datatype().constructors().forAll(constructor -> constructor.arity() == 0);
    }

    @Override
    public List<Value> edgeValues(Sort sort) {
        return hasLiterals(sort)
                ? sort.datatype().constructors().<Value>map(DatatypeValue::of).asJava()
                : TheoryGenerator.super.edgeValues(sort);
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        if (depth == 0) {
            return Domains.smallest().valueAt(sort, 0);
        }
        IndexedSeq<Constructor> constructors = sort.datatype().constructors();
        Constructor constructor = constructors.get(values.random().nextInt(constructors.size()));
        return DatatypeValue.of(
                constructor,
                constructor
                        .selectors()
                        .map(field -> sort.isTuple() && values.random().nextInt(4) > 0
                                ? values.common(field.range())
                                : values.value(field.range(), depth - 1))
                        .toJavaArray(Value[]::new));
    }

    @Override
    public List<Value> simpler(Value value) {
        DatatypeValue built = (DatatypeValue) value;
        IndexedSeq<Value> fields = built.fields();
        List<Value> simpler =
                fields.filter(field -> field.sort() == value.sort()).toJavaList();
        for (int i = 0; i < fields.size(); i++) {
            for (Value field : ValueShrinker.VALUES.simpler(fields.get(i)).toList()) {
                simpler.add(DatatypeValue.of(
                        built.constructor(), fields.update(i, field).toJavaArray(Value[]::new)));
            }
        }
        return simpler;
    }

    @Override
    public @Nullable Descent descent(Term parameter) {
        return parameter
                .sort()
                .datatype()
                .constructors()
                .flatMap(Constructor::selectors)
                .find(field -> field.range() == parameter.sort())
                .map(field -> new Descent(field.constructor().tester().apply(parameter), field.apply(parameter)))
                .getOrNull();
    }
}
