/** The command line. */
@NullMarked
package org.shearproof.cli;

import org.jspecify.annotations.NullMarked;
