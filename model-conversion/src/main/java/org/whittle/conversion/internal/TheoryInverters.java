package org.whittle.conversion.internal;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Polarity;
import org.whittle.conversion.Site;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/** What a theory gives {@code elim-unconstrained}: its inverters, and what those of the core must know of its sorts. */
public abstract class TheoryInverters {
    private volatile @Nullable List<Inverter> inverters;

    /** One declaration for each inverter. Of those for one operator, the earlier is tried first. */
    protected abstract List<Inverter> declare();

    /** They are made when first needed, since each costs a lambda and a question about a sort needs none. */
    public final List<Inverter> inverters() {
        List<Inverter> known = inverters;
        if (known == null) {
            known = declare();
            inverters = known;
        }
        return known;
    }

    /** The largest or the least value of a sort, in the order of {@link Polarity}; null if there is none. */
    public @Nullable Term extreme(Sort sort, boolean largest) {
        return null;
    }

    /** Whether {@link #otherThan} works for the sort, if it may look this many levels into the parts of a value. */
    public abstract boolean hasOtherValues(Sort sort, int depth);

    /** A term that differs from this one in every model. */
    public abstract Term otherThan(Term term, Site site, int depth);

    /** Whether some inverter asks {@link Site#occursOnlyWithin}, so that such sites are worth finding. */
    public boolean invertsRepeatedConstants() {
        return false;
    }
}
