package org.whittle.solver.backend.threads;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.model.Model;

/**
 * What a thread has found.
 *
 * @param model set if the outcome is satisfied
 */
record RivalAnswer(String author, Outcome outcome, @Nullable Supplier<Model> model) {}
