/** What the shared tactics ask of bags. */
package org.whittle.tactics.internal.bags;
