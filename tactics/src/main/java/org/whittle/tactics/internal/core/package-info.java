/** The list of the tactics and probes that serve all theories, and what those need to know of the connectives. */
package org.whittle.tactics.internal.core;
