package org.hullbound.cases.oil;

import org.hullbound.api.network.Network;

/**
 * A well. Gas and water come up in fixed proportion to its oil.
 *
 * @param curve the oil flow at a wellhead pressure. Its domain is the range of pressures.
 * @param mostOil the largest oil flow
 * @param gasToOil the ratio of gas to oil
 * @param waterToOil the ratio of water to oil
 */
public record Well(Network curve, double mostOil, double gasToOil, double waterToOil) {}
