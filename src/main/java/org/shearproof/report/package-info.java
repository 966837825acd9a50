/** Plots, the Allure page, Markdown, JSON and JUnit XML, all made from the record of a run. */
@NullMarked
package org.shearproof.report;

import org.jspecify.annotations.NullMarked;
