/** Tactics that remove {@code ite} from terms. {@code ElimValueIte} is the one in the standard pipeline. */
package org.whittle.tactics.internal.ite;
