package org.coilmill.spec;

import org.coilmill.check.Setting;

/** The keys of the settings that the core's findings advise. */
public final class SettingKeys {
    private SettingKeys() {}

    public static String name(Setting setting) {
        return of(setting).toString();
    }

    public static Key of(Setting setting) {
        return switch (setting) {
            case BORDER -> Key.BORDER;
            case SHEETS -> Key.SHEETS;
            case CENTRED -> Key.CENTRE;
            case CLOSED -> Key.CLOSED;
            case DIRECTION -> Key.DIRECTION;
            case SHORTEST_LOOP -> Key.MIN_LOOP;
            case LEAST_WALL -> Key.WALL;
            case BEND_RADIUS -> Key.BEND_RADIUS;
            case MAX_CURRENT -> Key.MAX_CURRENT;
            case MAX_DEVIATION -> Key.MAX_DEVIATION;
            case MAX_WIRE -> Key.MAX_WIRE;
            case MAX_INDUCTANCE -> Key.MAX_INDUCTANCE;
            case MAX_POWER -> Key.MAX_POWER;
            case MAX_TEMPERATURE_RISE -> Key.MAX_RISE;
            case MAX_VOLTAGE -> Key.MAX_VOLTAGE;
            case MAX_JOINTS -> Key.MAX_JOINTS;
        };
    }
}
