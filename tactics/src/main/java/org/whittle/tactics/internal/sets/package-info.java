/** What the shared tactics need to know of finite sets. */
package org.whittle.tactics.internal.sets;
