/**
 * Lifting, replay, and the built-in inverters with one class for each theory. Start at {@code LiveSteps} for the first
 * two and at {@code BuiltInInverters} for the last.
 */
package org.whittle.conversion.internal;
