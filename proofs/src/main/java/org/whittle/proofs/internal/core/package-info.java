/** The rules of connectives, equality and binders. */
package org.whittle.proofs.internal.core;
