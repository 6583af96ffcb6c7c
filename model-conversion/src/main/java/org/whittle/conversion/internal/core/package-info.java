/** The inverters for the connectives, equality, {@code ite} and uninterpreted symbols. */
package org.whittle.conversion.internal.core;
