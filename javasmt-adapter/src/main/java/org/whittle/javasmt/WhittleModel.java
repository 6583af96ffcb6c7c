package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableList;
import io.vavr.collection.Seq;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.basicimpl.AbstractModel;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** A model that needs no prover. It gives null only where the evaluator cannot tell, as for most quantifiers. */
final class WhittleModel extends AbstractModel<Term, Sort, Declarations> {
    private final Model model;
    private final Evaluator evaluator;
    private final Seq<Term> constraints;
    private @Nullable ImmutableList<ValueAssignment> assignments;

    WhittleModel(WhittleProver prover, WhittleFormulaCreator creator, Model model, Seq<Term> constraints) {
        super(prover, creator);
        this.model = model;
        this.evaluator = Evaluator.withDefaults(model);
        this.constraints = constraints;
    }

    @Override
    protected @Nullable Term evalImpl(Term term) {
        return evaluator.evaluate(term).map(Value::term).getOrNull();
    }

    /** Null for an irrational number, which {@link #eval} gives exactly. */
    @Override
    public @Nullable Rational evaluate(RationalFormula number) {
        return evaluate((Formula) number) instanceof Double ? null : super.evaluate(number);
    }

    @Override
    public ImmutableList<ValueAssignment> asList() {
        Preconditions.checkState(!isClosed(), "the model is closed");
        if (assignments == null) {
            ImmutableList.Builder<ValueAssignment> listed = ImmutableList.builder();
            for (ModelCells.Cell cell : ModelCells.of(model, evaluator, constraints)) {
                Value value = evaluator.evaluate(cell.key()).getOrNull();
                Object plain = value == null ? null : JavaValues.of(value);
                if (value != null
                        && plain != null
                        && cell.arguments().forAll(argument -> WhittleFormulaCreator.typeOf(argument.sort()) != null)) {
                    listed.add(new ValueAssignment(
                            creator.encapsulateWithTypeOf(cell.key()),
                            creator.encapsulateWithTypeOf(value.term()),
                            creator.encapsulateBoolean(Terms.eq(cell.key(), value.term())),
                            cell.symbol().symbolName(),
                            plain,
                            cell.arguments().map(this::argument).asJava()));
                }
            }
            assignments = listed.build();
        }
        return assignments;
    }

    private Object argument(Value value) {
        Object plain = JavaValues.of(value);
        return plain != null ? plain : creator.encapsulateWithTypeOf(value.term());
    }

    @Override
    public String toString() {
        return isClosed() ? model.toString() : super.toString();
    }
}
