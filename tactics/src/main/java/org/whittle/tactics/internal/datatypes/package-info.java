/** The tactics for datatypes, and what the shared ones need to know of them. Start at {@code DatatypeTactics}. */
package org.whittle.tactics.internal.datatypes;
