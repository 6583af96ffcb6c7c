/** Tables and chains of stores that are read at unknown places. Start at {@link org.whittle.tactics.internal.tables.ExpandTables}. */
package org.whittle.tactics.internal.tables;
