/** The rules of bags: those written by hand, and those that the miner found. */
package org.whittle.rewriter.internal.rules.bags;
