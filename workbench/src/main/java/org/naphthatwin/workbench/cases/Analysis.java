package org.naphthatwin.workbench.cases;

import java.util.List;
import java.util.Map;

/**
 * One analysis of the product. Only the proportions of its C5 and heavier species count: samples
 * are stabilized liquid, and flows in an analysis are scaled, not measured.
 *
 * @param amounts by the ids of the species that each line covers, in any one scale; a species that
 *     was not reported is absent
 */
public record Analysis(Basis basis, Map<List<String>, Double> amounts) {}
