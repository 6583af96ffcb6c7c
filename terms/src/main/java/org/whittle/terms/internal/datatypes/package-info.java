/** The sorts and operators of datatypes, and how their values are counted and listed. */
package org.whittle.terms.internal.datatypes;
