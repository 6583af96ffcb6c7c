/** Tactics that remove uninterpreted functions. Start at {@code Ackermannize}. */
package org.whittle.tactics.internal.functions;
