package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Polarity;
import org.whittle.conversion.Site;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.shrinking.Shrinker;
import org.whittle.testkit.internal.shrinking.TermShrinker;

/**
 * A term in a goal of which only this is known.
 *
 * @param outside the subterms that the rest of the goal holds too
 */
record DrawnSite(Term term, Seq<Term> outside, Polarity polarity) {
    /** Holds less outside, or makes the term simpler. */
    static final Shrinker<DrawnSite> SHRINKER = new Shrinker<>() {
        @Override
        public Stream<DrawnSite> simpler(DrawnSite site) {
            return Stream.concat(
                    site.outside
                            .toJavaStream()
                            .map(part -> new DrawnSite(site.term, site.outside.remove(part), site.polarity)),
                    TermShrinker.TERMS.simpler(site.term).map(site::with));
        }

        @Override
        public ShrinkingDistance distance(DrawnSite site) {
            return TermShrinker.TERMS.distance(site.term);
        }
    };

    DrawnSite with(Term other) {
        List<Term> parts = Subterms.of(other);
        return new DrawnSite(other, outside.filter(part -> part != other && parts.contains(part)), polarity);
    }

    /** The symbols that occur in the rest of the goal. */
    Seq<Symbol> boundSymbols() {
        return outside.flatMap(Term::freeSymbols).distinct();
    }

    Option<Inversion> offerTo(Inverter inverter) {
        return inverter.families().contains(term.family()) && Definition.admits(term)
                ? inverter.invert(new View())
                : Option.none();
    }

    @Override
    public String toString() {
        return term
                + (outside.isEmpty() ? "" : outside.mkString(", with ", " and ", " used elsewhere too"))
                + (polarity == Polarity.MIXED ? "" : ", at " + polarity.name().toLowerCase(Locale.ROOT) + " polarity");
    }

    /** The site as one call of an inverter sees it. */
    private final class View implements Site {
        private final List<Term> parts = Subterms.of(term);
        private int freshSymbols;

        @Override
        public Term term() {
            return term;
        }

        @Override
        public Polarity polarity() {
            return polarity;
        }

        @Override
        public boolean isUnshared(Term subterm) {
            int uses = parts.stream()
                    .mapToInt(part -> part.arguments().count(it -> it == subterm))
                    .sum();
            return uses == (subterm == term ? 0 : 1) && !outside.contains(subterm);
        }

        @Override
        public boolean isFree(Term subterm) {
            return subterm.isConstant() && isUnshared(subterm);
        }

        @Override
        public boolean occursOnlyWithin(Term constant) {
            return constant.isConstant()
                    && parts.contains(constant)
                    && !boundSymbols().contains((Symbol) constant.operator());
        }

        @Override
        public boolean headIsFree() {
            return term.operator() instanceof Symbol head
                    && parts.stream().filter(part -> part.is(head)).count() == 1;
        }

        @Override
        public Term fresh(Term standsFor) {
            return Symbol.fresh("k", freshSymbols++, standsFor).apply();
        }

        @Override
        public Term any(Sort sort) {
            return Model.empty().defaultValue(sort).term();
        }
    }
}
