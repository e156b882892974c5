package org.coilmill.winding;

/** A limit of a design that its user can relax. */
public enum Limit {
    CURRENT("the current", "drive.max_current_A", 1, 1000),
    DEVIATION("the deviation", "target.max_deviation_percent", 100, 100),
    WIRE("the wire", "design.max_wire_m", 1e-3, 2000),
    INDUCTANCE("the inductance", "design.max_inductance_mH", 1000, 1e5),
    POWER("the power", "design.max_power_W", 1, 1e6),
    HEAT("the warming", "drive.max_temperature_rise_K", 1, 200),
    VOLTAGE("the voltage", "drive.max_voltage_V", 1, 1e5);

    final String words;
    final String key;

    /** From the unit used here to the key's. */
    final double scale;

    /** That the key takes, in its unit. */
    final double greatest;

    Limit(String words, String key, double scale, double greatest) {
        this.words = words;
        this.key = key;
        this.scale = scale;
        this.greatest = greatest;
    }

    /** From the key's unit. */
    public double fromKey(double value) {
        return scale < 1 ? value * (1 / scale) : value / scale;
    }
}
