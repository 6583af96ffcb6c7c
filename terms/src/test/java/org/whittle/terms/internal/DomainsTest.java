package org.whittle.terms.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class DomainsTest {
    private static final Script SORTS = SmtLib.parseScript("""
            (declare-sort U 0)
            (declare-datatype Colour ((red) (green) (blue)))
            (declare-datatype Option (par (T) ((none) (some (value T)))))
            (declare-datatype Nat ((succ (pred Nat)) (zero)))
            (declare-datatype Wrap ((wrap (inner Nat) (flag Bool))))
            (declare-datatypes ((Tree 0) (Forest 0)) (((node (children Forest))) ((grow (first Tree) (rest Forest)) (bare))))
            (declare-datatype Trie ((leaf) (branch (next (Array Bool Trie)))))
            """);

    @ParameterizedTest
    @CsvSource({
        "Colour, 3",
        "(Option Colour), 4",
        "(Array Bool Colour), 9",
        "(Array (_ BitVec 2) Bool), 16",
        "(Array (Array Bool Bool) Bool), 16",
        "(Array Int Bool), -1",
        "(Option U), -1",
        "Nat, -1",
        "Wrap, -1",
        "Tree, -1",
        "Forest, -1",
        "Trie, -1"
    })
    void enumerationHasNoRepeats(String written, long size) {
        Domains domains = Domains.largest();
        Sort sort = SORTS.sort(written);
        assertEquals(size < 0 ? Domains.MANY : size, domains.size(sort));
        long count = size < 0 ? 40 : size;
        Set<Value> values = new HashSet<>();
        for (long ordinal = 0; ordinal < count; ordinal++) {
            assertSame(sort, domains.valueAt(sort, ordinal).sort());
            values.add(domains.valueAt(sort, ordinal));
        }
        assertEquals(count, values.size());
    }
}
