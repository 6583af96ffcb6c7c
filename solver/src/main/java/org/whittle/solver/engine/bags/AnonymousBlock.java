package org.whittle.solver.engine.bags;

import java.math.BigInteger;
import java.util.Map;

/**
 * Some elements that no term names, and that are all alike.
 *
 * @param counts how often each class of bags holds each of them, by the class's root
 */
record AnonymousBlock(BigInteger elements, Map<Integer, BigInteger> counts) {}
