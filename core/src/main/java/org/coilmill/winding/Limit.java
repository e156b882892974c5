package org.coilmill.winding;

import org.coilmill.check.Setting;
import org.coilmill.design.Cost;
import org.coilmill.geometry.Decimals;

/** A limit of a design that its user can relax. */
public enum Limit {
    CURRENT("the current", Setting.MAX_CURRENT, Cost.Kind.ONE, 1, "A", 1),
    DEVIATION("the deviation", Setting.MAX_DEVIATION, Cost.Kind.DEVIATION, 0, "%", 100),
    WIRE("the wire", Setting.MAX_WIRE, Cost.Kind.WIRE, 0, "m", 1e-3),
    INDUCTANCE("the inductance", Setting.MAX_INDUCTANCE, Cost.Kind.INDUCTANCE, 0, "mH", 1000),
    POWER("the power", Setting.MAX_POWER, Cost.Kind.RESISTANCE, 2, "W", 1),
    HEAT("the temperature rise", Setting.MAX_TEMPERATURE_RISE, Cost.Kind.HEAT, 2, "K", 1),
    VOLTAGE("the voltage", Setting.MAX_VOLTAGE, Cost.Kind.IMPEDANCE, 1, "V", 1),
    JOINTS("the number of joints", Setting.MAX_JOINTS, Cost.Kind.JOINTS, 0, "a panel", 1);

    final String words;
    public final Setting setting;

    /** What it limits is this figure, times this power of the working current. */
    final Cost.Kind kind;

    final int currents;

    /** The key's unit, and the factor from the unit used here to it. */
    final String unit;

    final double scale;

    Limit(String words, Setting setting, Cost.Kind kind, int currents, String unit, double scale) {
        this.words = words;
        this.setting = setting;
        this.kind = kind;
        this.currents = currents;
        this.unit = unit;
        this.scale = scale;
    }

    /** Converts a value from the key's unit. */
    public double fromKey(double value) {
        return scale < 1 ? value * (1 / scale) : value / scale;
    }

    /** Converts a value to the key's unit. */
    public double toKey(double value) {
        return scale * value;
    }

    /** A value as text, with its unit. */
    public String text(double value) {
        return Decimals.significant(scale * value, 4) + " " + unit;
    }
}
