package org.whittle.conversion.internal.relations;

import static org.whittle.conversion.internal.Inversions.through;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Arrays;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.conversion.internal.sets.SetInverters;
import org.whittle.terms.Relations;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.datatypes.TupleSorts;
import org.whittle.terms.internal.relations.RelationOp;
import org.whittle.terms.internal.relations.Rows;
import org.whittle.terms.internal.sets.SetOp;

/**
 * Inverters for relations. Only a transpose takes every value, but over free operands a single row is as easily put into
 * any other result as kept out. The sorts are those of sets, which say what else is to be known of them.
 */
public final class RelationInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new RelationInverters();

    private RelationInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of("transpose", site -> through(site, 0, Relations::transpose), RelationOp.REL_TRANSPOSE),
                Inverter.of("relation-member", RelationInverters::membership, SetOp.SET_MEMBER));
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return SetInverters.INSTANCE.hasOtherValues(sort, depth);
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        return SetInverters.INSTANCE.otherThan(term, site, depth);
    }

    private static Option<Inversion> membership(Site site) {
        Term relation = site.term().argument(1);
        if (!(relation.family() instanceof RelationOp op)
                || op == RelationOp.REL_IDEN
                || !site.isUnshared(relation)
                || !relation.arguments().forAll(site::isFree)) {
            return Option.none();
        }
        Term holds = site.fresh();
        Inversion inversion = Inversion.to(holds);
        for (Term needed : sufficientMemberships(site, relation)) {
            Term row = needed.argument(0);
            inversion = inversion.defining(
                    needed.argument(1), Terms.ite(holds, Sets.singleton(row), Sets.emptySet(row.sort())));
        }
        return Option.some(inversion);
    }

    /** One for each operand. */
    private static Iterable<Term> sufficientMemberships(Site site, Term relation) {
        Term element = site.term().argument(0);
        if (relation.is(RelationOp.REL_TCLOSURE)) {
            return List.of(Sets.member(element, relation.argument(0)));
        }
        var row = Arrays.asList(TupleSorts.fieldsOf(element));
        return relation.is(RelationOp.REL_JOIN)
                ? Rows.meetingAt(site.any(Rows.sharedColumn(relation)), row, relation)
                : Rows.definedMembership(row, relation);
    }
}
