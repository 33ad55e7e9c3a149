package org.naphthatwin.flowsheet.internal.saved;

import java.util.List;

/**
 * The inputs and parameters of a saved state, as they apply to the model that reads it.
 *
 * @param layout that of the model which saved it
 * @param values by the indices of the reading model's variables
 * @param carried the parameters that differ from the case's, and may do so only because the case
 *     was refitted after format 1 saved them
 * @param refitted whether the parameters that were not saved are known to have changed since
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and copied once by its reader.
public record SavedValues(
    StateLayout layout, double[] values, List<String> carried, boolean refitted) {}
