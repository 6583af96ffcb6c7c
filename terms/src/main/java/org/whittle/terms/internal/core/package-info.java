/** What every theory builds on: symbols, literals, Booleans, equality, quantifiers and uninterpreted sorts. */
package org.whittle.terms.internal.core;
