/** What the kits generate of floats. */
package org.whittle.testkit.internal.fp;
