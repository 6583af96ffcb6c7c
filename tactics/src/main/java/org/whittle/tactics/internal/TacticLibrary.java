package org.whittle.tactics.internal;

import java.util.List;
import org.whittle.tactics.NamedProbe;
import org.whittle.tactics.NamedTactic;

/**
 * Lists built-in tactics and probes. A line here is all that one needs beside its class: the tactic language, the help
 * text and the contract tests work from these lists.
 */
public interface TacticLibrary {
    default List<NamedTactic> tactics() {
        return List.of();
    }

    default List<NamedProbe> probes() {
        return List.of();
    }
}
