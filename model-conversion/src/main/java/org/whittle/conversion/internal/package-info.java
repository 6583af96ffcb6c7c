/**
 * Lifting and replay, which start at {@code LiveSteps}, and what the theories' inverters share, which starts at {@code
 * TheoryInverters}.
 */
package org.whittle.conversion.internal;
