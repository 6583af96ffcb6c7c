package org.whittle.proofs.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;

/** What rules keep from step to step, so that a term that many steps mention is read once. */
public final class CheckMemory {
    private final List<Term> inputs;
    private final Map<Class<?>, TermMap<Object>> readings = new HashMap<>();
    private @Nullable TermSet inInputs;

    public CheckMemory(List<Term> inputs) {
        this.inputs = inputs;
    }

    /** The reading of a term as this type, which is made on first use. */
    public <T> T read(Class<T> type, Term term, Function<Term, T> reader) {
        TermMap<Object> known = readings.computeIfAbsent(type, unused -> new TermMap<>());
        Object reading = known.get(term);
        if (reading == null) {
            reading = reader.apply(term);
            known.put(term, reading);
        }
        return type.cast(reading);
    }

    public boolean occursInInputs(Term term) {
        if (inInputs == null) {
            Mentions mentions = new Mentions();
            PlainTerms plain = new PlainTerms();
            inputs.forEach(input -> mentions.walk(plain.transform(input)));
            inInputs = mentions.terms;
        }
        return inInputs.contains(term);
    }
}
