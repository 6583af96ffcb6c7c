/**
 * What the sibling modules need to work on terms quickly: {@link org.whittle.terms.internal.Traversal} to walk without
 * recursion, and open-addressed tables.
 */
package org.whittle.terms.internal;
