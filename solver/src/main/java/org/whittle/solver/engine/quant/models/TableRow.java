package org.whittle.solver.engine.quant.models;

import java.util.List;
import org.whittle.terms.model.Value;

/** What a function gives at some arguments, or an array at an index. */
record TableRow(List<Value> arguments, Value result) {}
