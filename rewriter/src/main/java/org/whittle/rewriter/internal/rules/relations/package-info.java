/** The rules of relations: those written by hand, and those that the miner found. */
package org.whittle.rewriter.internal.rules.relations;
