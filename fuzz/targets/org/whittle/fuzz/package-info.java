/**
 * One Jazzer target for each reader. Any input must give a result, or the reader's own error with a line and a column.
 * Jazzer reports whatever else is thrown, a stack overflow, a hang and running out of memory.
 */
package org.whittle.fuzz;
